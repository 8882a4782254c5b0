package isdnquote.cli;

import isdnquote.report.view.QuoteView;
import java.io.IOException;

final class QuoteCommand extends PricingTask {
  private final Argument order = positional("ORDER", "0..1", ORDER_HELP);

  private final Argument explain =
      flag("--explain", "Say under each line why its quantity and rate apply.");

  QuoteCommand() {
    super(
        "quote",
        "Price an order line by line. This is the default command.",
        "isdn-quote quote --set state=KY --set interfaces=2 --set term=36 --date 2018-11-15");
  }

  @Override
  int run(Session session) throws IOException {
    session
        .output()
        .show(
            new QuoteView(
                session.order(order.find(), overrides()).use(pricer(session)::quote),
                explain.isSet()));
    return 0;
  }
}
