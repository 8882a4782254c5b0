package isdnquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.Audit;
import isdnquote.audit.charge.BillTiming;
import isdnquote.audit.due.Inventory;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.format.InputFile;
import isdnquote.input.OrderFiles;
import isdnquote.input.Overrides;
import isdnquote.input.Reading;
import isdnquote.input.Source;
import isdnquote.input.bill.BillReader;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.report.Format;
import isdnquote.report.HtmlReport;
import isdnquote.report.Wrap;
import isdnquote.report.view.AuditView;
import isdnquote.report.view.DisputeView;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

final class AuditCommand extends PricingCommand {
  private static final int MOST_PROBLEMS = 100;

  private final Argument bill =
      positional(
          "BILL",
          "1",
          "The charges as CSV or a workbook, with usoc, quantity, and amount or rate; - for"
              + " standard input.");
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
  private final Argument order =
      option(
          "--order",
          "FILE",
          "The inventory that the bills should match: a file or folder of orders, or the name of a"
              + " sheet of the bill's own workbook.");
  private final Argument orderSheet =
      option("--order-sheet", "NAME", "The sheet that holds the inventory.");
  private final Argument dispute =
      option(
          "--dispute",
          "FILE",
          "Also write the claims for the carrier: letters as .html, or rows as .csv or .xlsx.");

  AuditCommand() {
    super(
        "audit",
        "Check exported bills against the tariff and the customer's contracts.",
        "isdn-quote audit examples/bills/year.csv --order examples/inventory.csv");
  }

  @Override
  int run(CommandContext context) throws IOException {
    Overrides flags =
        overrides()
            .and(OrderKey.STATE, state.find())
            .and(OrderKey.TERM, term.find())
            .and(OrderKey.CONTRACT_START, contractStart.find())
            .and(OrderKey.CONTRACT_END, contractEnd.find());
    BillTiming timing = timing();
    Output letters =
        dispute.find() == null
            ? null
            : context.secondOutput(
                "--dispute", dispute.text(), List.of(Format.HTML, Format.CSV, Format.XLSX));
    Source source = context.source(bill.text());
    Inventory inventory =
        order.find() == null && orderSheet.find() == null ? null : inventory(context, flags);
    LocalDate undated =
        requireNonNullElse(inventory == null ? null : inventory.date(), context.today());
    Audit audit =
        Audit.of(
            BillReader.read(source, flags, inventory != null, undated, context.host()::warn),
            inventory,
            timing,
            pricer(context));
    context.output().show(new AuditView(audit, source.name()));
    if (letters != null) {
      DisputeView view = new DisputeView(audit, context.today());
      if (letters.format() == Format.HTML) {
        letters.write(out -> out.write(HtmlReport.letters(view.letters()).getBytes(UTF_8)));
      } else {
        letters.showRecords(view.records());
      }
      view.messages().forEach(message -> context.host().say(Wrap.hanging("", message) + "\n"));
    }
    return audit.findings().isEmpty() ? audit.status().exitCode() : FINDINGS;
  }

  private BillTiming timing() {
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

  private Inventory inventory(CommandContext context, Overrides flags) {
    String name = requireNonNullElse(order.find(), bill.text());
    boolean namesSheet =
        orderSheet.find() == null
            && !name.equals("-")
            && !Files.exists(Source.path(name))
            && InputFile.extension(bill.text()).matches("xls.?|ods")
            && !OrderFiles.EXTENSIONS.contains(InputFile.extension(name));
    List<Order> orders = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (Source source : context.orderSources(namesSheet ? bill.text() : name)) {
      source.chooseSheet(namesSheet ? name : orderSheet.find());
      OrderFiles.read(
          source,
          context.host()::warn,
          draft -> {
            // Here --date is the bill's, and must not move the start of a dated order's term.
            Overrides own =
                draft.top().get(OrderKey.DATE) == null
                        && draft.services().stream()
                            .allMatch(
                                service ->
                                    service.get(OrderKey.CONTRACT_START) == null
                                        && service.get(OrderKey.CONTRACT_END) == null)
                    ? flags
                    : flags.without(OrderKey.DATE);
            try {
              orders.add(new Reading(draft, own, context.today()).use(read -> read));
            } catch (Refusal refusal) {
              problems.addAll(problems.size() < MOST_PROBLEMS ? refusal.problems() : List.of());
            }
          });
    }
    Refusal.throwIfAny(problems.stream().distinct().toList());
    return new Inventory(orders);
  }
}
