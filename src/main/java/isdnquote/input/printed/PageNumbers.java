package isdnquote.input.printed;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the numbers on a bill's pages show of any that are absent. */
record PageNumbers(SortedSet<Integer> seen, int count, boolean endsContinued) {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)(?<!\\b(?:see|on|from|to) )\\bpage:? +(\\d{1,5})(?: +of"
              + " +(\\d{1,5}))?\\b(?![.,]\\d)");
  private static final Pattern GOES_ON = Pattern.compile("(?i)\\bcontinued( on\\b|\\W*$)");

  static PageNumbers of(List<LabelledLine> lines) {
    SortedSet<Integer> seen = new TreeSet<>();
    int count = 0;
    for (LabelledLine line : lines) {
      Matcher found = NUMBER.matcher(line.line().text());
      if (found.find()) {
        seen.add(Integer.valueOf(found.group(1)));
        count = Math.max(count, Integer.parseInt(requireNonNullElse(found.group(2), "0")));
      }
    }
    return new PageNumbers(
        seen,
        count,
        !lines.isEmpty() && GOES_ON.matcher(lines.get(lines.size() - 1).line().text()).find());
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
