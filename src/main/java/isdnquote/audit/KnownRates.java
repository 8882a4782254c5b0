package isdnquote.audit;

import isdnquote.core.ServiceKind;
import isdnquote.pricing.AppliedRate;
import isdnquote.pricing.Line;
import isdnquote.pricing.RateBook;
import isdnquote.pricing.TariffInForce;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Column;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The figures that the tariff has, or had, for an element, to name where a billed rate came from.
 */
final class KnownRates {
  private final ChargeGroup group;
  private final TariffInForce inForce;
  private final Set<BigDecimal> anyTier = new HashSet<>(List.of(BigDecimal.ZERO));

  /** The discounts that may be folded into another plan's rate. More would match by chance. */
  private final Set<BigDecimal> likely = new HashSet<>(List.of(BigDecimal.ZERO));

  KnownRates(ChargeGroup group, TariffInForce inForce) {
    this.group = group;
    this.inForce = inForce;
    group.dues.forEach(due -> due.discounts().forEach(discount -> likely.add(discount.percent())));
    anyTier.addAll(likely);
    Provision table = discountTable();
    if (table != null && group.dues.stream().noneMatch(due -> due.price().isNegotiated())) {
      table.tiers().forEach(tier -> anyTier.add(tier.percent()));
    }
    if (group.dues.isEmpty()) {
      likely.addAll(anyTier);
    }
  }

  /** The table of volume discounts that the charge could earn; null if there is none. */
  @Nullable Provision discountTable() {
    Rule rule = group.role().discount();
    return rule == null || !group.isMonthly() ? null : inForce.find(rule);
  }

  /** Whether the row has the rate that is due, with or without some tier's discount folded in. */
  boolean isRightRate(BillRow row) {
    return group.dues.stream().anyMatch(due -> row.shows(due.rate(), anyTier));
  }

  private boolean shows(BillRow row, BigDecimal rate) {
    return row.shows(rate, likely);
  }

  /** The plans in force whose rate the row shows. */
  List<String> plans(BillRow row) {
    List<String> plans = new ArrayList<>();
    Provision extension =
        group.role().service() == ServiceKind.PRI ? inForce.find(Rule.MONTHLY_EXTENSION) : null;
    for (Cell cell : group.element.cells()) {
      BigDecimal rate = cell.rate();
      if (rate != null && !cell.column().is(Column.ONE_TIME) && shows(row, rate)) {
        plans.add(cell.column().title());
      }
      if (rate != null
          && extension != null
          && cell.column().term() != null
          && shows(row, RateBook.extended(rate, extension))) {
        plans.add("Monthly Extension after " + cell.column().title());
      }
    }
    return plans;
  }

  /** A sentence on where the row's rate probably came from; empty if it is no known figure. */
  String cause(BillRow row, Line.Price due) {
    List<String> plans = plans(row);
    if (plans.contains(Column.MONTH_TO_MONTH.title()) && due.fixedByContract()) {
      return " That is the month-to-month rate, billed "
          + (due.origin() instanceof AppliedRate.Origin.Extended
              ? "in place of Monthly Extension."
              : "during a term.");
    }
    if (!plans.isEmpty()) {
      return " That is the rate for " + plans.get(0) + ".";
    }
    List<Cell> filed =
        inForce.tariff().filings().stream()
            .flatMap(filing -> filing.elements().stream())
            .filter(other -> other.role().id().equals(group.role().id()))
            .flatMap(other -> other.cells().stream())
            .filter(
                cell -> cell.rate() != null && cell.rate().signum() != 0 && shows(row, cell.rate()))
            .toList();
    if (filed.isEmpty()) {
      return "";
    }
    Cell cell = filed.get(filed.size() - 1);
    Cell current = group.element.cell(cell.column());
    LocalDate from = cell.citation().onFileFrom();
    String standing =
        from.isAfter(inForce.date())
            ? ", not yet effective: it applies from " + from
            : cell.equals(current) ? "" : ", since superseded";
    return " That is the "
        + cell.column().title()
        + " rate of "
        + cell.citation().filing()
        + standing
        + ".";
  }
}
