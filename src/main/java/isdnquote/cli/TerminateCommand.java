package isdnquote.cli;

import static java.util.Objects.requireNonNullElse;

import isdnquote.contract.NamedService;
import isdnquote.contract.Termination;
import isdnquote.contract.WaiverRequest;
import isdnquote.core.Place;
import isdnquote.input.Reading;
import isdnquote.order.Order;
import isdnquote.order.Service;
import isdnquote.pricing.Notice;
import isdnquote.report.view.TerminationView;
import java.io.IOException;
import java.time.LocalDate;
import java.util.function.Predicate;

final class TerminateCommand extends PricingCommand {
  private final Argument order = positional("ORDER", "0..1", ORDER_HELP);

  private final Argument on =
      option("--on", "DATE", "The first day without service, or `today`. Today if left out.");

  private final WaiverOptions waiver = new WaiverOptions(this);

  private final Argument only =
      option(
          "--only",
          "NAME",
          "Disconnect one service, by its name, its circuit or its number in the order.");

  TerminateCommand() {
    super(
        "terminate",
        "Work out what it costs to disconnect.",
        "isdn-quote terminate examples/ga-contract.yaml --on 2026-10-01 --reason bvoip");
  }

  @Override
  int run(CommandContext context) throws IOException {
    LocalDate day = requireNonNullElse(on.day("--on", context.today()), context.today());
    WaiverRequest claim = waiver.request();
    Reading reading = context.order(order.find(), overrides());
    Termination termination =
        reading.use(read -> Termination.of(pricer(context), read, day, leaving(read), claim));
    if (on.find() == null && !dateOverride().isEmpty() && !day.equals(termination.order().date())) {
      termination =
          termination.noting(
              new Notice(
                  Notice.Topic.DAY_ASSUMED,
                  "This is for leaving today, "
                      + day
                      + ". --date sets only the order's date; to leave on "
                      + termination.order().date()
                      + ", give that with --on instead."));
    }
    context.output().show(new TerminationView(termination));
    return 0;
  }

  private Predicate<Service> leaving(Order order) {
    return only.find() == null
        ? service -> true
        : NamedService.in(order, only.text(), Place.of("--only"));
  }
}
