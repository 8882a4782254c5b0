package isdnquote.cli;

import isdnquote.filing.FilingReview;
import isdnquote.filing.scan.Transcript;
import isdnquote.report.view.ReviewView;
import isdnquote.tariff.Tariff;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

final class CheckCommand extends FilingCommand {
  private final Argument file =
      positional(
          "FILE", "0..1", "The filing as YAML, text or PDF. With none, every filing on file.");

  CheckCommand() {
    super(
        "check",
        "Check a filing's marks, tables, dates and references.",
        "isdn-quote check examples/filings/KY-27-0001.txt");
  }

  @Override
  int run(CommandContext context) throws IOException {
    Transcript transcript = file.find() == null ? null : read(context, file.text());
    List<FilingReview> reviews = new ArrayList<>();
    if (transcript == null) {
      for (Tariff tariff : context.tariffs(state())) {
        tariff.filings().forEach(filing -> reviews.add(FilingReview.of(filing, tariff)));
      }
    } else {
      reviews.add(transcript.review(context.library().of(transcript.filing().state())));
    }
    ReviewView view = new ReviewView(reviews, transcript);
    context.output().show(view);
    return view.findings().isEmpty() ? 0 : FINDINGS;
  }
}
