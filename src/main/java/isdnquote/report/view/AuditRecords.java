package isdnquote.report.view;

import isdnquote.audit.Audit;
import isdnquote.audit.BillAudit;
import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.RowCounts;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.claim.Claim;
import isdnquote.audit.finding.Finding;
import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.report.Columns;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An audit for programs: its findings as a table, or all of it as JSON. */
record AuditRecords(Audit audit) {
  private static final List<String> HEADINGS =
      List.of(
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
          "message",
          "circuit",
          "invoice",
          "from",
          "thru",
          "refunded",
          "places");

  /** A table has no room for a list or a whole citation. */
  Grid table() {
    return findings()
        .with("paragraph", finding -> finding.grounds().citation().paragraph())
        .with("filing", finding -> finding.grounds().citation().filing())
        .with("rows", finding -> Words.join(rows(finding, Place::line), "; "))
        .with("places", finding -> Words.join(rows(finding, Place::toString), "; "))
        .select(HEADINGS)
        .grid(audit.findings());
  }

  /** Its lists are streams, since each may have an item for every row of the file. */
  JsonObject json() {
    Columns<Finding> findings = findings();
    return Json.result(audit.status())
        .with(
            "totals",
            totals(audit.bills())
                .with("claimed", audit.claimed())
                .with("unconfirmed", audit.unconfirmed()))
        .with("claims", audit.claims().stream().map(AuditRecords::claim))
        .with("findings", audit.findings().stream().map(findings::object))
        .with("settled", audit.settled().stream().map(findings::object))
        .with("bills", audit.bills().stream().map(AuditRecords::bill))
        .with(
            "unchecked",
            audit.bills().stream()
                .flatMap(bill -> bill.unchecked().stream().map(item -> unchecked(bill, item))))
        .with("read", Json.each(audit.paper().read(), AuditRecords::read))
        .with("notices", OrderReportParts.json(audit.notices()));
  }

  private Columns<Finding> findings() {
    return new Columns<Finding>()
        .with("code", finding -> finding.flaw().code())
        .with("usoc", finding -> finding.subject().usoc())
        .with("kind", finding -> finding.subject().kind().key())
        .with("account", finding -> orNull(finding.subject().account()))
        .with("circuit", finding -> orNull(finding.subject().circuit()))
        .with("invoice", finding -> orNull(finding.subject().invoice()))
        .with("date", finding -> finding.subject().bill().date())
        .with("from", finding -> finding.subject().dated() ? finding.subject().days().from() : null)
        .with("thru", finding -> finding.subject().dated() ? finding.subject().days().thru() : null)
        .with("billed", Finding::billed)
        .with("expected", Finding::expected)
        .with("refunded", Finding::refunded)
        .with("difference", Finding::difference)
        .with("message", audit::message)
        .with("rows", finding -> rows(finding, Place::line))
        .with("citation", finding -> finding.grounds().citation())
        .with("extension_citation", finding -> finding.grounds().extension())
        .with("places", finding -> rows(finding, Place::toString));
  }

  private static <T> List<T> rows(Finding finding, Function<Place, T> name) {
    return finding.subject().rows().stream().map(name).distinct().toList();
  }

  private static Object bill(BillAudit bill) {
    return Json.object()
        .with("account", orNull(bill.account()))
        .with("state", bill.state())
        .with("date", bill.date())
        .with("checked_rows", bill.checkedRows())
        .with("totals", totals(List.of(bill)));
  }

  private static Object read(RowCounts counts) {
    return Json.object()
        .with("file", counts.file())
        .with("sheet", counts.sheet())
        .with("charges", counts.charges())
        .with("headings", counts.headings())
        .with("totals", counts.totals())
        .with("copies", counts.copies())
        .with("other", counts.other());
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
        .with("confirmed", claim.doubt() == null)
        .with("held_back", claim.doubt())
        .with("cause", claim.flaw().words())
        .with("credited", claim.credited())
        .with("assumes_billed_in", claim.assumes() == null ? null : claim.assumes().key());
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

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
