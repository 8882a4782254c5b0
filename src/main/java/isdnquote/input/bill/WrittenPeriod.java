package isdnquote.input.bill;

import isdnquote.format.Dates;
import isdnquote.money.BillingPeriod;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Two dates that stand together in a line, and where in it they start and end. */
public record WrittenPeriod(BillingPeriod period, int start, int end) {
  private static final String NAME = Mentions.MONTH + "\\.?";
  private static final String DAY =
      "(\\d{4}-\\d\\d-\\d\\d|\\d\\d?-\\d\\d?-(?:\\d{4}|\\d\\d)|\\d\\d?/\\d\\d?(?:/(?:\\d{4}|\\d\\d))?|"
          + NAME
          + " \\d\\d?(?:,? \\d{4})?|\\d\\d?[- ]"
          + NAME
          + "[- ](?:\\d{4}|\\d\\d))(?![\\d.]\\d|\\d)";
  private static final String TO = "(?:[-–—]|\\b(?:to|thru|through)\\b)";
  private static final String START = "(?:\\bfrom +)?(?<![\\w./])";
  private static final Pattern PERIOD =
      Pattern.compile("(?i)" + START + DAY + "(?: *+" + TO + " *+| ++)" + DAY);
  private static final Pattern JOINED = Pattern.compile("(?i)\\d *" + TO + "(?: |$)|^" + TO);

  /** A whole date, with the word that joins it to another. */
  public static final Pattern HALF =
      Pattern.compile(
          "(?i)(?:" + TO + " |\\bfrom )?" + Mentions.DAY.pattern() + "(?: ?" + TO + "(?= |$))?");

  private static final Pattern UNFINISHED = Pattern.compile("(?i)" + TO + "$");

  /** Whether a date waits for the one that ends its period. */
  public static boolean isUnfinished(String half) {
    return UNFINISHED.matcher(half).find();
  }

  /** Whether dates from the lines of one charge are joined as a period's are. */
  public static boolean isBegun(String halves) {
    return JOINED.matcher(halves).find();
  }

  /**
   * Null if the text has none. A date with no year takes the one that puts it nearest the bill's.
   */
  public static @Nullable WrittenPeriod in(String text, @Nullable LocalDate billDate) {
    Matcher found = PERIOD.matcher(text);
    if (!found.find()) {
      return null;
    }
    LocalDate thru = day(found.group(2), billDate);
    LocalDate from = day(found.group(1), thru);
    if (from != null && thru != null && from.isAfter(thru) && !hasYear(found.group(1))) {
      from = from.minusYears(1);
    }
    return from == null || thru == null || thru.isBefore(from)
        ? null
        : new WrittenPeriod(new BillingPeriod(from, thru), found.start(), found.end());
  }

  /** Whether it runs from a day of one month to the same day of the next. */
  public static boolean endsLate(BillingPeriod period) {
    return period.from().plusMonths(1).equals(period.thru()) && !period.isOneMonth();
  }

  private static boolean hasYear(String day) {
    return day.split("[^\\p{L}\\d]+", -1).length > 2;
  }

  private static @Nullable LocalDate day(String text, @Nullable LocalDate near) {
    if (hasYear(text) || near == null) {
      return hasYear(text) ? Dates.find(text) : null;
    }
    return IntStream.rangeClosed(near.getYear() - 1, near.getYear() + 1)
        .mapToObj(year -> Dates.find(text + (text.contains("/") ? "/" : " ") + year))
        .filter(Objects::nonNull)
        .min(Comparator.comparingLong(day -> Math.abs(day.toEpochDay() - near.toEpochDay())))
        .orElse(null);
  }
}
