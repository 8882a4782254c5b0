package isdnquote.cli;

import isdnquote.report.view.QuoteView;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "quote",
    description = "Price an order line by line. This is the default command.",
    footerHeading = Task.EXAMPLE,
    footer = {
      "  isdn-quote quote --set state=KY --set interfaces=2 --set term=36 --date 2018-11-15"
    })
final class QuoteCommand extends PricingTask {
  @Parameters(arity = "0..1", paramLabel = "ORDER", description = ORDER_HELP)
  private @Nullable String order;

  @Option(
      names = "--explain",
      order = 1,
      description = "Say under each line why its quantity and rate apply.")
  private boolean explain;

  @Override
  int run(Session session) throws IOException {
    session
        .output()
        .show(
            new QuoteView(session.order(order, overrides()).use(pricer(session)::quote), explain));
    return 0;
  }
}
