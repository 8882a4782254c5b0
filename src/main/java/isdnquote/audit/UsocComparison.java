package isdnquote.audit;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Citation;
import isdnquote.core.Words;
import isdnquote.money.Decimals;
import isdnquote.money.Money;
import isdnquote.pricing.Discount;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Provision;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Compares one USOC's net with what is due, and splits any difference among its causes. */
final class UsocComparison {
  private final UsocCharges tally;
  private final Worksheet sheet;
  private final Money billed;
  private final Money expected;
  private final List<Finding> findings = new ArrayList<>();

  /** What the findings so far account for. */
  private Money explained;

  UsocComparison(UsocCharges tally, Worksheet sheet) {
    this.tally = tally;
    this.sheet = sheet;
    this.billed = UsocCharges.sum(tally.rows());
    this.expected = expected(tally, billed.minus(UsocCharges.sum(tally.duplicates)));
    this.explained = expected;
    if (tally.dues.isEmpty() && tally.excess == null) {
      add(
          Finding.Flaw.NOT_ORDERED,
          billed,
          tally.usoc + " is billed and is not in the order.",
          tally.element.citation());
    } else if (tally.rows().isEmpty()) {
      add(
          Finding.Flaw.NOT_BILLED,
          expected.negate(),
          tally.usoc + " is in the order and is not billed.",
          tally.dues.get(0).citation());
    } else {
      diagnose();
    }
  }

  Money billed() {
    return billed;
  }

  Money expected() {
    return expected;
  }

  List<Finding> findings() {
    return findings;
  }

  /** The tariff does not say where a discount is rounded, so each usual way is accepted. */
  private static Money expected(UsocCharges tally, Money net) {
    Money quoted = tally.dues.stream().map(ExpectedCharge::net).reduce(Money.ZERO, Money::plus);
    if (quoted.equals(net) || tally.dues.isEmpty()) {
      return quoted;
    }
    List<List<ExpectedCharge>> groupings = new ArrayList<>(List.of(tally.dues));
    ExpectedCharge first = tally.dues.get(0);
    long quantity = tally.dues.stream().mapToLong(ExpectedCharge::quantity).sum();
    if (tally.hasOneRate()) {
      groupings.add(List.of(first.withQuantity(quantity)));
      groupings.add(
          quantity == tally.quantity()
              ? tally.charges.stream().map(row -> first.withQuantity(row.quantity())).toList()
              : tally.dues);
    }
    int ways =
        tally.credits.isEmpty()
            ? ExpectedCharge.roundings(1, first.rate(), first.percent()).size()
            : 1;
    for (List<ExpectedCharge> dues : groupings) {
      for (int way = 0; way < ways; way++) {
        Money sum = Money.ZERO;
        for (ExpectedCharge due : dues) {
          sum =
              sum.plus(
                  ExpectedCharge.roundings(due.quantity(), due.rate(), due.percent()).get(way));
        }
        if (sum.equals(net)) {
          return net;
        }
      }
    }
    return quoted;
  }

  private void diagnose() {
    List<BillRow> miscalculated =
        tally.charges.stream()
            .filter(row -> !row.stated().equals(row.billed()) && !isDiscountedInAmount(row))
            .toList();
    Money duplicated = UsocCharges.sum(tally.duplicates);
    if (billed.equals(expected) && miscalculated.isEmpty()) {
      return;
    }
    // A wrong rate beside a right amount costs nothing.
    Money slipped =
        billed.minus(duplicated).equals(expected)
            ? Money.ZERO
            : miscalculated.stream()
                .map(row -> row.billed().minus(row.stated()))
                .reduce(Money.ZERO, Money::plus);
    Money rest = billed.minus(expected).minus(duplicated).minus(slipped);
    if (!rest.isZero()) {
      ratesAndCounts(rest);
    }
    if (!miscalculated.isEmpty()) {
      BillRow row = miscalculated.get(0);
      record(
          Finding.Flaw.BAD_ARITHMETIC,
          slipped,
          "On row "
              + row.place().line()
              + ", "
              + row.quantity()
              + " x "
              + Decimals.dollars(requireNonNull(row.rate()))
              + " is "
              + row.stated().dollars()
              + ", and "
              + row.billed().dollars()
              + " is billed.",
          citation());
    }
    if (!tally.duplicates.isEmpty()) {
      BillRow row = tally.duplicates.get(0);
      add(
          Finding.Flaw.DUPLICATE,
          duplicated,
          "Row "
              + row.place().line()
              + " bills "
              + tally.usoc
              + " again for circuit "
              + Words.quoted(row.circuit())
              + ", which has only one.",
          citation());
    }
  }

