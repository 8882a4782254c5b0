package isdnquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.Audit;
import isdnquote.audit.AuditMethod;
import isdnquote.audit.charge.BillTiming;
import isdnquote.audit.timeline.Inventory;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.format.InputFile;
import isdnquote.input.Draft;
import isdnquote.input.InventoryCopies;
import isdnquote.input.OrderFiles;
import isdnquote.input.OrderSettings;
import isdnquote.input.Overrides;
import isdnquote.input.Reading;
import isdnquote.input.Source;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Notice;
import isdnquote.report.Format;
import isdnquote.report.HtmlReport;
import isdnquote.report.Wrap;
import isdnquote.report.view.AuditView;
import isdnquote.report.view.DisputeView;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

final class AuditCommand extends PaperCommand {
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
        "Check bills and service records against the tariff and the customer's contracts.",
        "isdn-quote audit examples/bills/year.csv --order examples/inventory.csv");
  }

  @Override
  int run(CommandContext context) throws IOException {
    BillTiming timing = timing();
    Output letters =
        dispute.find() == null
            ? null
            : context.secondOutput(
                "--dispute", dispute.text(), List.of(Format.HTML, Format.CSV, Format.XLSX));
    claimOutputs(context);
    Inventory inventory =
        order.find() == null && orderSheet.find() == null
            ? null
            : inventory(context, contractFlags());
    // CSV lists findings, and says nothing of what a claim assumes.
    boolean showsClaims = letters != null || context.output().format() != Format.CSV;
    Audit audit =
        Audit.of(
            readPaper(context, inventory, false),
            inventory,
            new AuditMethod(pricer(context), timing, showsClaims));
    List<String> files =
        paperNames().stream().map(name -> name.equals("-") ? "standard input" : name).toList();

    if (letters != null) {
      writeDispute(new DisputeView(audit, context.today()), letters, context.host());
    }
    context.output().show(new AuditView(audit, Words.list(files, "and")));
    return audit.findings().isEmpty() ? audit.status().exitCode() : FINDINGS;
  }

  private static void writeDispute(DisputeView view, Output letters, Host host) throws IOException {
    if (letters.format() == Format.HTML) {
      letters.write(out -> out.write(HtmlReport.letters(view.letters()).getBytes(UTF_8)));
    } else {
      letters.showRecords(view.records());
    }
    view.messages().forEach(message -> host.say(Wrap.hanging("", message) + "\n"));
  }

  private Inventory inventory(CommandContext context, Overrides flags) {
    String workbook = paperNames().get(0);
    String name = requireNonNullElse(order.find(), workbook);
    boolean namesSheet =
        orderSheet.find() == null
            && !name.equals("-")
            && !Files.exists(Source.path(name))
            && InputFile.extension(workbook).matches("xls.?|ods")
            && !OrderFiles.EXTENSIONS.contains(InputFile.extension(name));

    OrderSettings settings =
        new OrderSettings(
            context::layout,
            flags,
            false,
            warnings(context),
            warnings(context, Notice.Topic.COLUMN_IGNORED));
    InventoryCopies copies = new InventoryCopies(warnings(context));
    List<Order> orders = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (Source source : context.orderSources(namesSheet ? workbook : name)) {
      source.chooseSheet(namesSheet ? name : orderSheet.find());
      OrderFiles.read(
          source,
          settings,
          draft -> {
            if (!copies.keepsAnyOf(draft)) {
              return;
            }
            // Here --date is the bill's, and must not move the start of a dated order's term.
            Overrides own = isDated(draft) ? flags.without(OrderKey.DATE) : flags;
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

  private static boolean isDated(Draft draft) {
    return draft.top().get(OrderKey.DATE) != null
        || draft.services().stream()
            .anyMatch(
                service ->
                    service.get(OrderKey.CONTRACT_START) != null
                        || service.get(OrderKey.CONTRACT_END) != null);
  }
}
