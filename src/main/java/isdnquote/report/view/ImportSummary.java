package isdnquote.report.view;

import isdnquote.core.Words;
import isdnquote.filing.FilingReview;
import isdnquote.filing.scan.Transcript;
import isdnquote.report.Report;
import isdnquote.report.TextReport;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What an import read, and what it leaves for a person. */
public final class ImportSummary {
  private ImportSummary() {}

  public static String of(Transcript transcript, List<FilingReview.Remark> implausible) {
    Filing filing = transcript.filing();
    Report report =
        new Report(
            filing.number()
                + ", "
                + filing.state().title()
                + ", effective "
                + filing.effective()
                + ": "
                + Words.count(transcript.rowsRead(), "row")
                + " read, "
                + transcript.flagged().size()
                + " illegible, "
                + filing.unread().size()
                + " unread.");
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
    report.list(
        "Rules read",
        filing.provisions().stream()
            .map(
                rule ->
                    rule.definition().about()
                        + (rule.shown().isEmpty() ? "" : ": " + rule.shown())
                        + ".")
            .toList());
    report.list(
        "Also",
        Stream.concat(
                transcript.remarks().stream(), filing.defects().stream().map(Filing.Defect::note))
            .toList());
    return TextReport.render(report, false);
  }
}
