package isdnquote.input.printed;

import static java.util.Objects.requireNonNullElse;

import isdnquote.format.Phrases;
import isdnquote.input.layout.Wording;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the numbers on a bill's pages show of any that are absent. */
record PageNumbers(SortedSet<Integer> seen, int count, boolean endsContinued) {
  private static final Pattern NUMBER =
      Pattern.compile(":? +(\\d{1,5})(?: +\\p{L}{2} +(\\d{1,5}))?\\b(?![.,]\\d)");

  /**
   * The number of the page that a line gives, and the count of pages if it gives that; null if
   * none.
   */
  static @Nullable MatchResult on(PageLine line) {
    for (Phrases.Found label : line.layout().words(Wording.PAGE).in(line.text())) {
      Matcher number = NUMBER.matcher(line.text()).region(label.end(), line.text().length());
      if (number.lookingAt()) {
        return number;
      }
    }
    return null;
  }

  private static boolean goesOn(PageLine last) {
    return last.says(Wording.CONTINUED_ON)
        || last.layout().words(Wording.CONTINUED).close(last.text());
  }

  static PageNumbers of(List<LabelledLine> lines) {
    SortedSet<Integer> seen = new TreeSet<>();
    int count = 0;
    for (LabelledLine line : lines) {
      MatchResult found = on(line.line());
      if (found != null) {
        seen.add(Integer.valueOf(found.group(1)));
        count = Math.max(count, Integer.parseInt(requireNonNullElse(found.group(2), "0")));
      }
    }
    return new PageNumbers(
        seen, count, !lines.isEmpty() && goesOn(lines.get(lines.size() - 1).line()));
  }

  /**
   * A file of many bills may number its pages straight through, and then the next bill's go on from
   * these.
   */
  boolean lackSome(@Nullable PageNumbers next) {
    if (seen.isEmpty()) {
      return endsContinued;
    }
    boolean runsOn = next != null && (next.seen.isEmpty() || next.seen.first() == seen.last() + 1);
    return seen.size() <= seen.last() - seen.first()
        || (!runsOn && (endsContinued || seen.last() < count));
  }
}
