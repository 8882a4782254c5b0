package isdnquote.audit;

import isdnquote.order.Service;
import isdnquote.pricing.Volume;
import isdnquote.pricing.pri.PriRoles;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an account's services: from an inventory, or from its bills alone. Either way it
 * says what is due for a circuit and period, and one comparison follows.
 */
interface AccountServices {
  String BEFORE_CONTRACT = "it is from before the term began";

  /** Why a charge cannot be tied to a service; null if it can. */
  @Nullable String whyUnknown(ChargeGroup group);

  /** The first day without service, where that is known. */
  @Nullable LocalDate disconnected(ChargeGroup group);

  /** The services that a charge may be for, under the contracts that they had on a day. */
  List<Service> candidates(ChargeGroup group, LocalDate day);

  /** Whether the service is known to have at least so many units of what the group charges for. */
  boolean confirms(ChargeGroup group, long units);

  /** The same value for circuits that are one service, whose credit may stand on any of them. */
  Object serviceOf(ChargeGroup group);

  /** The sizes that the account may have had in a month, the likeliest first. */
  List<Volume> volumes(BillingMonth month);

  /** Sets what is due for a month's groups, and returns new ones for what was not billed. */
  List<ChargeGroup> expectMonth(BillingMonth month);

  /** Likewise for all the account's one-time charges. */
  List<ChargeGroup> expectOneTime(List<ChargeGroup> groups);

  /** The PRI that a month's charges show, with what is known of besides. */
  static Volume billedVolume(BillingMonth month, Volume other) {
    List<ChargeGroup> counted =
        Stream.of(month.groups, month.unjudged, month.partsThatFillIt())
            .flatMap(List::stream)
            .toList();
    return new Volume(
        other.interfaces() + BilledCountLimits.count(counted, PriRoles.INTERFACE),
        other.bChannels() + BilledCountLimits.count(counted, PriRoles.B_CHANNEL));
  }
}
