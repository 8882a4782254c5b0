package isdnquote.audit.charge;

import java.time.LocalDate;

/** One of an account's bills, numbered from 0 in order of date. */
public record BillId(int sequence, LocalDate date, boolean dayKnown) implements Comparable<BillId> {
  @Override
  public int compareTo(BillId other) {
    return Integer.compare(sequence, other.sequence);
  }
}
