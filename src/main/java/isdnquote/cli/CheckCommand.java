package isdnquote.cli;

import isdnquote.filing.Review;
import isdnquote.filing.scan.Transcript;
import isdnquote.report.view.ReviewView;
import java.io.IOException;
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
    ReviewView view;
    if (file.find() == null) {
      view =
          new ReviewView(
              context.tariffs(state()).stream()
                  .flatMap(
                      tariff -> tariff.filings().stream().map(filing -> Review.of(filing, tariff)))
                  .toList(),
              null);
    } else {
      Transcript transcript = read(context, file.text());
      view =
          new ReviewView(
              List.of(transcript.review(context.library().of(transcript.filing().state()))),
              transcript);
    }
    context.output().show(view);
    return view.findings().isEmpty() ? 0 : FINDINGS;
  }
}
