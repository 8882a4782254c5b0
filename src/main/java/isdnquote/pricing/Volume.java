package isdnquote.pricing;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.order.Order;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Role;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Tier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A billing account's PRI counts, which set its discount tiers. */
public record Volume(long interfaces, long bChannels) {
  public long countFor(Role role) {
    return role.inFamily(Role.Family.INTERFACE) ? interfaces : bChannels;
  }

  /** Part of an order, with other PRI declared so that its account is of this size. */
  public Order around(Order part, Worksheet sheet) {
    Volume own = Pricer.volume(part.withOtherPri(0, 0), sheet);
    return part.withOtherPri(interfaces - own.interfaces, bChannels - own.bChannels);
  }

  /** The volume discount on an element; null if it has none or the account is too small. */
  @Nullable Discount discount(Role role, Worksheet sheet, Place place) {
    Rule rule = role.discount();
    if (rule == null) {
      return null;
    }
    long count = countFor(role);
    Provision table = sheet.restriction(rule, place);
    List<Tier> tiers = table == null ? List.of() : table.tiers();
    if (table == null || count < tiers.get(0).count().from()) {
      return null;
    }
    // An assumed table may show that an account is too small, and never how much it earns.
    sheet.require(rule, place);
    if (table.citation().isAssumed()) {
      return null;
    }
    String counted =
        Words.count(count, role.inFamily(Role.Family.INTERFACE) ? "interface" : "B-channel");
    for (Tier tier : tiers) {
      if (tier.count().contains(count)) {
        return new Discount("Volume credit", tier.percent(), counted + " in all", table.citation());
      }
    }
    sheet.problem(
        Fault.PAGE_NOT_ON_FILE,
        "the discount table "
            + table.citation()
            + " has no tier for "
            + counted
            + "; supply one with --tariffs",
        place,
        table.citation());
    return null;
  }

  /** Whether an account of another size is in other discount tiers. */
  public boolean changesTier(Volume other, Worksheet sheet) {
    return sheet.tariff().catalog().roles().values().stream()
        .anyMatch(
            role -> {
              Provision table =
                  role.discount() == null ? null : sheet.inForce().find(role.discount());
              return table != null
                  && table.tiers().stream()
                      .anyMatch(
                          tier ->
                              tier.count().contains(countFor(role))
                                  != tier.count().contains(other.countFor(role)));
            });
  }
}
