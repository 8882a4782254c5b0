package isdnquote.cli;

import isdnquote.report.view.TariffsView;
import java.io.IOException;

final class TariffsCommand extends Subcommand {
  private final Argument state = option("--state", "STATE", "One state. All of them if left out.");

  TariffsCommand() {
    super("tariffs", "Show the filings on file, and the gaps.", "isdn-quote tariffs --state TN");
  }

  @Override
  int run(CommandContext context) throws IOException {
    context.output().show(new TariffsView(context.tariffs(state.find())));
    return 0;
  }
}
