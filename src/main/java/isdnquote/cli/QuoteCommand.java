package isdnquote.cli;

import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import isdnquote.pricing.pri.InstallationTerms;
import isdnquote.report.view.QuoteView;
import java.io.IOException;

final class QuoteCommand extends PricingCommand {
  private final Argument order = positional("ORDER", "0..1", ORDER_HELP);

  QuoteCommand() {
    super(
        "quote",
        "Price an order line by line. This is the default command.",
        "isdn-quote quote --set state=KY --set interfaces=2 --set term=36 --date 2018-11-15");
  }

  @Override
  int run(CommandContext context) throws IOException {
    Pricer pricer = pricer(context);
    Quote quote = context.order(order.find(), overrides()).use(pricer::quote);
    context
        .output()
        .show(
            context.output().explains()
                ? new QuoteView(
                    quote,
                    true,
                    InstallationTerms.of(quote.order(), pricer.worksheet(quote.order())))
                : new QuoteView(quote));
    return 0;
  }
}
