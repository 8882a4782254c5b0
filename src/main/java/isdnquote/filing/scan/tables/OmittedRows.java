package isdnquote.filing.scan.tables;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Groups;
import isdnquote.tariff.Element;
import isdnquote.tariff.Role;
import isdnquote.tariff.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  /** {@code deleted} holds the paragraphs that the text marks as deleted or obsolete. */
  OmittedRows(List<Element> found, Set<String> deleted, boolean linesUnread, List<String> remarks) {
    this.linesUnread = linesUnread;
    this.deleted = deleted;
    this.damaged = linesUnread || found.stream().anyMatch(row -> row.note() != null);
    this.remarks = remarks;
    found.forEach(row -> present.putIfAbsent(row.key(), row));
  }

  /**
   * Rows to add to those found, each placed at a neighbour: a withdrawal for one that a clean,
   * whole page drops or marks deleted, and an illegible one where the text is damaged. The rest
   * keep their earlier rates, and get a remark.
   */
  List<Element> from(Snapshot before) {
    List<Element> charged =
        before.elements().stream()
            .filter(old -> old.usoc() != null && !old.role().has(Role.Trait.NO_CHARGE))
            .toList();
    Groups.of(charged, old -> old.citation().source() + old.role().part().id()).forEach(this::page);
    return added;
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
        added.add(StandIns.illegible(old, neighbour.citation(), neighbour.place(), MISSING));
      } else if (!damaged
          && (isDeleted(old) || (whole && (between || old.plansBefore() != null)))) {
        String why = "the revised page no longer has it";
        added.add(StandIns.withdrawn(old, neighbour.citation(), neighbour.place(), List.of(), why));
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

  private boolean isDeleted(Element old) {
    String own = old.citation().paragraph() + ".";
    return deleted.stream().anyMatch(paragraph -> own.startsWith(paragraph + "."));
  }
}
