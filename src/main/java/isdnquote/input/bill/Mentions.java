package isdnquote.input.bill;

import isdnquote.format.Dates;
import isdnquote.format.Phrases;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.Wording;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds dates, circuits and amounts in running text. */
public final class Mentions {
  static final String MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}";

  /** A whole date, in any of the ways that {@link Dates} reads. */
  public static final Pattern DAY =
      Pattern.compile(
          "(?i)(?<![\\d./])(?:\\d{4}-\\d\\d-\\d\\d|\\d\\d?(?<by>[-/])\\d\\d?\\k<by>(?:\\d{4}|\\d\\d)|(?<![a-z])"
              + MONTH
              + "\\.? \\d\\d?,? \\d{4}|\\d\\d?[- ]?"
              + MONTH
              + "[- ]?(?:\\d{4}|\\d\\d))(?!\\d|\\.\\d)");

  /** The usual shape of a carrier's circuit ID, such as 51.IPZX.600101..SC. */
  public static final Pattern CIRCUIT =
      Pattern.compile(
          "(?<![\\w./])\\d\\d(?<by>[./-])[A-Z]{2}[A-Z\\d]{2}\\k<by>\\d{3,6}(?:\\k<by>{1,2}(?:\\d{1,3}|[A-Z]{2,4})(?!\\w))*");

  private static final Pattern MONTH_OF_YEAR =
      Pattern.compile(
          "(?i)(?<![a-z])"
              + MONTH
              + "[-, ']*(?:19|20)\\d\\d(?!\\d)|(?<![\\d-])(?:(?:19|20)\\d\\d-(?:[01]\\d|"
              + MONTH
              + ")|[01]?\\d[-/](?:19|20)\\d\\d)(?![\\d-])");
  private static final Pattern COMPACT =
      Pattern.compile(
          "(?i)(?<![\\da-z])(?:(?:19|20)\\d\\d[01]\\d(?:[0-3]\\d)?|"
              + MONTH
              + "[- ']?\\d\\d)(?!\\d)");
  private static final Pattern DATE_AFTER = Pattern.compile("(?i)\\W*(on\\W*)?[\\d-]{6,}");
  private static final Pattern AMOUNT =
      Pattern.compile("\\$\\d|(?<![\\w.])[\\d,]+\\.\\d\\d(?![\\d.%])");

  private Mentions() {}

  /**
   * Whether the first circuit in a text is only referred to, as in "Replaces circuit
   * 51.IPZX.600101".
   */
  public static boolean refersToCircuit(Layout layout, String text) {
    Matcher circuit = CIRCUIT.matcher(text);
    return circuit.find()
        && layout.finds(text.substring(0, circuit.start()), Wording.CROSS_REFERENCE);
  }

  /** The dates in a text as it writes them, or if it has none, its months. */
  public static List<String> dates(String text) {
    List<String> days = all(DAY, text);
    return days.isEmpty() ? all(MONTH_OF_YEAR, text) : days;
  }

  public static List<String> circuits(String text) {
    return CIRCUIT.matcher(text).results().map(MatchResult::group).distinct().toList();
  }

  private static List<String> all(Pattern pattern, String text) {
    return pattern
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(Dates::isDayOrMonth)
        .toList();
  }

  /** The one day or month in the name of a file or sheet; null if it has none, or several. */
  public static @Nullable BillKey dateInName(Layout layout, String name) {
    String text = name.replaceAll("(?<=\\d)[_.](?=\\d)", "-").replace('_', ' ');
    // The day on which a file was made is not its bill's.
    for (Phrases.Found made : layout.words(Wording.MADE_ON).in(text)) {
      Matcher day = DATE_AFTER.matcher(text).region(made.end(), text.length());
      if (day.lookingAt()) {
        text =
            text.substring(0, day.start())
                + " ".repeat(day.group().length())
                + text.substring(day.end());
      }
    }
    List<String> dates = dates(text).isEmpty() ? all(COMPACT, text) : dates(text);
    if (dates.size() != 1) {
      return null;
    }
    YearMonth month = Dates.findMonth(dates.get(0));
    LocalDate day = Dates.find(dates.get(0));
    return month != null ? new BillKey.Month(month) : day != null ? new BillKey.Day(day) : null;
  }

  static boolean hasAmount(String text) {
    return AMOUNT.matcher(text).find();
  }
}
