package isdnquote.audit;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.order.Circuits;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import isdnquote.pricing.AppliedRate;
import isdnquote.pricing.Discount;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import isdnquote.pricing.RateBook;
import isdnquote.pricing.Volume;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Element;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Asks the pricer for the rates of one account's charges, and keeps its notices. */
final class UnitPrices {
  private final Pricer pricer;
  private final Order account;
  private final Set<Notice> notices;

  /** The order gives only the state. */
  UnitPrices(Pricer pricer, Order account, Set<Notice> notices) {
    this.pricer = pricer;
    this.account = account;
    this.notices = notices;
  }

  Worksheet worksheet(LocalDate day) {
    return pricer.worksheet(account.on(day));
  }

  void notice(Notice.Topic topic, String message) {
    notices.add(new Notice(topic, message));
  }

  void keep(Collection<Notice> others) {
    notices.addAll(others);
  }

  /**
   * The price of one unit of a group's USOC. If it is not on file, the group is marked as unchecked
   * and the answer is empty.
   */
  Optional<ExpectedCharge> of(
      ChargeGroup group, Service service, LocalDate day, List<Volume> volumes) {
    Worksheet sheet = worksheet(day);
    RateBook book = new RateBook(sheet, service);
    Element element =
        requireNonNullElse(sheet.snapshot().element(group.element.key()), group.element);
    AppliedRate rate =
        group.isMonthly()
            ? book.monthly(element, OrderKey.TERM)
            : book.oneTime(element, OrderKey.TERM);
    ServiceKind kind = element.role().service();
    sheet.checkFreshness(kind, service.place(OrderKey.DATE));
    List<Discount> discounts = new ArrayList<>();
    if (rate != null) {
      Discount none = new Discount("Volume credit", BigDecimal.ZERO, "", rate.cell().citation());
      for (Volume volume : group.isMonthly() ? volumes : List.<Volume>of()) {
        discounts.add(
            requireNonNullElse(book.discount(element.role(), rate.price(), volume), none));
      }
      if (discounts.isEmpty()) {
        discounts.add(none);
      }
    }
    if (!settle(sheet, group) || rate == null) {
      return Optional.empty();
    }
    Notice doubt =
        rate.inferred()
            ? new Notice(Notice.Topic.INFERRED_RATE, "Our rate is inferred")
            : rate.price().fixedByContract()
                ? null
                : sheet.inForce().staleness(kind).stream().findFirst().orElse(null);
    return Optional.of(new ExpectedCharge(1, rate.price(), discounts, doubt));
  }

  private boolean settle(Worksheet sheet, ChargeGroup group) {
    List<Problem> problems = sheet.diagnostics().takeProblems();
    Refusal.throwIfAny(
        problems.stream().filter(problem -> problem.fault() == Fault.UNCERTAIN_RATE).toList());
    if (problems.isEmpty()) {
      keep(sheet.diagnostics().notices());
    } else {
      group.unchecked = problems.get(0).message();
    }
    return problems.isEmpty();
  }

  /**
   * One service's lines on a day, for their quantities.
   *
   * @throws Refusal if the tariff on file does not price it
   */
  List<Line> lines(Service service, LocalDate day, Line.Kind kind) {
    Order alone =
        account.on(day).with(List.of(service.with(service.details().with(Circuits.NONE))));
    Quote quote = kind == Line.Kind.MONTHLY ? pricer.recurring(alone, day) : pricer.quote(alone);
    quote.notices().stream()
        .filter(notice -> notice.topic() == Notice.Topic.CONTRACT_EXPIRED)
        .forEach(notices::add);
    return quote.lines().stream()
        .filter(line -> line.kind() == kind && line.usoc() != null && line.discount() == null)
        .toList();
  }
}
