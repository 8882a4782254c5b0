package isdnquote.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.money.Money;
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
import isdnquote.tariff.Column;
import isdnquote.tariff.Element;
import isdnquote.tariff.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Audits one bill: sorts its rows by USOC, works out what is due for each, and compares. */
final class Auditor {
  private final Bill bill;
  private final Pricer pricer;
  private final Worksheet sheet;
  private final Place place;
  private final Map<String, UsocCharges> tallies = new LinkedHashMap<>();
  private final List<BillAudit.Unchecked> unchecked = new ArrayList<>();
  private final IdentityHashMap<BilledContract, Map<ServiceKind, RateBook>> books =
      new IdentityHashMap<>();

  private Auditor(Bill bill, Pricer pricer) {
    this.bill = bill;
    this.pricer = pricer;
    this.sheet = pricer.worksheet(bill.order());
    this.place = bill.rows().get(0).place();
  }

  /** With an order, what is due comes from its quote; without, from the bill's own counts. */
  static BillAudit audit(Bill bill, @Nullable Order order, Pricer pricer, Set<Notice> notices) {
    Auditor auditor = new Auditor(bill, pricer);
    bill.rows().forEach(auditor::sort);
    auditor.unchecked.removeIf(item -> auditor.placeDiscount(item.row()));
    if (order == null) {
      auditor.requireTerm();
      auditor.dueByCounts();
    } else if (!auditor.tallies.isEmpty()) {
      auditor.dueByOrder(order);
    }
    notices.addAll(auditor.sheet.diagnostics().notices());
    return auditor.result();
  }

  private void sort(BillRow row) {
    Element element = row.usoc().isEmpty() ? null : sheet.snapshot().billedAs(row.usoc());
    if (row.kind() == Line.Kind.USAGE
        || element == null
        || element.role().terms().pricedIn() != null) {
      unchecked.add(new BillAudit.Unchecked(row, whyUnchecked(row, element)));
    } else {
      tally(
              row.usoc(),
              requireNonNullElse(
                  row.kind(), element.hasMonthlyRate() ? Line.Kind.MONTHLY : Line.Kind.ONE_TIME),
              element)
          .add(row);
    }
  }

  /**
   * Puts a discount that has no USOC with the one element that its wording, or its place under a
   * row, points to.
   */
  private boolean placeDiscount(BillRow row) {
    String words = Spelling.fold(row.description());
    if (!row.usoc().isEmpty()
        || row.billed().signum() >= 0
        || !(words.contains("discount") || words.contains("volume"))) {
      return false;
    }
    boolean interfaces = words.contains("interface");
    Predicate<UsocCharges> pointedTo =
        interfaces || words.contains("channel")
            ? tally -> tally.role().inFamily(Role.Family.INTERFACE) == interfaces
            : tally ->
                tally.charges.stream()
                    .anyMatch(charge -> charge.place().line() == row.place().line() - 1);
    List<UsocCharges> meant =
        tallies.values().stream()
            .filter(tally -> tally.discountTable(sheet) != null)
            .filter(pointedTo)
            .toList();
    if (meant.size() == 1) {
      meant.get(0).add(row);
    } else {
      sheet
          .diagnostics()
          .notice(
              Notice.Topic.PARTIAL_BILL,
              "A discount with no USOC could not be placed. It is unchecked, and may explain a"
                  + " missing discount.");
    }
    return meant.size() == 1;
  }

  private UsocCharges tally(String usoc, Line.Kind kind, Element element) {
    return tallies.computeIfAbsent(kind + usoc, key -> new UsocCharges(usoc, kind, element));
  }

  private String whyUnchecked(BillRow row, @Nullable Element element) {
    if (row.kind() == Line.Kind.USAGE || row.usoc().isEmpty()) {
      return row.kind() == Line.Kind.USAGE ? "usage is not audited" : "it has no USOC";
    }
    if (element != null) {
      return "priced in " + element.role().terms().pricedIn() + ", which is not on file";
    }
    if (!sheet.tariff().catalog().rolesOf(row.usoc()).isEmpty()) {
      return "not on file for " + sheet.tariff().state().title() + " on this date";
    }
    return sheet.snapshot().elements().stream()
        .map(Element::label)
        .filter(usoc -> Spelling.silhouette(usoc).equals(Spelling.silhouette(row.usoc())))
        .findFirst()
        .map(usoc -> "not in section A42; did you mean `" + usoc + "`?")
        .orElse("not in section A42");
  }

