package isdnquote.pricing;

import isdnquote.core.Choice;
import isdnquote.core.Citation;
import isdnquote.money.Decimals;
import isdnquote.money.Money;
import isdnquote.tariff.Element;
import isdnquote.tariff.Role;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One charge or credit. Its amount is quantity times rate, rounded once.
 *
 * @param service the service's number in the order, from 1
 * @param discount for a credit, its share of the line before it and what earned it
 * @param why the reasons for the quantity and rate, put into words only when asked for
 */
public record Line(
    int service,
    Kind kind,
    Item item,
    long quantity,
    Price price,
    Money amount,
    @Nullable Discount discount,
    Supplier<String> why) {
  public Line(int service, Kind kind, Item item, long quantity, Price price, Supplier<String> why) {
    this(service, kind, item, quantity, price, Money.of(quantity, price.rate), null, why);
  }

  /**
   * What is charged for.
   *
   * @param role null for a charge that a rule sets, with no row of its own in a rate table
   */
  public record Item(@Nullable String usoc, String description, @Nullable Role role) {
    public static Item of(Element element) {
      return new Item(element.usoc(), element.role().description(), element.role());
    }

    public static Item named(String description) {
      return new Item(null, description, null);
    }

    public Item describedAs(String other) {
      return new Item(usoc, other, role);
    }
  }

  /**
   * The price of one unit, and where it comes from.
   *
   * @param basis the column or rule that gave it
   * @param origin why that figure applies; null for one that a rule works out
   */
  public record Price(
      BigDecimal rate,
      String basis,
      boolean inferred,
      Citation citation,
      AppliedRate.@Nullable Origin origin) {
    public static Price byRule(BigDecimal rate, String basis, Citation citation) {
      return new Price(rate, basis, false, citation, null);
    }

    /** Whether a later filing leaves it alone. */
    public boolean fixedByContract() {
      return origin instanceof AppliedRate.Origin.Term
          || origin instanceof AppliedRate.Origin.Extended
          || isNegotiated();
    }

    /** Whether it is the customer's own figure, or Monthly Extension on one. */
    public boolean isNegotiated() {
      return (origin instanceof AppliedRate.Origin.Extended extended ? extended.expired() : origin)
          instanceof AppliedRate.Origin.Negotiated;
    }
  }

  /** How often a charge falls. */
  public enum Kind implements Choice {
    ONE_TIME,
    MONTHLY,
    USAGE;

    @Override
    public List<String> aliases() {
      return switch (this) {
        case ONE_TIME -> List.of("nonrecurring", "nrc", "installation");
        case MONTHLY -> List.of("recurring", "mrc");
        case USAGE -> List.of();
      };
    }
  }

  /** Whether it is the interface or DSL, whose rate stands for the service's plan. */
  public boolean showsPlan() {
    return inFamily(Role.Family.INTERFACE) || inFamily(Role.Family.DSL);
  }

  public boolean inFamily(Role.Family family) {
    return item.role != null && item.role.inFamily(family);
  }

  /** The line of credit that a discount earns on this one. */
  Line credit(Discount earned) {
    Money credit = Discount.credit(amount, earned.percent()).negate();
    String percent = Decimals.percent(earned.percent());
    return new Line(
        service,
        kind,
        item.describedAs(earned.name() + " " + percent + ": " + earned.earnedBy()),
        1,
        new Price(credit.amount(), price.basis, price.inferred, earned.citation(), price.origin),
        credit,
        earned,
        new CreditReason(percent, amount));
  }

  private record CreditReason(String percent, Money base) implements Supplier<String> {
    @Override
    public String get() {
      return percent + " of " + base.dollars() + ", rounded to the cent.";
    }
  }

  public @Nullable String usoc() {
    return item.usoc;
  }

  public String description() {
    return item.description;
  }

  public @Nullable Role role() {
    return item.role;
  }

  public BigDecimal rate() {
    return price.rate;
  }

  public String basis() {
    return price.basis;
  }

  public boolean inferred() {
    return price.inferred;
  }

  public Citation citation() {
    return price.citation;
  }
}
