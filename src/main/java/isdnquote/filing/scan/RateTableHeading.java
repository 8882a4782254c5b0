package isdnquote.filing.scan;

import isdnquote.tariff.Band;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns that the last table heading announced. A heading may run over several lines. */
final class RateTableHeading {
  private static final Pattern BAND =
      Pattern.compile(
          "(?<![\\d.$/-])(\\d{1,3}) ?(?:to|thru|through|-) ?(\\d{2,4})(?:,\\d){0,3}(?![\\d/-])");
  private static final Pattern START =
      Pattern.compile("(?i)non-?rec|nstallation|\\binstall\\b|one-time|\\bNRC\\b");
  private static final Pattern WORDS = Pattern.compile("(?i)month|mos\\.|usoc|charge|plan|year");
  private static final Pattern LONE_TERM =
      Pattern.compile("(?i)(?<![\\w.,])\\d{2,3}(?![\\w.,])|\\d[- ]?(year|yr)");
  private static final int LONGEST_TERM = 120;

  private final List<Band> bands = new ArrayList<>();
  private boolean monthly;
  private boolean open;
  private @Nullable String oddity;

  /** Takes in a line that is not a rate row, if it is part of a heading. */
  void follow(TextLine line) {
    String text = line.flat();
    List<Band> found =
        BAND.matcher(text).results().map(RateTableHeading::band).filter(Objects::nonNull).toList();
    boolean terse =
        Arrays.stream(text.split(" ", -1))
                .filter(
                    word ->
                        word.matches("[a-z]{3,}")
                            && !word.matches("thru|through|months?|charge|rate"))
                .count()
            < 3;
    Matcher start = START.matcher(text);
    boolean starts = start.find() && (terse || text.endsWith("USOC"));
    if (starts || (found.size() > 1 && !bands.isEmpty() && terse)) {
      bands.clear();
      monthly = false;
      open = true;
      oddity =
          starts && text.substring(0, start.start()).contains("Month")
              ? "its heading has the columns in an unusual order"
              : null;
    } else if (!open && terse && text.endsWith("USOC")) {
      oddity = "its heading does not name the usual columns";
    }
    if (open && (starts || terse) && (WORDS.matcher(text).find() || !found.isEmpty())) {
      bands.addAll(found);
      monthly |= text.contains("Month");
      if (LONE_TERM.matcher(BAND.matcher(text).replaceAll("")).find()) {
        oddity = "its heading has terms that are not ranges of months";
      } else if (IntStream.range(1, bands.size())
          .anyMatch(i -> bands.get(i).from() < bands.get(i - 1).from())) {
        oddity = "its heading has the terms in an unusual order";
      }
    }
  }

  /** A rate row ends the heading above it. */
  void close() {
    open = false;
  }

  /** Why the figures under this heading cannot be taken in the usual order; null if they can. */
  @Nullable String oddity() {
    return oddity;
  }

  private static @Nullable Band band(MatchResult match) {
    int from = Integer.parseInt(match.group(1));
    int to = Integer.parseInt(match.group(2));
    // "12 to 234" is 23 with footnote 4.
    while (to > LONGEST_TERM) {
      to /= 10;
    }
    return from < to ? new Band(from, to) : null;
  }

  /**
   * The term columns of a row. The heading's are trusted unless they look like the damaged remains
   * of the ones that the element had before.
   */
  List<Band> terms(List<Band> before, int termFigures) {
    List<Band> printed = bands.stream().distinct().toList();
    boolean remains =
        printed.size() < before.size()
            && (printed.isEmpty() || printed.stream().anyMatch(before::contains));
    boolean shortened =
        remains
            && !printed.isEmpty()
            && termFigures == printed.size()
            && before.subList(0, printed.size()).equals(printed);
    return remains && !shortened ? before : printed;
  }

  boolean hasMonthly() {
    return monthly;
  }
}
