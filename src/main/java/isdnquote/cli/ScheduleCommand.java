package isdnquote.cli;

import isdnquote.contract.Schedule;
import isdnquote.input.Reading;
import isdnquote.report.view.ScheduleView;
import java.io.IOException;
import java.math.BigDecimal;

final class ScheduleCommand extends PricingCommand {
  private final Argument order = positional("ORDER", "0..1", ORDER_HELP);

  private final Argument months =
      option("--months", "N", "How many months. To a year past the contract's end if left out.");

  private final Argument growth = growthOption();

  ScheduleCommand() {
    super(
        "schedule",
        "Show what is billed each month, through expiry and beyond.",
        "isdn-quote schedule examples/ga-contract.yaml");
  }

  @Override
  int run(CommandContext context) throws IOException {
    Integer horizon = months.months();
    BigDecimal rise = growth.percent("--growth");
    Reading reading = context.order(order.find(), overrides());
    Schedule schedule =
        reading.use(read -> Schedule.of(pricer(context), read.growing(rise, read.date()), horizon));
    context.output().show(new ScheduleView(schedule));
    return 0;
  }
}
