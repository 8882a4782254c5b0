package isdnquote.input.bill;

import isdnquote.audit.charge.RowCounts;
import isdnquote.core.Place;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The role of each row of one file or sheet, by the row's number. */
public final class RoleTally {
  /**
   * A row that is met more than once, as under months across, keeps the first of its roles here.
   */
  public enum Role {
    CHARGE,
    TOTAL,
    HEADING,
    OTHER
  }

  private final String file;
  private final @Nullable String sheet;
  private final Map<Role, BitSet> rows = new EnumMap<>(Role.class);
  private final BitSet kept = new BitSet();

  public RoleTally(String file, @Nullable String sheet) {
    this.file = file;
    this.sheet = sheet;
  }

  /** Whether a place is in its file, or in its sheet of that file. */
  public boolean isOf(Place place) {
    return place.source().equals(file) || place.source().equals(file + " [" + sheet + "]");
  }

  private BitSet of(Role role) {
    return rows.computeIfAbsent(role, none -> new BitSet());
  }

  public void mark(Role role, Place place) {
    of(role).set(index(place));
  }

  /** A line of a page in two columns counts as two, and its right half has a place with a key. */
  private static int index(Place place) {
    return 2 * place.line() + (place.key() == null ? 0 : 1);
  }

  /** Makes a total of a row that was taken for a charge. */
  void markAsSum(Place place) {
    of(Role.CHARGE).clear(index(place));
    mark(Role.TOTAL, place);
  }

  /** Notes a charge that is in a bill once copies are gone. Every other charge was a copy. */
  public void keep(Place place) {
    kept.set(index(place));
  }

  /** Whether it is the first or last charge of a table, where an export may have been cut. */
  public boolean isAtEdge(Place place) {
    return place.table()
        && (index(place) == of(Role.CHARGE).nextSetBit(0)
            || index(place) == of(Role.CHARGE).length() - 1);
  }

  public RowCounts counts() {
    BitSet seen = new BitSet();
    int charges = countUnseen(Role.CHARGE, seen);
    int totals = countUnseen(Role.TOTAL, seen);
    int headings = countUnseen(Role.HEADING, seen);
    int others = countUnseen(Role.OTHER, seen);
    int read = kept.cardinality();
    return new RowCounts(file, sheet, read, headings, totals, charges - read, others);
  }

  private int countUnseen(Role role, BitSet seen) {
    int before = seen.cardinality();
    seen.or(of(role));
    return seen.cardinality() - before;
  }
}
