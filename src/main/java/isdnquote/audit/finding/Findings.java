package isdnquote.audit.finding;

import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillId;
import isdnquote.audit.ledger.Ledger;
import isdnquote.audit.ledger.Posting;
import isdnquote.audit.timeline.AccountPricer;
import isdnquote.audit.timeline.CountedRow;
import isdnquote.money.Money;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The causes of a ledger's differences.
 *
 * @param credits those that are still to be set against them
 */
public record Findings(List<Finding> all, List<Credit> credits) {
  /** Money that has been given back, as a positive amount. It may be less than its row's. */
  public record Credit(Posting posting, Money amount) {
    static Credit of(Posting posting) {
      return new Credit(posting, posting.amount().abs());
    }
  }

  public static Findings of(
      Differences differences, Ledger ledger, Map<BillId, Bill> bills, AccountPricer pricer) {
    List<Finding> all = new ArrayList<>();
    List<Credit> credits = new ArrayList<>();
    for (Posting loose : ledger.looseCredits()) {
      credits.add(Credit.of(loose));
    }
    for (Difference difference : differences.all()) {
      for (Posting refund : difference.refunds()) {
        credits.add(Credit.of(refund));
      }
      if (difference.amount().isZero()) {
        continue;
      }
      PriceCheck price = new PriceCheck(difference, pricer);
      Money open = difference.amount();
      // A credit beyond what is due for units taken out is no undercharge.
      if (open.signum() < 0 && !price.isLow()) {
        for (CountedRow row : difference.counted().rows()) {
          Money beyond = open.negate().min(row.amount().negate());
          if (row.isRemoval() && beyond.signum() > 0) {
            credits.add(new Credit(row.posting(), beyond));
            open = open.plus(beyond);
          }
        }
      }
      List<Diagnosis.Part> parts = Diagnosis.parts(open, difference, price, ledger);
      all.addAll(new FindingWriter(difference, price, bills).findings(parts));
    }
    return new Findings(all, credits);
  }
}
