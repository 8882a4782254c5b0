package isdnquote.input.printed;

import isdnquote.input.bill.ChargeWording;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a title says of the charges under it. */
enum Section {
  MONTHLY,
  ONE_TIME,
  /** Part months, changes and corrections, which are not the month's own charges. */
  IRREGULAR,
  /** A title such as "Detail of charges", which does not say. */
  PLAIN;

  private static final int LONGEST_TITLE = 8;

  /** A number before a title, and what qualifies it afterwards. */
  private static final Pattern TRIMMINGS =
      Pattern.compile(
          "(?i)^((section|part) \\w+|[IVX]+|[A-F]|\\d+) ?[-.:)]+ |\\([^)]*\\)| (for|from|billed|-)"
              + " .*|: .*");

  private static final Pattern OFTEN = Pattern.compile("(?i)\\b(monthly|recurring)\\b");
  private static final Pattern NOT_THE_MONTHS =
      Pattern.compile(
          "(?i)\\b(other (charges|credits)|pro-?rat|partial|fraction|adjust|additions|changes)");

  /** Null if the words are no title. */
  static @Nullable Section titled(String words) {
    if (words.endsWith(".")
        || words.split(" ", -1).length > LONGEST_TITLE
        || words.matches("(?i)(sub[- ]?)?total\\b.*")) {
      return null;
    }
    String kind = ChargeWording.section(words);
    if (kind == null) {
      kind = ChargeWording.section(TRIMMINGS.matcher(words).replaceAll(""));
    }
    if (kind == null) {
      return null;
    }
    if (!kind.isEmpty()) {
      return ONE_TIME;
    }
    boolean monthly = OFTEN.matcher(words).find();
    if (NOT_THE_MONTHS.matcher(words).find()
        || (!monthly && words.matches("(?i)(?!current).*activity.*"))) {
      return IRREGULAR;
    }
    return monthly ? MONTHLY : PLAIN;
  }

  boolean isRegular() {
    return this == MONTHLY || this == PLAIN;
  }
}
