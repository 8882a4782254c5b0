package isdnquote.input.bill;

import isdnquote.input.layout.Layout;
import isdnquote.input.layout.Wording;
import isdnquote.pricing.Line;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the title of a section, or the name of a sheet, says of the rows under it. */
public final class Titles {
  private static final Pattern FEW_WORDS = Pattern.compile("([\\p{L}&,]+ +){0,7}\\p{L}+");
  private static final Pattern SHORT_TITLE = Pattern.compile("[\\p{L} ]{0,50}:?");

  private Titles() {}

  /**
   * The kind that a heading such as "One-time charges" gives the rows under it: empty for any other
   * section of a bill, and null if the text heads none.
   */
  public static @Nullable String section(Layout layout, String text) {
    String title =
        layout.words(Wording.CONTINUED).blanked(text).replaceAll("[^\\p{L}\\d&, ]", " ").strip();
    if (!layout.words(Wording.SECTION).close(title) || !FEW_WORDS.matcher(title).matches()) {
      return null;
    }
    return layout.finds(title, Wording.ONE_TIME)
            && !layout.finds(title, Wording.MONTHLY, Wording.BACK_BILLED, Wording.MIXED_SECTION)
        ? Line.Kind.ONE_TIME.key()
        : "";
  }

  /** Whether a title says that what it heads sums up other rows. */
  public static boolean isSummary(Layout layout, String title) {
    return SHORT_TITLE.matcher(title).matches() && layout.finds(title, Wording.SUMMARY);
  }
}
