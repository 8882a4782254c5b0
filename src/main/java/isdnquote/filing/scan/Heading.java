package isdnquote.filing.scan;

import isdnquote.tariff.Band;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns that the last table heading announced. A heading may run over several lines. */
final class Heading {
  private static final Pattern BAND =
      Pattern.compile("(?<![\\d.$/-])(\\d{1,3}) ?(?:to|-) ?(\\d{2,4})(?:,\\d){0,3}(?![\\d/-])");
  private static final Pattern START = Pattern.compile("(?i)nonrec|installation|nstallation");
  private static final Pattern WORDS = Pattern.compile("(?i)month|mos\\.|usoc|charge|plan");
  private static final int LONGEST_TERM = 120;

  private final List<Band> bands = new ArrayList<>();
  private boolean monthly;
  private boolean open;

  /** Takes in a line that is not a rate row, if it is part of a heading. */
  void follow(TextLine line) {
    String text = line.flat();
    List<Band> found =
        BAND.matcher(text).results().map(Heading::band).filter(Objects::nonNull).toList();
    long words =
        Arrays.stream(text.split(" ", -1)).filter(word -> word.matches("[a-z]{3,}")).count();
    boolean starts = START.matcher(text).find() && (words < 3 || text.endsWith("USOC"));
    if (starts || (found.size() > 1 && !bands.isEmpty() && words < 3)) {
      bands.clear();
      monthly = false;
      open = true;
    }
    if ((open && (starts || words < 3)) && (WORDS.matcher(text).find() || !found.isEmpty())) {
      bands.addAll(found);
      monthly |= text.contains("Month");
    }
  }

  /** A rate row ends the heading above it. */
  void close() {
    open = false;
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
    boolean shortened =
        !bands.isEmpty()
            && termFigures == bands.size()
            && bands.size() < before.size()
            && before.subList(0, bands.size()).equals(bands);
    boolean ascending =
        IntStream.range(1, bands.size())
            .allMatch(i -> bands.get(i).from() > bands.get(i - 1).from());
    return shortened || (bands.size() >= before.size() && ascending) ? List.copyOf(bands) : before;
  }

  boolean hasMonthly() {
    return monthly;
  }
}
