package isdnquote.pricing;

import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import isdnquote.tariff.Element;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Role;
import isdnquote.tariff.RoleId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects the lines of one service. */
public final class ServiceCharges {
  private final Worksheet sheet;
  private final int number;
  private final RateBook rates;
  private final Volume volume;
  private final boolean withOneTime;
  private final List<Line> oneTime = new ArrayList<>();
  private final List<Line> recurring = new ArrayList<>();

  private @Nullable AlreadyInstalled alreadyInstalled;

  ServiceCharges(Worksheet sheet, int number, Service service, Volume volume, boolean withOneTime) {
    this.sheet = sheet;
    this.number = number;
    this.rates = new RateBook(sheet, service);
    this.volume = volume;
    this.withOneTime = withOneTime;
  }

  /**
   * From here on, whatever the service has beyond {@code before} is being installed.
   *
   * @param before the service as it was; null if there was none
   * @return its counts, which the caller may refine
   */
  public AlreadyInstalled installBeyond(@Nullable Service before) {
    List<Line> lines = List.of();
    if (before != null) {
      // Only its quantities matter, so its problems go to a worksheet that nobody reads.
      ServiceCharges earlier =
          new ServiceCharges(
              new Worksheet(sheet.tariff(), sheet.date(), false), number, before, volume, false);
      Pricer.pricing(before).price(before, earlier);
      lines = earlier.lines();
    }
    AlreadyInstalled counts = new AlreadyInstalled(lines);
    alreadyInstalled = counts;
    return counts;
  }

  public Worksheet sheet() {
    return sheet;
  }

  public RateBook rates() {
    return rates;
  }

  /** Whether this is the first month, the only one with one-time charges. */
  public boolean withOneTime() {
    return withOneTime;
  }

  public Role role(RoleId id) {
    return sheet.tariff().catalog().role(id);
  }

  List<Line> lines() {
    List<Line> lines = new ArrayList<>(oneTime);
    lines.addAll(recurring);
    return Collections.unmodifiableList(lines);
  }

  /**
   * Adds an element's monthly line, its credit, and the one-time line for those being installed.
   *
   * @param key the order key to blame if the element cannot be had
   * @param why the reason for the quantity
   */
  public void add(RoleId role, long quantity, long installed, OrderKey key, Supplier<String> why) {
    add(role(role), quantity, installed, key, false, why);
  }

  /** As above; {@code inferred} says that the quantity rests on an inferred rule. */
  public void add(
      Role role,
      long quantity,
      long installed,
      OrderKey key,
      boolean inferred,
      Supplier<String> why) {
    if (quantity == 0) {
      return;
    }
    if (role.has(Role.Trait.NO_CHARGE)
        && rates.element(role.id()) == null
        && !role.inFamily(Role.Family.FEATURE)
        && !sheet.snapshot().rulesOut(role.id(), role.part())) {
      sheet.notice(
          Notice.Topic.USOC_NOT_ON_FILE,
          "The no-charge USOC for "
              + Words.quoted(role.description())
              + " is left out: its page is not on file for this date.");
      return;
    }
    Element element = rates.require(role, key);
    if (element == null) {
      return;
    }
    long rise = alreadyInstalled == null ? 0 : alreadyInstalled.rise(role, quantity);
    long installing = Math.max(installed, rise);
    if (installing > 0 && withOneTime) {
      ServiceClosure.forbidAddition(rates.service(), key, sheet);
    }
    if (installing > 0) {
      once(
          element,
          installing,
          key,
          installing == quantity
              ? why
              : () -> installing + " of " + quantity + " being installed now");
    }
    if (rise > 0 && rates.stage().inContract()) {
      sheet.notice(
          Notice.Topic.ADDITIONS_ASSUMED,
          "What is added is taken to get the running contract's rates and to end with it. The"
              + " rule on additions (B2.4.9) is not on file.");
    }
    AppliedRate rate = rates.monthly(element, key);
    if (rate != null) {
      Line line = line(Line.Kind.MONTHLY, rate, quantity, inferred, why);
      recurring.add(line);
      credit(line, rates.discount(role, line.price(), volume));
    }
  }

  /** Adds only a one-time charge. */
  public void once(RoleId role, long quantity, OrderKey key, Supplier<String> why) {
    Element element = quantity == 0 || !withOneTime ? null : rates.require(role(role), key);
    if (element != null) {
      once(element, quantity, key, why);
    }
  }

  private void once(Element element, long quantity, OrderKey key, Supplier<String> why) {
    AppliedRate rate = quantity == 0 || !withOneTime ? null : rates.oneTime(element, key);
    if (rate != null && rate.value().signum() != 0) {
      oneTime.add(line(Line.Kind.ONE_TIME, rate, quantity, false, why));
    }
  }

  /** Adds minutes at a per-minute rate. */
  public void minutes(RoleId role, long minutes, OrderKey key, Supplier<String> why) {
    Element element = minutes == 0 ? null : rates.require(role(role), key);
    AppliedRate rate = element == null ? null : rates.monthly(element, key);
    if (rate != null) {
      recurring.add(line(Line.Kind.USAGE, rate, minutes, false, why));
    }
  }

  /** Adds usage that a rule works out from dollars at another section's rates. */
  public void usage(String description, Money amount, Provision rule, String steps) {
    recurring.add(
        new Line(
            number,
            Line.Kind.USAGE,
            Line.Item.named(description),
            1,
            Line.Price.byRule(amount.amount(), "usage", rule.citation()),
            () -> steps));
  }

  private Line line(
      Line.Kind kind, AppliedRate rate, long quantity, boolean inferred, Supplier<String> why) {
    Line.Price price =
        new Line.Price(
            rate.value(),
            kind == Line.Kind.USAGE ? "per minute" : rate.basis(),
            inferred || rate.inferred(),
            rate.cell().citation(),
            rate.origin());
    Line.Item item = Line.Item.of(rate.element());
    return new Line(
        number,
        kind,
        price.isNegotiated()
            ? item.describedAs(item.description() + " (customer's own rate)")
            : item,
        quantity,
        price,
        new Reasons(why, rate));
  }

  /**
   * Why a line has its quantity and its rate. Under the quick compiler a lambda is slow to make.
   */
  private record Reasons(Supplier<String> forQuantity, AppliedRate rate)
      implements Supplier<String> {
    @Override
    public String get() {
      return Words.capitalized(forQuantity.get()) + "; " + rate.why() + ".";
    }
  }

  private void credit(Line line, @Nullable Discount discount) {
    if (discount != null && discount.percent().signum() != 0) {
      recurring.add(line.credit(discount));
    }
  }
}
