package isdnquote.inventory;

import isdnquote.audit.charge.BillRow;
import isdnquote.audit.ledger.Posting;
import isdnquote.core.ServiceKind;
import isdnquote.money.Decimals;
import isdnquote.money.Money;
import isdnquote.order.TermRange;
import isdnquote.pricing.Discount;
import isdnquote.pricing.RateBook;
import isdnquote.pricing.TariffInForce;
import isdnquote.tariff.Band;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Column;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Role;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Tier;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds charges against the rate tables, to find their column and any quantity they leave out. */
record BilledRates(TariffInForce inForce) {
  /**
   * Where a charge's rate comes from.
   *
   * @param filing the filing that has it, if that is not the one in force; otherwise null
   */
  record Match(Plan plan, @Nullable String filing, long quantity) {}

  /** A column, or Monthly Extension on one. */
  record Plan(Column column, boolean extended) {
    static final Plan MONTH_TO_MONTH = new Plan(Column.MONTH_TO_MONTH, false);

    /** Its value as an order's {@code term}. */
    Object term() {
      Band term = column.term();
      return term == null ? (Object) 0 : new TermRange(term.from(), term.to(), extended);
    }
  }

  /** The plan that matches most of the money; month-to-month if none matches any. */
  Plan plan(BilledService service) {
    Map<Plan, Money> matched = new HashMap<>(Map.of(Plan.MONTH_TO_MONTH, Money.ZERO));
    for (Posting charge : service.charges()) {
      matches(charge).stream()
          .map(Match::plan)
          .filter(plan -> !plan.column.is(Column.MONTHLY))
          .distinct()
          .forEach(plan -> matched.merge(plan, charge.amount().abs(), Money::plus));
    }
    // Of term columns with the same rates, the longest is the likeliest to be running.
    return Collections.max(
            matched.entrySet(),
            Map.Entry.<Plan, Money>comparingByValue()
                .thenComparing(entry -> !entry.getKey().extended)
                .thenComparing(entry -> entry.getKey().column.term() == null)
                .thenComparing(entry -> entry.getKey().column))
        .getKey();
  }

  /** The units of a charge; 0 if the bill gives no quantity and no rate implies one. */
  long quantity(Posting charge, Plan plan) {
    BillRow.Figures figures = charge.row().figures();
    if (figures.counted() || charge.amount().isZero()) {
      return figures.quantity();
    }
    BigDecimal own =
        figures.rate() != null ? figures.rate() : charge.row().contract().contractRate();
    long units = own == null ? 0 : unitsAt(own, BigDecimal.ZERO, charge);
    if (units > 0) {
      return units;
    }
    // An overcharge on an interface may happen to be a multiple of some other plan's rate.
    boolean single = charge.role().has(Role.Trait.ONCE_PER_CIRCUIT);
    List<Match> matches = matches(charge);
    return matches.stream()
        .filter(match -> match.plan.equals(plan) || match.plan.column.is(Column.MONTHLY))
        .findFirst()
        .or(() -> matches.stream().filter(match -> !single).findFirst())
        .map(Match::quantity)
        .orElse(single ? 1L : 0L);
  }

  /** The figures that a charge could be at, those in force first. */
  List<Match> matches(Posting charge) {
    Element element = BilledService.element(charge);
    List<Match> matches = new ArrayList<>();
    Provision extension =
        element.role().service() == ServiceKind.PRI ? inForce.find(Rule.MONTHLY_EXTENSION) : null;
    element.cells().forEach(cell -> match(cell, null, null, charge, matches));
    if (extension != null) {
      element.cells().stream()
          .filter(cell -> cell.column().term() != null)
          .forEach(cell -> match(cell, extension, null, charge, matches));
    }
    if (matches.isEmpty()) {
      for (Filing filing : inForce.tariff().filings()) {
        filing.elements().stream()
            .filter(other -> other.role().id().equals(element.role().id()))
            .flatMap(other -> other.cells().stream())
            .forEach(cell -> match(cell, null, filing.number(), charge, matches));
      }
    }
    return matches;
  }

  private void match(
      Cell cell,
      @Nullable Provision extension,
      @Nullable String filing,
      Posting charge,
      List<Match> matches) {
    if (cell.rate() == null || cell.column().is(Column.ONE_TIME)) {
      return;
    }
    BigDecimal rate = extension == null ? cell.rate() : RateBook.extended(cell.rate(), extension);
    Rule discount = charge.role().discount();
    Provision table = discount == null ? null : inForce.find(discount);
    Stream.concat(
            Stream.of(BigDecimal.ZERO),
            table == null ? Stream.empty() : table.tiers().stream().map(Tier::percent))
        .mapToLong(percent -> unitsAt(rate, percent, charge))
        .filter(units -> units > 0)
        .findFirst()
        .ifPresent(
            units ->
                matches.add(new Match(new Plan(cell.column(), extension != null), filing, units)));
  }

  /** How many units at a rate, less a percentage, make the charge; 0 if no number does. */
  private static long unitsAt(BigDecimal rate, BigDecimal percent, Posting charge) {
    BigDecimal net = rate.subtract(Decimals.percentOf(rate, percent)).abs();
    if (net.signum() == 0) {
      return 0;
    }
    Money amount = charge.amount().abs();
    long units =
        charge.isCounted()
            ? charge.quantity()
            : amount.amount().divide(net, 0, RoundingMode.HALF_UP).longValue();
    // A discount may be rounded on the line, or on each unit.
    Money gross = Money.of(units, rate.abs());
    return amount.equals(gross.minus(Discount.credit(gross, percent)))
            || amount.equals(new Money(net).times(units))
        ? units
        : 0;
  }
}
