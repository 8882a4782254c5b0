package isdnquote.audit;

import isdnquote.core.Citation;
import isdnquote.core.Words;
import isdnquote.money.Decimals;
import isdnquote.money.Money;
import isdnquote.pricing.AppliedRate;
import isdnquote.pricing.Discount;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.TariffInForce;
import isdnquote.tariff.Provision;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Compares what a group was billed with what is due, and splits any difference among its causes.
 * With 25 channels billed at $60 where 23 at $55 are due, the two extra channels are $120 of wrong
 * quantity, and the $115 that remains is the wrong rate.
 */
final class ChargeComparison {
  private final ChargeGroup group;
  private final TariffInForce tariff;
  private final int tierReading;
  private final Money expected;
  private final List<Finding> findings = new ArrayList<>();

  /** Why a missing discount is not certain; null if it is. */
  private final @Nullable String discountDoubt;

  /** The expected amount, plus the differences of the findings so far. */
  private Money explained;

  ChargeComparison(ChargeGroup group, TariffInForce tariff, @Nullable String discountDoubt) {
    this.group = group;
    this.tariff = tariff;
    this.discountDoubt = discountDoubt;
    this.expected = AmountDue.of(group);
    this.tierReading = AmountDue.nearestTierReading(group);
    this.explained = expected;
    explain(group.billed().minus(expected));
  }

  Money expected() {
    return expected;
  }

  List<Finding> findings() {
    return findings;
  }

  private void explain(Money difference) {
    ChargeGroup.Ruling ruling = group.ruling;
    if (ruling != null) {
      add(ruling.flaw(), difference, ruling.why(), rateCitation());
    } else if (group.dues.isEmpty()) {
      add(
          Finding.Flaw.NOT_ORDERED,
          difference,
          group.usoc() + " is billed and is not in the order.",
          rateCitation());
    } else if (group.rows().isEmpty()) {
      add(
          Finding.Flaw.NOT_BILLED,
          difference,
          group.usoc() + " is in the order and is not billed.",
          rateCitation());
    } else if (group.ranges.isEmpty()) {
      explainWhole(difference);
    } else if (!difference.isZero()) {
      explainPart(difference);
    }
  }

  /** The causes are taken in turn: the bill's own arithmetic, its count, and last its price. */
  private void explainWhole(Money difference) {
    List<BillRow> miscalculated = group.charges.stream().filter(this::isMiscalculated).toList();
    // A wrong rate printed beside a right amount costs nothing.
    Money arithmetic =
        difference.isZero()
            ? Money.ZERO
            : Money.sum(miscalculated, row -> row.billed().minus(row.stated()));
    Money rest = difference.minus(arithmetic);
    if (!rest.isZero()) {
      KnownRates known = new KnownRates(group, tariff);
      BillRow wrongRate =
          group.charges.stream().filter(row -> !known.isRightRate(row)).findFirst().orElse(null);
      ChargeGroup.Excess excess = group.excess;
      Money count = excess == null ? Money.ZERO : wrongRate == null ? rest : valueOf(excess);
      explainPrice(rest.minus(count), wrongRate, known);
      if (excess != null) {
        add(
            Finding.Flaw.WRONG_QUANTITY,
            count,
            "The bill counts "
                + group.quantity()
                + " where "
                + group.allowed()
                + " would be right: "
                + excess.why()
                + ".",
            excess.citation());
      }
    }
    if (!miscalculated.isEmpty()) {
      BillRow row = miscalculated.get(0);
      record(
          Finding.Flaw.BAD_ARITHMETIC,
          arithmetic,
          row.quantity()
              + " x "
              + Decimals.dollars(row.unitRate())
              + " is "
              + row.stated().dollars()
              + ", and "
              + row.billed().dollars()
              + " is billed.",
          rateCitation());
    }
  }

  /** An amount may differ from quantity times rate by having the discount taken off. */
  private boolean isMiscalculated(BillRow row) {
    return !row.stated().equals(row.billed())
        && group.dues.stream()
            .map(due -> due.discount(tierReading).percent())
            .noneMatch(
                percent ->
                    Arrays.stream(DiscountRounding.values())
                        .anyMatch(
                            rounding ->
                                rounding
                                    .net(row.quantity(), row.unitRate(), percent)
                                    .equals(row.billed())));
  }

  /** Units too many are worth what was billed for them, and units short what is due. */
  private Money valueOf(ChargeGroup.Excess excess) {
    long tooMany =
        excess.units() + group.shortfalls.stream().mapToLong(ExpectedCharge::quantity).sum();
    BigDecimal asBilled =
        BillRow.sum(group.charges)
            .times(tooMany)
            .amount()
            .divide(BigDecimal.valueOf(Math.max(1, group.quantity())), 2, RoundingMode.HALF_UP);
    return new Money(asBilled)
        .minus(Money.sum(group.shortfalls, due -> due.net(tierReading, DiscountRounding.CREDIT)));
  }

