package isdnquote.tariff;

import isdnquote.core.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A column of a rate table.
 *
 * @param term the term lengths that it prices; null for the three named columns
 */
public record Column(String name, String title, @Nullable Band term) implements Comparable<Column> {
  public static final Column ONE_TIME = new Column("one-time", "one-time", null);
  public static final Column MONTH_TO_MONTH = new Column("month-to-month", "month-to-month", null);

  /** The only monthly rate of an element that costs the same on every plan. */
  public static final Column MONTHLY = new Column("monthly", "monthly", null);

  public static Column of(Band term) {
    return new Column(
        term.toString(), (term.from() == term.to() ? term.from() : term) + " months", term);
  }

  public static @Nullable Column parse(String text) {
    Band term = Band.parse(text);
    if (term != null) {
      return of(term);
    }
    return switch (Spelling.fold(text)) {
      case "onetime" -> ONE_TIME;
      case "monthtomonth" -> MONTH_TO_MONTH;
      case "monthly" -> MONTHLY;
      default -> null;
    };
  }

  public boolean is(Column other) {
    return name.equals(other.name);
  }

  /** Whether both columns could price the same service. */
  public boolean competesWith(Column other) {
    if (term != null && other.term != null) {
      return term.overlaps(other.term);
    }
    return is(other)
        || (is(MONTHLY) && !other.is(ONE_TIME))
        || (other.is(MONTHLY) && !is(ONE_TIME));
  }

  @Override
  public int compareTo(Column other) {
    return Integer.compare(rank(), other.rank());
  }

  private int rank() {
    return term != null ? term.from() : is(ONE_TIME) ? -2 : -1;
  }

  @Override
  public String toString() {
    return name;
  }
}
