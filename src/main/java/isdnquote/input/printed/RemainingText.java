package isdnquote.input.printed;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A line from which parts are being taken. Each leaves blanks, so that the rest keeps its place.
 */
final class RemainingText {
  private static final int CELL_GAP = 2;

  private final StringBuilder text;

  RemainingText(String line) {
    text = new StringBuilder(line);
  }

  String text() {
    return text.toString();
  }

  List<MatchResult> all(Pattern pattern) {
    return pattern.matcher(text()).results().toList();
  }

  void take(MatchResult part) {
    take(part.start(), part.end());
  }

  void take(int start, int end) {
    text.replace(start, end, " ".repeat(end - start));
  }

  String before(MatchResult part) {
    return text.substring(0, part.start());
  }

  String after(MatchResult part) {
    return text.substring(part.end());
  }

  boolean isFollowedBy(MatchResult part, Pattern pattern) {
    return pattern.matcher(text).region(part.end(), text.length()).lookingAt();
  }

  boolean isBlank(int start, int end) {
    return text.substring(Math.max(0, start), Math.min(text.length(), end)).isBlank();
  }

  boolean opensCell(MatchResult part) {
    return isBlank(part.start() - CELL_GAP, part.start());
  }

  boolean closesCell(MatchResult part) {
    return isBlank(part.end(), part.end() + CELL_GAP);
  }

  boolean isInBrackets(MatchResult part) {
    return before(part).endsWith("(") && after(part).startsWith(")");
  }
}
