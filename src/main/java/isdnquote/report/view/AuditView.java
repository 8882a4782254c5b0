package isdnquote.report.view;

import isdnquote.audit.Audit;
import isdnquote.audit.BillAudit;
import isdnquote.audit.Finding;
import isdnquote.core.Status;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.Report;
import isdnquote.report.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An audit, led by the amount at stake so that it can be attached to a dispute. */
public record AuditView(Audit audit, String file) implements View {
  @Override
  public boolean leadsWithReport() {
    return true;
  }

  @Override
  public Report report() {
    FilingFootnotes sources = new FilingFootnotes();
    Report report = new Report("Bill audit");
    long skipped = audit.uncheckedRows();
    report.lead(verdict() + (skipped == 0 ? "" : " " + unchecked(skipped)));
    report.fact("Bill", file);
    report.fact(
        "Tariff",
        "AT&T "
            + Words.list(
                audit.bills().stream().map(bill -> bill.state().title()).distinct().toList(), "and")
            + ", section A42");
    Grid bills =
        new Grid("Account", "Date", "Billed", "Expected", "Difference", "Unchecked", "Findings");
    Grid findings = new Grid("USOC", "Finding", "Billed", "Expected", "Difference", "Citation");
    Grid unchecked = new Grid("Row", "USOC", "Description", "Amount", "Why");
    for (BillAudit bill : audit.bills()) {
      boolean checked = bill.checkedRows() > 0;
      bills.row(
          bill.account(),
          bill.date(),
          checked ? bill.billed() : null,
          checked ? bill.expected() : null,
          checked ? bill.difference() : null,
          bill.uncheckedSum(),
          checked ? (Object) bill.findings().size() : "not checked");
      if (!bill.findings().isEmpty()) {
        findings.group(
            (bill.account().isEmpty() ? "Bill" : "Account " + bill.account() + ", bill")
                + " of "
                + bill.date());
      }
      for (Finding finding : bill.findings()) {
        findings.row(
            finding.usoc(),
            finding.code(),
            finding.billed(),
            finding.expected(),
            finding.difference(),
            sources.cite(finding.citation()));
        findings.note(
            (finding.kind() == Line.Kind.ONE_TIME ? "One-time. " : "")
                + finding.message()
                + rows(finding));
      }
      bill.unchecked()
          .forEach(
              item ->
                  unchecked.row(
                      item.row().place().line(),
                      item.row().usoc(),
                      item.row().description(),
                      item.amount(),
                      item.reason()));
    }
    if (audit.bills().size() > 1) {
      bills.total(
          "Total",
          null,
          audit.sum(BillAudit::billed),
          audit.sum(BillAudit::expected),
          audit.sum(BillAudit::difference),
          audit.sum(BillAudit::uncheckedSum),
          audit.findings());
    }
    report.facts("Filings", sources.list());
    report.add(bills);
    report.table("Findings (a positive difference is overbilled)", findings);
    report.table("Not checked", unchecked);
    OrderReportParts.notices(report, audit.notices());
    return report;
  }

  private static String rows(Finding finding) {
    List<Integer> rows = finding.rows();
    return rows.isEmpty()
        ? ""
        : (rows.size() == 1 ? " Row " : " Rows ") + Words.shortened(Words.join(rows, ", ")) + ".";
  }

  private String verdict() {
    Money difference = audit.sum(BillAudit::difference);
    String bills = Words.count(audit.bills().size(), "bill");
    if (audit.findings() == 0) {
      return audit.status() == Status.OK
          ? "No findings: every row checked on " + bills + " agrees with the tariff."
          : "No findings, but not every bill could be checked.";
    }
    String net =
        difference.isZero()
            ? "No net difference"
            : (difference.signum() > 0 ? "Overbilled by " : "Underbilled by ")
                + difference.abs().dollars();
    return net + ": " + Words.count(audit.findings(), "finding") + " on " + bills + ".";
  }

  @Override
  public Grid records() {
    Grid grid =
        new Grid(
            "account",
            "date",
            "code",
            "usoc",
            "kind",
            "billed",
            "expected",
            "difference",
            "paragraph",
            "filing",
            "rows",
            "message");
    for (BillAudit bill : audit.bills()) {
      for (Finding finding : bill.findings()) {
        grid.row(
            bill.account(),
            bill.date(),
            finding.code(),
            finding.usoc(),
            finding.kind().key(),
            finding.billed(),
            finding.expected(),
            finding.difference(),
            finding.citation().paragraph(),
            finding.citation().filing(),
            Words.join(finding.rows(), "; "),
            finding.message());
      }
    }
    return grid;
  }

  @Override
  public List<String> caveats() {
    long rows = audit.uncheckedRows();
    return Stream.concat(
            audit.notices().stream().map(Notice::message),
            rows == 0 ? Stream.empty() : Stream.of(unchecked(rows)))
        .toList();
  }

  private String unchecked(long rows) {
    return "Not checked: "
        + Words.count(rows, "row")
        + ", "
        + audit.sum(BillAudit::uncheckedSum).dollars()
        + ".";
  }

  @Override
  public Map<String, @Nullable Object> json() {
    List<Object> findings = new ArrayList<>();
    List<Object> unchecked = new ArrayList<>();
    for (BillAudit bill : audit.bills()) {
      bill.findings()
          .forEach(
              finding ->
                  findings.add(
                      Json.object(
                          "code",
                          finding.code(),
                          "usoc",
                          finding.usoc(),
                          "kind",
                          finding.kind().key(),
                          "account",
                          account(bill),
                          "date",
                          bill.date(),
                          "billed",
                          finding.billed(),
                          "expected",
                          finding.expected(),
                          "difference",
                          finding.difference(),
                          "message",
                          finding.message(),
                          "rows",
                          finding.rows(),
                          "citation",
                          finding.citation())));
      bill.unchecked()
          .forEach(
              item ->
                  unchecked.add(
                      Json.object(
                          "account",
                          account(bill),
                          "date",
                          bill.date(),
                          "row",
                          item.row().place().line(),
                          "usoc",
                          item.row().usoc().isEmpty() ? null : item.row().usoc(),
                          "description",
                          item.row().description(),
                          "amount",
                          item.amount(),
                          "reason",
                          item.reason())));
    }
    return Json.result(
        "status",
        audit.status().label(),
        "totals",
        totals(audit),
        "findings",
        findings,
        "bills",
        Json.each(
            audit.bills(),
            bill ->
                Json.object(
                    "account",
                    account(bill),
                    "state",
                    bill.state(),
                    "date",
                    bill.date(),
                    "checked_rows",
                    bill.checkedRows(),
                    "totals",
                    totals(new Audit(List.of(bill), List.of())))),
        "unchecked",
        unchecked,
        "notices",
        OrderReportParts.json(audit.notices()));
  }

  private static @Nullable String account(BillAudit bill) {
    return bill.account().isEmpty() ? null : bill.account();
  }

  private static Object totals(Audit audit) {
    return Json.object(
        "billed",
        audit.sum(BillAudit::billed),
        "expected",
        audit.sum(BillAudit::expected),
        "difference",
        audit.sum(BillAudit::difference),
        "unchecked",
        audit.sum(BillAudit::uncheckedSum));
  }
}
