package isdnquote.audit.finding;

import isdnquote.audit.timeline.CountedRow;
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
import isdnquote.tariff.Tier;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The figures that the tariff has, or had, for an element, to name where a billed rate came from.
 */
public record KnownRates(Element element, TariffInForce inForce) {
  /** A column, or Monthly Extension on one. */
  public record Plan(Column column, boolean extended) {
    public static final Plan MONTH_TO_MONTH = new Plan(Column.MONTH_TO_MONTH, false);

    String title() {
      return (extended ? "Monthly Extension after " : "") + column.title();
    }
  }

  /** A cell's rate, or Monthly Extension on it. Its filing is null among the rates in force. */
  public record Figure(Cell cell, boolean extended, BigDecimal rate, @Nullable String filing) {
    public Plan plan() {
      return new Plan(cell.column(), extended);
    }
  }

  /** The monthly rates in force, each followed by any Monthly Extension on it. */
  public List<Figure> current() {
    List<Figure> figures = new ArrayList<>();
    Provision extension =
        element.role().service() == ServiceKind.PRI ? inForce.find(Rule.MONTHLY_EXTENSION) : null;
    for (Cell cell : element.cells()) {
      BigDecimal rate = cell.rate();
      if (rate != null && !cell.column().is(Column.ONE_TIME)) {
        figures.add(new Figure(cell, false, rate, null));
        if (extension != null && cell.column().term() != null) {
          figures.add(new Figure(cell, true, RateBook.extended(rate, extension), null));
        }
      }
    }
    return figures;
  }

  /** Its rates in every filing, the oldest first. */
  public List<Figure> everFiled() {
    List<Figure> figures = new ArrayList<>();
    for (Filing filing : inForce.tariff().filings()) {
      for (Element other : filing.elements()) {
        for (Cell cell :
            other.role().id().equals(element.role().id()) ? other.cells() : List.<Cell>of()) {
          if (cell.rate() != null && cell.rate().signum() != 0) {
            figures.add(new Figure(cell, false, cell.rate(), filing.number()));
          }
        }
      }
    }
    return figures;
  }

  /** The percentages of its volume discount's tiers. */
  public List<BigDecimal> tiers() {
    Rule discount = element.role().discount();
    Provision table = discount == null ? null : inForce.find(discount);
    return table == null ? List.of() : table.tiers().stream().map(Tier::percent).toList();
  }

  /** The plans in force whose rate the row shows, with or without one of the percentages off. */
  List<String> plans(CountedRow row, List<BigDecimal> percents) {
    return current().stream()
        .filter(figure -> shows(row, figure.rate, percents))
        .map(figure -> figure.plan().title())
        .toList();
  }

  private static boolean shows(CountedRow row, BigDecimal rate, List<BigDecimal> percents) {
    return row.isWhole()
        ? row.isAt(rate, percents) || row.isAt(rate, List.of(BigDecimal.ZERO))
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
    for (Figure figure : everFiled()) {
      found = shows(row, figure.rate, percents) ? figure.cell : found;
    }
    if (found == null) {
      return "";
    }
    LocalDate from = found.citation().onFileFrom();
    String standing =
        from.isAfter(inForce.date())
            ? ", not yet effective: it applies from " + from
            : found.equals(element.cell(found.column())) ? "" : ", since superseded";
    return " That is the "
        + found.column().title()
        + " rate of "
        + found.citation().filing()
        + standing
        + ".";
  }
}
