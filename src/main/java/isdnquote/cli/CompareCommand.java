package isdnquote.cli;

import isdnquote.contract.Comparison;
import isdnquote.contract.Horizon;
import isdnquote.core.Place;
import isdnquote.report.view.ComparisonView;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Rank the plans open to an order by their cost.",
    footerHeading = Task.EXAMPLE,
    footer = {"  isdn-quote compare examples/ga-contract.yaml --months 24"})
final class CompareCommand extends PricingTask {
  @Parameters(arity = "0..1", paramLabel = "ORDER", description = ORDER_HELP)
  private @Nullable String order;

  @Option(
      names = "--months",
      order = 1,
      paramLabel = "N",
      description = "How far to look ahead. ${DEFAULT-VALUE} if left out.")
  private int months = Horizon.USUAL;

  @Override
  int run(Session session) throws IOException {
    int horizon = Horizon.check(months, Place.of("--months"));
    session
        .output()
        .show(
            new ComparisonView(
                session
                    .order(order, overrides())
                    .use(read -> Comparison.of(pricer(session), read, horizon))));
    return 0;
  }
}
