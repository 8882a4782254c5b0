package isdnquote.filing.scan.pages;

import isdnquote.core.UsState;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the header or footer of one page shows. It is gathered from one line or several. */
public final class PageHeader {
  private static final Pattern FILING = Pattern.compile("\\b[A-Z]{2}-?\\d{2,4}-\\d{3,5}\\b");
  private static final String DATE = "(?: DATE)?: ?(.{4,20}?\\d{4})";
  private static final Pattern EFFECTIVE = Pattern.compile("(?i)EFFECTIVE: ?(.{4,20}?\\d{4})");
  private static final Pattern ISSUED = Pattern.compile("(?i)ISSUED?" + DATE);
  private static final Pattern REVISION =
      Pattern.compile(
          "(?i)(Cancels |Replaces |Supersedes )?\\b(?:Original|((?:[a-z]+ty[- ])?\\w+) Revised)"
              + " (?:Page|Sheet)(?: No\\.)? (\\d{1,3}(?:\\.\\d{1,2}){0,2})(?![\\w.])");
  private static final Pattern PROSE = Pattern.compile("\\b[a-z]{2,} [a-z]{2,}\\b");
  private static final int LONGEST = 160;

  public @Nullable String filing;
  public @Nullable UsState state;
  public @Nullable LocalDate issued;
  public @Nullable LocalDate effective;
  public @Nullable String number;
  public @Nullable Integer revision;

  /** The revision that this one says it cancels. */
  public @Nullable Integer cancels;

  /** The last of its lines; null if the page has no header. */
  public @Nullable TextLine line;

  /** Takes in a line, and says whether it is one of a header's. */
  boolean read(TextLine candidate, DateReader dates) {
    String text = candidate.flat();
    if (!isHeader(text)) {
      return false;
    }
    line = candidate;
    FILING.matcher(text).results().forEach(match -> filing = match.group());
    EFFECTIVE.matcher(text).results().forEach(match -> effective = dates.read(match.group(1)));
    ISSUED.matcher(text).results().forEach(match -> issued = dates.read(match.group(1)));
    for (MatchResult page : REVISION.matcher(text).results().toList()) {
      Integer ordinal =
          page.group(2) == null ? Integer.valueOf(0) : NumberWords.ordinal(page.group(2));
      if (page.group(1) != null) {
        cancels = ordinal;
      } else {
        number = page.group(3);
        revision = ordinal;
      }
    }
    Arrays.stream(UsState.values())
        .filter(each -> text.contains("AT&T " + each.title().toUpperCase(Locale.ROOT)))
        .forEach(each -> state = each);
    return true;
  }

  private static boolean isHeader(String text) {
    return text.length() <= LONGEST
        && !PROSE.matcher(text).find()
        && (FILING.matcher(text).matches()
            || Stream.of(EFFECTIVE, ISSUED, REVISION).anyMatch(part -> part.matcher(text).find()));
  }
}
