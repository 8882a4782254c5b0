package isdnquote.cli;

import isdnquote.contract.Claim;
import isdnquote.contract.Reason;
import isdnquote.contract.Termination;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.input.Dates;
import isdnquote.input.Values;
import isdnquote.report.view.TerminationView;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class TerminateCommand extends PricingTask {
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
  int run(Session session) throws IOException {
    LocalDate day = Dates.parse(on.text(), "--on");
    Claim claim = claim(reason.find(), newTerm.find());
    String name = only.find();
    session
        .output()
        .show(
            new TerminationView(
                session
                    .order(order.find(), overrides())
                    .use(
                        read ->
                            Termination.of(
                                pricer(session),
                                read,
                                day,
                                name == null ? service -> true : Termination.only(read, name),
                                claim))));
    return 0;
  }

  private static Claim claim(@Nullable String reason, @Nullable String newTerm) {
    Integer months = newTerm == null ? null : Values.term(newTerm, Place.of("--new-term"));
    if (reason == null) {
      return new Claim(null, months);
    }
    for (Reason known : Reason.values()) {
      if (Spelling.fold(known.key()).equals(Spelling.fold(reason))) {
        if (known.needsNewTerm() && months == null) {
          throw new Refusal(
              Fault.USAGE,
              "this waiver depends on the new contract's length; add --new-term MONTHS",
              Place.of("--reason"));
        }
        return new Claim(known, months);
      }
    }
    List<String> names = Arrays.stream(Reason.values()).map(Reason::key).toList();
    throw new Refusal(
        Fault.USAGE,
        Words.quoted(reason)
            + " is not a waiver; "
            + Spelling.suggest(reason, names, "use " + Words.list(names, "or")),
        Place.of("--reason"));
  }
}
