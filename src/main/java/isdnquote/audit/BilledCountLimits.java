package isdnquote.audit;

import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.order.Order;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Volume;
import isdnquote.pricing.Worksheet;
import isdnquote.pricing.pri.ChannelPlan;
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
        account.otherInterfaces() + inventory.count("pri.interface."),
        account.otherBChannels() + inventory.count("pri.b-channel."));
  }

  private void pri() {
    long interfaces = count("pri.interface.");
    String these = Words.count(interfaces, "interface");
    if (interfaces > 0) {
      long signaling = Math.min(interfaces, count("pri.d-channel"));
      long capacity = ChannelPlan.mostOn(interfaces, signaling, sheet, place);
      limit(
          "pri.b-channel.",
          capacity,
          these + " can carry at most " + capacity + " B-channels",
          interfaces == 1 ? Rule.FAS : Rule.NFAS);
      limit(
          "pri.access-line",
          interfaces,
          "each access line needs an interface, and the bill has " + these,
          Rule.REQUIRED_COMPONENTS);
      limit(
          "pri.interoffice.fixed",
          interfaces,
          "each interoffice channel serves an interface, and the bill has " + these,
          Rule.REQUIRED_COMPONENTS);
    } else {
      partial("pri.b-channel.", "pri.access-line", "PRI interface");
    }
    if (count("pri.interoffice.fixed") == 0) {
      limit("pri.interoffice.mile", 0, "mileage is billed with no interoffice channel", null);
    }
  }

  private void bri() {
    long lines = count("bri.dsl.");
    if (lines > 0) {
      long capacity = lines * sheet.limit(Rule.BRI_CHANNELS, place).max();
      limit(
          "bri.b-channel.",
          capacity,
          Words.count(lines, "BRI line") + " can carry at most " + capacity + " B channels",
          Rule.BRI_CHANNELS);
      limit(
          "bri.interoffice.fixed",
          lines,
          "each interoffice circuit serves a line, and the bill has "
              + Words.count(lines, "BRI line"),
          null);
    } else {
      partial("bri.b-channel.", "bri.interoffice.fixed", "BRI line");
    }
    if (count("bri.interoffice.fixed") == 0) {
      limit("bri.interoffice.mile", 0, "mileage is billed with no interoffice circuit", null);
    }
  }

  /** A bill with none of what the others hang on is more likely an extract than wholly wrong. */
  private void partial(String one, String other, String missing) {
    if (count(one) + count(other) > 0) {
      sheet.notice(
          Notice.Topic.PARTIAL_BILL,
          "A bill has no "
              + missing
              + ", so it is taken for an extract and its quantities are not checked.");
    }
  }

  private void limit(String role, long most, String why, @Nullable Rule rule) {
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

  private long count(String role) {
    return of(role).mapToLong(UsocCharges::allowed).sum();
  }

  private Stream<UsocCharges> of(String role) {
    return monthly.stream().filter(tally -> tally.role().id().startsWith(role));
  }
}
