package isdnquote.audit;

import isdnquote.money.ContractMonths;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** The days that a charge is for, both ends included. */
public record BillingPeriod(LocalDate from, LocalDate thru) {
  public static BillingPeriod monthFrom(LocalDate day) {
    return new BillingPeriod(day, ContractMonths.lastDay(day, 1));
  }

  /**
   * Counted from either end, since a cycle on the 31st has a month from February 28 to March 30.
   */
  public boolean isOneMonth() {
    LocalDate next = thru.plusDays(1);
    return from.plusMonths(1).equals(next) || next.minusMonths(1).equals(from);
  }

  public long days() {
    return ChronoUnit.DAYS.between(from, thru) + 1;
  }

  boolean contains(LocalDate day) {
    return !day.isBefore(from) && !day.isAfter(thru);
  }

  boolean overlaps(BillingPeriod other) {
    return !from.isAfter(other.thru) && !other.from.isAfter(thru);
  }

  /** What is left of it without the other's days: no period, one or two. */
  List<BillingPeriod> without(BillingPeriod other) {
    if (!overlaps(other)) {
      return List.of(this);
    }
    List<BillingPeriod> rest = new ArrayList<>();
    if (from.isBefore(other.from)) {
      rest.add(new BillingPeriod(from, other.from.minusDays(1)));
    }
    if (thru.isAfter(other.thru)) {
      rest.add(new BillingPeriod(other.thru.plusDays(1), thru));
    }
    return rest;
  }

  /** The shortest period that holds both. */
  public BillingPeriod spanning(BillingPeriod other) {
    return new BillingPeriod(
        from.isBefore(other.from) ? from : other.from,
        thru.isAfter(other.thru) ? thru : other.thru);
  }

  @Override
  public String toString() {
    return from.equals(thru) ? from.toString() : from + " to " + thru;
  }
}
