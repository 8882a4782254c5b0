package isdnquote.cli;

import static java.util.Objects.requireNonNullElse;

import isdnquote.input.Overrides;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import isdnquote.pricing.pri.InstallationTerms;
import isdnquote.report.view.QuoteView;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;

/** A command that prices orders, and so takes the options that change them. */
abstract class PricingCommand extends Subcommand {
  static final String ORDER_HELP =
      "An order file, or - for standard input. May be left out if --set describes the order.";

  private final Argument assignments =
      options(
          "--set",
          "KEY=VALUE",
          "Set a key of the order; `isdn-quote keys` lists them. 2.KEY=VALUE reaches the second"
              + " service alone.");

  private final Argument state =
      option("--state", "STATE", "The state. Short for --set state=STATE.");
  private final Argument date = option("--date", "DATE", "The day to price or to view.");

  private final Argument strict =
      flag(
          "--strict",
          "Refuse an inferred figure, or a rate that may be stale or is from a later filing.");

  private final Argument sheet = sheetOption();
  private final LayoutOptions layout = new LayoutOptions(this);

  PricingCommand(String name, String purpose, String example) {
    super(name, purpose, example);
  }

  final Overrides overrides() {
    return Overrides.parse(assignments.all())
        .and(OrderKey.STATE, state.find())
        .and(OrderKey.DATE, date.find());
  }

  final Overrides dateOverride() {
    return Overrides.NONE.and(OrderKey.DATE, date.find());
  }

  /** The options that describe an order whatever --set is for. */
  final Overrides stateAndDate() {
    return dateOverride().and(OrderKey.STATE, state.find());
  }

  /** The day of --date, for a command in which it is not the order's. */
  final LocalDate day(LocalDate today) {
    return requireNonNullElse(date.day("--date", today), today);
  }

  final Pricer pricer(CommandContext context) {
    return new Pricer(context.library(), strict.isSet());
  }

  final void show(Quote quote, CommandContext context) throws IOException {
    Output output = context.output();
    Order order = quote.order();
    output.show(
        output.explains()
            ? new QuoteView(
                quote, true, InstallationTerms.of(order, pricer(context).worksheet(order)))
            : new QuoteView(quote));
  }

  @Override
  final List<String> sheets() {
    return sheet.all();
  }

  @Override
  final LayoutOptions layoutOptions() {
    return layout;
  }
}
