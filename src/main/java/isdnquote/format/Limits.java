package isdnquote.format;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import java.time.LocalDate;

/** The bounds on input, so that no file can exhaust time or memory. */
public final class Limits {
  /** Characters in one document, one row or one line. */
  public static final int RECORD_SIZE = 1 << 20;

  /** Keys in one map, and values in one list. */
  public static final int ITEMS = 1000;

  /** Characters in one line of a printed page. */
  public static final int PRINTED_LINE = 1000;

  public static final int NESTING = 20;

  /** Values that the aliases of one YAML document may stand for. */
  public static final int ALIAS_EXPANSION = 100_000;

  public static final int COUNT = 1_000_000;
  public static final long MINUTES = 1_000_000_000;
  public static final long DOLLARS = 1_000_000_000_000L;
  public static final LocalDate FIRST_DATE = LocalDate.of(1984, 1, 1);
  public static final LocalDate LAST_DATE = LocalDate.of(2100, 12, 31);

  /** Bytes in a text or PDF that is read whole. */
  public static final int DOCUMENT_SIZE = 32 << 20;

  public static final int DOCUMENT_LINES = 50_000;
  public static final int PDF_PAGES = 2000;

  /** Bytes in a workbook, or a part of one, that must be held in memory whole. */
  public static final long WORKBOOK_PART = 96 << 20;

  /** Cells in a workbook that is held in memory whole, empty and repeated ones included. */
  public static final long WORKBOOK_CELLS = 20_000_000;

  /** A zipped workbook may unpack to this many times its size, or to {@link #SMALL_WORKBOOK}. */
  public static final int INFLATION = 100;

  public static final long SMALL_WORKBOOK = 16 << 20;

  private Limits() {}

  public static Problem tooLarge(String what, Place place) {
    return new Problem(
        Fault.TOO_LARGE,
        what + " is over 1 MB; shorten it, or put its records one to a row or line",
        place);
  }
}
