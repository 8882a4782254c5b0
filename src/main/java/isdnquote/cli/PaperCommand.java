package isdnquote.cli;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.BillTiming;
import isdnquote.audit.charge.Paper;
import isdnquote.audit.due.Inventory;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.input.Overrides;
import isdnquote.input.bill.BillReader;
import isdnquote.order.OrderKey;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command that reads bills and service records, and so takes the options that describe them. */
abstract class PaperCommand extends PricingCommand {
  private final Argument paper =
      positional("PAPER", "1", "Bills or service records; - for standard input.");
  private final Argument state = option("--state", "STATE", "The state, in place of a column.");
  private final Argument term =
      option(
          "--term",
          "TERM",
          "The contract's term in months, or month-to-month, in place of a column.");
  private final Argument contractStart =
      option("--contract-start", "DATE", "The term's first day, in place of a column.");
  private final Argument contractEnd =
      option("--contract-end", "DATE", "The term's last day, in place of a column.");
  private final Argument billed =
      option(
          "--billed",
          "WHEN",
          "What a charge with no period is for: `advance`, the month from the bill's date, or"
              + " `arrears`, the month before it. `advance` if left out.");

  PaperCommand(String name, String purpose, String example) {
    super(name, purpose, example);
  }

  /** What the flags say of the state, the date and the contract. */
  final Overrides contractFlags() {
    return overrides()
        .and(OrderKey.STATE, state.find())
        .and(OrderKey.TERM, term.find())
        .and(OrderKey.CONTRACT_START, contractStart.find())
        .and(OrderKey.CONTRACT_END, contractEnd.find());
  }

  final List<String> paperNames() {
    return List.of(paper.text());
  }

  /** The paper by itself, where no inventory gives the state or the contract. */
  final Paper readPaper(CommandContext context) throws IOException {
    return readPaper(context, null);
  }

  final Paper readPaper(CommandContext context, @Nullable Inventory inventory) throws IOException {
    LocalDate undated =
        requireNonNullElse(inventory == null ? null : inventory.date(), context.today());
    return new Paper(
        BillReader.read(
            context.source(paper.text()),
            contractFlags(),
            inventory != null,
            undated,
            context.host()::warn),
        List.of());
  }

  final BillTiming timing() {
    String word =
        Spelling.fold(requireNonNullElse(billed.find(), "advance")).replaceFirst("^in", "");
    return Arrays.stream(BillTiming.values())
        .filter(timing -> timing.key().equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    Fault.BAD_VALUE,
                    Words.quoted(billed.text()) + " is not a choice here; use advance or arrears",
                    Place.of("--billed")));
  }
}
