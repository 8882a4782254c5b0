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
import isdnquote.input.Dialect;
import isdnquote.input.Node;
import isdnquote.input.Values;
import isdnquote.report.view.TerminationView;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "terminate",
    description = "Work out what it costs to disconnect.",
    footerHeading = Task.EXAMPLE,
    footer = {"  isdn-quote terminate examples/ga-contract.yaml --on 2026-10-01 --reason bvoip"})
final class TerminateCommand extends PricingTask {
  @Parameters(arity = "0..1", paramLabel = "ORDER", description = ORDER_HELP)
  private @Nullable String order;

  @Option(
      names = "--on",
      order = 1,
      required = true,
      paramLabel = "DATE",
      description = "The first day without service.")
  private String on = "";

  @Option(
      names = "--reason",
      order = 2,
      paramLabel = "WAIVER",
      description =
          "Claim a waiver: bvoip, fast-packet, conversion, move, ers-rearrangement or upgrade.")
  private @Nullable String reason;

  @Option(
      names = "--new-term",
      order = 3,
      paramLabel = "MONTHS",
      description =
          "The length of the contract that replaces it, for fast-packet, conversion and upgrade.")
  private @Nullable String newTerm;

  @Option(
      names = "--only",
      order = 4,
      paramLabel = "NAME",
      description = "Disconnect one service, by its name or its number in the order.")
  private @Nullable String only;

  @Override
  int run(Session session) throws IOException {
    LocalDate day = Dates.parse(on, "--on");
    Claim claim = claim();
    session
        .output()
        .show(
            new TerminationView(
                session
                    .order(order, overrides())
                    .use(
                        read ->
                            Termination.of(
                                pricer(session),
                                read,
                                day,
                                only == null ? service -> true : Termination.only(read, only),
                                claim))));
    return 0;
  }

  private Claim claim() {
    Integer months =
        newTerm == null
            ? null
            : Values.term(new Node.Scalar(newTerm, Place.of("--new-term")), new Dialect());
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
