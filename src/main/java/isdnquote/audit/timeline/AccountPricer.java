package isdnquote.audit.timeline;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Citation;
import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Status;
import isdnquote.order.Circuits;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import isdnquote.pricing.AppliedRate;
import isdnquote.pricing.Discount;
import isdnquote.pricing.Line;
import isdnquote.pricing.MinimumPeriod;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import isdnquote.pricing.RateBook;
import isdnquote.pricing.Volume;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Element;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Role;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Asks the pricer about one account, and passes on its notices.
 *
 * @param account gives the state, and for an inventory the services
 */
public record AccountPricer(Pricer pricer, Order account, Consumer<Notice> notices) {
  public Worksheet worksheet(LocalDate day) {
    return pricer.worksheet(account.on(day));
  }

  public void notice(Notice.Topic topic, String message) {
    notices.accept(new Notice(topic, message));
  }

  /**
   * @throws RateNotOnFile if there is none
   */
  UnitPrice price(Service service, Element billed, Line.Kind kind, LocalDate day) {
    Worksheet sheet = worksheet(day);
    RateBook book = new RateBook(sheet, service);
    Element element = requireNonNullElse(sheet.snapshot().element(billed.key()), billed);
    Role role = element.role();
    boolean monthly = kind == Line.Kind.MONTHLY;
    AppliedRate rate =
        monthly ? book.monthly(element, OrderKey.TERM) : book.oneTime(element, OrderKey.TERM);
    sheet.checkFreshness(role.service(), service.place(OrderKey.DATE));
    settle(sheet);
    Line.Price price = requireNonNull(rate).price();
    Notice.Topic doubt =
        price.inferred()
            ? Notice.Topic.INFERRED_RATE
            : price.fixedByContract()
                ? null
                : sheet.inForce().staleness(role.service()).stream()
                    .map(Notice::topic)
                    .findFirst()
                    .orElse(null);
    Provision table =
        monthly && role.discount() != null && !price.isNegotiated()
            ? sheet.inForce().find(role.discount())
            : null;
    Citation ground = table == null ? price.citation() : table.citation();
    Discount none = new Discount("Volume credit", BigDecimal.ZERO, "", ground);
    Function<Volume, Discount> discountAt =
        volume -> {
          Discount earned = monthly ? book.discount(role, price, volume) : null;
          settle(sheet);
          return requireNonNullElse(earned, none);
        };
    List<BigDecimal> tiers = new ArrayList<>(List.of(BigDecimal.ZERO));
    if (table != null) {
      table.tiers().forEach(tier -> tiers.add(tier.percent()));
    } else if (role.discount() == null) {
      tiers.add(discountAt.apply(new Volume(0, 0)).percent());
    }
    Map<Volume, Discount> known = new HashMap<>(2);
    return new UnitPrice(price, doubt, tiers, volume -> known.computeIfAbsent(volume, discountAt));
  }

  private void settle(Worksheet sheet) {
    List<Problem> problems = sheet.diagnostics().takeProblems();
    if (!problems.isEmpty()) {
      Refusal.throwIfAny(
          problems.stream().filter(problem -> problem.fault() == Fault.UNCERTAIN_RATE).toList());
      throw new RateNotOnFile(problems.get(0).message());
    }
    sheet.diagnostics().notices().forEach(notices);
  }

  /** A service's monthly lines on a day, for their quantities. */
  List<Line> monthlyLines(Service service, LocalDate day) {
    return lines(Line.Kind.MONTHLY, () -> pricer.recurring(alone(service, day), day));
  }

  /** Its one-time lines: for all that it orders, or for what it has beyond an earlier state. */
  List<Line> oneTimeLines(Service service, @Nullable Service before, LocalDate day) {
    return lines(
        Line.Kind.ONE_TIME,
        () ->
            before == null
                ? pricer.quote(alone(service, day))
                : pricer.change(alone(service, day), Map.of(0, Optional.of(bare(before)))));
  }

  private Order alone(Service service, LocalDate day) {
    return account.on(day).with(List.of(bare(service)));
  }

  private static Service bare(Service service) {
    return service.with(service.details().with(Circuits.NONE));
  }

  private List<Line> lines(Line.Kind kind, Supplier<Quote> pricing) {
    try {
      Quote quote = pricing.get();
      quote.notices().stream()
          .filter(notice -> notice.topic() == Notice.Topic.CONTRACT_EXPIRED)
          .forEach(notices);
      return quote.lines().stream()
          .filter(line -> line.kind() == kind && line.usoc() != null && line.discount() == null)
          .toList();
    } catch (Refusal refusal) {
      Problem first = refusal.problems().get(0);
      if (refusal.status() != Status.NOT_ON_FILE || first.fault() == Fault.UNCERTAIN_RATE) {
        throw refusal;
      }
      throw new RateNotOnFile(first.message());
    }
  }

  NavigableSet<LocalDate> tariffChanges() {
    return pricer.tariffChanges(account);
  }

  /** The first day that is not paid for, of a service that is disconnected on a day. */
  LocalDate paidUntil(Service service, LocalDate disconnected) {
    MinimumPeriod minimum = MinimumPeriod.cutShort(service, disconnected, worksheet(disconnected));
    if (minimum == null) {
      return disconnected;
    }
    notice(
        Notice.Topic.MINIMUM_PERIOD,
        "Month-to-month PRI that began on %s is paid for until %s, though it was disconnected from %s (%s)."
            .formatted(minimum.start(), minimum.lastDay(), disconnected, minimum.paragraph()));
    return minimum.end();
  }

  /** For the same account, with each service kept until it is paid for. */
  AccountPricer withMinimumPeriods() {
    return new AccountPricer(
        pricer,
        account.withEach(
            service -> {
              LocalDate day = service.circuits().disconnected();
              return day == null ? service : service.disconnectedOn(paidUntil(service, day));
            }),
        notices);
  }
}
