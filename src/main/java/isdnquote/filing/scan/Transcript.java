package isdnquote.filing.scan;

import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A filing as recognized in its text.
 *
 * @param text the source, line by line
 * @param remarks what a person should know about the reading, beyond its flagged rows
 */
public record Transcript(Filing filing, List<String> text, List<String> remarks) {
  /** The rows that need a person. */
  public List<Element> flagged() {
    return filing.elements().stream()
        .filter(row -> row.cells().stream().anyMatch(cell -> cell.rate() == null))
        .toList();
  }

  public List<Element> withdrawn() {
    return filing.elements().stream().filter(Element::withdrawn).toList();
  }

  public int rowsRead() {
    return filing.elements().size() - flagged().size() - withdrawn().size();
  }

  /** The source line of a flagged row; null for one that was read, or has no line. */
  public @Nullable String rawText(Element row) {
    return row.note() == null || row.withdrawn() || row.note().equals(OmittedRows.MISSING)
        ? null
        : text.get(row.place().line() - 1).strip().replace("\t", " | ");
  }
}
