package isdnquote.cli;

import isdnquote.contract.NamedService;
import isdnquote.core.Place;
import isdnquote.input.Reading;
import isdnquote.order.Order;
import isdnquote.planning.Comparison;
import isdnquote.planning.PlanRequest;
import isdnquote.report.view.ComparisonView;
import java.io.IOException;
import java.math.BigDecimal;

final class CompareCommand extends PricingCommand {
  private final Argument order = positional("ORDER", "0..1", ORDER_HELP);

  private final Argument months = horizonOption();
  private final Argument growth = growthOption();
  private final Argument only =
      option(
          "--only",
          "NAME",
          "Plan one service, by its name, its circuit or its number in the order.");
  private final WaiverOptions waiver = new WaiverOptions(this);

  CompareCommand() {
    super(
        "compare",
        "Rank the plans open to an order by their cost.",
        "isdn-quote compare examples/ga-contract.yaml --months 24");
  }

  @Override
  int run(CommandContext context) throws IOException {
    PlanRequest request = new PlanRequest(months.horizon(), waiver.request());
    BigDecimal rise = growth.percent("--growth");
    Reading reading = context.order(order.find(), overrides());
    Comparison comparison =
        reading.use(
            read -> {
              Order planned = read.growing(rise, read.date());
              return Comparison.of(
                  pricer(context),
                  planned,
                  request,
                  only.find() == null
                      ? null
                      : NamedService.in(planned, only.text(), Place.of("--only")));
            });
    context.output().show(new ComparisonView(comparison));
    return 0;
  }
}
