package isdnquote.filing.scan.tables;

import isdnquote.tariff.Cell;
import isdnquote.tariff.Element;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses among rows of a text that give one rate. */
final class DuplicateRows {
  private static final String DISPUTED = "another row";

  private DuplicateRows() {}

  /**
   * One row for each rate. A live row outranks a withdrawn one and a clean row a damaged one. Two
   * rows whose legible figures disagree are both in doubt.
   */
  static List<Element> settle(List<Element> found) {
    Set<String> live =
        found.stream()
            .filter(row -> !row.withdrawn())
            .map(Element::key)
            .collect(Collectors.toSet());
    List<Element> kept = new ArrayList<>();
    for (Element row : found) {
      if (row.withdrawn() && live.contains(row.key())) {
        continue;
      }
      int at =
          IntStream.range(0, kept.size())
              .filter(i -> areRivals(kept.get(i), row))
              .findFirst()
              .orElse(-1);
      if (at < 0) {
        kept.add(row);
      } else if (legible(row) > 0) {
        kept.set(at, against(kept.get(at), row));
      }
    }
    return kept;
  }

  private static Element against(Element first, Element second) {
    if (first.note() != null && first.note().startsWith(DISPUTED)) {
      return first;
    }
    boolean agree =
        (first.note() == null && second.note() == null)
            ? figures(first).equals(figures(second))
            : first.cells().stream().noneMatch(cell -> differ(cell, second.cell(cell.column())));
    if (agree) {
      return first.note() != null && legible(second) > legible(first) ? second : first;
    }
    String why = DISPUTED + ", on " + second.place().position() + ", gives it other rates";
    return new Element(
        first.role(),
        first.usoc(),
        first.plansBefore(),
        first.cells().stream()
            .map(cell -> new Cell(cell.column(), null, why, cell.citation()))
            .toList(),
        first.window(),
        false,
        null,
        first.marks(),
        why,
        first.citation(),
        first.place());
  }

  private static long legible(Element row) {
    return row.cells().stream().filter(cell -> cell.rate() != null).count();
  }

  private static boolean differ(Cell cell, @Nullable Cell other) {
    return cell.rate() != null
        && other != null
        && other.rate() != null
        && cell.rate().compareTo(other.rate()) != 0;
  }

  private static boolean areRivals(Element a, Element b) {
    return a.key().equals(b.key())
        && (a.withdrawn()
            || a.cells().stream()
                .anyMatch(
                    cell ->
                        b.cells().stream()
                            .anyMatch(other -> other.column().competesWith(cell.column()))));
  }

  private static List<BigDecimal> figures(Element row) {
    return row.cells().stream()
        .map(Cell::rate)
        .filter(rate -> rate != null && rate.signum() != 0)
        .toList();
  }
}
