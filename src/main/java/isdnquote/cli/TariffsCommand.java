package isdnquote.cli;

import isdnquote.report.view.TariffsView;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "tariffs",
    description = "Show the filings on file, and the gaps.",
    footerHeading = Task.EXAMPLE,
    footer = {"  isdn-quote tariffs --state TN"})
final class TariffsCommand extends Task {
  @Option(
      names = "--state",
      order = 1,
      paramLabel = "STATE",
      description = "One state. All of them if left out.")
  private @Nullable String state;

  @Override
  int run(Session session) throws IOException {
    session.output().show(new TariffsView(session.tariffs(state)));
    return 0;
  }
}
