package isdnquote.cli;

import isdnquote.contract.Horizon;
import isdnquote.contract.Schedule;
import isdnquote.core.Place;
import isdnquote.report.view.ScheduleView;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "schedule",
    description = "Show what is billed each month, through expiry and beyond.",
    footerHeading = Task.EXAMPLE,
    footer = {"  isdn-quote schedule examples/ga-contract.yaml"})
final class ScheduleCommand extends PricingTask {
  @Parameters(arity = "0..1", paramLabel = "ORDER", description = ORDER_HELP)
  private @Nullable String order;

  @Option(
      names = "--months",
      order = 1,
      paramLabel = "N",
      description = "How many months. To a year past the contract's end if left out.")
  private @Nullable Integer months;

  @Override
  int run(Session session) throws IOException {
    Integer horizon = months == null ? null : Horizon.check(months, Place.of("--months"));
    session
        .output()
        .show(
            new ScheduleView(
                session
                    .order(order, overrides())
                    .use(read -> Schedule.of(pricer(session), read, horizon))));
    return 0;
  }
}
