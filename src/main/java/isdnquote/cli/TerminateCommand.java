package isdnquote.cli;

import isdnquote.contract.Termination;
import isdnquote.contract.WaiverReason;
import isdnquote.contract.WaiverRequest;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.format.Dates;
import isdnquote.input.OrderValues;
import isdnquote.report.view.TerminationView;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class TerminateCommand extends PricingCommand {
  private final Argument order = positional("ORDER", "0..1", ORDER_HELP);

  private final Argument on = requiredOption("--on", "DATE", "The first day without service.");

  private final Argument reason =
      option(
          "--reason",
          "WAIVER",
          "Claim a waiver: bvoip, fast-packet, conversion, move, ers-rearrangement or upgrade.");

  private final Argument newTerm =
      option(
          "--new-term",
          "MONTHS",
          "The length of the contract that replaces it, for fast-packet, conversion and upgrade.");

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
    WaiverRequest claim = claim(reason.find(), newTerm.find());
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

  private static WaiverRequest claim(@Nullable String reason, @Nullable String newTerm) {
    Integer months = newTerm == null ? null : OrderValues.term(newTerm, Place.of("--new-term"));
    if (reason == null) {
      return new WaiverRequest(null, months);
    }
    for (WaiverReason known : WaiverReason.values()) {
      if (Spelling.fold(known.key()).equals(Spelling.fold(reason))) {
        if (known.needsNewTerm() && months == null) {
          throw new Refusal(
              Fault.USAGE,
              "this waiver depends on the new contract's length; add --new-term MONTHS",
              Place.of("--reason"));
        }
        return new WaiverRequest(known, months);
      }
    }
    List<String> names = Arrays.stream(WaiverReason.values()).map(WaiverReason::key).toList();
    throw new Refusal(
        Fault.USAGE,
        Words.quoted(reason)
            + " is not a waiver; "
            + Spelling.suggest(reason, names, "use " + Words.list(names, "or")),
        Place.of("--reason"));
  }
}
