package isdnquote.cli;

import isdnquote.input.Reading;
import isdnquote.planning.Comparison;
import isdnquote.report.view.ComparisonView;
import java.io.IOException;

final class CompareCommand extends PricingCommand {
  private final Argument order = positional("ORDER", "0..1", ORDER_HELP);

  private final Argument months = horizonOption();

  CompareCommand() {
    super(
        "compare",
        "Rank the plans open to an order by their cost.",
        "isdn-quote compare examples/ga-contract.yaml --months 24");
  }

  @Override
  int run(CommandContext context) throws IOException {
    int horizon = months.horizon();
    Reading reading = context.order(order.find(), overrides());
    Comparison comparison = reading.use(read -> Comparison.of(pricer(context), read, horizon));
    context.output().show(new ComparisonView(comparison));
    return 0;
  }
}
