package isdnquote.audit.charge;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Place;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import isdnquote.order.Circuits;
import isdnquote.pricing.Line;
import isdnquote.tariff.Role;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One charge or credit of a bill. A row of the file with several amount columns gives several.
 *
 * @param period null if the bill gives none
 */
public record BillRow(
    Place place,
    Reference reference,
    Item item,
    @Nullable BillingPeriod period,
    Figures figures,
    BilledContract contract) {
  /**
   * Whose charge it is. Each part is empty if the bill does not give it.
   *
   * @param circuitKey the circuit without what differs between its spellings
   * @param service in a quote's own CSV, the service whose credit was rounded by itself
   */
  public record Reference(String invoice, String circuit, String circuitKey, String service) {
    public Reference(String invoice, String circuit, String service) {
      this(invoice, circuit, Circuits.key(circuit), service);
    }
  }

  /**
   * What it is for.
   *
   * @param usoc empty if it has none
   * @param kind null if the bill does not say
   * @param family for a discount with no USOC, what its wording says that it is on; else null
   */
  public record Item(
      String usoc,
      String description,
      Line.@Nullable Kind kind,
      Nature nature,
      Role.@Nullable Family family) {}

  /** What the bill calls it. */
  public enum Nature {
    CHARGE,
    PRORATED,
    /** Prorated, for service that was taken out. */
    REMOVED,
    DISCOUNT,
    /** A credit, with no word on what for. */
    CREDIT,
    /** A refund, adjustment, correction or reversal. */
    ADJUSTMENT,
    OUTAGE,
    /** A payment, a balance or a late fee. */
    PAYMENT,
    TAX,
    /** Named as a service that is in another tariff. */
    FOREIGN,
    /** The part of a row's total that its other amounts do not explain. */
    REMAINDER;

    public boolean isProrated() {
      return this == PRORATED || this == REMOVED;
    }

    /** Whether it has nothing to do with what section A42 charges. */
    public boolean isOutside() {
      return this == OUTAGE || this == PAYMENT || this == TAX || this == FOREIGN;
    }

    /** Whether it is for units of service, over a whole month or a part of one. */
    public boolean isForService() {
      return this == CHARGE || isProrated();
    }

    public boolean isCorrection() {
      return this == CREDIT || this == ADJUSTMENT;
    }
  }

  /**
   * Its numbers.
   *
   * @param counted false if the bill gives no quantity, which is then taken as 1
   * @param amount null if neither an amount nor a rate is given
   */
  public record Figures(
      long quantity, boolean counted, @Nullable BigDecimal rate, @Nullable Money amount) {}

  public BillRow onCircuit(String circuit) {
    return new BillRow(
        place,
        new Reference(reference.invoice, circuit, reference.service),
        item,
        period,
        figures,
        contract);
  }

  public BillRow during(BillingPeriod days) {
    return new BillRow(place, reference, item, days, figures, contract);
  }

  public BillRow withUsoc(String usoc) {
    return new BillRow(
        place,
        reference,
        new Item(usoc, item.description, item.kind, item.nature, null),
        period,
        figures,
        contract);
  }

  /** Whether it has no USOC, and could be judged if its description gave it one. */
  public boolean mayBeDescribed() {
    return item.usoc.isEmpty()
        && item.nature.isForService()
        && item.kind != Line.Kind.USAGE
        && figures.amount != null
        // With a rate and no count that can be read, its arithmetic would be judged on a guess.
        && (figures.counted || figures.rate == null || new Money(figures.rate).equals(billed()));
  }

  public String usoc() {
    return item.usoc;
  }

  public Nature nature() {
    return item.nature;
  }

  public String circuit() {
    return reference.circuit;
  }

  public String circuitKey() {
    return reference.circuitKey;
  }

  public long quantity() {
    return figures.quantity;
  }

  public Money billed() {
    return requireNonNullElse(figures.amount, Money.ZERO);
  }

  public BillRow as(Nature nature) {
    return new BillRow(
        place,
        reference,
        new Item(item.usoc, item.description, item.kind, nature, item.family),
        period,
        figures,
        contract);
  }

  public BillRow costing(Money amount) {
    return new BillRow(
        place,
        reference,
        item,
        period,
        new Figures(figures.quantity, figures.counted, figures.rate, amount),
        contract);
  }
}
