package isdnquote.format;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.YearMonth;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates as people and spreadsheets write them. Slashed dates are month-first. */
public final class Dates {
  private static final String CURE = "write it as YYYY-MM-DD";
  private static final String OR_LAYOUT =
      ", or give --layout a file with the line `dates: day-first`";
  private static final int LONGEST = 60;

  private Dates() {}

  // Compiled on first use: most files hold only ISO dates.
  private static final class Forms {
    static final Pattern TRIMMINGS =
        Pattern.compile(
            "(?i)^'|^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\\s+|(T|,?\\s+)\\d{1,2}:\\d\\d(:\\d\\d(\\.\\d+)?)?\\s*([ap]m|z|[-+]\\d\\d:?\\d\\d)?$|(?<=\\d)(st|nd|rd|th)\\b");
    static final Pattern SERIAL = Pattern.compile("(\\d{5})([.,]\\d+)?");
    static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
    static final Pattern COMPACT = Pattern.compile("((?:19|20|21)\\d\\d)([01]\\d)(\\d\\d)");

    /** MMDDYYYY, whose leading zero a spreadsheet drops. It has the groups of the next pattern. */
    static final Pattern COMPACT_YEAR_LAST =
        Pattern.compile("(\\d\\d?)()(\\d\\d)((?:19|20|21)\\d\\d)");

    static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|\\d\\d)");
    static final Pattern DAY_FIRST =
        Pattern.compile(
            "(?<![\\w./]|\\b\\d{4}-(?=\\d\\d-\\d\\d-))([0-3]?\\d)([-/.])([01]?\\d)(?=\\2(?:\\d{4}|\\d\\d)(?![\\w/]|\\.\\d))");
    static final Pattern NAMED_MONTH =
        Pattern.compile("([A-Za-z]{3,9})[-./, _']*((?:19|20)\\d\\d|\\d\\d)");
    static final Pattern YEAR_AND_MONTH =
        Pattern.compile("((?:19|20)\\d\\d)[-/_ ]?([01]\\d|[A-Za-z]{3,9})");
    static final Pattern MONTH_AND_YEAR = Pattern.compile("([01]?\\d)[-/_]((?:19|20)\\d\\d)");

    /** With a hyphen after the name, as in Jan-19, it is how a spreadsheet writes a month. */
    static final Pattern WITHOUT_YEAR =
        Pattern.compile("[A-Za-z]{3,9}\\.? \\d\\d?|\\d\\d?[- ][A-Za-z]{3,9}|\\d\\d?/\\d\\d?");