  /**
   * Refuses to guess a term that some row's rate depends on, and says which plan the bill looks
   * like.
   */
  private void requireTerm() {
    Map<String, Integer> votes = new LinkedHashMap<>();
    int rows = 0;
    for (UsocCharges tally : tallies.values()) {
      boolean byPlan =
          tally.kind == Line.Kind.MONTHLY
              && tally.element.hasMonthlyRate()
              && tally.element.cell(Column.MONTHLY) == null;
      for (BillRow row : tally.charges) {
        if (byPlan && !row.contract().termKnown()) {
          rows++;
          new KnownRates(tally, sheet)
              .plans(row)
              .forEach(plan -> votes.merge(plan, 1, Integer::sum));
        }
      }
    }
    if (rows > 0) {
      int most = votes.values().stream().max(Integer::compare).orElse(0);
      List<String> plans =
          votes.keySet().stream().filter(plan -> votes.getOrDefault(plan, 0) == most).toList();
      String match =
          plans.isEmpty()
              ? "the billed rates match no plan on file"
              : "the billed rates match "
                  + Words.list(plans, "or")
                  + " on "
                  + most
                  + " of "
                  + Words.count(rows, "row");
      throw new Refusal(
          Fault.MISSING_KEY,
          "no term was given; "
              + match
              + ". Give the contract's own with --term and --contract-start, a `term` column, or"
              + " --order",
          place.at(OrderKey.TERM.key()));
    }
  }

  private void dueByCounts() {
    Volume volume = BilledCountLimits.check(tallies.values(), bill.order(), sheet, place);
    Refusal.throwIfAny(sheet.diagnostics().takeProblems());
    for (UsocCharges tally : List.copyOf(tallies.values())) {
      // Rows of one contract and service are one line, as in a quote.
      Map<List<Object>, ExpectedCharge> dues = new LinkedHashMap<>();
      long left = tally.allowed();
      for (BillRow row : tally.charges.isEmpty() ? tally.credits.subList(0, 1) : tally.charges) {
        long quantity = Math.min(left, row.quantity());
        left -= quantity;
        RateBook book = book(row.contract(), tally.role().service());
        AppliedRate rate =
            tally.kind == Line.Kind.ONE_TIME
                ? book.oneTime(tally.element, OrderKey.TERM)
                : book.monthly(tally.element, OrderKey.TERM);
        if (rate != null) {
          Discount discount =
              tally.kind == Line.Kind.MONTHLY
                  ? book.discount(tally.role(), rate.price(), volume)
                  : null;
          dues.merge(
              List.of(book, row.service()),
              new ExpectedCharge(
                  quantity,
                  rate.value(),
                  rate.basis(),
                  rate.price().fixedByContract(),
                  rate.cell().citation(),
                  discount),
              (a, b) -> a.withQuantity(a.quantity() + b.quantity()));
        }
      }
      tally.dues.addAll(dues.values());
      sheet.checkFreshness(tally.role().service(), place);
      setAsideIfUnpriced(tally);
    }
  }

  private RateBook book(BilledContract contract, ServiceKind kind) {
    return books
        .computeIfAbsent(contract, key -> new EnumMap<>(ServiceKind.class))
        .computeIfAbsent(
            kind,
            key -> {
              Service service = contract.service(kind, sheet);
              if (!contract.startKnown()
                  && service.agreement().hasTerm()
                  && kind == ServiceKind.PRI) {
                sheet
                    .diagnostics()
                    .notice(
                        Notice.Topic.CONTRACT_START_UNKNOWN,
                        "No contract start was given, so the term is taken to be running, at the"
                            + " rates of the bill's date.");
              }
              RateBook book = new RateBook(sheet, service);
              Refusal.throwIfAny(sheet.diagnostics().takeProblems());
              return book;
            });
  }

