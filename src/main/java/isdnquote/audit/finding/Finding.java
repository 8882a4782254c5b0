package isdnquote.audit.finding;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.BillId;
import isdnquote.audit.charge.BillRow;
import isdnquote.core.Citation;
import isdnquote.core.Place;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import isdnquote.order.Agreement;
import isdnquote.pricing.AppliedRate;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.tariff.Element;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One cause's part of the difference on one circuit, USOC and month.
 *
 * @param refunded what credits have already taken off the difference
 */
public record Finding(
    Cause cause, Subject subject, Money billed, Money expected, Money refunded, Grounds grounds) {
  /**
   * The charge at fault. Its account, invoice and circuit are empty if the bill names none.
   *
   * @param dated whether the bill gives its days, which otherwise are the month that it is for
   * @param rows where the rows concerned were read
   * @param amounts what its month's rows charge and credit, refunds aside, where there are a few;
   *     else none
   */
  public record Subject(
      String account,
      BillId bill,
      BillRow.Reference reference,
      Element element,
      Line.Kind kind,
      BillingPeriod days,
      boolean dated,
      List<Place> rows,
      List<RowAmount> amounts) {
    public String usoc() {
      return requireNonNull(element.usoc());
    }

    public String circuit() {
      return reference.circuit();
    }

    public String circuitKey() {
      return reference.circuitKey();
    }

    public String invoice() {
      return reference.invoice();
    }

    /** Its days, if the bill gives them. */
    public @Nullable BillingPeriod period() {
      return dated ? days : null;
    }
  }

  /** One row's amount, and its bill. The invoice is empty if the bill has no number. */
  public record RowAmount(Money amount, LocalDate billDate, String invoice) {}

  /**
   * What the tariff says.
   *
   * @param due null if nothing was due
   * @param contract the one that fixes that rate; null if none does
   * @param doubt why our rate may be wrong; null if it is sound, or if the finding does not rest on
   *     it
   */
  public record Grounds(
      Citation citation,
      Line.@Nullable Price due,
      Notice.@Nullable Topic doubt,
      @Nullable Agreement contract) {
    /** The Monthly Extension paragraph, if that sets the rate. */
    public @Nullable Citation extension() {
      return due != null && due.origin() instanceof AppliedRate.Origin.Extended extended
          ? extended.rule().citation()
          : null;
    }
  }

  public Flaw flaw() {
    return cause.flaw();
  }

  /** Positive when still overbilled. */
  public Money difference() {
    return billed.minus(refunded).minus(expected);
  }

  /** What has been given back for it. A credit for unused days that fell short counts too. */
  public Money credited() {
    return flaw() == Flaw.MISSING_CREDIT ? refunded.minus(billed) : refunded;
  }

  /** Why it should be confirmed before it is claimed; null if it can be as it is. */
  public @Nullable String doubt() {
    Notice.Topic doubt = grounds.doubt;
    return doubt == null
        ? null
        : "Our rate "
            + (doubt == Notice.Topic.INFERRED_RATE ? "is inferred" : "may be stale")
            + " ("
            + doubt.code()
            + "): confirm it against the current tariff before disputing.";
  }

  public String message() {
    return cause.explanation() + (doubt() == null ? "" : " " + doubt());
  }

  public Finding afterRefund(Money amount) {
    return new Finding(cause, subject, billed, expected, refunded.plus(amount), grounds);
  }
}
