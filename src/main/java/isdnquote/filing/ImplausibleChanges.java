package isdnquote.filing;

import isdnquote.filing.FilingReview.Remark;
import isdnquote.money.Decimals;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Snapshot;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds rates that move so far that a misreading, or a misprint, is likelier than a real change.
 */
public final class ImplausibleChanges {
  private static final BigDecimal FIVEFOLD = BigDecimal.valueOf(5);

  private ImplausibleChanges() {}

  public static List<Remark> in(Filing filing, Snapshot before) {
    List<Remark> found = new ArrayList<>();
    for (Element row : filing.elements()) {
      Element old = before.element(row.key());
      for (Cell cell : row.cells()) {
        Cell was = old == null ? null : old.counterpart(cell.column());
        BigDecimal from = was == null ? null : was.rate();
        BigDecimal to = cell.rate();
        if (from != null
            && to != null
            && from.min(to).signum() > 0
            && from.max(to).compareTo(from.min(to).multiply(FIVEFOLD)) > 0) {
          found.add(
              Remark.on(
                  row,
                  "implausible-change",
                  "the "
                      + cell.column()
                      + " rate goes from "
                      + Decimals.dollars(from)
                      + " to "
                      + Decimals.dollars(to)
                      + ", which is over fivefold; check it against the page."));
        }
      }
    }
    return found;
  }
}