  /**
   * A USOC whose rate is not on file is unchecked. Under strict pricing, a doubtful one stops the
   * audit.
   */
  private void setAsideIfUnpriced(UsocCharges tally) {
    List<Problem> problems = sheet.diagnostics().takeProblems();
    Refusal.throwIfAny(
        problems.stream().filter(problem -> problem.fault() == Fault.UNCERTAIN_RATE).toList());
    if (!problems.isEmpty()) {
      tallies.remove(tally.kind + tally.usoc);
      tally
          .rows()
          .forEach(row -> unchecked.add(new BillAudit.Unchecked(row, problems.get(0).message())));
    }
  }

  private void dueByOrder(Order order) {
    boolean oneTime = tallies.values().stream().anyMatch(tally -> tally.kind == Line.Kind.ONE_TIME);
    Quote month = pricer.recurring(order, bill.date());
    month.notices().forEach(notice -> sheet.diagnostics().notice(notice.topic(), notice.message()));
    expect(month, Line.Kind.MONTHLY);
    if (oneTime) {
      Quote first = pricer.quote(order);
      first.notices().stream()
          .filter(notice -> notice.topic() == Notice.Topic.INFERRED_RATE)
          .forEach(notice -> sheet.diagnostics().notice(notice.topic(), notice.message()));
      expect(first, Line.Kind.ONE_TIME);
    }
    // Bills often leave out numbers, and that is no fault.
    if (tallies
        .values()
        .removeIf(tally -> tally.rows().isEmpty() && tally.role().inFamily(Role.Family.NUMBER))) {
      sheet
          .diagnostics()
          .notice(
              Notice.Topic.PARTIAL_BILL,
              "The order's telephone numbers are not on the bill, and are left out of what is"
                  + " expected.");
    }
    for (UsocCharges tally : tallies.values()) {
      long ordered = tally.dues.stream().mapToLong(ExpectedCharge::quantity).sum();
      if (ordered > 0 && tally.quantity() != ordered) {
        tally.excess =
            new UsocCharges.Excess(
                tally.quantity() - ordered,
                "that is the order's count",
                tally.dues.get(0).citation());
      }
    }
  }

  private void expect(Quote quote, Line.Kind kind) {
    for (Line line : quote.lines()) {
      Element element =
          line.usoc() == null || line.kind() != kind
              ? null
              : sheet.snapshot().billedAs(line.usoc());
      if (element == null) {
        continue;
      }
      List<ExpectedCharge> dues = tally(requireNonNull(line.usoc()), kind, element).dues;
      if (line.discount() == null) {
        boolean fixed = line.price().fixedByContract();
        dues.add(
            new ExpectedCharge(
                line.quantity(), line.rate(), line.basis(), fixed, line.citation(), null));
      } else {
        ExpectedCharge reduced = dues.remove(dues.size() - 1);
        dues.add(
            new ExpectedCharge(
                reduced.quantity(),
                reduced.rate(),
                reduced.basis(),
                reduced.fixed(),
                reduced.citation(),
                line.discount()));
      }
    }
  }

  private BillAudit result() {
    Money billed = Money.ZERO;
    Money expected = Money.ZERO;
    List<Finding> findings = new ArrayList<>();
    for (UsocCharges tally : tallies.values()) {
      requireAmounts(tally);
      UsocComparison verdict = new UsocComparison(tally, sheet);
      billed = billed.plus(verdict.billed());
      expected = expected.plus(verdict.expected());
      findings.addAll(verdict.findings());
    }
    unchecked.sort(Comparator.comparingInt(item -> item.row().place().line()));
    return new BillAudit(
        bill.account(),
        sheet.tariff().state(),
        bill.date(),
        billed,
        expected,
        bill.rows().size() - unchecked.size(),
        List.copyOf(findings),
        List.copyOf(unchecked));
  }

  /** An empty amount is zero only where the tariff charges nothing. */
  private static void requireAmounts(UsocCharges tally) {
    boolean free =
        tally.dues.isEmpty()
            ? tally.role().has(Role.Trait.NO_CHARGE)
            : tally.dues.stream().allMatch(due -> due.rate().signum() == 0);
    Refusal.throwIfAny(
        tally.rows().stream()
            .filter(row -> row.amount() == null && !free)
            .map(
                row ->
                    new Problem(
                        Fault.MISSING_KEY,
                        tally.usoc
                            + " has neither an amount nor a rate; add one, or 0 if nothing was"
                            + " billed",
                        row.place().at("amount")))
            .toList());
  }
}
