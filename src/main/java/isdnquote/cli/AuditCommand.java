package isdnquote.cli;

import isdnquote.audit.Audit;
import isdnquote.input.BillReader;
import isdnquote.input.Draft;
import isdnquote.input.Overrides;
import isdnquote.input.Reading;
import isdnquote.input.Source;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Pricer;
import isdnquote.report.view.AuditView;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "audit",
    description = "Check a bill or customer service record against the tariff.",
    footerHeading = Task.EXAMPLE,
    footer = {
      "  isdn-quote audit examples/bills/ga-expired.csv --state GA --term 36 --contract-start"
          + " 2021-01-15"
    })
final class AuditCommand extends PricingTask {
  @Parameters(
      paramLabel = "BILL",
      description =
          "CSV, TSV or xlsx with usoc, quantity, and amount or rate; - for standard input.")
  private String bill = "";

  @Option(
      names = "--state",
      order = 1,
      paramLabel = "STATE",
      description = "The state, in place of a column.")
  private @Nullable String state;

  @Option(
      names = "--term",
      order = 2,
      paramLabel = "TERM",
      description = "The contract's term in months, or month-to-month, in place of a column.")
  private @Nullable String term;

  @Option(
      names = "--contract-start",
      order = 3,
      paramLabel = "DATE",
      description = "The term's first day, in place of a column.")
  private @Nullable String contractStart;

  @Option(
      names = "--order",
      order = 4,
      paramLabel = "FILE",
      description = "The order that the bill should match. It also gives the contract.")
  private @Nullable String order;

  @Override
  int run(Session session) throws IOException {
    Overrides flags =
        overrides()
            .and(OrderKey.STATE, state)
            .and(OrderKey.TERM, term)
            .and(OrderKey.CONTRACT_START, contractStart);
    Source source = session.source(bill);
    Pricer pricer = pricer(session);
    Order ordered = order == null ? null : ordered(session, order, flags);
    Audit audit =
        Audit.of(
            BillReader.read(source, flags, ordered, session.today(), session.host()::warn),
            ordered,
            pricer);
    session.output().show(new AuditView(audit, source.name()));
    return audit.findings() > 0 ? FINDINGS : audit.status().exitCode();
  }

  /**
   * Here --date is the bill's. It must not move the start of the order's term, so it serves only an
   * undated order.
   */
  private static Order ordered(Session session, String file, Overrides flags) {
    Draft draft = session.draft(file);
    return new Reading(
            draft,
            draft.top().get(OrderKey.DATE) == null ? flags : flags.without(OrderKey.DATE),
            session.today())
        .use(order -> order);
  }
}
