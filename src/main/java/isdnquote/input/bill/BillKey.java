package isdnquote.input.bill;

import java.time.LocalDate;
import java.time.YearMonth;

/** What tells a bill from its account's other bills. */
public sealed interface BillKey {
  /** Nothing does. */
  BillKey NONE = new Written("");

  /** Its date or, failing that, the end of its period. */
  record Day(LocalDate day) implements BillKey {}

  /** A date that has no day. */
  record Month(YearMonth month) implements BillKey {}

  /** An invoice number, or a date that a flag has replaced. */
  record Written(String text) implements BillKey {}
}
