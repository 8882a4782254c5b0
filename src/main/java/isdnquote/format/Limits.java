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

  /** Characters in the text of a filing. */
  public static final int DOCUMENT_TEXT = 4 << 20;

  public static final int DOCUMENT_LINES = 50_000;
  public static final int PDF_PAGES = 2000;

  /** Bytes in all the parts of an .xlsx or .ods, unpacked. */
  public static final int UNPACKED_SIZE = 1 << 30;

  /** Bytes in an xlsx's list of the texts that its cells share, which is held in memory. */
  public static final int SHARED_TEXT_SIZE = 64 << 20;

  public static final int SHARED_TEXTS = 1_500_000;

  /** Bytes in an .xls, which is held in memory whole. */
  public static final int XLS_SIZE = 24 << 20;

  public static final int XLS_CELLS = 1_200_000;
  public static final int WEB_PAGE_SIZE = 96 << 20;

  /** Characters of markup that are held at once: a tag, or a web page from one row to the next. */
  public static final int HELD_MARKUP = 8 << 20;

  /** Characters in all the style sheets of a web page. */
  public static final int STYLE_SIZE = 2 << 20;

  public static final int HELD_TAGS = 200_000;

  /** Cells in an .ods or a web page, where a few bytes can stand for thousands of them. */
  public static final int WORKBOOK_CELLS = 20_000_000;

  /** Cells merged downward in one workbook. */
  public static final int MERGES = 1_000_000;

  /** The most columns that a spreadsheet has. */
  public static final int COLUMNS = 16_384;

  private Limits() {}

  public static Problem tooLarge(String what, Place place) {
    return new Problem(
        Fault.TOO_LARGE,
        what + " is over 1 MB; shorten it, or put its records one to a row or line",
        place);
  }
}
