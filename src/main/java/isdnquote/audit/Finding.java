package isdnquote.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Citation;
import isdnquote.core.Spelling;
import isdnquote.money.Money;
import isdnquote.pricing.AppliedRate;
import isdnquote.pricing.Line;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with one USOC of a circuit, for one period. Where there are several, each one's
 * expected amount is the billed amount of the one before, so that their differences add up.
 *
 * @param refunded what later refunds have already taken off the difference
 */
public record Finding(
    Flaw flaw,
    Subject subject,
    Money billed,
    Money expected,
    Money refunded,
    String message,
    Grounds grounds) {

  /** The kinds of finding. Their codes are part of the public interface. */
  public enum Flaw {
    WRONG_RATE,
    MISSING_DISCOUNT,
    BAD_ARITHMETIC,
    WRONG_QUANTITY,
    DUPLICATE,
    NOT_ORDERED,
    NOT_BILLED,
    AFTER_DISCONNECT,
    MISSING_CREDIT
  }

  /**
   * The charge at fault. Its account, invoice and circuit are empty if the bill names none.
   *
   * @param period null if the bill gives none
   * @param rows the rows of the file that are concerned
   */
  public record Subject(
      String account,
      LocalDate billDate,
      String invoice,
      String circuit,
      Line.Item item,
      Line.Kind kind,
      @Nullable BillingPeriod period,
      List<Integer> rows) {
    public String usoc() {
      return requireNonNull(item.usoc());
    }

    /** Its period, or failing that the bill's date alone. */
    public BillingPeriod days() {
      return requireNonNullElse(period, new BillingPeriod(billDate, billDate));
    }
  }

  /**
   * What a claim would rest on.
   *
   * @param billedRate null if nothing was billed
   * @param due null if nothing was due
   * @param doubt why the finding should be confirmed before it is claimed; null if it is sound
   * @param disconnected the first day without service, if that is the cause
   */
  public record Grounds(
      Citation citation,
      long quantity,
      @Nullable BigDecimal billedRate,
      Line.@Nullable Price due,
      @Nullable String doubt,
      @Nullable LocalDate disconnected) {
    /** The Monthly Extension paragraph, if that sets the rate. */
    public @Nullable Citation extension() {
      return due != null && due.origin() instanceof AppliedRate.Origin.Extended extended
          ? extended.rule().citation()
          : null;
    }
  }

  public String code() {
    return Spelling.code(flaw);
  }

  /** Positive when still overbilled. */
  public Money difference() {
    return billed.minus(refunded).minus(expected);
  }

  Finding afterRefund(Money amount) {
    return new Finding(flaw, subject, billed, expected, refunded.plus(amount), message, grounds);
  }
}