  /** With every rate right, what is left must be the discount, if the element can have one. */
  private void explainPrice(Money difference, @Nullable BillRow wrongRate, KnownRates known) {
    ExpectedCharge due = group.dues.get(0);
    Discount discount = due.discount(tierReading);
    boolean earned = discount.percent().signum() != 0;
    Provision table = known.discountTable();
    if (wrongRate == null
        && (earned || (table != null && group.hasOneRate() && !due.price().isNegotiated()))) {
      Money owed =
          Money.sum(group.dues, ExpectedCharge::gross)
              .minus(expected)
              .minus(group.charges.isEmpty() ? group.sharedCredit : Money.ZERO);
      add(
          Finding.Flaw.MISSING_DISCOUNT,
          difference,
          "The bill credits "
              + owed.minus(difference).dollars()
              + " where "
              + owed.dollars()
              + " is due."
              + (earned ? describe(discount) : " The account's counts reach no discount tier."),
          earned || table == null ? discount.citation() : table.citation());
      return;
    }
    String shown =
        wrongRate == null
            ? "The net billed does not follow from the rate; " + ratesDue() + "."
            : "Billed at "
                + Decimals.dollars(wrongRate.unitRate())
                + " each; "
                + ratesDue()
                + "."
                + known.cause(wrongRate, due.price());
    add(Finding.Flaw.WRONG_RATE, difference, shown + describe(discount), rateCitation());
  }

  private void explainPart(Money difference) {
    ExpectedCharge due = group.dues.get(0);
    Discount discount = due.discount(0);
    Money gross = BillRow.sum(group.charges);
    Money discounted = gross.minus(Discount.credit(gross, discount.percent()));
    boolean onlyDiscount =
        group.ranges.stream()
            .anyMatch(range -> range.nearest(discounted, due.quantity()).equals(discounted));
    String days =
        Words.count(group.days().days(), "day")
            + (group.extent == ChargeGroup.Extent.REMOVAL ? " credited" : "");
    add(
        onlyDiscount ? Finding.Flaw.MISSING_DISCOUNT : Finding.Flaw.WRONG_RATE,
        difference,
        "For "
            + days
            + ", "
            + group.billed().dollars()
            + " is billed, and the nearest that any usual proration gives is "
            + expected.dollars()
            + "; "
            + ratesDue()
            + "."
            + describe(discount),
        onlyDiscount ? discount.citation() : rateCitation());
  }

  private String ratesDue() {
    Line.Price price = group.dues.get(0).price();
    String extension =
        price.origin() instanceof AppliedRate.Origin.Extended extended
            ? ", " + extended.rule().paragraph()
            : "";
    return (price.isNegotiated() ? "the contract has " : "the tariff has ")
        + Words.list(
            group.dues.stream()
                .map(
                    due ->
                        Decimals.dollars(due.rate())
                            + " ("
                            + due.price().basis()
                            + (due.price().equals(price) ? extension : "")
                            + ")")
                .distinct()
                .toList(),
            "or");
  }

  private static String describe(Discount discount) {
    return discount.percent().signum() == 0
        ? ""
        : " The "
            + discount.name().toLowerCase(Locale.ROOT)
            + " is "
            + Decimals.percent(discount.percent())
            + " ("
            + discount.earnedBy()
            + ").";
  }

  private Citation rateCitation() {
    return group.dues.isEmpty() ? group.element.citation() : group.dues.get(0).price().citation();
  }

  /** Records a finding, unless it makes no difference. */
  private void add(Finding.Flaw flaw, Money difference, String message, Citation citation) {
    if (!difference.isZero()) {
      record(flaw, difference, message, citation);
    }
  }

  private void record(Finding.Flaw flaw, Money difference, String message, Citation citation) {
    List<BillRow> rows = group.rows();
    Finding.Subject subject =
        new Finding.Subject(
            group.bill.bill().account(),
            group.bill.date(),
            (rows.isEmpty() ? group.bill.bill().rows() : rows).get(0).reference().invoice(),
            group.circuit,
            Line.Item.of(group.element),
            group.kind,
            group.period,
            rows.stream().map(row -> row.place().line()).distinct().toList());
    String doubt = doubt(flaw);
    boolean showsRate =
        !group.charges.isEmpty()
            && (group.ranges.isEmpty() || group.firstRow().figures().rate() != null);
    Finding.Grounds grounds =
        new Finding.Grounds(
            citation,
            group.quantity(),
            showsRate ? group.firstRow().unitRate().abs() : null,
            group.dues.isEmpty() ? null : group.dues.get(0).price(),
            doubt,
            group.ruling == null ? null : group.ruling.disconnected());
    // A credit that stands for the whole account is shown as it was billed.
    Money shift = group.charges.isEmpty() ? group.sharedCredit : Money.ZERO;
    findings.add(
        new Finding(
            flaw,
            subject,
            explained.plus(difference).plus(shift),
            explained.plus(shift),
            Money.ZERO,
            doubt == null ? message : message + " " + doubt,
            grounds));
    explained = explained.plus(difference);
  }

  private @Nullable String doubt(Finding.Flaw flaw) {
    if (flaw == Finding.Flaw.MISSING_DISCOUNT && discountDoubt != null) {
      return discountDoubt;
    }
    Notice notice =
        group.dues.stream()
            .map(ExpectedCharge::doubt)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (notice == null || flaw == Finding.Flaw.BAD_ARITHMETIC) {
      return null;
    }
    return "Our rate "
        + (notice.topic() == Notice.Topic.INFERRED_RATE ? "is inferred" : "may be stale")
        + " ("
        + notice.code()
        + "): confirm it against the current tariff before disputing.";
  }
}
