package isdnquote.money;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The days that a charge is for, both ends included. */
public record BillingPeriod(LocalDate from, LocalDate thru) implements Comparable<BillingPeriod> {
  public static BillingPeriod monthFrom(LocalDate day) {
    return new BillingPeriod(day, ContractMonths.lastDay(day, 1));
  }

  /** The days from one up to another, which is left out. */
  public static BillingPeriod until(LocalDate from, LocalDate end) {
    return new BillingPeriod(from, end.minusDays(1));
  }

  /** The day after its last. */
  public LocalDate end() {
    return thru.plusDays(1);
  }

  /**
   * Counted from either end, since a cycle on the 31st has a month from February 28 to March 30.
   */
  public boolean isOneMonth() {
    LocalDate next = end();
    return from.plusMonths(1).equals(next) || next.minusMonths(1).equals(from);
  }

  /**
   * January 30 to February 27 is one month long, and yet only part of a month that began on January
   * 28.
   */
  public boolean isWholeIn(BillingPeriod month) {
    return isOneMonth()
        && (equals(month) || !month.isOneMonth() || !month.contains(from) || !month.contains(thru));
  }

  public long days() {
    return thru.toEpochDay() - from.toEpochDay() + 1;
  }

  public boolean contains(LocalDate day) {
    return !day.isBefore(from) && !day.isAfter(thru);
  }

  public boolean overlaps(BillingPeriod other) {
    return !from.isAfter(other.thru) && !other.from.isAfter(thru);
  }

  /** The shortest period that holds both. */
  public BillingPeriod spanning(BillingPeriod other) {
    return new BillingPeriod(
        from.isBefore(other.from) ? from : other.from,
        thru.isAfter(other.thru) ? thru : other.thru);
  }

  /** Its pieces, where a new one begins on each of these days that it holds. */
  public List<BillingPeriod> cutAt(Collection<LocalDate> days) {
    Set<LocalDate> inside = new TreeSet<>();
    for (LocalDate day : days) {
      if (day.isAfter(from) && !day.isAfter(thru)) {
        inside.add(day);
      }
    }
    List<BillingPeriod> pieces = new ArrayList<>();
    LocalDate start = from;
    for (LocalDate day : inside) {
      pieces.add(until(start, day));
      start = day;
    }
    pieces.add(pieces.isEmpty() ? this : new BillingPeriod(start, thru));
    return pieces;
  }

  @Override
  public int compareTo(BillingPeriod other) {
    int byStart = from.compareTo(other.from);
    return byStart != 0 ? byStart : thru.compareTo(other.thru);
  }

  @Override
  public String toString() {
    return from.equals(thru) ? from.toString() : from + " to " + thru;
  }
}
