package isdnquote.filing.scan.tables;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Citation;
import isdnquote.core.Place;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Element;
import isdnquote.tariff.Role;
import isdnquote.tariff.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides what to make of elements that a revised page had before and that its text lacks. */
public final class OmittedRows {
  public static final String MISSING = "it is missing from a damaged page";

  /** Missing rows in a run beyond which a whole page is more likely absent. */
  private static final int LONGEST_RUN = 2;

  /**
   * The share of a page's rows, in percent, that must be present for the text to be taken as that
   * page.
   */
  private static final int WHOLE_PAGE = 80;

  private final Map<String, Element> present = new HashMap<>();
  private final Set<String> deleted;
  private final boolean damaged;
  private final boolean linesUnread;
  private final List<String> remarks;
  private final List<Element> added = new ArrayList<>();

  private OmittedRows(
      Set<String> deleted, boolean damaged, boolean linesUnread, List<String> remarks) {
    this.linesUnread = linesUnread;
    this.deleted = deleted;
    this.damaged = damaged;
    this.remarks = remarks;
  }

  /**
   * Rows to add to those found, each placed at a neighbour: a withdrawal for one that a clean,
   * whole page drops or marks deleted, and an illegible one where the text is damaged. The rest
   * keep their earlier rates, and get a remark.
   *
   * @param deleted the paragraphs that the text marks as deleted or obsolete
   */
  static List<Element> beside(
      List<Element> found,
      Snapshot before,
      Set<String> deleted,
      boolean linesUnread,
      List<String> remarks) {
    OmittedRows omissions =
        new OmittedRows(
            deleted,
            linesUnread || found.stream().anyMatch(row -> row.note() != null),
            linesUnread,
            remarks);
    found.forEach(row -> omissions.present.putIfAbsent(row.key(), row));
    before.elements().stream()
        .filter(old -> old.usoc() != null && !old.role().has(Role.Trait.NO_CHARGE))
        .collect(
            Collectors.groupingBy(
                old -> old.citation().source() + old.role().part().id(),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(omissions::page);
    return omissions.added;
  }

  private void page(List<Element> earlier) {
    List<Element> rows = earlier.stream().filter(old -> old.plansBefore() == null).toList();
    List<Integer> kept =
        IntStream.range(0, rows.size())
            .filter(i -> present.containsKey(rows.get(i).key()))
            .boxed()
            .toList();
    if (kept.isEmpty()) {
      return;
    }
    boolean whole = kept.size() * 100 >= rows.size() * WHOLE_PAGE;
    Element neighbour = requireNonNull(present.get(rows.get(kept.get(0)).key()));
    List<String> unchanged = new ArrayList<>();
    for (Element old : earlier) {
      int at = rows.indexOf(old);
      boolean between =
          IntStream.range(1, kept.size())
              .anyMatch(
                  i ->
                      kept.get(i - 1) < at
                          && at < kept.get(i)
                          && kept.get(i) - kept.get(i - 1) <= LONGEST_RUN + 1);
      if (present.containsKey(old.key())) {
        neighbour = requireNonNull(present.get(old.key()));
      } else if ((damaged && whole) || (linesUnread && between)) {
        add(old, neighbour, false, MISSING);
      } else if (!damaged
          && (deleted.stream()
                  .anyMatch(
                      paragraph -> (old.citation().paragraph() + ".").startsWith(paragraph + "."))
              || (whole && (between || old.plansBefore() != null)))) {
        add(old, neighbour, true, "the revised page no longer has it");
      } else {
        unchanged.add(old.label());
      }
    }
    if (!unchanged.isEmpty()) {
      remarks.add(
          "Not in the text, so their earlier rates stay in force: "
              + String.join(", ", unchanged)
              + ".");
    }
  }

  private void add(Element old, Element neighbour, boolean withdrawn, String why) {
    added.add(standIn(old, neighbour.citation(), neighbour.place(), withdrawn, why));
  }

  /** A row that withdraws an earlier one, or else makes all its rates illegible. */
  public static Element standIn(
      Element old, Citation page, Place place, boolean withdrawn, String why) {
    Citation citation = page.withParagraph(old.citation().paragraph());
    List<Cell> cells =
        withdrawn
            ? List.of()
            : old.cells().stream()
                .map(cell -> new Cell(cell.column(), null, why, citation))
                .toList();
    return new Element(
        old.role(),
        old.usoc(),
        old.plansBefore(),
        cells,
        null,
        withdrawn,
        List.of(),
        why,
        citation,
        place);
  }
}
