package isdnquote.cli;

import isdnquote.contract.Termination;
import isdnquote.contract.WaiverRequest;
import isdnquote.format.Dates;
import isdnquote.report.view.TerminationView;
import java.io.IOException;
import java.time.LocalDate;

final class TerminateCommand extends PricingCommand {
  private final Argument order = positional("ORDER", "0..1", ORDER_HELP);

  private final Argument on = requiredOption("--on", "DATE", "The first day without service.");

  private final WaiverOptions waiver = new WaiverOptions(this);

  private final Argument only =
      option("--only", "NAME", "Disconnect one service, by its name or its number in the order.");

  TerminateCommand() {
    super(
        "terminate",
        "Work out what it costs to disconnect.",
        "isdn-quote terminate examples/ga-contract.yaml --on 2026-10-01 --reason bvoip");
  }

  @Override
  int run(CommandContext context) throws IOException {
    LocalDate day = Dates.parse(on.text(), "--on");
    WaiverRequest claim = waiver.request();
    String name = only.find();
    context
        .output()
        .show(
            new TerminationView(
                context
                    .order(order.find(), overrides())
                    .use(
                        read ->
                            Termination.of(
                                pricer(context),
                                read,
                                day,
                                name == null ? service -> true : Termination.only(read, name),
                                claim))));
    return 0;
  }
}
