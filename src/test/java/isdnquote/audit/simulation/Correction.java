package isdnquote.audit.simulation;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** The ways that a carrier gives back an overcharge. */
public enum Correction {
  REVERSAL_AND_REBILL,
  DIFFERENCE_WITH_PERIOD,
  REFUND_ON_USOC,
  SUM_FOR_CIRCUIT,
  SUM_FOR_ACCOUNT;

  /** Rows on a bill that give back some or all of an overcharge. */
  public List<Row> rows(Overcharge overcharge, BigDecimal given, LocalDate bill) {
    Row subject = overcharge.subject();
    String circuit = subject.circuit();
    return switch (this) {
      case REVERSAL_AND_REBILL ->
          rebill(overcharge, given).stream().map(row -> row.on(bill)).toList();
      case DIFFERENCE_WITH_PERIOD ->
          List.of(
              credit(subject, bill, circuit, subject.usoc(), "Billing correction", given)
                  .during(subject.from(), subject.thru()));
      case REFUND_ON_USOC ->
          List.of(credit(subject, bill, circuit, subject.usoc(), "Refund", given));
      case SUM_FOR_CIRCUIT ->
          List.of(credit(subject, bill, circuit, "", "Adjustment per dispute", given));
      case SUM_FOR_ACCOUNT -> List.of(credit(subject, bill, "", "", "Credit", given));
    };
  }

  /** A rebill is all or nothing, so it cannot give back a part. */
  public boolean canBePartial() {
    return this != REVERSAL_AND_REBILL;
  }

  private static List<Row> rebill(Overcharge overcharge, BigDecimal given) {
    if (given.compareTo(overcharge.amount()) != 0) {
      throw new IllegalArgumentException("a rebill gives back the whole overcharge");
    }
    return Stream.concat(
            overcharge.wrong().stream().map(Row::reversed), overcharge.right().stream())
        .toList();
  }

  private static Row credit(
      Row subject, LocalDate bill, String circuit, String usoc, String words, BigDecimal given) {
    return Row.sum(bill, subject.account(), circuit, Row.Kind.CREDIT, usoc, words, given.negate());
  }
}
