package isdnquote.cli;

import isdnquote.input.Overrides;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Pricer;
import org.jspecify.annotations.Nullable;

/** A command that prices orders, and so takes the options that change them. */
abstract class PricingCommand extends Subcommand {
  static final String ORDER_HELP =
      "An order file, or - for standard input. May be left out if --set describes the order.";

  private final Argument assignments =
      options(
          "--set",
          "KEY=VALUE",
          "Replace a key of the order. 2.KEY=VALUE reaches the second service alone.");

  private final Argument date =
      option("--date", "DATE", "The day to price, in place of the order's.");

  private final Argument strict =
      flag(
          "--strict",
          "Refuse an inferred figure, or a rate that may be stale or is from a later filing.");

  private final Argument sheet = sheetOption();

  PricingCommand(String name, String purpose, String example) {
    super(name, purpose, example);
  }

  final Overrides overrides() {
    return Overrides.parse(assignments.all()).and(OrderKey.DATE, date.find());
  }

  final Pricer pricer(CommandContext context) {
    return new Pricer(context.library(), strict.isSet());
  }

  @Override
  final @Nullable String sheet() {
    return sheet.find();
  }
}
