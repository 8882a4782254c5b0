package isdnquote.input.printed;

import isdnquote.input.bill.Titles;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.Wording;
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

  /** A number before a title, and an aside after it. */
  private static final Pattern TRIMMINGS =
      Pattern.compile("(?i)^\\s*([IVX]+|[A-Z]|\\d+) ?[-.:)]+ |\\([^)]*\\)| - .*|: .*");

  /** Null if the words are no title. */
  static @Nullable Section titled(Layout layout, String words) {
    if (words.endsWith(".")
        || words.split(" ", -1).length > LONGEST_TITLE
        || layout.words(Wording.TOTAL).open(words)) {
      return null;
    }
    String kind = Titles.section(layout, words);
    if (kind == null) {
      kind = Titles.section(layout, trimmed(layout, words));
    }
    if (kind == null) {
      return null;
    }
    if (!kind.isEmpty()) {
      return ONE_TIME;
    }
    boolean monthly = layout.finds(words, Wording.MONTHLY);
    if (layout.finds(words, Wording.IRREGULAR_SECTION)
        || (!monthly && layout.finds(words, Wording.ACTIVITY_SECTION))) {
      return IRREGULAR;
    }
    return monthly ? MONTHLY : PLAIN;
  }

  /** "Section 2: Monthly charges for March" is "Monthly charges". */
  private static String trimmed(Layout layout, String words) {
    String title =
        TRIMMINGS
            .matcher(
                words.substring(
                    Math.max(0, layout.words(Wording.SECTION_NUMBER).endOfOpening(words))))
            .replaceAll("");
    return layout.words(Wording.SECTION_QUALIFIER).in(title).stream()
        .filter(found -> found.start() > 0)
        .findFirst()
        .map(found -> title.substring(0, found.start()))
        .orElse(title);
  }

  boolean isRegular() {
    return this == MONTHLY || this == PLAIN;
  }
}