  private boolean isDiscountedInAmount(BillRow row) {
    return tally.dues.stream()
        .anyMatch(
            due ->
                due.discount() != null
                    && ExpectedCharge.roundings(
                            row.quantity(), requireNonNull(row.rate()), due.percent())
                        .contains(row.billed()));
  }

  private void ratesAndCounts(Money difference) {
    KnownRates known = new KnownRates(tally, sheet);
    BillRow wrong =
        tally.dues.isEmpty()
            ? null
            : tally.charges.stream()
                .filter(row -> !known.isRightRate(row))
                .findFirst()
                .orElse(null);
    UsocCharges.Excess excess = tally.excess;
    Money counted = Money.ZERO;
    if (excess != null) {
      // With the rate wrong too, the excess is valued as billed and the rest is the rate's.
      counted =
          wrong == null
              ? difference
              : tally.quantity() == 0
                  ? Money.ZERO
                  : new Money(
                      UsocCharges.sum(tally.charges)
                          .times(excess.units())
                          .amount()
                          .divide(BigDecimal.valueOf(tally.quantity()), 2, RoundingMode.HALF_UP));
    }
    Money rest = difference.minus(counted);
    if (!rest.isZero()) {
      price(rest, wrong, known);
    }
    if (excess != null) {
      add(
          Finding.Flaw.WRONG_QUANTITY,
          counted,
          "The bill counts "
              + tally.quantity()
              + " where "
              + tally.allowed()
              + " would be right: "
              + excess.why()
              + ".",
          excess.citation());
    }
  }

  private void price(Money difference, @Nullable BillRow wrong, KnownRates known) {
    ExpectedCharge due = tally.dues.get(0);
    Discount discount = due.discount();
    Money gross =
        tally.dues.stream()
            .map(each -> Money.of(each.quantity(), each.rate()))
            .reduce(Money.ZERO, Money::plus);
    boolean oneRate = tally.hasOneRate();
    String owed =
        discount == null
            ? ""
            : " The "
                + discount.name().toLowerCase(Locale.ROOT)
                + " is "
                + Decimals.percent(discount.percent())
                + " ("
                + discount.earnedBy()
                + ").";
    Provision table = tally.discountTable(sheet);
    Citation credit =
        discount != null ? discount.citation() : table == null ? null : table.citation();
    if (wrong == null && credit != null && (oneRate || discount != null)) {
      Money earned = gross.minus(expected);
      add(
          Finding.Flaw.MISSING_DISCOUNT,
          difference,
          "The bill credits "
              + earned.minus(difference).dollars()
              + " where "
              + earned.dollars()
              + " is due."
              + (discount == null ? " The account's counts reach no discount tier." : owed),
          credit);
      return;
    }
    String rates =
        Words.list(
            tally.dues.stream()
                .map(each -> Decimals.dollars(each.rate()) + " (" + each.basis() + ")")
                .distinct()
                .toList(),
            "or");
    String shown =
        wrong == null
            ? "The net billed does not follow from the rate; the tariff has " + rates + "."
            : "Billed at "
                + Decimals.dollars(unit(wrong))
                + " each; the tariff has "
                + rates
                + "."
                + known.cause(wrong, due);
    add(Finding.Flaw.WRONG_RATE, difference, shown + owed, due.citation());
  }

  private static BigDecimal unit(BillRow row) {
    return row.rate() != null
        ? row.rate()
        : row.billed()
            .amount()
            .divide(BigDecimal.valueOf(Math.max(1, row.quantity())), 2, RoundingMode.HALF_UP);
  }

  private Citation citation() {
    return tally.dues.isEmpty() ? tally.element.citation() : tally.dues.get(0).citation();
  }

  /** Records a finding, unless it makes no difference. */
  private void add(Finding.Flaw flaw, Money difference, String message, Citation citation) {
    if (!difference.isZero()) {
      record(flaw, difference, message, citation);
    }
  }

  private void record(Finding.Flaw flaw, Money difference, String message, Citation citation) {
    boolean restsOnRate =
        flaw != Finding.Flaw.DUPLICATE
            && flaw != Finding.Flaw.BAD_ARITHMETIC
            && tally.dues.stream().anyMatch(due -> !due.fixed());
    Notice stale =
        restsOnRate
            ? sheet.inForce().staleness(tally.role().service()).stream().findFirst().orElse(null)
            : null;
    String caution =
        stale == null
            ? ""
            : " Our rate may be stale ("
                + stale.code()
                + "): confirm it against the current tariff before disputing.";
    findings.add(
        new Finding(
            flaw,
            tally.usoc,
            tally.kind,
            explained.plus(difference),
            explained,
            message + caution,
            citation,
            tally.rows().stream().map(row -> row.place().line()).toList()));
    explained = explained.plus(difference);
  }
}
