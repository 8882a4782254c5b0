package isdnquote.audit;

import isdnquote.tariff.Role;
import java.util.ArrayList;
import java.util.List;

/** Finds a circuit that is charged twice for one USOC and day, on one bill or on two. */
final class DoubleBilling {
  /** Days that a group has charged for, and that no credit has given back. */
  private record Charged(ChargeGroup group, BillingPeriod days) {}

  private final AccountServices services;
  private final List<Charged> charged = new ArrayList<>();

  private DoubleBilling(AccountServices services) {
    this.services = services;
  }

  /** Rules on each duplicate. The groups are one circuit's for one USOC, in order of billing. */
  static void check(List<ChargeGroup> groups, AccountServices services) {
    DoubleBilling billing = new DoubleBilling(services);
    for (ChargeGroup group : groups) {
      if (group.extent == ChargeGroup.Extent.REMOVAL) {
        billing.giveBack(group);
      } else if (group.ruling == null && !group.charges.isEmpty()) {
        billing.charge(group);
      }
    }
  }

  /**
   * Takes out each charge that a credit reverses to the cent while another charge for the same days
   * stands, as when a month is billed again at the right rate. Returns those taken out.
   */
  static List<ChargeGroup> takeReversals(List<ChargeGroup> groups) {
    List<ChargeGroup> taken = new ArrayList<>();
    for (ChargeGroup credit :
        groups.stream().filter(group -> group.extent == ChargeGroup.Extent.REMOVAL).toList()) {
      List<ChargeGroup> same =
          groups.stream()
              .filter(
                  group ->
                      group.extent != ChargeGroup.Extent.REMOVAL
                          && group.days().equals(credit.days()))
              .toList();
      same.stream()
          .filter(group -> same.size() > 1 && group.billed().equals(credit.billed().negate()))
          .findFirst()
          .ifPresent(
              charge -> {
                taken.addAll(List.of(charge, credit));
                groups.removeAll(List.of(charge, credit));
              });
    }
    return taken;
  }

  private void giveBack(ChargeGroup credit) {
    for (Charged earlier : List.copyOf(charged)) {
      if (earlier.days.overlaps(credit.days()) && earlier.group.quantity() <= credit.quantity()) {
        charged.remove(earlier);
        earlier
            .days
            .without(credit.days())
            .forEach(days -> charged.add(new Charged(earlier.group, days)));
      }
    }
  }

  private void charge(ChargeGroup group) {
    List<BillingPeriod> owed = List.of(group.days());
    ChargeGroup original = null;
    for (Charged earlier : charged) {
      if (earlier.days.overlaps(group.days()) && repeats(group, earlier.group)) {
        owed = owed.stream().flatMap(days -> days.without(earlier.days).stream()).toList();
        original = earlier.group;
      }
    }
    owed.forEach(days -> charged.add(new Charged(group, days)));
    if (original == null) {
      return;
    }
    if (owed.isEmpty() && original.credits.isEmpty() && original.bill.equals(group.bill)) {
      // One discount under both rows is the first one's.
      original.credits.addAll(group.credits);
      group.credits.clear();
    }
    String invoice = original.firstRow().reference().invoice();
    String where =
        original.bill.equals(group.bill)
            ? "the same bill"
            : invoice.isEmpty() ? "the bill of " + original.bill.date() : "invoice " + invoice;
    group.ruling =
        new ChargeGroup.Ruling(
            Finding.Flaw.DUPLICATE,
            group.usoc()
                + " is billed again for "
                + (owed.isEmpty() ? "days" : "some days")
                + " that "
                + where
                + " already charges to this circuit.",
            owed,
            null);
    group.extent = owed.isEmpty() ? group.extent : ChargeGroup.Extent.PART;
  }

  /** Channels and numbers may be spread over several rows, and units may be added mid-month. */
  private boolean repeats(ChargeGroup group, ChargeGroup earlier) {
    boolean sameBill = group.bill.equals(earlier.bill);
    if (!sameBill && (group.period == null || earlier.period == null)) {
      return false;
    }
    boolean onlyOne =
        group.role().has(Role.Trait.ONCE_PER_CIRCUIT) && group.days().equals(earlier.days());
    boolean toldApart =
        sameBill
            && group.days().equals(earlier.days())
            && !group
                .firstRow()
                .item()
                .description()
                .equals(earlier.firstRow().item().description());
    return (onlyOne || (group.quantity() == earlier.quantity() && !toldApart))
        && !services.confirms(group, group.quantity() + earlier.quantity());
  }
}
