package isdnquote.report.view;

import isdnquote.core.Words;
import isdnquote.filing.FilingReview;
import isdnquote.filing.scan.Transcript;
import isdnquote.report.CellText;
import isdnquote.report.Report;
import isdnquote.report.TextReport;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Provision;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What an import read, and what it leaves for a person. */
public final class ImportSummary {
  private ImportSummary() {}

  public static String of(Transcript transcript, List<FilingReview.Remark> implausible) {
    Filing filing = transcript.filing();
    String title =
        filing.number() + ", " + filing.state().title() + ", effective " + filing.effective();
    String rows = Words.count(transcript.rowsRead(), "row");
    Report report =
        new Report(
            "%s: %s read, %s illegible, %s unread."
                .formatted(title, rows, transcript.flagged().size(), filing.unread().size()));
    List<String> open = new ArrayList<>();
    for (Element row : transcript.flagged()) {
      String place =
          row.place().line() == 0 ? "" : Words.capitalized(row.place().position()) + ", ";
      open.add(place + row.label() + ": " + row.note() + ".");
    }
    open.addAll(filing.unread());
    implausible.forEach(remark -> open.add(remark.code() + ": " + remark.message()));
    report.list("These need a person", open);
    report.list(
        "Changed wording; state any effect under `rules`, then delete its entry",
        filing.changedWording().stream()
            .map(changed -> changed.paragraph() + ": " + changed.text())
            .toList());
    report.list(
        "Written as withdrawn; confirm each",
        transcript.withdrawn().stream().map(row -> row.label() + ": " + row.note() + ".").toList());
    report.list("Rules read", filing.provisions().stream().map(ImportSummary::sentence).toList());
    report.list(
        "Also",
        Stream.concat(
                transcript.remarks().stream(), filing.defects().stream().map(Filing.Defect::note))
            .toList());
    return TextReport.render(report, false);
  }

  /** Why a doubtful filing is not kept. The command stands apart, so that no line breaks in it. */
  public static String ofDoubts(FilingReview review, String acceptCommand) {
    Report report = new Report(review.filing().number() + " is doubtful, so nothing was kept.");
    report.list("Look at these", review.doubts().stream().map(review::located).toList());
    report.paragraph(
        "To correct it, add the YAML that `isdn-quote import` writes. If it is right as it was"
            + " read, run:");
    return TextReport.render(report, false) + "\n  " + CellText.harmless(acceptCommand) + "\n";
  }

  private static String sentence(Provision rule) {
    return rule.definition().about() + (rule.shown().isEmpty() ? "" : ": " + rule.shown()) + ".";
  }
}
