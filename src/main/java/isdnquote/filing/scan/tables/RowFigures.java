package isdnquote.filing.scan.tables;

import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.tariff.Band;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Column;
import isdnquote.tariff.Element;
import isdnquote.tariff.Role;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts a row's figures under their columns, or says why that cannot be done for certain. */
final class RowFigures {
  private final KnownElements.Identity identity;
  private final List<Column> full =
      new ArrayList<>(List.of(Column.ONE_TIME, Column.MONTH_TO_MONTH));
  private final Map<Column, BigDecimal> rates = new LinkedHashMap<>();
  private final List<Column> dashed = new ArrayList<>();
  private final List<Column> expected;
  private final @Nullable String damage;

  RowFigures(
      RowText row, KnownElements.Identity identity, RateTableHeading heading, boolean vintage) {
    this.identity = identity;
    Element model = identity.model();
    List<Column> before =
        model == null ? List.of() : model.cells().stream().map(Cell::column).toList();
    List<Band> terms = before.stream().map(Column::term).filter(Objects::nonNull).toList();
    heading
        .terms(terms, row.filled().size() - full.size())
        .forEach(band -> full.add(Column.of(band)));
    this.expected =
        vintage ? full.subList(2, full.size()) : terms.isEmpty() && model != null ? before : full;
    // A label that wraps may end in a dash, which then looks like one cell too many.
    boolean labelDash =
        row.filled().size() == expected.size() + 1
            && row.filled().get(0).equals(RowText.DASH)
            && model != null;
    List<String> figures = labelDash ? row.filled().subList(1, row.filled().size()) : row.filled();
    if (figures.size() > 1 && heading.oddity() != null) {
      this.damage = heading.oddity();
    } else if (isShifted(figures, model)) {
      this.damage = "its one-time charge stands one column to the right";
    } else {
      this.damage =
          vintage
              ? vintage(row)
              : model != null && terms.isEmpty()
                  ? fewColumns(figures, before)
                  : ordinary(figures, model == null, heading);
    }
  }

  /** A label's dash and a lost last cell together give the right count. */
  private static boolean isShifted(List<String> figures, @Nullable Element model) {
    Cell once = model == null ? null : model.cell(Column.ONE_TIME);
    return figures.size() > 2
        && figures.get(0).equals(RowText.DASH)
        && once != null
        && once.rate() != null
        && figures.get(1).contains(".")
        && new BigDecimal(figures.get(1)).compareTo(once.rate()) == 0;
  }

  Map<Column, BigDecimal> rates() {
    return rates;
  }

  /** Columns that had a price and now have a dash, in a row that is otherwise sound. */
  List<Column> dashed() {
    return dashed;
  }

  /** The columns that the row should have had. */
  List<Column> expected() {
    return expected;
  }

  @Nullable String damage() {
    return damage;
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
        dashed.addAll(expectsDashes ? List.of() : List.of(full.get(i)));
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
    boolean underTermColumns =
        before.size() == 2 && figures.size() > 2 && figures.size() == full.size();
    if (!underTermColumns) {
      return place(figures, before);
    }
    return figures.subList(2, figures.size()).stream().allMatch(RowText.DASH::equals)
        ? place(figures.subList(0, 2), before)
        : place(figures, full);
  }

  /** A vintage row fills only some columns, so only its empty cells can say which. */
  private @Nullable String vintage(RowText row) {
    List<String> cells = row.figures();
    if (cells.size() < full.size()
        || !String.join("", cells.subList(0, cells.size() - expected.size())).isEmpty()) {
      return "the columns of its vintage rates cannot be told";
    }
    for (int i = 0; i < expected.size(); i++) {
      String figure = cells.get(cells.size() - expected.size() + i);
      if (figure.contains(".")) {
        rates.put(expected.get(i), new BigDecimal(figure));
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
      rates.put(
          columns.get(i),
          figures.get(i).equals(RowText.DASH)
              ? Money.ZERO.amount()
              : new BigDecimal(figures.get(i)));
    }
    return null;
  }
}
