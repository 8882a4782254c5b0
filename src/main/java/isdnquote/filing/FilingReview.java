package isdnquote.filing;

import isdnquote.core.Groups;
import isdnquote.core.Place;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Setting;
import isdnquote.tariff.Snapshot;
import isdnquote.tariff.Tariff;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A filing checked against the snapshot in force the day before it.
 *
 * @param notes what is worth knowing, or cannot be judged
 */
public record FilingReview(
    Filing filing,
    List<SnapshotDifference.Change> changes,
    List<Remark> findings,
    List<Remark> notes) {
  /** The change mark of a row whose page has marks that the scan tore from their rows. */
  public static final String UNPLACED_MARK = "unplaced";

  /** The change mark of a rule whose text was read and has none. */
  public static final String NO_MARK = "unmarked";

  private static final String CHANGED_WORDING = "changed-wording";

  /** The findings that put a figure, a date or the filing itself in doubt. */
  private static final Set<String> DOUBTS =
      Set.of(
          "implausible-change",
          "rate-order",
          "table-gap",
          "unmarked-change",
          "wrong-mark",
          "words-conflict",
          "date-conflict",
          "not-in-force");

  /**
   * A finding or a note.
   *
   * @param subject what a recorded defect must name to stand for it
   */
  public record Remark(
      String code, @Nullable String usoc, String message, Place where, String subject) {
    /** A remark on no one row, which no recorded defect stands for. */
    public Remark(String code, String message, Place where) {
      this(code, null, message, where, "");
    }

    static Remark on(Element row, String code, String message) {
      return new Remark(code, row.usoc(), row.label() + ": " + message, row.place(), row.label());
    }
  }

  public static FilingReview of(Filing filing, Tariff tariff) {
    LocalDate eve = filing.effective().minusDays(1);
    Snapshot before = tariff.at(eve);
    Snapshot after = before.with(filing);
    List<Remark> found = new ArrayList<>();
    List<Remark> notes = new ArrayList<>();
    new ChangeMarkChecks(filing, before, found, notes).run();
    found.addAll(RateTableChecks.in(filing, after));
    found.addAll(ImplausibleChanges.in(filing, before));
    for (Filing.Defect defect : filing.defects()) {
      found.removeIf(
          remark ->
              defect.known()
                  && remark.code.equals(defect.code())
                  && remark.subject.equals(defect.subject()));
      String note = (defect.known() ? "Known defect of the tariff. " : "") + defect.note();
      (defect.known() ? notes : found)
          .add(new Remark(defect.code(), null, note, defect.place(), defect.subject()));
    }
    filing.elements().forEach(row -> noteGrades(row, notes));
    for (Provision rule : filing.provisions()) {
      if (rule.has(Setting.INFERRED)) {
        String why =
            rule.definition().about()
                + ": this is inferred, since "
                + rule.text(Setting.INFERRED)
                + ".";
        notes.add(new Remark("inferred", why, rule.place()));
      }
    }
    Place file = Place.of(filing.place().source());
    filing.unread().forEach(line -> notes.add(new Remark("unread", line, file)));
    for (Filing.ChangedWording changed : filing.changedWording()) {
      String what = changed.paragraph() + " is changed, and was not understood: " + changed.text();
      notes.add(new Remark(CHANGED_WORDING, what, changed.place()));
    }
    return new FilingReview(
        filing, SnapshotDifference.between(before, after).changes(), found, notes);
  }

  /** What a person must look at before a filing that came as text or PDF prices anything. */
  public List<Remark> doubts() {
    return Stream.concat(
            findings.stream().filter(finding -> DOUBTS.contains(finding.code)),
            notes.stream().filter(note -> note.code.equals(CHANGED_WORDING)))
        .toList();
  }

  /** A remark with the tariff's page, where it is on a row, and its place in the file. */
  public String located(Remark remark) {
    Stream<String> page =
        filing.elements().stream()
            .filter(
                row ->
                    row.place().equals(remark.where)
                        && !remark.where.position().contains("page")
                        && row.citation().page() != null)
            .limit(1)
            .map(row -> "tariff page " + row.citation().page());
    Stream<String> line =
        remark.where.line() == 0 ? Stream.empty() : Stream.of(remark.where.position());
    String where = Stream.concat(page, line).collect(Collectors.joining(", "));
    return where.isEmpty() ? remark.message : Words.capitalized(where) + ": " + remark.message;
  }

  /** The rows that have a change mark beside them. */
  public List<Element> markedRows() {
    return filing.elements().stream().filter(row -> !printedMarks(row).isEmpty()).toList();
  }

  public static List<String> printedMarks(Element row) {
    return row.marks().stream().filter(mark -> !mark.equals(UNPLACED_MARK)).toList();
  }

  /** This review, led by one more finding. */
  public FilingReview with(Remark finding) {
    return new FilingReview(
        filing, changes, Stream.concat(Stream.of(finding), findings.stream()).toList(), notes);
  }

  private static void noteGrades(Element row, List<Remark> notes) {
    Map<String, List<Cell>> byReason =
        Groups.by(
            row.cells().stream().filter(cell -> cell.doubt() != null).toList(),
            cell -> Spelling.code(cell.grade()) + ": " + cell.doubt());
    byReason.forEach(
        (reason, cells) -> {
          String columns = Words.list(cells.stream().map(Cell::column).toList(), "and");
          boolean whole = cells.size() == row.cells().size() && cells.size() > 1;
          String message = (whole ? "the row" : "the " + columns + " rate") + " is " + reason + ".";
          notes.add(Remark.on(row, Spelling.code(cells.get(0).grade()), message));
        });
  }
}
