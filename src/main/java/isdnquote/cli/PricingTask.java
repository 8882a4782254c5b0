package isdnquote.cli;

import isdnquote.input.Overrides;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Pricer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that prices orders, and so takes the options that change them. */
abstract class PricingTask extends Task {
  static final String ORDER_HELP =
      "An order file, or - for standard input. May be left out if --set describes the order.";

  @Option(
      names = "--set",
      order = 80,
      paramLabel = "KEY=VALUE",
      description = "Replace a key of the order. 2.KEY=VALUE reaches the second service alone.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--date",
      order = 81,
      paramLabel = "DATE",
      description = "The day to price, in place of the order's.")
  private @Nullable String date;

  @Option(
      names = "--strict",
      order = 82,
      description =
          "Refuse an inferred figure, or a rate that may be stale or is from a later filing.")
  private boolean strict;

  final Overrides overrides() {
    return Overrides.parse(assignments).and(OrderKey.DATE, date);
  }

  final Pricer pricer(Session session) {
    return new Pricer(session.library(), strict);
  }
}
