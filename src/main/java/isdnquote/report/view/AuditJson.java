package isdnquote.report.view;

import isdnquote.audit.Audit;
import isdnquote.audit.BillAudit;
import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.BillingPeriod;
import isdnquote.audit.charge.RowCounts;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.claim.Claim;
import isdnquote.audit.finding.Finding;
import isdnquote.core.Place;
import isdnquote.money.Money;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An audit as JSON. Its lists are streams, since each may have an item for every row of the file.
 */
final class AuditJson {
  private AuditJson() {}

  static Map<String, @Nullable Object> of(Audit audit) {
    Map<String, @Nullable Object> totals = totals(audit.bills());
    totals.put("claimed", audit.claimed());
    return Json.result(
        "status",
        audit.status().label(),
        "totals",
        totals,
        "claims",
        audit.claims().stream().map(AuditJson::claim),
        "findings",
        audit.findings().stream().map(finding -> finding(finding, audit)),
        "settled",
        audit.settled().stream().map(finding -> finding(finding, audit)),
        "bills",
        audit.bills().stream()
            .map(
                bill ->
                    Json.object(
                        "account",
                        orNull(bill.account()),
                        "state",
                        bill.state(),
                        "date",
                        bill.date(),
                        "checked_rows",
                        bill.checkedRows(),
                        "totals",
                        totals(List.of(bill)))),
        "unchecked",
        audit.bills().stream()
            .flatMap(bill -> bill.unchecked().stream().map(item -> unchecked(bill, item))),
        "read",
        read(audit.paper().read()),
        "notices",
        OrderReportParts.json(audit.notices()));
  }

  static List<JsonObject> read(List<RowCounts> read) {
    return read.stream()
        .map(
            counts ->
                Json.object(
                    "file",
                    counts.file(),
                    "sheet",
                    counts.sheet(),
                    "charges",
                    counts.charges(),
                    "headings",
                    counts.headings(),
                    "totals",
                    counts.totals(),
                    "copies",
                    counts.copies(),
                    "other",
                    counts.other()))
        .toList();
  }

  private static Map<String, @Nullable Object> totals(List<BillAudit> bills) {
    return Json.object(
        "billed",
        Money.sum(bills, BillAudit::billed),
        "expected",
        Money.sum(bills, BillAudit::expected),
        "difference",
        Money.sum(bills, BillAudit::difference),
        "unchecked",
        Money.sum(bills, BillAudit::uncheckedSum));
  }

  private static Object claim(Claim claim) {
    return Json.object(
        "account",
        orNull(claim.account()),
        "circuit",
        orNull(claim.circuit()),
        "code",
        claim.flaw().code(),
        "usocs",
        claim.usocs(),
        "from",
        claim.period().from(),
        "thru",
        claim.period().thru(),
        "invoices",
        claim.invoices(),
        "amount",
        claim.amount(),
        "citation",
        claim.largest().grounds().citation(),
        "held_back",
        claim.doubt(),
        "cause",
        claim.flaw().words(),
        "credited",
        claim.credited(),
        "assumes_billed_in",
        claim.assumes() == null ? null : claim.assumes().key());
  }

  private static Object finding(Finding finding, Audit audit) {
    Finding.Subject subject = finding.subject();
    BillingPeriod period = subject.period();
    return Json.object(
        "code",
        finding.flaw().code(),
        "usoc",
        subject.usoc(),
        "kind",
        subject.kind().key(),
        "account",
        orNull(subject.account()),
        "circuit",
        orNull(subject.circuit()),
        "invoice",
        orNull(subject.invoice()),
        "date",
        subject.bill().date(),
        "from",
        period == null ? null : period.from(),
        "thru",
        period == null ? null : period.thru(),
        "billed",
        finding.billed(),
        "expected",
        finding.expected(),
        "refunded",
        finding.refunded(),
        "difference",
        finding.difference(),
        "message",
        audit.message(finding),
        "rows",
        lines(subject),
        "citation",
        finding.grounds().citation(),
        "extension_citation",
        finding.grounds().extension(),
        "places",
        places(subject));
  }

  private static Object unchecked(BillAudit bill, UncheckedRow item) {
    BillRow row = item.row();
    return Json.object(
        "account",
        orNull(bill.account()),
        "circuit",
        orNull(row.circuit()),
        "date",
        bill.date(),
        "row",
        row.place().line(),
        "usoc",
        orNull(row.usoc()),
        "description",
        row.item().description(),
        "amount",
        item.amount(),
        "reason",
        item.reason(),
        "place",
        row.place().toString());
  }

  static List<String> places(Finding.Subject subject) {
    return subject.rows().stream().map(Place::toString).distinct().toList();
  }

  static List<Integer> lines(Finding.Subject subject) {
    return subject.rows().stream().map(Place::line).distinct().toList();
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
