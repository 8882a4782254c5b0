package isdnquote.audit.finding;

import isdnquote.audit.ledger.Ledger;
import isdnquote.audit.timeline.CountedRow;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits one entry's difference among its causes. With 25 channels billed at $60 where 23 at $55
 * are due, the two extra are $120 of wrong quantity, and the $115 that remains is the wrong rate.
 * The parts always add up to the difference, and all have its sign.
 */
final class Diagnosis {
  /** A cause, its part of the difference, and the row and days that show it. */
  record Part(Cause cause, Money amount, @Nullable CountedRow row, @Nullable BillingPeriod days) {
    Part of(Money other) {
      return new Part(cause, other, row, days);
    }
  }

  private Diagnosis() {}

  static List<Part> parts(Money whole, Difference difference, PriceCheck price, Ledger ledger) {
    if (whole.isZero()) {
      return List.of();
    }
    List<Part> parts = new ArrayList<>(new CountCheck(difference, price, ledger).parts());
    List<Part> arithmetic = price.miscalculated().stream().map(Diagnosis::slip).toList();
    Money rest =
        whole.minus(Money.sum(parts, Part::amount)).minus(Money.sum(arithmetic, Part::amount));
    if (!parts.isEmpty() && !price.isWrong()) {
      Part last = parts.remove(parts.size() - 1);
      parts.add(last.of(last.amount.plus(rest)));
    } else if (!rest.isZero()) {
      parts.add(0, new Part(price.cause(rest), rest, null, null));
    }
    parts.addAll(arithmetic);
    return netted(parts, whole);
  }

  private static Part slip(CountedRow row) {
    Money stated = row.amount().signum() < 0 ? row.stated().negate() : row.stated();
    Cause cause = new Cause.BadArithmetic(row.units(), row.unitRate(), row.amount().abs());
    return new Part(cause, row.amount().minus(stated), row, null);
  }

  /** A part that goes against the difference is no finding of its own. It shrinks the others. */
  private static List<Part> netted(List<Part> parts, Money whole) {
    Money against =
        Money.sum(
            parts, part -> part.amount.signum() == whole.signum() ? Money.ZERO : part.amount.abs());
    List<Part> kept = new ArrayList<>();
    for (Part part : parts) {
      Money absorbed =
          part.amount.signum() == whole.signum() ? against.min(part.amount.abs()) : Money.ZERO;
      against = against.minus(absorbed);
      Money left = part.amount.minus(whole.signum() < 0 ? absorbed.negate() : absorbed);
      if (left.signum() == whole.signum()) {
        kept.add(part.of(left));
      }
    }
    return kept;
  }
}
