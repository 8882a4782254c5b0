package isdnquote.audit.finding;

import isdnquote.core.Words;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Decimals;
import isdnquote.money.Money;
import isdnquote.pricing.AppliedRate;
import isdnquote.pricing.Discount;
import isdnquote.pricing.Line;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Why an amount is wrong, with the figures that prove it. */
public sealed interface Cause {
  Flaw flaw();

  /** The units concerned. */
  long quantity();

  /** What the bill charges for one of them; null if it charges nothing, or does not show it. */
  @Nullable BigDecimal billedRate();

  /** The cause in a sentence or two, for the customer. */
  String explanation();

  /**
   * A rate other than the one due.
   *
   * @param billedRate null if each row has the right rate, and their sum is wrong all the same
   * @param origin a sentence on where the rate came from; empty if it is no known figure
   * @param prorated whether part of a month is in it, so that the amount due is the nearest usual
   *     one
   */
  record WrongRate(
      long quantity,
      @Nullable BigDecimal billedRate,
      List<Line.Price> due,
      Discount discount,
      String origin,
      boolean prorated)
      implements Cause {
    @Override
    public Flaw flaw() {
      return Flaw.WRONG_RATE;
    }

    @Override
    public String explanation() {
      String rates =
          (due.get(0).isNegotiated() ? "the contract has " : "the tariff has ")
              + Words.list(due.stream().map(WrongRate::describe).distinct().toList(), "or")
              + ".";
      return (billedRate != null
              ? "Billed at " + Decimals.dollars(billedRate) + " each; "
              : prorated
                  ? "No usual proration gives the amount billed; "
                  : "The net billed does not follow from the rate; ")
          + rates
          + origin
          + earned(discount);
    }

    private static String describe(Line.Price price) {
      return Decimals.dollars(price.rate())
          + " ("
          + price.basis()
          + (price.origin() instanceof AppliedRate.Origin.Extended extended
              ? ", " + extended.rule().paragraph()
              : "")
          + ")";
    }
  }

  /**
   * A discount that is absent, unearned or of the wrong size.
   *
   * @param given null, with {@code owed}, where part of a month is in it: its amount is then known
   *     only within a range
   */
  record MissingDiscount(
      long quantity,
      BigDecimal billedRate,
      @Nullable Money given,
      @Nullable Money owed,
      Discount discount)
      implements Cause {
    @Override
    public Flaw flaw() {
      return Flaw.MISSING_DISCOUNT;
    }

    @Override
    public String explanation() {
      return (given == null || owed == null
              ? "No usual proration gives the amount billed, with the discount that is due."
              : "The bill credits " + given.dollars() + " where " + owed.dollars() + " is due.")
          + (discount.percent().signum() == 0
              ? " The account's counts reach no discount tier."
              : earned(discount));
    }
  }

  /** A row whose amount is not its own quantity times its own rate. */
  record BadArithmetic(long quantity, BigDecimal billedRate, Money amount) implements Cause {
    @Override
    public Flaw flaw() {
      return Flaw.BAD_ARITHMETIC;
    }

    @Override
    public String explanation() {
      return quantity
          + " x "
          + Decimals.dollars(billedRate)
          + " is "
          + Money.of(quantity, billedRate).dollars()
          + ", and "
          + amount.dollars()
          + " is billed.";
    }
  }

  /** More or fewer units than are in service. */
  record WrongQuantity(long quantity, @Nullable BigDecimal billedRate, long inService, String why)
      implements Cause {
    @Override
    public Flaw flaw() {
      return Flaw.WRONG_QUANTITY;
    }

    @Override
    public String explanation() {
      return "The bill counts "
          + quantity
          + " where "
          + inService
          + " would be right: "
          + why
          + ".";
    }
  }

  /**
   * Days that are charged a second time.
   *
   * @param first the bill that charged them first; null if it is the same bill
   * @param firstInvoice its number; empty if it has none
   */
  record Duplicate(
      long quantity,
      @Nullable BigDecimal billedRate,
      @Nullable LocalDate first,
      String firstInvoice)
      implements Cause {
    @Override
    public Flaw flaw() {
      return Flaw.DUPLICATE;
    }

    @Override
    public String explanation() {
      return "It is billed again for days that "
          + (first == null
              ? "the same bill"
              : firstInvoice.isEmpty() ? "the bill of " + first : "invoice " + firstInvoice)
          + " already charges to this circuit.";
    }
  }

  /** A USOC that the inventory does not have. */
  record NotOrdered(long quantity, @Nullable BigDecimal billedRate) implements Cause {
    @Override
    public Flaw flaw() {
      return Flaw.NOT_ORDERED;
    }

    @Override
    public String explanation() {
      return "It is billed and is not in the order.";
    }
  }

  /** A USOC that the bill does not have. */
  record NotBilled(long quantity) implements Cause {
    @Override
    public Flaw flaw() {
      return Flaw.NOT_BILLED;
    }

    @Override
    public @Nullable BigDecimal billedRate() {
      return null;
    }

    @Override
    public String explanation() {
      return "It is in the order and is not billed.";
    }
  }

  /** A charge made for days after service had ended. */
  record AfterDisconnect(long quantity, @Nullable BigDecimal billedRate, LocalDate disconnected)
      implements Cause {
    @Override
    public Flaw flaw() {
      return Flaw.AFTER_DISCONNECT;
    }

    @Override
    public String explanation() {
      return "The service was disconnected by " + disconnected + ", so nothing is due from then.";
    }
  }

  /**
   * Days that were billed in advance, and not credited in full once service had ended or shrunk.
   *
   * @param ended whether it ended, and did not only shrink
   * @param late whether every bill that could hold the credit is at hand
   */
  record MissingCredit(
      long quantity,
      @Nullable BigDecimal billedRate,
      BillingPeriod unused,
      boolean ended,
      boolean late)
      implements Cause {
    @Override
    public Flaw flaw() {
      return Flaw.MISSING_CREDIT;
    }

    @Override
    public String explanation() {
      return (ended ? "The service was disconnected by " : "The count fell on ")
          + unused.from()
          + ", and the "
          + Words.count(unused.days(), "day")
          + " billed in advance for "
          + quantity
          + (billedRate == null ? "" : " at " + Decimals.dollars(billedRate) + " a month")
          + " were not credited in full on the next two bills.";
    }
  }

  private static String earned(Discount discount) {
    return discount.percent().signum() == 0
        ? ""
        : " The "
            + discount.name().toLowerCase(Locale.ROOT)
            + " is "
            + Decimals.percent(discount.percent())
            + " ("
            + discount.earnedBy()
            + ").";
  }
}
