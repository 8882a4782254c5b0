package isdnquote.planning;

import isdnquote.money.ContractMonths;
import isdnquote.money.Money;
import isdnquote.pricing.Quote;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What is paid over a horizon, for ISDN and for whatever replaces it.
 *
 * @param monthly each month's bills, without what is paid once
 * @param once in each month, installation and the cost of leaving
 * @param leaving the part of those that is termination charges and the setup of replacements
 * @param atEnd what it would cost to leave the contracts that are still running at the horizon
 */
public record Spending(List<Money> monthly, List<Money> once, Money leaving, Money atEnd) {
  static Spending none(int months) {
    List<Money> zeros = Collections.nCopies(months, Money.ZERO);
    return new Spending(zeros, zeros, Money.ZERO, Money.ZERO);
  }

  static Spending of(List<Quote> months, List<Departure> departures, Money atEnd) {
    List<Money> monthly =
        new ArrayList<>(months.stream().map(month -> month.totals().recurring()).toList());
    List<Money> once =
        new ArrayList<>(months.stream().map(month -> month.totals().oneTime()).toList());
    for (Departure departure : departures) {
      int left = ContractMonths.completed(months.get(0).order().date(), departure.on());
      once.set(left, once.get(left).plus(departure.oneTime()));
      monthly
          .subList(departure.monthsBefore(), months.size())
          .replaceAll(departure.replacement().monthly()::plus);
    }
    return new Spending(monthly, once, Money.sum(departures, Departure::oneTime), atEnd);
  }

  Spending plus(Spending other) {
    return new Spending(
        sum(monthly, other.monthly),
        sum(once, other.once),
        leaving.plus(other.leaving),
        atEnd.plus(other.atEnd));
  }

  private static List<Money> sum(List<Money> one, List<Money> other) {
    return IntStream.range(0, one.size())
        .mapToObj(month -> one.get(month).plus(other.get(month)))
        .toList();
  }

  /** From one month, counted from 0, up to another. */
  public Money between(int first, int end) {
    return Money.sum(monthly.subList(first, end), each -> each)
        .plus(Money.sum(once.subList(first, end), each -> each));
  }

  public Money total() {
    return between(0, monthly.size()).plus(atEnd);
  }
}
