package isdnquote.inventory;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.finding.KnownRates;
import isdnquote.audit.finding.KnownRates.Plan;
import isdnquote.audit.ledger.Posting;
import isdnquote.money.Money;
import isdnquote.order.ContractRate;
import isdnquote.pricing.Discount;
import isdnquote.pricing.TariffInForce;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Column;
import isdnquote.tariff.Element;
import isdnquote.tariff.Role;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  /** The plan that most of the USOCs are billed on; month-to-month if none is on any. */
  Plan plan(BilledService service) {
    Map<Plan, Set<String>> usocs = new HashMap<>(Map.of(Plan.MONTH_TO_MONTH, new HashSet<>()));
    for (Posting charge : service.charges()) {
      for (Match match : charge.amount().isZero() ? List.<Match>of() : matches(charge)) {
        if (!match.plan.column().is(Column.MONTHLY)) {
          usocs.computeIfAbsent(match.plan, first -> new HashSet<>()).add(charge.usoc());
        }
      }
    }
    // Of plans that tie, the cheaper is taken, so that the dearer rate can still be found wrong.
    return Collections.max(
        usocs.keySet(),
        Comparator.comparing((Plan plan) -> requireNonNull(usocs.get(plan)).size())
            .thenComparing(plan -> plan.column().term() != null && !plan.extended())
            .thenComparing(Plan::extended)
            .thenComparing(Plan::column));
  }

  /** The units of a charge; 0 if the bill gives no quantity and no rate implies one. */
  long quantity(Posting charge, Plan plan) {
    if (charge.isCounted() || charge.amount().isZero()) {
      return charge.quantity();
    }
    BigDecimal own = charge.rate() != null ? charge.rate() : charge.row().contract().contractRate();
    long units = own == null ? 0 : unitsAt(own, BigDecimal.ZERO, charge);
    if (units > 0) {
      return units;
    }
    // An overcharge on an interface may happen to be a multiple of some other plan's rate.
    boolean single = charge.role().has(Role.Trait.ONCE_PER_CIRCUIT);
    List<Match> matches = matches(charge);
    return matches.stream()
        .filter(match -> match.plan.equals(plan) || match.plan.column().is(Column.MONTHLY))
        .findFirst()
        .or(() -> matches.stream().filter(match -> !single).findFirst())
        .map(Match::quantity)
        .orElse(single ? 1L : 0L);
  }

  /** The figures that a charge could be at, those in force first. */
  List<Match> matches(Posting charge) {
    KnownRates known = new KnownRates(requireNonNull(charge.element()), inForce);
    List<BigDecimal> percents =
        Stream.concat(Stream.of(BigDecimal.ZERO), known.tiers().stream()).toList();
    List<Match> matches = matches(charge, known.current(), percents);
    matches.sort(Comparator.comparing(match -> match.plan.extended()));
    return matches.isEmpty() ? matches(charge, known.everFiled(), percents) : matches;
  }

  private static List<Match> matches(
      Posting charge, List<KnownRates.Figure> figures, List<BigDecimal> percents) {
    List<Match> matches = new ArrayList<>();
    for (KnownRates.Figure figure : figures) {
      if (!figure.plan().column().is(Column.ONE_TIME)) {
        percents.stream()
            .mapToLong(percent -> unitsAt(figure.rate(), percent, charge))
            .filter(units -> units > 0)
            .findFirst()
            .ifPresent(units -> matches.add(new Match(figure.plan(), figure.filing(), units)));
      }
    }
    return matches;
  }

  /** How many units at a rate, less a percentage, make the charge; 0 if no number does. */
  private static long unitsAt(BigDecimal rate, BigDecimal percent, Posting charge) {
    BigDecimal net = Discount.net(rate, percent).abs();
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

  /** The month-to-month rates that are above those on file, where those may be stale. */
  List<ContractRate> aboveStaleRates(BilledService service) {
    Map<String, ContractRate> rates = new LinkedHashMap<>();
    for (Posting charge :
        inForce.staleness(service.kind()).isEmpty() ? List.<Posting>of() : service.charges()) {
      Element element = requireNonNull(charge.element());
      Cell cell =
          element.cell(
              element.cell(Column.MONTHLY) == null ? Column.MONTH_TO_MONTH : Column.MONTHLY);
      long units = quantity(charge, Plan.MONTH_TO_MONTH);
      BigDecimal rate =
          charge.rate() != null || units == 0
              ? charge.rate()
              : charge.amount().amount().divide(BigDecimal.valueOf(units), 2, RoundingMode.HALF_UP);
      if (rate != null && cell != null && cell.rate() != null && rate.compareTo(cell.rate()) > 0) {
        rates.put(charge.usoc(), new ContractRate(charge.usoc(), rate));
      }
    }
    return List.copyOf(rates.values());
  }
}
