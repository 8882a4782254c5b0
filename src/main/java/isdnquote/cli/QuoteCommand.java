package isdnquote.cli;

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
    show(context.order(order.find(), overrides()).use(pricer(context)::quote), context);
    return 0;
  }
}
