package isdnquote.cli;

import isdnquote.contract.WaiverRequest;
import isdnquote.format.Dates;
import isdnquote.input.Draft;
import isdnquote.input.Reading;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.planning.ChangePricer;
import isdnquote.report.view.ChangeView;
import java.io.IOException;
import java.time.LocalDate;

final class ChangeCommand extends PricingCommand {
  private final Argument order =
      positional("ORDER", "1", "The service as it is, or - for standard input.");
  private final Argument wanted =
      positional(
          "NEW",
          "0..1",
          "The service as it should be. ORDER with the --set keys replaced if left out.");
  private final Argument on =
      option("--on", "DATE", "The first day of the change. The order's date if left out.");
  private final WaiverOptions waiver = new WaiverOptions(this);

  ChangeCommand() {
    super(
        "change",
        "Price adding to, cutting or converting service in place.",
        "isdn-quote change examples/ky-pri.yaml --set interfaces=4 --on 2019-11-15");
  }

  @Override
  int run(CommandContext context) throws IOException {
    WaiverRequest request = waiver.request();
    Draft present = context.draft(order.text());
    Draft future =
        wanted.find() == null ? withoutPastWork(present.copy()) : context.draft(wanted.text());
    // --set describes the change, and only --date reaches the order as it is.
    Order before = new Reading(present, dateOverride(), context.today()).use(read -> read);
    LocalDate day = on.find() == null ? before.date() : Dates.parse(on.text(), "--on");
    ChangePricer pricer = new ChangePricer(pricer(context), before, day, request);
    context
        .output()
        .show(
            new ChangeView(
                new Reading(future, overrides(), before.date().isAfter(day) ? before.date() : day)
                    .use(pricer::to)));
    return 0;
  }

  /** The moves and additions that the order lists were made when it was placed. */
  private static Draft withoutPastWork(Draft draft) {
    for (Draft.Level service : draft.services()) {
      service.remove(OrderKey.CHANGES);
      service.remove(OrderKey.ADDED);
    }
    return draft;
  }
}
