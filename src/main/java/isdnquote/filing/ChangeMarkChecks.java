package isdnquote.filing;

import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.filing.FilingReview.Remark;
import isdnquote.money.Decimals;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Provision;
import isdnquote.tariff.RevisionGap;
import isdnquote.tariff.Setting;
import isdnquote.tariff.Snapshot;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Judges a filing's (I) and (R) marks against the rates before it. */
record ChangeMarkChecks(Filing filing, Snapshot before, List<Remark> findings, List<Remark> notes) {

  void run() {
    Set<String> gapPages = new HashSet<>();
    for (Filing.Page page : filing.pages()) {
      checkRevision(page);
      RevisionGap gap = RevisionGap.upTo(page, before.filings());
      if (gap != null && gapPages.add(String.valueOf(page.citation().page()))) {
        note(
            "revisions-missing",
            "Filings in between are not on file: "
                + gap
                + ". A move on that page may have been made, and marked, in one of them.");
      }
    }
    int unknown = 0;
    int older = 0;
    for (Element row : filing.elements()) {
      Element old = before.element(row.key());
      if (!row.citation().filing().equals(filing.number())) {
        older++;
      } else if (old == null) {
        unknown += before.covers(row.role().part()) ? 0 : 1;
      } else if (spansGap(row, old, gapPages)) {
        judgeAcrossGap(row, old);
      } else {
        judge(row, old);
      }
    }
    for (Provision rule : filing.provisions()) {
      judge(rule, before.provision(rule.rule()), gapPages.contains(rule.citation().page()));
    }
    if (unknown > 0) {
      note(
          "nothing-before",
          "No earlier page is on file for "
              + Words.count(unknown, "row")
              + ", whose marks cannot be judged.");
    }
    if (older > 0) {
      note(
          "other-filing",
          "The marks of "
              + Words.count(older, "row")
              + " are not judged: their pages carry another filing's number, or none.");
    }
  }

  private void checkRevision(Filing.Page page) {
    Integer revision = page.citation().revision();
    before.filings().stream()
        .flatMap(earlier -> earlier.pages().stream())
        .filter(page::sameNumber)
        .map(Filing.Page::citation)
        .filter(old -> revision != null && old.revision() != null && old.revision() >= revision)
        .findFirst()
        .map(
            old ->
                "Page "
                    + old.page()
                    + " is revision "
                    + revision
                    + ", and "
                    + old.filing()
                    + " already had revision "
                    + old.revision()
                    + ".")
        .ifPresent(message -> note("revision-reused", message));
  }

  /** A row whose earlier page has no number may have been on any of them. */
  private static boolean spansGap(Element row, Element old, Set<String> gapPages) {
    String own = row.citation().page();
    String earlier = old.citation().page();
    return gapPages.contains(own)
        || gapPages.contains(earlier)
        || (earlier == null && !gapPages.isEmpty());
  }

  /** A skipped revision may hold the mark, so an unmarked move is only a note. */
  private void judgeAcrossGap(Element row, Element old) {
    List<Remark> tentative = new ArrayList<>();
    new ChangeMarkChecks(filing, before, tentative, new ArrayList<>()).judge(row, old);
    tentative.stream()
        .filter(finding -> finding.code().equals("unmarked-change"))
        .map(ChangeMarkChecks::unconfirmed)
        .forEach(notes::add);
  }

  private static Remark unconfirmed(Remark finding) {
    return new Remark(
        "unconfirmed",
        finding.usoc(),
        finding.message() + " This is unconfirmed, since revisions in between are not on file.",
        finding.where(),
        finding.subject());
  }

  /** Only a rule whose marks were read from its page can be judged. */
  private void judge(Provision rule, @Nullable Provision old, boolean acrossGap) {
    if (old == null || !rule.has(Setting.MARKS)) {
      return;
    }
    List<String> moves =
        rule.settings().keySet().stream()
            .filter(
                setting -> !setting.isRemark() && !rule.shown(setting).equals(old.shown(setting)))
            .map(
                setting ->
                    setting.id() + " from " + old.shown(setting) + " to " + rule.shown(setting))
            .toList();
    String changed =
        rule.definition().about()
            + " ("
            + rule.paragraph()
            + ") changed ("
            + String.join("; ", moves)
            + ")";
    List<String> marks = moves.isEmpty() ? List.of() : rule.names(Setting.MARKS);
    if (marks.contains(FilingReview.UNPLACED_MARK)) {
      String why = ", and the text has marks apart from any line, so its own cannot be judged.";
      notes.add(new Remark("not-judged", changed + why, rule.place()));
    } else if (marks.contains(FilingReview.NO_MARK)) {
      String message = changed + " with no change mark.";
      Remark finding = new Remark("unmarked-change", null, message, rule.place(), rule.rule().id());
      (acrossGap ? notes : findings).add(acrossGap ? unconfirmed(finding) : finding);
    }
  }

  private void judge(Element row, Element old) {
    List<String> rises = new ArrayList<>();
    List<String> falls = new ArrayList<>();
    boolean certain = !row.withdrawn();
    for (Cell cell : row.cells()) {
      Cell was = old.counterpart(cell.column());
      BigDecimal from = was == null ? null : was.rate();
      BigDecimal to = cell.rate();
      int direction = from == null || to == null ? 0 : to.compareTo(from);
      if (cell.doubt() != null) {
        certain = false;
      } else if (was != null && was.doubt() != null && (direction != 0 || from == null)) {
        certain = false;
        String why =
            "the earlier " + cell.column() + " rate is not certain, so its mark cannot be judged.";
        notes.add(Remark.on(row, "not-judged", why));
      } else if (from != null && to != null && direction != 0) {
        (direction > 0 ? rises : falls)
            .add(cell.column() + " from " + Decimals.dollars(from) + " to " + Decimals.dollars(to));
      }
    }
    mark(row, "I", "rose", rises, certain);
    mark(row, "R", "fell", falls, certain);
  }

  private void mark(Element row, String mark, String verb, List<String> moves, boolean certain) {
    boolean marked = row.marks().contains(mark);
    if (!moves.isEmpty() && !marked) {
      String moved = "the rate " + verb + " (" + String.join("; ", moves) + ")";
      if (row.marks().contains(FilingReview.UNPLACED_MARK)) {
        String why = ", and the text has marks apart from any row, so its own cannot be judged.";
        notes.add(Remark.on(row, "not-judged", moved + why));
      } else {
        findings.add(Remark.on(row, "unmarked-change", moved + " with no (" + mark + ")."));
      }
    } else if (moves.isEmpty() && marked && certain) {
      findings.add(
          Remark.on(
              row, "wrong-mark", "marked (" + mark + "), and none of its rates " + verb + "."));
    }
  }

  private void note(String code, String message) {
    notes.add(new Remark(code, message, Place.of(filing.place().source())));
  }
}
