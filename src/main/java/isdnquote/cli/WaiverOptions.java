package isdnquote.cli;

import isdnquote.contract.WaiverReason;
import isdnquote.contract.WaiverRequest;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.input.OrderValues;
import java.util.Arrays;
import java.util.List;

/** The options that claim a waiver of the termination charge. */
record WaiverOptions(Argument reason, Argument newTerm) {
  WaiverOptions(Subcommand command) {
    this(
        command.option(
            "--reason",
            "WAIVER",
            "Claim a waiver: bvoip, fast-packet, conversion, move, ers-rearrangement, upgrade or"
                + " transfer."),
        command.option(
            "--new-term",
            "MONTHS",
            "The length of the contract that replaces it, for fast-packet, conversion and"
                + " upgrade."));
  }

  WaiverRequest request() {
    Integer months =
        newTerm.find() == null ? null : OrderValues.term(newTerm.text(), Place.of("--new-term"));
    String asked = reason.find();
    if (asked == null) {
      return new WaiverRequest(null, months);
    }
    for (WaiverReason known : WaiverReason.values()) {
      if (Spelling.fold(known.key()).equals(Spelling.fold(asked))) {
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
        Words.quoted(asked)
            + " is not a waiver; "
            + Spelling.suggest(asked, names, "use " + Words.list(names, "or")),
        Place.of("--reason"));
  }
}
