package isdnquote.format;

import java.time.LocalDate;

/** What one file has shown about how it writes numbers and dates. */
public final class Dialect {
  /** Stands for the delimiter of a workbook, which has none. */
  public static final char NO_DELIMITER = 0;

  private final char delimiter;
  private final boolean daysFrom1904;
  private final boolean toldDayFirst;
  private boolean decimalPoint;
  private boolean decimalComma;
  private boolean monthFirst;
  private boolean dayFirst;

  /** US conventions, until a value shows otherwise. */
  public Dialect() {
    this(',', false, false);
  }

  /** Semicolons between cells suggest a decimal comma, but do not settle it. */
  public Dialect(char delimiter, boolean daysFrom1904, boolean toldDayFirst) {
    this.toldDayFirst = toldDayFirst;
    this.delimiter = delimiter;
    this.daysFrom1904 = daysFrom1904;
  }

  public Dialect copy() {
    Dialect copy = new Dialect(delimiter, daysFrom1904, toldDayFirst);
    copy.decimalPoint = decimalPoint;
    copy.decimalComma = decimalComma;
    copy.monthFirst = monthFirst;
    copy.dayFirst = dayFirst;
    return copy;
  }

  public void saw(char decimalMark) {
    decimalPoint |= decimalMark == '.';
    decimalComma |= decimalMark == ',';
  }

  /** Notes the two leading numbers of a date like 11/15/2018. */
  public void sawDate(int first, int second) {
    monthFirst |= second > 12;
    dayFirst |= first > 12;
  }

  /**
   * Whether every date that reads only one way is day-first, so that the others cannot be trusted.
   */
  public boolean looksDayFirst() {
    return dayFirst && !monthFirst;
  }

  /** Whether a layout says that the day comes before the month. */
  public boolean isDayFirst() {
    return toldDayFirst;
  }

  public char delimiter() {
    return delimiter;
  }

  public boolean hasDecimalPoint() {
    return decimalPoint;
  }

  /**
   * The decimal mark for a number like 1,283 that reads both ways; 0 if the file does not settle
   * it.
   */
  public char decimalMark() {
    if (decimalComma) {
      // Where commas also divide values, one decimal comma is as likely a slip as a custom.
      return decimalPoint || delimiter == ',' || delimiter == NO_DELIMITER ? 0 : ',';
    }
    return decimalPoint || delimiter != ';' ? '.' : 0;
  }

  /** The day that a spreadsheet numbers 0. */
  public LocalDate epoch() {
    return daysFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }
}
