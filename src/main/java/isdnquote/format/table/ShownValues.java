package isdnquote.format.table;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Spelling;
import isdnquote.format.Dates;
import isdnquote.format.Numbers;
import isdnquote.format.Scalars;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a number or a date in a workbook means, given how its program shows it. The format decides
 * what kind of thing a cell is, and its sign. It does not round it, since sums do not.
 */
final class ShownValues {
  /** A spreadsheet keeps 15 digits. Arithmetic leaves noise in the last few decimals of those. */
  private static final MathContext KEPT = new MathContext(15);

  private static final int DECIMALS = 9;
  private static final Pattern NUMERAL = Pattern.compile("(?s)(\\D*)(\\d(?:.*\\d)?)(\\D*)");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d*|[1-9]\\d{0,2}([,. ']\\d{3})+");
  private static final Pattern DRESSING = Pattern.compile("(?i)us\\$|usd|[$\\s.+]");
  private static final Pattern CREDIT = Pattern.compile("(?i)[-\u2212\u2013()]*(cr)?[-)]*");
  private static final Pattern BETWEEN_PARTS = Pattern.compile("[^\\p{L}\\d]+");

  private ShownValues() {}

  /** A number with no format. One of over 15 digits has lost some, and keeps its exponent. */
  static SavedCell number(BigDecimal value) {
    BigDecimal number = value.round(KEPT);
    long wholeDigits = (long) number.precision() - number.scale();
    if (wholeDigits > KEPT.getPrecision()) {
      return new SavedCell(
          number.stripTrailingZeros().round(new MathContext(6)).toString(), true, null, null);
    }
    BigDecimal exact =
        wholeDigits < -DECIMALS ? BigDecimal.ZERO : number.setScale(DECIMALS, RoundingMode.HALF_UP);
    return new SavedCell(exact.stripTrailingZeros().toPlainString(), true, null, null);
  }

  static SavedCell number(BigDecimal value, String shownText) {
    String shown = Scalars.tidy(shownText);
    Matcher parts = NUMERAL.matcher(shown);
    if (!parts.matches()) {
      return Spelling.fold(DRESSING.matcher(shown).replaceAll("")).isEmpty()
          ? number(value)
          : SavedCell.of(shown);
    }
    String size = requireNonNull(number(value.abs()).text());
    if (shown.contains("%") || isMasked(parts.group(2), size)) {
      return SavedCell.of(shown);
    }
    String marks = DRESSING.matcher(parts.group(1) + parts.group(3)).replaceAll("");
    if (marks.isEmpty()) {
      return number(value);
    }
    if (CREDIT.matcher(marks).matches()) {
      return number(value.abs().negate());
    }
    return marks.equalsIgnoreCase("dr")
        ? number(value.abs())
        : SavedCell.of(parts.group(1) + size + parts.group(3));
  }

  /** Whether the format only pads or divides the digits, as in 0042 and 555-0142. */
  private static boolean isMasked(String numeral, String size) {
    return !GROUPED.matcher(numeral).matches()
        && Spelling.fold(numeral).replaceFirst("^0+", "").equals(size);
  }

  /**
   * A date that shows no day is its month. One that shows no year stays so, since that was a guess.
   */
  static SavedCell date(LocalDate value, String shownText) {
    String shown = Scalars.tidy(shownText);
    YearMonth month = YearMonth.from(value);
    List<String> parts =
        BETWEEN_PARTS.splitAsStream(shown).filter(part -> !part.isEmpty()).toList();
    if (shown.matches("\\d+:[\\d:. APMapm]*")) {
      return SavedCell.of(shown);
    }
    if (parts.size() > 2 || parts.isEmpty() || shown.matches("\\d{8}|\\d\\d?\\p{L}{3}\\d+")) {
      return SavedCell.of(value.toString());
    }
    String year = Integer.toString(value.getYear());
    boolean showsYear =
        shown.contains(year)
            || parts.stream().anyMatch(part -> part.length() == 2 && year.endsWith(part));
    if (Numbers.isPlain(shown)
        && shown.length() == 6
        && !month.equals(Dates.findMonth(shown))
        && !shown.contains(year)) {
      return SavedCell.of(value.toString());
    }
    return SavedCell.of(showsYear && !shown.equals(year) ? month.toString() : shown);
  }
}
