package isdnquote.audit.ledger;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.BillId;
import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import isdnquote.tariff.Element;
import isdnquote.tariff.Role;
import java.math.BigDecimal;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A row as the ledger holds it.
 *
 * @param element null for a discount or credit that names no USOC
 * @param days its period, or the month that its bill is for; one day for a one-time charge
 * @param isWhole whether it is a full month or a one-time charge, and so is not prorated
 */
public record Posting(
    BillId bill,
    BillRow row,
    @Nullable Element element,
    Line.Kind kind,
    Effect effect,
    BillingPeriod days,
    boolean isWhole) {
  Posting(
      BillId bill,
      BillRow row,
      @Nullable Element element,
      Line.Kind kind,
      Effect effect,
      BillingPeriod days) {
    this(
        bill,
        row,
        element,
        kind,
        effect,
        days,
        kind != Line.Kind.MONTHLY || row.period() == null || days.isOneMonth());
  }

  /** An order that the rows' places in the file have no say in, except between equal rows. */
  public static final Comparator<Posting> ORDER =
      Comparator.comparing(Posting::bill)
          .thenComparing(posting -> !posting.isWhole())
          .thenComparing(Posting::days)
          .thenComparing(posting -> posting.amount().abs(), Comparator.reverseOrder())
          .thenComparing(Posting::effect)
          .thenComparing(Posting::amount)
          .thenComparing(Posting::usoc)
          .thenComparing(posting -> posting.row.circuit())
          .thenComparingLong(Posting::quantity)
          .thenComparing(posting -> posting.row.reference().invoice())
          .thenComparing(posting -> posting.row.item().description())
          .thenComparingInt(posting -> posting.row.place().line());

  /** All that later stages know of a row's sign and wording. */
  public enum Effect {
    CHARGE,
    /** A charge that says again what another on its circuit says. */
    REPEAT,
    /** A charge that is called an adjustment, or a credit for a fall in rate. */
    CORRECTION,
    /** A discount, or one taken back. */
    DISCOUNT,
    /** A credit for service that is said to be taken out. */
    REMOVAL,
    /** A credit that is called nothing. */
    CREDIT,
    /** A credit that is called one, or a refund or the like. */
    REFUND
  }

  public Money amount() {
    return row.billed();
  }

  public String usoc() {
    return row.usoc();
  }

  public String circuitKey() {
    return row.circuitKey();
  }

  CircuitUsoc circuitAndUsoc() {
    return new CircuitUsoc(circuitKey(), usoc());
  }

  /** Its element's role. It must have an element. */
  public Role role() {
    return requireNonNull(element).role();
  }

  public long quantity() {
    return row.quantity();
  }

  /** Whether its row gives its quantity. */
  public boolean isCounted() {
    return row.figures().counted();
  }

  /** Null if its row gives none. */
  public @Nullable BigDecimal rate() {
    return row.figures().rate();
  }

  public boolean isMonthly() {
    return kind == Line.Kind.MONTHLY;
  }

  public boolean isCharge() {
    return effect == Effect.CHARGE || effect == Effect.REPEAT || effect == Effect.CORRECTION;
  }

  public boolean isCredit() {
    return !isCharge() && !isDiscount();
  }

  public boolean isDiscount() {
    return effect == Effect.DISCOUNT;
  }

  /** Whether its bill came before its days were over. */
  public boolean isBilledInAdvance() {
    return !bill.date().isAfter(days.thru());
  }

  /** Whether its row gives its period. */
  public boolean isDated() {
    return row.period() != null;
  }

  /** An ordinary charge or discount reverses nothing: it is what every bill has. */
  boolean mayReverse() {
    return isDiscount()
        ? amount().signum() > 0 || isCounted()
        : effect != Effect.CHARGE && !amount().isZero();
  }

  public boolean isFullMonthCharge() {
    return isMonthly() && isCharge() && isWhole;
  }

  public Posting as(Effect other) {
    return new Posting(bill, row, element, kind, other, days, isWhole);
  }

  /** As if its row gave this period. */
  Posting dated(BillingPeriod period) {
    return new Posting(bill, row.during(period), element, kind, effect, period);
  }

  /** For days that, though a month long, are only part of their billing month. */
  Posting asPartMonth() {
    return new Posting(bill, row, element, kind, effect, days, false);
  }

  Posting over(BillingPeriod other) {
    return new Posting(bill, row, element, kind, effect, other);
  }

  public UncheckedRow unchecked(String reason) {
    return new UncheckedRow(bill, row, reason);
  }

  /** Whether it is a credit for part of a month that does not say which days, or of what. */
  public boolean isVagueProration() {
    return row.nature().isProrated() && (!isDated() || element == null);
  }
}
