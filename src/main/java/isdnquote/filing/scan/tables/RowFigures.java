package isdnquote.filing.scan.tables;

import isdnquote.core.Citation;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.tariff.Band;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Column;
import isdnquote.tariff.Element;
import isdnquote.tariff.Role;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a row's figures under their columns, or says why that cannot be done for certain. */
final class RowFigures {
  private final KnownElements.Identity identity;
  private final List<Column> full =
      new ArrayList<>(List.of(Column.ONE_TIME, Column.MONTH_TO_MONTH));
  private final Map<Column, BigDecimal> rates = new HashMap<>();
  private final Map<Column, String> doubts = new HashMap<>();

  RowFigures(
      RowText row,
      KnownElements.Identity identity,
      RateTableHeading heading,
      ColumnPlaces places,
      boolean vintage) {
    this.identity = identity;
    Element model = identity.model();
    List<Column> before =
        model == null ? List.of() : model.cells().stream().map(Cell::column).toList();
    List<Band> terms = before.stream().map(Column::term).filter(Objects::nonNull).toList();
    heading
        .terms(terms, row.filled().size() - full.size())
        .forEach(band -> full.add(Column.of(band)));
    boolean termless = model != null && terms.isEmpty();
    List<Column> expected = vintage ? full.subList(2, full.size()) : termless ? before : full;

    // A label that wraps may end in a dash, which then looks like one cell too many.
    boolean labelDash =
        row.filled().size() == expected.size() + 1
            && row.filled().get(0).equals(RowText.DASH)
            && model != null;
    List<String> figures = labelDash ? row.filled().subList(1, row.filled().size()) : row.filled();
    String damage = row.damage();
    List<String> placed =
        model != null
                && !vintage
                && (RowText.MIXED.equals(damage)
                    || (damage == null && figures.size() < expected.size()))
            ? places.figures(row, expected.size())
            : null;
    if (placed != null) {
      figures = placed;
      damage = null;
    }
    if (damage == null) {
      damage = heading.oddity(figures);
    }
    if (damage == null && isShifted(figures, model)) {
      damage = "its one-time charge stands one column to the right";
    }
    if (damage == null) {
      damage =
          vintage
              ? vintage(row, places, expected)
              : termless ? fewColumns(figures, before) : ordinary(figures, model == null, heading);
    }
    if (damage != null) {
      rates.clear();
      doubts.clear();
      for (Column column : expected) {
        doubts.put(column, damage);
      }
    }
  }

  /** Something from the label and a lost last cell together give the right count. */
  private static boolean isShifted(List<String> figures, @Nullable Element model) {
    Cell once = model == null ? null : model.cell(Column.ONE_TIME);
    return figures.size() > 2
        && !RowText.isPrice(figures.get(0))
        && once != null
        && once.rate() != null
        && RowText.isPrice(figures.get(1))
        && new BigDecimal(figures.get(1)).compareTo(once.rate()) == 0;
  }

  /** The columns that the row has, legible or not. */
  List<Column> columns() {
    return Stream.concat(rates.keySet().stream(), doubts.keySet().stream()).sorted().toList();
  }

  Cell cell(Column column, Citation citation) {
    return new Cell(column, rates.get(column), doubts.get(column), citation);
  }

  /** Why any of its cells are illegible; null if none is. */
  @Nullable String doubt() {
    return doubts.isEmpty()
        ? null
        : columns().stream()
            .map(doubts::get)
            .filter(Objects::nonNull)
            .distinct()
            .collect(Collectors.joining("; "));
  }

  private @Nullable String ordinary(
      List<String> figures, boolean newcomer, RateTableHeading heading) {
    if (newcomer && full.size() == 2) {
      return place(
          figures,
          heading.hasMonthly()
              ? List.of(Column.ONE_TIME, Column.MONTHLY)
              : List.of(Column.ONE_TIME));
    }
    String miscount = place(figures, full);
    if (miscount != null) {
      return miscount;
    }
    List<String> monthly = figures.subList(1, figures.size());
    if (!monthly.contains(RowText.DASH) || monthly.stream().allMatch(RowText.DASH::equals)) {
      return null;
    }
    // A dash beside prices is not a price of zero: that plan is on another row, or is not offered.
    boolean expectsDashes = newcomer || identity.role().has(Role.Trait.INSTALLED_FREE_ON_TERM);
    for (int i = 1; i < figures.size(); i++) {
      if (figures.get(i).equals(RowText.DASH)) {
        rates.remove(full.get(i));
        if (!expectsDashes) {
          doubts.put(full.get(i), "a dash stands among its monthly rates");
        }
      }
    }
    if (!newcomer && expectsDashes && !rates.containsKey(Column.MONTH_TO_MONTH)) {
      rates.remove(Column.ONE_TIME);
    }
    return null;
  }

  /**
   * An element that had no term columns: a one-time charge, a single monthly rate, or no charge.
   */
  private @Nullable String fewColumns(List<String> figures, List<Column> before) {
    if (identity.role().has(Role.Trait.NO_CHARGE)
        && figures.stream().allMatch(RowText.DASH::equals)) {
      before.forEach(column -> rates.put(column, Money.ZERO.amount()));
      return null;
    }
    if (before.size() != 2 || figures.size() <= 2) {
      return place(figures, before);
    }
    // It stands under term columns. Dashes in all of them say the same whatever their headings.
    boolean dashed = figures.subList(2, figures.size()).stream().allMatch(RowText.DASH::equals);
    return dashed && (figures.size() == full.size() || RowText.isPrice(figures.get(1)))
        ? place(figures.subList(0, 2), before)
        : place(figures, figures.size() == full.size() ? full : before);
  }

  /** A vintage row fills only some columns, so only its empty cells can say which. */
  private @Nullable String vintage(RowText row, ColumnPlaces places, List<Column> terms) {
    List<String> cells = Objects.requireNonNullElse(places.cells(row, full.size()), row.figures());
    int first = cells.size() - terms.size();
    if (cells.size() < full.size()
        || cells.subList(0, first).stream().anyMatch(RowText::isLegible)) {
      return "the columns of its vintage rates cannot be told";
    }
    for (int i = 0; i < terms.size(); i++) {
      if (!cells.get(first + i).isEmpty() && !cells.get(first + i).equals(RowText.DASH)) {
        put(terms.get(i), cells.get(first + i));
      }
    }
    return rates.isEmpty() ? "it has no figures" : null;
  }

  private @Nullable String place(List<String> figures, List<Column> columns) {
    if (figures.size() != columns.size()) {
      return "it has "
          + Words.count(figures.size(), "clear figure")
          + " for "
          + Words.count(columns.size(), "column");
    }
    for (int i = 0; i < figures.size(); i++) {
      put(columns.get(i), figures.get(i));
    }
    return null;
  }

  private void put(Column column, String figure) {
    if (RowText.isLegible(figure)) {
      rates.put(column, figure.equals(RowText.DASH) ? Money.ZERO.amount() : new BigDecimal(figure));
    } else {
      doubts.put(column, "its " + column + " cell holds no clear figure");
    }
  }
}
