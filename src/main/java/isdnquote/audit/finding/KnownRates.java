package isdnquote.audit.finding;

import isdnquote.audit.due.CountedRow;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.core.ServiceKind;
import isdnquote.pricing.AppliedRate;
import isdnquote.pricing.Line;
import isdnquote.pricing.RateBook;
import isdnquote.pricing.TariffInForce;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Column;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * The figures that the tariff has, or had, for an element, to name where a billed rate came from.
 */
record KnownRates(LedgerEntry entry, TariffInForce inForce) {
  /** The plans in force whose rate the row shows, with or without one of the percentages off. */
  List<String> plans(CountedRow row, List<BigDecimal> percents) {
    List<String> plans = new ArrayList<>();
    Provision extension =
        entry.role().service() == ServiceKind.PRI ? inForce.find(Rule.MONTHLY_EXTENSION) : null;
    for (Cell cell : entry.element().cells()) {
      BigDecimal rate = cell.rate();
      if (rate != null && !cell.column().is(Column.ONE_TIME) && shows(row, rate, percents)) {
        plans.add(cell.column().title());
      }
      if (rate != null
          && extension != null
          && cell.column().term() != null
          && shows(row, RateBook.extended(rate, extension), percents)) {
        plans.add("Monthly Extension after " + cell.column().title());
      }
    }
    return plans;
  }

  private static boolean shows(CountedRow row, BigDecimal rate, List<BigDecimal> percents) {
    return row.isWhole()
        ? row.isAt(rate, percents)
            || (!percents.contains(BigDecimal.ZERO) && row.isAt(rate, List.of(BigDecimal.ZERO)))
        : row.unitRate().compareTo(rate) == 0;
  }

  /** A sentence on where the row's rate probably came from; empty if it is no known figure. */
  String origin(CountedRow row, Line.Price due, List<BigDecimal> percents) {
    List<String> plans = plans(row, percents);
    if (plans.contains(Column.MONTH_TO_MONTH.title()) && due.fixedByContract()) {
      return due.origin() instanceof AppliedRate.Origin.Extended
          ? " That is the month-to-month rate, billed in place of Monthly Extension."
          : " That is the month-to-month rate, billed during a term.";
    }
    if (!plans.isEmpty()) {
      return " That is the rate for " + plans.get(0) + ".";
    }
    Cell found = null;
    for (Filing filing : inForce.tariff().filings()) {
      for (Element other : filing.elements()) {
        for (Cell cell :
            other.role().id().equals(entry.role().id()) ? other.cells() : List.<Cell>of()) {
          found =
              cell.rate() != null && cell.rate().signum() != 0 && shows(row, cell.rate(), percents)
                  ? cell
                  : found;
        }
      }
    }
    if (found == null) {
      return "";
    }
    LocalDate from = found.citation().onFileFrom();
    String standing =
        from.isAfter(inForce.date())
            ? ", not yet effective: it applies from " + from
            : found.equals(entry.element().cell(found.column())) ? "" : ", since superseded";
    return " That is the "
        + found.column().title()
        + " rate of "
        + found.citation().filing()
        + standing
        + ".";
  }
}
