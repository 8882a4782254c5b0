package isdnquote.cli;

import isdnquote.audit.Audit;
import isdnquote.input.Draft;
import isdnquote.input.Overrides;
import isdnquote.input.Reading;
import isdnquote.input.Source;
import isdnquote.input.bill.BillReader;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Pricer;
import isdnquote.report.view.AuditView;
import java.io.IOException;

final class AuditCommand extends PricingCommand {
  private final Argument bill =
      positional(
          "BILL",
          "1",
          "CSV, TSV or xlsx with usoc, quantity, and amount or rate; - for standard input.");

  private final Argument state = option("--state", "STATE", "The state, in place of a column.");

  private final Argument term =
      option(
          "--term",
          "TERM",
          "The contract's term in months, or month-to-month, in place of a column.");

  private final Argument contractStart =
      option("--contract-start", "DATE", "The term's first day, in place of a column.");

  private final Argument order =
      option(
          "--order", "FILE", "The order that the bill should match. It also gives the contract.");

  AuditCommand() {
    super(
        "audit",
        "Check a bill or customer service record against the tariff.",
        "isdn-quote audit examples/bills/ga-expired.csv --state GA --term 36 --contract-start"
            + " 2021-01-15");
  }

  @Override
  int run(CommandContext context) throws IOException {
    Overrides flags =
        overrides()
            .and(OrderKey.STATE, state.find())
            .and(OrderKey.TERM, term.find())
            .and(OrderKey.CONTRACT_START, contractStart.find());
    Source source = context.source(bill.text());
    Pricer pricer = pricer(context);
    Order ordered = order.find() == null ? null : ordered(context, order.text(), flags);
    Audit audit =
        Audit.of(
            BillReader.read(source, flags, ordered, context.today(), context.host()::warn),
            ordered,
            pricer);
    context.output().show(new AuditView(audit, source.name()));
    return audit.findings() > 0 ? FINDINGS : audit.status().exitCode();
  }

  /**
   * Here --date is the bill's. It must not move the start of the order's term, so it serves only an
   * undated order.
   */
  private static Order ordered(CommandContext context, String file, Overrides flags) {
    Draft draft = context.draft(file);
    return new Reading(
            draft,
            draft.top().get(OrderKey.DATE) == null ? flags : flags.without(OrderKey.DATE),
            context.today())
        .use(read -> read);
  }
}
