package isdnquote.inventory;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.AccountBills;
import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.BillTiming;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.ledger.Posting;
import isdnquote.audit.timeline.AccountPricers;
import isdnquote.audit.timeline.Timeline;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.UsState;
import isdnquote.money.BillingPeriod;
import isdnquote.order.Fields;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.PricedService;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Volume;
import isdnquote.pricing.Worksheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One account's order, worked out from its latest full month.
 *
 * @param keys the order's own keys
 * @param needs what the user may have to add, each with its circuits
 * @param setAside rows with no place in any order
 * @param obstacles for each service that has no row, the reason
 */
public record AccountInventory(
    Fields keys,
    List<Fields> services,
    BillingPeriod month,
    List<Proof> proofs,
    Map<Need, List<String>> needs,
    List<UncheckedRow> setAside,
    List<Problem> obstacles,
    List<Notice> notices) {

  public String id() {
    return keys.text(OrderKey.ID);
  }

  /**
   * Works out the order of one account's bills.
   *
   * @throws Refusal if they show no service that the tariff on file can price
   */
  static AccountInventory of(List<Bill> bills, BillTiming timing, Pricer pricer) {
    Fields keys = accountKeys(bills);
    UsState state = keys.get(OrderKey.STATE, UsState.class);
    Order empty = new Order(null, null, state, bills.get(0).date(), 0, 0, List.of(), keys);
    LatestMonth latest = LatestMonth.of(bills, timing, pricer.worksheet(empty).tariff());
    addOtherPri(keys, latest.postings().get(0).row());
    Worksheet sheet = pricer.worksheet(empty.on(latest.month().from()));
    OrderSearch search = new OrderSearch(pricer, keys, sheet.inForce());
    BilledRates rates = new BilledRates(sheet.inForce());
    CountHistory history =
        new CountHistory(
            latest.ledger(),
            Timeline.of(latest.ledger(), empty, new AccountPricers(pricer, unheard -> {})));
    Set<String> changed = new LinkedHashSet<>(latest.changed());
    List<FoundService> current = new ArrayList<>();
    for (BilledService billed : CircuitGroups.of(latest.postings(), sheet)) {
      FoundService service = FoundService.of(billed, search, rates, sheet.diagnostics());
      Optional<FoundService> dated = service.through(history.of(billed), search);
      dated.ifPresent(written -> billed.circuits().forEach(changed::remove));
      current.add(dated.orElse(service));
    }
    List<FoundService> found = together(current, search);
    List<FoundService> ended = new ArrayList<>();
    List<String> unwritten = new ArrayList<>();
    for (BilledService billed : CircuitGroups.of(latest.ended(), sheet)) {
      billed.circuits().forEach(changed::remove);
      FoundService.of(billed, search, rates, sheet.diagnostics())
          .through(history.of(billed), search)
          .filter(service -> service.rows().get(0).has(OrderKey.DISCONNECTED))
          .ifPresentOrElse(ended::add, () -> unwritten.addAll(billed.circuits()));
    }

    Map<Need, List<String>> needs = new EnumMap<>(Need.class);
    BiConsumer<Need, List<String>> need =
        (what, circuits) ->
            needs
                .computeIfAbsent(what, same -> new ArrayList<>())
                .addAll(circuits.stream().filter(id -> !id.isEmpty()).toList());
    List<Fields> services = new ArrayList<>();
    Set<String> named = new HashSet<>();
    for (FoundService service : Stream.concat(found.stream(), ended.stream()).toList()) {
      List<String> circuits = service.billed().circuits();
      for (Fields row : service.rows()) {
        if (!circuits.isEmpty()
            && (row.has(OrderKey.SINCE) || Collections.disjoint(named, circuits))) {
          row.put(OrderKey.CIRCUIT, circuits, row.of(OrderKey.SERVICE));
          named.addAll(circuits);
        } else if (!circuits.isEmpty()) {
          need.accept(Need.SHARED_CIRCUIT, circuits);
        }
        services.add(row);
      }
      service.needs(rates).forEach(what -> need.accept(what, circuits));
    }
    List<Problem> obstacles =
        found.stream().map(FoundService::obstacle).filter(Objects::nonNull).toList();
    if (services.isEmpty()) {
      throw new Refusal(obstacles);
    }
    changed.forEach(circuit -> need.accept(Need.CHANGED_COUNTS, List.of(circuit)));
    unwritten.forEach(circuit -> need.accept(Need.ENDED_SERVICE, List.of(circuit)));

    Quote quote = search.quote(services);
    sheet.diagnostics().keep(quote.notices());
    return new AccountInventory(
        keys,
        services,
        latest.month(),
        proofs(found, quote, latest.sharedDiscounts(), rates),
        needs,
        latest.setAside(),
        obstacles,
        sheet.diagnostics().notices());
  }

  /** Takes the rows from any service that the tariff forbids beside the account's others. */
  private static List<FoundService> together(List<FoundService> found, OrderSearch search) {
    try {
      search.quote(
          found.stream()
              .flatMap(service -> service.rows().stream().filter(row -> !row.has(OrderKey.SINCE)))
              .toList());
      return found;
    } catch (Refusal refusal) {
      return found.stream().map(service -> service.unless(refusal.problems())).toList();
    }
  }

  private static Fields accountKeys(List<Bill> bills) {
    Bill last = Collections.max(bills, Comparator.comparing(Bill::date));
    Place place = last.rows().get(0).place();
    UsState state = requireNonNull(last.rows().get(0).contract().state());
    AccountBills.requireState(bills, state, "the account's other rows are");
    Fields keys = new Fields(place);
    // Only an id holds a table's rows together, so that they earn the account's discount.
    keys.put(OrderKey.ID, last.account().isEmpty() ? "account" : last.account(), place);
    if (!last.customer().isEmpty()) {
      keys.put(OrderKey.CUSTOMER, last.customer(), place);
    }
    keys.put(OrderKey.STATE, state, place);
    return keys;
  }

  private static void addOtherPri(Fields keys, BillRow row) {
    Volume other = row.contract().otherPri();
    if (other.interfaces() > 0) {
      keys.put(OrderKey.OTHER_INTERFACES, CandidateKeys.whole(other.interfaces()), row.place());
    }
    if (other.bChannels() > 0) {
      keys.put(OrderKey.OTHER_B_CHANNELS, CandidateKeys.whole(other.bChannels()), row.place());
    }
  }

  /** Where the bill gives its discounts to the account, the quote's are set beside those. */
  private static List<Proof> proofs(
      List<FoundService> found, Quote quote, List<Posting> sharedDiscounts, BilledRates rates) {
    Map<Integer, PricedService> byNumber =
        quote.services().stream()
            .collect(Collectors.toMap(PricedService::number, priced -> priced));
    List<Proof> proofs = new ArrayList<>();
    List<Line> sharedCredits = new ArrayList<>();
    int first = 1;
    for (FoundService service : found) {
      List<PricedService> priced =
          IntStream.range(first, first + service.rows().size())
              .mapToObj(byNumber::get)
              .filter(Objects::nonNull)
              .toList();
      first += service.rows().size();
      Set<String> discounted =
          service.billed().postings().stream()
              .filter(posting -> !posting.isCharge())
              .map(Posting::usoc)
              .collect(Collectors.toSet());
      List<Line> lines = new ArrayList<>();
      for (Line line : priced.stream().flatMap(each -> each.lines().stream()).toList()) {
        boolean shared =
            line.discount() != null
                && !sharedDiscounts.isEmpty()
                && !discounted.contains(line.usoc());
        (shared ? sharedCredits : lines).add(line);
      }
      Problem obstacle = service.obstacle();
      String summary =
          obstacle != null
              ? "No row is written: " + obstacle.message()
              : priced.isEmpty()
                  ? "Disconnected before this month"
                  : priced.stream().map(PricedService::summary).collect(Collectors.joining("; "));
      proofs.add(Proof.of(service.billed(), summary, lines, service.plan(), rates));
    }
    if (!sharedDiscounts.isEmpty()) {
      proofs.add(Proof.ofDiscounts(sharedDiscounts, sharedCredits));
    }
    return proofs;
  }
}
