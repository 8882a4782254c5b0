package isdnquote.filing.scan.tables;

import isdnquote.core.Citation;
import isdnquote.core.Place;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Element;
import java.util.List;

/** Rows with no figures, which keep an element's earlier rates from staying in force. */
public final class StandIns {
  private StandIns() {}

  public static Element illegible(Element old, Citation page, Place at, String why) {
    Citation cited = page.withParagraph(old.citation().paragraph());
    List<Cell> cells =
        old.cells().stream().map(cell -> new Cell(cell.column(), null, why, cited)).toList();
    return new Element(
        old.role(),
        old.usoc(),
        old.plansBefore(),
        cells,
        null,
        false,
        null,
        List.of(),
        why,
        cited,
        at);
  }

  static Element withdrawn(Element old, Citation page, Place at, List<String> marks, String why) {
    Citation cited = page.withParagraph(old.citation().paragraph());
    return new Element(
        old.role(),
        old.usoc(),
        old.plansBefore(),
        List.of(),
        null,
        true,
        null,
        marks,
        why,
        cited,
        at);
  }
}
