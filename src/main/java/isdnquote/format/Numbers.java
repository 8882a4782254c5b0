package isdnquote.format;

import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people and spreadsheets write them. */
public final class Numbers {
  private static final int LONGEST = 40;
  private static final int FINEST = 20;

  private Numbers() {}

  // Compiled on first use: most files hold only plain digits.
  private static final class Forms {
    static final Pattern DRESSING =
        Pattern.compile("(?i)us\\$|usd|\\$|^['+]|(?<=\\d)[ '\u2019](?=\\d{3}(?!\\d))");
    static final Pattern NEGATIVE =
        Pattern.compile("(?i)\\(\\s*-?(.*)\\)|[-\u2212\u2013](.*)|(.*?)(?:-|cr)");
    static final Pattern POINT =
        Pattern.compile("(\\d*|[1-9]\\d{0,2}(,\\d{3})+)(\\.\\d*)?([eE][-+]?\\d{1,9})?");
    static final Pattern COMMA =
        Pattern.compile("(\\d*|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d+)?([eE][-+]?\\d{1,9})?");
  }

  /** A whole number from 0 to the limit. */
  public static long count(Node.Scalar value, Dialect dialect, long limit) {
    BigDecimal number = bounded(parse(value, dialect, true), value, limit);
    if (!isWhole(number)) {
      throw Scalars.bad(value, "is not a whole number; write one such as 2");
    }
    return number.longValueExact();
  }

  /** A number from 0 to the limit. */
  public static BigDecimal decimal(Node.Scalar value, Dialect dialect, long limit) {
    return bounded(parse(value, dialect, false), value, limit);
  }

  /** An amount of either sign. An accountant's lone dash is zero. */
  public static BigDecimal signed(Node.Scalar value, Dialect dialect) {
    BigDecimal number =
        isDash(value.text().replace("$", "").strip())
            ? BigDecimal.ZERO
            : parse(value, dialect, false);
    bounded(number.abs(), value, Limits.DOLLARS);
    return number;
  }

  /** Lets a value settle the file's decimal mark, if it reads only one way. */
  public static void learn(String text, Dialect dialect) {
    if (text.length() > LONGEST || isPlain(text)) {
      return;
    }
    if (hasSurePoint(text)) {
      dialect.saw('.');
    } else {
      String digits = unsigned(undressed(text));
      boolean point = Forms.POINT.matcher(digits).matches();
      if (point != Forms.COMMA.matcher(digits).matches()) {
        dialect.saw(point ? '.' : ',');
      }
    }
  }

  private static BigDecimal bounded(BigDecimal number, Node.Scalar value, long limit) {
    if (number.signum() < 0) {
      throw Scalars.bad(value, "is negative; write 0 or more");
    }
    if (number.compareTo(BigDecimal.valueOf(limit)) > 0) {
      throw new Refusal(
          Fault.TOO_LARGE,
          Words.quoted(value.text())
              + " is over the limit of "
              + Words.grouped(Long.toString(limit))
              + "; check the figure",
          value.place());
    }
    return number;
  }

  private static BigDecimal parse(Node.Scalar value, Dialect dialect, boolean whole) {
    String text = value.text();
    if (text.length() > LONGEST) {
      throw Scalars.bad(value, "is too long for a number; check the figure");
    }
    if (isPlain(text)) {
      return new BigDecimal(text);
    }
    if (hasSurePoint(text)) {
      dialect.saw('.');
      return sane(new BigDecimal(text), value);
    }
    String signed = undressed(text);
    String digits = unsigned(signed);
    BigDecimal number = sane(reading(digits, value, dialect, whole), value);
    return digits.equals(signed) ? number : number.negate();
  }

  /** Whether it is digits around a point that cannot be a thousands separator. */
  private static boolean hasSurePoint(String text) {
    int point = text.indexOf('.');
    return point > 0
        && text.length() - point != 4
        && isPlain(text, 0, point)
        && isPlain(text, point + 1, text.length());
  }

  private static BigDecimal reading(
      String digits, Node.Scalar value, Dialect dialect, boolean whole) {
    BigDecimal point =
        Forms.POINT.matcher(digits).matches() ? number(digits.replace(",", "")) : null;
    BigDecimal comma =
        !value.exact() && Forms.COMMA.matcher(digits).matches()
            ? number(digits.replace(".", "").replace(',', '.'))
            : null;
    if (comma == null) {
      if (point == null) {
        throw Scalars.bad(value, "is not a number; write one such as " + (whole ? "2" : "12.50"));
      }
      return point;
    }
    if (point == null) {
      if (dialect.hasDecimalPoint()) {
        throw ambiguous(
            value,
            "has a decimal comma, and other numbers in the file have a decimal point; use one of"
                + " them throughout");
      }
      dialect.saw(',');
      return comma;
    }
    // Hardly anyone writes a count with three decimals, so 2,000 is never taken for 2.
    char mark =
        whole && dialect.decimalMark() == ',' && digits.contains(",") ? 0 : dialect.decimalMark();
    if (mark != 0 || point.compareTo(comma) == 0) {
      return mark == ',' ? comma : point;
    }
    if (whole && isWhole(point) != isWhole(comma)) {
      return isWhole(point) ? point : comma;
    }
    throw ambiguous(
        value,
        "may be "
            + point
            + " or "
            + comma
            + ", and the other numbers do not settle which; write it without a"
            + " thousands separator, or with two decimals");
  }

  private static BigDecimal sane(BigDecimal number, Node.Scalar value) {
    if (Math.abs((long) number.scale()) > FINEST) {
      throw new Refusal(
          Fault.TOO_LARGE,
          Words.quoted(value.text())
              + " is out of all range for a count or an amount; write it in plain digits",
          value.place());
    }
    return number;
  }

  private static @Nullable BigDecimal number(String digits) {
    try {
      return new BigDecimal(digits);
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private static String undressed(String text) {
    return Forms.DRESSING.matcher(text).replaceAll("").strip();
  }

  private static String unsigned(String text) {
    Matcher negative = Forms.NEGATIVE.matcher(text);
    return negative.matches() ? negative.replaceFirst("$1$2$3").strip() : text;
  }

  private static boolean isDash(String text) {
    return text.length() == 1 && "-–—".contains(text);
  }

  /** Whether it is like 5.02555E+12, which is all that a spreadsheet keeps of a long number. */
  public static boolean isCutShort(String text) {
    return text.indexOf('+') > 1 && text.matches("(?i)\\d([.,]\\d+)?E\\+\\d+");
  }

  public static boolean hasDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  public static boolean isPlain(String text) {
    return isPlain(text, 0, text.length());
  }

  /** Whether a stretch of the text is one or more digits and nothing else. */
  public static boolean isPlain(String text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return from < to;
  }

  public static boolean isWhole(BigDecimal number) {
    return number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0;
  }

  private static Refusal ambiguous(Node.Scalar value, String why) {
    return new Refusal(Fault.AMBIGUOUS, Words.quoted(value.text()) + " " + why, value.place());
  }
}
