package isdnquote.cli;

import isdnquote.report.view.TariffsView;
import java.io.IOException;

final class TariffsCommand extends Task {
  private final Argument state = option("--state", "STATE", "One state. All of them if left out.");

  TariffsCommand() {
    super("tariffs", "Show the filings on file, and the gaps.", "isdn-quote tariffs --state TN");
  }

  @Override
  int run(Session session) throws IOException {
    session.output().show(new TariffsView(session.tariffs(state.find())));
    return 0;
  }
}
