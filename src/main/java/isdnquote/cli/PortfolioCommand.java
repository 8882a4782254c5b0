package isdnquote.cli;

import isdnquote.core.Refusal;
import isdnquote.input.InventoryCopies;
import isdnquote.input.Overrides;
import isdnquote.input.Reading;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.planning.AccountOutlook;
import isdnquote.planning.PlanRequest;
import isdnquote.planning.Portfolio;
import isdnquote.pricing.Pricer;
import isdnquote.report.view.PortfolioView;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Function;

final class PortfolioCommand extends PricingCommand {
  private final Argument files = positional("FILE", "0..*", OrderStream.FILES_HELP);
  private final Argument months = horizonOption();
  private final Argument growth = growthOption();
  private final WaiverOptions waiver = new WaiverOptions(this);
  private final Argument allSheets = allSheetsOption();

  PortfolioCommand() {
    super(
        "portfolio",
        "List every contract, the nearest decision first, with its best plan.",
        "isdn-quote portfolio examples/inventory.csv --date 2019-06-15");
    spec()
        .usageMessage()
        .description(
            spec().usageMessage().description()[0],
            "To plan leaving ISDN, give each service `replacement-monthly`, and perhaps"
                + " `replacement-setup`, `replacement-from` and `billed-rates`; `isdn-quote keys`"
                + " describes them.");
  }

  @Override
  boolean readsAllSheets() {
    return allSheets.isSet();
  }

  @Override
  int run(CommandContext context) throws IOException {
    int horizon = months.horizon();
    LocalDate day = day(context.today());
    PlanRequest request = new PlanRequest(horizon, waiver.request());
    BigDecimal rise = growth.percent("--growth");
    // The day of the view is not an order's date, which is when its service began.
    Overrides overrides = overrides().without(OrderKey.DATE);
    Pricer pricer = pricer(context);
    Portfolio portfolio = new Portfolio(day, horizon);
    new OrderStream(
            context,
            files.all(),
            overrides(),
            new InventoryCopies(context.host()::warn)::keepsAnyOf)
        .process(
            true,
            drafts ->
                drafts.stream()
                    .map(
                        draft ->
                            outlook(
                                new Reading(draft, overrides, day),
                                order ->
                                    AccountOutlook.of(
                                        pricer, order.growing(rise, day), day, request),
                                portfolio))
                    .toList(),
            additions -> additions.forEach(Runnable::run));
    context.output().show(new PortfolioView(portfolio, horizon));
    return portfolio.status().exitCode();
  }

  /** Works on any thread, and returns the step that adds the result on the caller's. */
  private static Runnable outlook(
      Reading reading, Function<Order, AccountOutlook> planning, Portfolio portfolio) {
    try {
      AccountOutlook account = reading.use(planning);
      return () -> portfolio.add(account);
    } catch (Refusal refusal) {
      return () -> portfolio.add(new Portfolio.Unpriced(reading.id(), refusal));
    }
  }
}
