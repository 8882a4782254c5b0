package isdnquote.audit;

import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.order.Order;
import isdnquote.pricing.ChannelPlan;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Volume;
import isdnquote.pricing.Worksheet;
import isdnquote.pricing.bri.BriRoles;
import isdnquote.pricing.pri.PriRoles;
import isdnquote.tariff.RoleId;
import isdnquote.tariff.Rule;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds counts on a bill that cannot all be right, and marks the excess on its tallies. */
final class BilledCountLimits {
  private final List<UsocCharges> monthly;
  private final Worksheet sheet;
  private final Place place;

  private BilledCountLimits(Collection<UsocCharges> tallies, Worksheet sheet, Place place) {
    this.monthly = tallies.stream().filter(tally -> tally.kind == Line.Kind.MONTHLY).toList();
    this.sheet = sheet;
    this.place = place;
  }

  /** Checks the counts, and returns the account's PRI volume without the excess. */
  static Volume check(
      Collection<UsocCharges> tallies, Order account, Worksheet sheet, Place place) {
    BilledCountLimits inventory = new BilledCountLimits(tallies, sheet, place);
    inventory.pri();
    inventory.bri();
    return new Volume(
        account.otherInterfaces() + inventory.count(PriRoles.INTERFACE),
        account.otherBChannels() + inventory.count(PriRoles.B_CHANNEL));
  }

  private void pri() {
    long interfaces = count(PriRoles.INTERFACE);
    String these = Words.count(interfaces, "interface");
    if (interfaces > 0) {
      long signaling = Math.min(interfaces, count(PriRoles.D_CHANNEL));
      long capacity = ChannelPlan.mostOn(interfaces, signaling, sheet, place);
      limit(
          PriRoles.B_CHANNEL,
          capacity,
          these + " can carry at most " + capacity + " B-channels",
          interfaces == 1 ? Rule.FAS : Rule.NFAS);
      limit(
          PriRoles.ACCESS_LINE,
          interfaces,
          "each access line needs an interface, and the bill has " + these,
          Rule.REQUIRED_COMPONENTS);
      limit(
          PriRoles.INTEROFFICE_CHANNEL,
          interfaces,
          "each interoffice channel serves an interface, and the bill has " + these,
          Rule.REQUIRED_COMPONENTS);
    } else {
      partial(PriRoles.B_CHANNEL, PriRoles.ACCESS_LINE, "PRI interface");
    }
    if (count(PriRoles.INTEROFFICE_CHANNEL) == 0) {
      limit(PriRoles.INTEROFFICE_MILE, 0, "mileage is billed with no interoffice channel", null);
    }
  }

  private void bri() {
    long lines = count(BriRoles.LINE);
    if (lines > 0) {
      long capacity = lines * sheet.limit(Rule.BRI_CHANNELS, place).max();
      limit(
          BriRoles.B_CHANNEL,
          capacity,
          Words.count(lines, "BRI line") + " can carry at most " + capacity + " B channels",
          Rule.BRI_CHANNELS);
      limit(
          BriRoles.INTEROFFICE_CIRCUIT,
          lines,
          "each interoffice circuit serves a line, and the bill has "
              + Words.count(lines, "BRI line"),
          null);
    } else {
      partial(BriRoles.B_CHANNEL, BriRoles.INTEROFFICE_CIRCUIT, "BRI line");
    }
    if (count(BriRoles.INTEROFFICE_CIRCUIT) == 0) {
      limit(BriRoles.INTEROFFICE_MILE, 0, "mileage is billed with no interoffice circuit", null);
    }
  }

  /** A bill with none of what the others hang on is more likely an extract than wholly wrong. */
  private void partial(RoleId one, RoleId other, String missing) {
    if (count(one) + count(other) > 0) {
      sheet
          .diagnostics()
          .notice(
              Notice.Topic.PARTIAL_BILL,
              "A bill has no "
                  + missing
                  + ", so it is taken for an extract and its quantities are not checked.");
    }
  }

  private void limit(RoleId role, long most, String why, @Nullable Rule rule) {
    long over = count(role) - most;
    List<UsocCharges> largestFirst =
        of(role).sorted(Comparator.comparingLong(UsocCharges::quantity).reversed()).toList();
    for (UsocCharges tally : largestFirst) {
      long units = Math.min(over, tally.quantity());
      if (units > 0) {
        tally.excess =
            new UsocCharges.Excess(
                units,
                why,
                rule == null ? tally.element.citation() : sheet.limit(rule, place).citation());
        over -= units;
      }
    }
  }

  private long count(RoleId role) {
    return of(role).mapToLong(UsocCharges::allowed).sum();
  }

  private Stream<UsocCharges> of(RoleId role) {
    return monthly.stream().filter(tally -> role.includes(tally.role()));
  }
}
