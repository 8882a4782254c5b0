package isdnquote.audit.finding;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillId;
import isdnquote.audit.charge.BillRow;
import isdnquote.audit.finding.Diagnosis.Part;
import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.audit.ledger.Posting;
import isdnquote.audit.timeline.CountedRow;
import isdnquote.audit.timeline.UnitPrice;
import isdnquote.core.Citation;
import isdnquote.core.Place;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Gives each part of a difference its bill, days, amounts and citation. */
record FindingWriter(Difference difference, PriceCheck price, Map<BillId, Bill> bills) {
  private static final int MOST_ROWS_LISTED = 8;

  /**
   * Days that should not be billed at all stand apart, against nothing or the credit due. For the
   * other causes, each one's expected amount is the billed amount of the one before.
   */
  List<Finding> findings(List<Part> parts) {
    List<Finding> findings = new ArrayList<>();
    Money explained = difference.expected();
    for (Part part : parts) {
      Cause cause = part.cause();
      Money expected = explained;
      if (cause instanceof Cause.MissingCredit) {
        expected =
            difference
                .counted()
                .amount(row -> row.isRemoval() || (row.isDiscount() && row.amount().signum() > 0))
                .minus(part.amount());
      } else if (isForNoService(cause)) {
        expected = Money.ZERO;
      } else {
        explained = explained.plus(part.amount());
      }
      Money billed = expected.plus(part.amount());
      findings.add(new Finding(cause, subject(part), billed, expected, Money.ZERO, grounds(cause)));
    }
    return findings;
  }

  private static boolean isForNoService(Cause cause) {
    return cause instanceof Cause.Duplicate || cause instanceof Cause.AfterDisconnect;
  }

  private Finding.Subject subject(Part part) {
    LedgerEntry entry = difference.entry();
    Posting lead =
        part.row() != null
            ? part.row().posting()
            : entry.postings().isEmpty() ? null : entry.lead();
    BillId billId = lead == null ? entry.bill() : lead.bill();
    Bill bill = requireNonNull(bills.get(billId));
    BillingPeriod billed =
        entry.postings().stream()
            .map(Posting::days)
            .reduce(BillingPeriod::spanning)
            .orElse(entry.days());
    BillingPeriod days = requireNonNullElse(part.days(), billed);
    boolean dated =
        lead == null
            ? entry.isMonthly() && bill.givesPeriods()
            : lead.isDated() || !days.equals(billed);
    BillRow.Reference reference =
        lead == null
            ? new BillRow.Reference(bill.invoice(), entry.circuit(), "")
            : lead.row().reference();
    List<Place> rows =
        part.cause() instanceof Cause.Duplicate && lead != null
            ? List.of(lead.row().place())
            : entry.postings().stream()
                .map(posting -> posting.row().place())
                .distinct()
                .sorted(Comparator.comparingInt(Place::line))
                .toList();
    return new Finding.Subject(
        bill.account(),
        billId,
        reference,
        entry.element(),
        entry.kind(),
        days,
        dated,
        List.copyOf(rows),
        amounts());
  }

  private List<Finding.RowAmount> amounts() {
    List<CountedRow> rows = difference.counted().rows();
    return rows.size() < 2 || rows.size() > MOST_ROWS_LISTED
        ? List.of()
        : rows.stream()
            .map(CountedRow::posting)
            .filter(row -> !difference.refunds().contains(row))
            .map(
                row ->
                    new Finding.RowAmount(
                        row.amount(), row.bill().date(), row.row().reference().invoice()))
            .toList();
  }

  private Finding.Grounds grounds(Cause cause) {
    UnitPrice unit = isForNoService(cause) ? null : price.price();
    Citation citation =
        unit == null ? difference.entry().element().citation() : unit.price().citation();
    if (cause instanceof Cause.MissingDiscount missing) {
      citation = missing.discount().citation();
    } else if (cause instanceof Cause.WrongQuantity
        && difference.served().basis().limit() != null) {
      citation = difference.served().basis().limit();
    }
    boolean ownRate = cause.flaw().restsOnRate() || cause instanceof Cause.NotBilled;
    return new Finding.Grounds(
        citation,
        unit == null ? null : unit.price(),
        unit != null && ownRate ? unit.doubt() : null,
        unit != null && unit.price().fixedByContract() ? price.contract() : null);
  }
}
