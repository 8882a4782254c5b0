package isdnquote.filing.scan.pages;

import isdnquote.core.Place;
import java.util.ArrayList;
import java.util.List;

/**
 * A filing's document, line by line.
 *
 * @param picturePages the pages of a PDF that have no text to read
 * @param notes what was set aside from its lines
 */
public record SourceText(
    String name, List<SourceLine> lines, List<Integer> picturePages, List<String> notes) {
  /**
   * One line.
   *
   * @param struck what a redline strikes out of it
   * @param page its page of a PDF; 0 in a text file
   */
  public record SourceLine(String text, String struck, int page) {}

  public boolean isRedline() {
    return lines.stream()
        .anyMatch(line -> !line.struck.isEmpty() || TextLine.STRUCK.matcher(line.text).find());
  }

  /** The lines without their markup. A change bar carries on the mark above it. */
  List<TextLine> textLines() {
    List<TextLine> all = new ArrayList<>();
    List<String> above = List.of();
    for (SourceLine source : lines) {
      int number = all.size() + 1;
      String next = number < lines.size() ? lines.get(number).text : "";
      TextLine line = TextLine.of(Place.line(name, number), source, above, next);
      above = line.marks().isEmpty() ? above : line.marks();
      all.add(line);
    }
    return all;
  }
}
