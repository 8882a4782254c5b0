package isdnquote.input.bill;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Refusal;
import isdnquote.format.Limits;
import isdnquote.format.table.Row;
import isdnquote.format.table.RowSource;
import isdnquote.money.Money;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A bill's columns of tax, and whether its main amount has that tax in it already. */
final class TaxColumns {
  private final List<String> columns;

  TaxColumns(RowSource table) {
    columns =
        table.columns().keySet().stream()
            .filter(column -> column.startsWith(BillColumns.TAX))
            .toList();
  }

  List<String> names() {
    return columns;
  }

  Money sum(BillCells cells) {
    return Money.sum(columns, cells::moneyOrZero);
  }

  /**
   * Rows that are right show it: quantity times rate is the amount with the tax, or without. Null
   * if they do not settle it.
   */
  @Nullable Boolean areIncludedIn(String main, RowSource table) {
    Set<Boolean> shown = new HashSet<>();
    for (Row row : columns.isEmpty() ? List.<Row>of() : table.sample()) {
      try {
        BillCells cells = new BillCells(table, row, Map.of());
        BigDecimal rate = cells.decimal(BillColumns.RATE);
        Money amount = cells.money(main);
        if (rate != null && amount != null && !sum(cells).isZero()) {
          Money stated = Money.of(requireNonNullElse(cells.quantity(Limits.MINUTES), 1L), rate);
          Money before =
              amount.plus(main.equals(BillColumns.TOTAL) ? cells.discount() : Money.ZERO);
          if (stated.equals(before) || stated.equals(before.minus(sum(cells)))) {
            shown.add(!stated.equals(before));
          }
        }
      } catch (Refusal reportedWhenTheRowIsRead) {
        // It shows nothing either way.
      }
    }
    if (shown.isEmpty() && main.equals(BillColumns.AMOUNT)) {
      return false;
    }
    return shown.size() == 1 ? shown.iterator().next() : null;
  }
}
