package isdnquote.pricing;

import isdnquote.money.ContractMonths;
import isdnquote.money.Money;
import isdnquote.order.Circuits;
import isdnquote.order.Order;
import isdnquote.order.Service;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a quote's services are bound to be billed, usage aside: the rest of each term, and any
 * automatic year that it is too late to stop. A month is charged at the counts of its first day.
 */
public final class Commitment {
  /** Months of one service that are charged alike. */
  public record Stretch(PricedService service, int months, Money monthly, boolean isRenewal) {}

  private final Quote quote;
  private final List<Stretch> stretches = new ArrayList<>();
  private final NavigableSet<LocalDate> amendmentDays = new TreeSet<>();
  private final Map<LocalDate, Map<Object, PricedService>> contractsByDay = new HashMap<>();
  private Money laterOneTime = Money.ZERO;
  private boolean cutsService;

  private Commitment(Quote quote) {
    this.quote = quote;
  }

  /** Throws a refusal if a term's end is not known, or a later month cannot be priced. */
  public static Commitment of(Quote quote) {
    Commitment commitment = new Commitment(quote);
    for (Service row : quote.order().services()) {
      if (row.circuits().amends() && row.circuits().since() != null) {
        commitment.amendmentDays.add(row.circuits().since());
      }
    }
    for (PricedService priced : quote.services()) {
      commitment.add(priced);
    }
    return commitment;
  }

  /** The months that one service is bound to. */
  public static int months(PricedService priced, Quote quote) {
    AutoRenewal missed = missedRenewal(priced, quote);
    return priced.monthsCommitted(quote.order().date()) + (missed == null ? 0 : missed.months());
  }

  private static @Nullable AutoRenewal missedRenewal(PricedService priced, Quote quote) {
    Order order = quote.order();
    return priced.service().agreement().autoRenew()
        ? AutoRenewal.missed(
            priced.service(), priced.stage(), quote.pricer().worksheet(order), order.date())
        : null;
  }

  private void add(PricedService priced) {
    LocalDate today = quote.order().date();
    AutoRenewal missed = missedRenewal(priced, quote);
    int remaining = priced.monthsCommitted(today);
    if (remaining > 0) {
      addStretches(priced, today, priced.stage().endMonth(), false);
    }
    if (missed != null) {
      addStretches(priced, missed.firstDay(), missed.following().firstMonth(), true);
    }
    if (remaining > 0 || missed != null) {
      addAmendments(
          priced,
          missed == null ? priced.stage().lastDay(priced.service().agreement()) : missed.lastDay());
    }
  }

  /** Adds the months that begin on or after a day, until {@code end} months have passed. */
  private void addStretches(PricedService priced, LocalDate from, int end, boolean isRenewal) {
    LocalDate start = priced.service().agreement().termStart();
    int month = ContractMonths.begunBefore(start, from);
    Money monthly = (isRenewal ? on(from, priced) : priced).totals().monthly();
    // Another contract's change of counts may move this one to another discount tier.
    for (LocalDate day : amendmentDays.subSet(from, false, start.plusMonths(end - 1L), true)) {
      Money next = on(day, priced).totals().monthly();
      int first = ContractMonths.begunBefore(start, day);
      if (first > month && !next.equals(monthly)) {
        stretches.add(new Stretch(priced, first - month, monthly, isRenewal));
        month = first;
      }
      monthly = next;
    }
    stretches.add(new Stretch(priced, end - month, monthly, isRenewal));
  }

  private void addAmendments(PricedService priced, LocalDate lastDay) {
    Money before = priced.totals().monthly();
    for (LocalDate day : amendmentDays.subSet(quote.order().date(), false, lastDay, true)) {
      PricedService row = on(day, priced);
      if (row.service().circuits().amendsOn(day)) {
        laterOneTime = laterOneTime.plus(row.totals().oneTime());
        cutsService |= row.totals().monthly().compareTo(before) < 0;
      }
      before = row.totals().monthly();
    }
  }

  /** A service's contract as it is priced on a later day; as it is now if it has ended by then. */
  private PricedService on(LocalDate day, PricedService priced) {
    return contractsByDay
        .computeIfAbsent(day, this::contractsOn)
        .getOrDefault(contractKey(priced), priced);
  }

  private Map<Object, PricedService> contractsOn(LocalDate day) {
    Map<Object, PricedService> contracts = new HashMap<>();
    for (PricedService priced : quote.pricer().amendments(quote.order(), day).services()) {
      contracts.put(contractKey(priced), priced);
    }
    return contracts;
  }

  private static Object contractKey(PricedService priced) {
    Circuits circuits = priced.service().circuits();
    return circuits.ids().isEmpty() ? priced.number() : circuits.contract();
  }

  public List<Stretch> stretches() {
    return List.copyOf(stretches);
  }

  /** The installation of what later rows add while their contracts bind. */
  public Money laterOneTime() {
    return laterOneTime;
  }

  /** Whether a later row lowers a charge. The termination charge for that is not in the total. */
  public boolean cutsService() {
    return cutsService;
  }

  public Money total() {
    Money sum = quote.totals().oneTime().plus(laterOneTime);
    for (Stretch stretch : stretches) {
      sum = sum.plus(stretch.monthly.times(stretch.months));
    }
    return sum;
  }
}