    static final Pattern MONTH_NAME =
        Pattern.compile("([A-Za-z]{3,9})[-. ]+(\\d\\d?)[-, ]+(\\d{4}|\\d\\d)");
    static final Pattern DAY_AND_NAME =
        Pattern.compile("(\\d\\d?)[-/. ]*([A-Za-z]{3,9})[-/., ]*(\\d{4}|\\d\\d)");
  }

  /** A date given on the command line. */
  public static LocalDate parse(String text, String option) {
    return parse(new Node.Scalar(text.strip(), Place.of(option)), new Dialect());
  }

  public static LocalDate parse(Node.Scalar value, Dialect dialect) {
    LocalDate date;
    try {
      date = read(value, dialect);
    } catch (DateTimeException e) {
      throw Scalars.bad(value, "is not a day of the calendar; " + CURE);
    }
    if (date.isBefore(Limits.FIRST_DATE) || date.isAfter(Limits.LAST_DATE)) {
      throw Scalars.bad(
          value,
          "is outside "
              + Limits.FIRST_DATE.getYear()
              + " to "
              + Limits.LAST_DATE.getYear()
              + "; check the year");
    }
    return date;
  }

  /** The month that a text such as "Jan 2019" or "2019-01" names; null if it is anything else. */
  public static @Nullable YearMonth findMonth(String text) {
    Matcher match = Forms.NAMED_MONTH.matcher(text);
    try {
      if (match.matches() || match.usePattern(Forms.MONTH_AND_YEAR).matches()) {
        return YearMonth.of(year(match.group(2)), month(match.group(1)));
      }
      return match.usePattern(Forms.YEAR_AND_MONTH).matches()
          ? YearMonth.of(number(match, 1), month(match.group(2)))
          : null;
    } catch (DateTimeException notAMonth) {
      return null;
    }
  }

  /** Where a month is expected, "Mar 25" is one, and is written so that nothing can doubt it. */
  public static String monthOrSame(String text) {
    YearMonth month = findMonth(text);
    return month == null ? text : month.toString();
  }

  /**
   * The day that a text such as "Mar 25" or "25-Mar" names in any year; null if it is anything
   * else.
   */
  public static @Nullable MonthDay findWithoutYear(String text) {
    LocalDate inLeapYear =
        Forms.WITHOUT_YEAR.matcher(text).matches()
            ? find(text + (text.contains("/") ? "/" : " ") + "2000")
            : null;
    return inLeapYear == null ? null : MonthDay.from(inLeapYear);
  }

  /** The day that a text names, by US conventions; null if it is anything else. */
  public static @Nullable LocalDate find(String text) {
    return find(text, new Dialect());
  }

  /** The same, by the conventions of its file. */
  public static @Nullable LocalDate find(String text, Dialect dialect) {
    if (text.length() < 5 || text.chars().filter(Character::isDigit).count() < 3) {
      return null;
    }
    try {
      return parse(new Node.Scalar(text, Place.of("")), dialect);
    } catch (Refusal notADate) {
      return null;
    }
  }

  /** Whether it has the shape of one, whichever way round its day and month are. */
  public static boolean isDayOrMonth(String text) {
    return findMonth(text) != null
        || find(text) != null
        || find(text, new Dialect(',', false, true)) != null;
  }

  /** The text with each date such as 25/03/2019 turned month-first, and no longer or shorter. */
  public static String monthFirst(String text) {
    return Forms.DAY_FIRST.matcher(text).replaceAll("$3$2$1");
  }

  /** Lets a value show which way round the file's dates are. */
  public static void learn(String text, Dialect dialect) {
    if (text.length() < 6 || (Numbers.isPlain(text, 0, 4) && text.charAt(4) == '-')) {
      return;
    }
    Matcher match = Forms.YEAR_LAST.matcher(text);
    if (match.lookingAt()
        || (!Forms.COMPACT.matcher(text).matches()
            && match.usePattern(Forms.COMPACT_YEAR_LAST).matches())) {
      dialect.sawDate(number(match, 1), number(match, 3));
    }
  }

  private static LocalDate read(Node.Scalar value, Dialect dialect) {
    String text = value.text();
    if (text.length() == 10
        && text.charAt(4) == '-'
        && text.charAt(7) == '-'
        && Numbers.isPlain(text, 0, 4)
        && Numbers.isPlain(text, 5, 7)
        && Numbers.isPlain(text, 8, 10)) {
      return LocalDate.of(
          Integer.parseInt(text, 0, 4, 10),
          Integer.parseInt(text, 5, 7, 10),
          Integer.parseInt(text, 8, 10, 10));
    }
    String bare = text.length() > LONGEST ? "" : Forms.TRIMMINGS.matcher(text).replaceAll("");
    Matcher match = Forms.YEAR_FIRST.matcher(bare);
    if (match.matches() || match.usePattern(Forms.COMPACT).matches()) {
      return LocalDate.of(number(match, 1), number(match, 2), number(match, 3));
    }
    if (match.usePattern(Forms.SERIAL).matches()) {
      return dialect.epoch().plusDays(number(match, 1));
    }
    if (match.usePattern(Forms.YEAR_LAST).matches()
        || match.usePattern(Forms.COMPACT_YEAR_LAST).matches()) {
      return yearLast(
          number(match, 1),
          number(match, 3),
          year(match.group(4)),
          match.group(2).equals("."),
          value,
          dialect);
    }
    if (match.usePattern(Forms.MONTH_NAME).matches()) {
      return LocalDate.of(year(match.group(3)), month(match.group(1)), number(match, 2));
    }
    if (match.usePattern(Forms.DAY_AND_NAME).matches()) {
      return LocalDate.of(year(match.group(3)), month(match.group(2)), number(match, 1));
    }
    throw Scalars.bad(value, "is not a date; " + CURE);
  }

  private static LocalDate yearLast(
      int first, int second, int year, boolean dotted, Node.Scalar value, Dialect dialect) {
    if (dialect.isDayFirst()) {
      return LocalDate.of(year, second, first);
    }
    // Dots are as often day-first as not, so a dotted date is read only where one order fits.
    if (dotted && first > 12) {
      return LocalDate.of(year, second, first);
    }
    if ((dotted || dialect.looksDayFirst()) && first <= 12 && second <= 12 && first != second) {
      throw new Refusal(
          Fault.AMBIGUOUS,
          Words.quoted(value.text())
              + " may be day-first or month-first"
              + (dotted ? "" : ", since other dates in the file can only be day-first")
              + "; "
              + CURE
              + OR_LAYOUT,
          value.place());
    }
    if (first > 12 && second <= 12) {
      throw new Refusal(
          Fault.AMBIGUOUS,
          Words.quoted(value.text())
              + " can only be day-first, and dates like it are read month-first, as in the US; "
              + CURE
              + OR_LAYOUT,
          value.place());
    }
    return LocalDate.of(year, first, second);
  }

  private static int number(Matcher match, int group) {
    return Integer.parseInt(match.group(group));
  }

  private static int year(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() == 4
        ? year
        : year >= Limits.FIRST_DATE.getYear() % 100 ? 1900 + year : 2000 + year;
  }

  private static Month month(String name) {
    if (Numbers.isPlain(name)) {
      return Month.of(Integer.parseInt(name));
    }
    for (Month month : Month.values()) {
      if (month.name().startsWith(name.toUpperCase(Locale.ROOT))) {
        return month;
      }
    }
    throw new DateTimeException(name);
  }
}
