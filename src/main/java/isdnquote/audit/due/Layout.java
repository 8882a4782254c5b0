package isdnquote.audit.due;

import isdnquote.audit.charge.BillingPeriod;
import isdnquote.audit.due.DailyCount.Run;
import isdnquote.audit.due.Due.Holding;
import java.util.ArrayList;
import java.util.List;

/** The ways that a bill may set out a count which changes within a month. */
enum Layout {
  /** The bill's own rows, where they add up to the count on every day. */
  AS_BILLED,
  /** The same, with a long period taken as whole months from its own first day. */
  FROM_OWN_START,
  /** The first day's count for the whole month, and each change from its day to the month's end. */
  IN_ADVANCE,
  /** Each count for the days that it held. */
  BY_STRETCH,
  /** The lowest count for the whole month, and what is above it for the days that it held. */
  ABOVE_LOWEST;

  /** The layout whose nearest amount is expected, when none is right. */
  static Layout usual(Due due) {
    if (!due.entry().isWhole()
        && due.holdings().size() == 1
        && due.counted().count(Layout::stands).equals(due.units())) {
      return AS_BILLED;
    }
    return due.counted()
            .has(row -> row.isCharge() && row.isWhole() && row.posting().isBilledInAdvance())
        ? IN_ADVANCE
        : BY_STRETCH;
  }

  /** The layouts that are as right as this one, itself among them. */
  List<Layout> alternatives(Due due) {
    if (this == AS_BILLED) {
      return due.entry().months().size() == 1 ? List.of(this) : List.of(this, FROM_OWN_START);
    }
    boolean steady =
        due.holdings().stream()
            .flatMap(holding -> holding.units().runs().stream())
            .allMatch(run -> run.days().equals(due.entry().days()));
    boolean split = due.counted().has(CountedRow::isPartCharge);
    return steady || (this == IN_ADVANCE && !split)
        ? List.of(this)
        : List.of(IN_ADVANCE, BY_STRETCH, ABOVE_LOWEST);
  }

  private static boolean stands(CountedRow row) {
    return row.units() != 0 && !row.isRepeat();
  }

  /** The runs to be priced, none longer than a month. */
  List<Run> runs(Due due, Holding holding) {
    List<Run> runs = new ArrayList<>();
    if (this == AS_BILLED || this == FROM_OWN_START) {
      for (CountedRow row : due.counted().rows().stream().filter(Layout::stands).toList()) {
        BillingPeriod days = row.days();
        (this == AS_BILLED ? Proration.pieces(days, due.entry()) : Proration.fromOwnStart(days))
            .forEach(piece -> runs.add(new Run(piece, row.units())));
      }
      return runs;
    }
    for (BillingPeriod month : due.entry().months()) {
      DailyCount count = holding.units().within(month);
      if (count.runs().size() == 1 && count.span().equals(month)) {
        runs.addAll(count.runs());
      } else if (this == IN_ADVANCE) {
        long before = 0;
        for (BillingPeriod days : month.cutAt(count.steps())) {
          long units = count.on(days.from());
          if (units != before) {
            runs.add(new Run(new BillingPeriod(days.from(), month.thru()), units - before));
          }
          before = units;
        }
      } else {
        DailyCount base =
            this == BY_STRETCH ? DailyCount.NONE : DailyCount.of(month, count.leastIn(month));
        runs.addAll(base.runs());
        runs.addAll(count.minus(base).runs());
      }
    }
    return runs;
  }
}
