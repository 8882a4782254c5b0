package isdnquote.pricing;

import isdnquote.core.Refusal;
import isdnquote.money.Money;
import isdnquote.order.Order;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/**
 * The price of an order on its date.
 *
 * @param pricer what priced it, and prices the later months of its commitment when they are asked
 *     for
 */
public record Quote(
    Order order,
    List<PricedService> services,
    List<Line> lines,
    Totals totals,
    List<Notice> notices,
    List<Exclusion> exclusions,
    Pricer pricer) {
  /** The same charges, as those of a later month. */
  public Quote repeatedOn(LocalDate day) {
    return new Quote(order.on(day), services, lines, totals, notices, exclusions, pricer);
  }

  /** This month, with the one-time charges of a later day in it and what is said of them. */
  public Quote plusOneTime(Quote later) {
    List<Line> all =
        Stream.concat(
                later.lines.stream().filter(line -> line.kind() == Line.Kind.ONE_TIME),
                lines.stream())
            .toList();
    return new Quote(
        order,
        services,
        all,
        Totals.of(all),
        Stream.concat(notices.stream(), later.notices.stream()).distinct().toList(),
        exclusions,
        pricer);
  }

  /** False if some term has only a range, or if a committed month cannot be priced. */
  public boolean hasKnownCommitment() {
    try {
      Commitment.of(this);
      return true;
    } catch (Refusal unknown) {
      return false;
    }
  }

  /** The one-time charges and the monthly charges of every committed month. Usage is left out. */
  public Money commitment() {
    return Commitment.of(this).total();
  }
}
