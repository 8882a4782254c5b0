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
import org.jspecify.annotations.Nullable;

/**
 * An audit as JSON. Its lists are streams, since each may have an item for every row of the file.
 */
final class AuditJson {
  private AuditJson() {}

  static JsonObject of(Audit audit) {
    JsonObject totals = totals(audit.bills());
    totals.put("claimed", audit.claimed());
    return Json.result()
        .with("status", audit.status().label())
        .with("totals", totals)
        .with("claims", audit.claims().stream().map(AuditJson::claim))
        .with("findings", audit.findings().stream().map(finding -> finding(finding, audit)))
        .with("settled", audit.settled().stream().map(finding -> finding(finding, audit)))
        .with(
            "bills",
            audit.bills().stream()
                .map(
                    bill ->
                        Json.object()
                            .with("account", orNull(bill.account()))
                            .with("state", bill.state())
                            .with("date", bill.date())
                            .with("checked_rows", bill.checkedRows())
                            .with("totals", totals(List.of(bill)))))
        .with(
            "unchecked",
            audit.bills().stream()
                .flatMap(bill -> bill.unchecked().stream().map(item -> unchecked(bill, item))))
        .with("read", read(audit.paper().read()))
        .with("notices", OrderReportParts.json(audit.notices()));
  }

  static List<JsonObject> read(List<RowCounts> read) {
    return read.stream()
        .map(
            counts ->
                Json.object()
                    .with("file", counts.file())
                    .with("sheet", counts.sheet())
                    .with("charges", counts.charges())
                    .with("headings", counts.headings())
                    .with("totals", counts.totals())
                    .with("copies", counts.copies())
                    .with("other", counts.other()))
        .toList();
  }

  private static JsonObject totals(List<BillAudit> bills) {
    return Json.object()
        .with("billed", Money.sum(bills, BillAudit::billed))
        .with("expected", Money.sum(bills, BillAudit::expected))
        .with("difference", Money.sum(bills, BillAudit::difference))
        .with("unchecked", Money.sum(bills, BillAudit::uncheckedSum));
  }

  private static Object claim(Claim claim) {
    return Json.object()
        .with("account", orNull(claim.account()))
        .with("circuit", orNull(claim.circuit()))
        .with("code", claim.flaw().code())
        .with("usocs", claim.usocs())
        .with("from", claim.period().from())
        .with("thru", claim.period().thru())
        .with("invoices", claim.invoices())
        .with("amount", claim.amount())
        .with("citation", claim.largest().grounds().citation())
        .with("held_back", claim.doubt())
        .with("cause", claim.flaw().words())
        .with("credited", claim.credited())
        .with("assumes_billed_in", claim.assumes() == null ? null : claim.assumes().key());
  }

  private static Object finding(Finding finding, Audit audit) {
    Finding.Subject subject = finding.subject();
    BillingPeriod period = subject.period();
    return Json.object()
        .with("code", finding.flaw().code())
        .with("usoc", subject.usoc())
        .with("kind", subject.kind().key())
        .with("account", orNull(subject.account()))
        .with("circuit", orNull(subject.circuit()))
        .with("invoice", orNull(subject.invoice()))
        .with("date", subject.bill().date())
        .with("from", period == null ? null : period.from())
        .with("thru", period == null ? null : period.thru())
        .with("billed", finding.billed())
        .with("expected", finding.expected())
        .with("refunded", finding.refunded())
        .with("difference", finding.difference())
        .with("message", audit.message(finding))
        .with("rows", lines(subject))
        .with("citation", finding.grounds().citation())
        .with("extension_citation", finding.grounds().extension())
        .with("places", places(subject));
  }

  private static Object unchecked(BillAudit bill, UncheckedRow item) {
    BillRow row = item.row();
    return Json.object()
        .with("account", orNull(bill.account()))
        .with("circuit", orNull(row.circuit()))
        .with("date", bill.date())
        .with("row", row.place().line())
        .with("usoc", orNull(row.usoc()))
        .with("description", row.item().description())
        .with("amount", item.amount())
        .with("reason", item.reason())
        .with("place", row.place().toString());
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
