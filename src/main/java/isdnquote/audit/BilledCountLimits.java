package isdnquote.audit;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Citation;
import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.pricing.ChannelPlan;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Worksheet;
import isdnquote.pricing.bri.BriRoles;
import isdnquote.pricing.pri.PriRoles;
import isdnquote.tariff.RoleId;
import isdnquote.tariff.Rule;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds counts in a month's bill that cannot all be right, and marks the excess on its groups. */
final class BilledCountLimits {
  private final List<ChargeGroup> counted;
  private final List<ChargeGroup> judged;
  private final Worksheet sheet;
  private final Place place;

  private BilledCountLimits(BillingMonth month, Worksheet sheet, Place place) {
    this.counted =
        Stream.of(month.groups, month.unjudged, month.partsAtStart).flatMap(List::stream).toList();
    this.judged = month.groups;
    this.sheet = sheet;
    this.place = place;
  }

  static void check(BillingMonth month, Worksheet sheet, Place place) {
    BilledCountLimits limits = new BilledCountLimits(month, sheet, place);
    limits.pri();
    limits.bri();
  }

  private void pri() {
    long interfaces = count(PriRoles.INTERFACE);
    String these = Words.count(interfaces, "interface");
    if (interfaces > 0) {
      long capacity =
          ChannelPlan.mostOn(
              interfaces, Math.min(interfaces, count(PriRoles.D_CHANNEL)), sheet, place);
      limit(
          PriRoles.B_CHANNEL,
          PriRoles.INTERFACE,
          capacity,
          these + " can carry at most " + capacity + " B-channels",
          interfaces == 1 ? Rule.FAS : Rule.NFAS);
      limit(
          PriRoles.ACCESS_LINE,
          PriRoles.INTERFACE,
          interfaces,
          "each access line needs an interface, and the bill has " + these,
          Rule.REQUIRED_COMPONENTS);
      limit(
          PriRoles.INTEROFFICE_CHANNEL,
          PriRoles.INTERFACE,
          interfaces,
          "each interoffice channel serves an interface, and the bill has " + these,
          Rule.REQUIRED_COMPONENTS);
    } else {
      noteExtract(PriRoles.B_CHANNEL, PriRoles.ACCESS_LINE, "PRI interface");
    }
    if (count(PriRoles.INTEROFFICE_CHANNEL) == 0) {
      limit(
          PriRoles.INTEROFFICE_MILE,
          PriRoles.INTEROFFICE_CHANNEL,
          0,
          "mileage is billed with no interoffice channel",
          null);
    }
  }

  private void bri() {
    long lines = count(BriRoles.LINE);
    String these = Words.count(lines, "BRI line");
    if (lines > 0) {
      long capacity = lines * sheet.limit(Rule.BRI_CHANNELS, place).max();
      limit(
          BriRoles.B_CHANNEL,
          BriRoles.LINE,
          capacity,
          these + " can carry at most " + capacity + " B channels",
          Rule.BRI_CHANNELS);
      limit(
          BriRoles.INTEROFFICE_CIRCUIT,
          BriRoles.LINE,
          lines,
          "each interoffice circuit serves a line, and the bill has " + these,
          null);
    } else {
      noteExtract(BriRoles.B_CHANNEL, BriRoles.INTEROFFICE_CIRCUIT, "BRI line");
    }
    if (count(BriRoles.INTEROFFICE_CIRCUIT) == 0) {
      limit(
          BriRoles.INTEROFFICE_MILE,
          BriRoles.INTEROFFICE_CIRCUIT,
          0,
          "mileage is billed with no interoffice circuit",
          null);
    }
  }

  /** A bill with none of what the others hang on is more likely an extract than wholly wrong. */
  private void noteExtract(RoleId one, RoleId other, String missing) {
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

  /** The excess falls first on the circuits that have most for each {@code carrier} of theirs. */
  private void limit(RoleId role, RoleId carrier, long most, String why, @Nullable Rule rule) {
    long over = count(judged, role) - most;
    if (over <= 0) {
      return;
    }
    Citation limit = rule == null ? null : sheet.limit(rule, place).citation();
    if (limit != null && limit.isAssumed()) {
      return;
    }
    long each = most / Math.max(1, count(carrier));
    Map<String, Long> room = new HashMap<>();
    counted.stream()
        .filter(group -> carrier.includes(group.role()))
        .forEach(group -> room.merge(group.circuitKey, group.allowed() * each, Long::sum));
    ToLongFunction<ChargeGroup> beyondRoom =
        group -> group.quantity() - room.getOrDefault(group.circuitKey, 0L);
    List<ChargeGroup> fullestFirst =
        judged.stream()
            .filter(group -> role.includes(group.role()))
            .sorted(Comparator.comparingLong(beyondRoom).reversed())
            .toList();
    for (boolean byCircuit : new boolean[] {true, false}) {
      for (ChargeGroup group : fullestFirst) {
        long units =
            Math.min(
                over,
                byCircuit && !group.circuitKey.isEmpty()
                    ? beyondRoom.applyAsLong(group)
                    : group.allowed());
        if (units > 0) {
          group.addExcess(units, why, requireNonNullElse(limit, group.element.citation()));
          over -= units;
        }
      }
    }
  }

  private long count(RoleId role) {
    return count(counted, role);
  }

  static long count(List<ChargeGroup> groups, RoleId role) {
    return groups.stream()
        .filter(group -> role.includes(group.role()))
        .mapToLong(ChargeGroup::allowed)
        .sum();
  }
}
