package isdnquote.format.pdf;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One line of a page.
 *
 * @param printed its words from left to right, with those that are wholly struck through
 */
public record PdfLine(List<PdfWord> printed) {
  /** The words that have live characters, from left to right. */
  public List<PdfWord> words() {
    return printed.stream().filter(word -> !word.text().isEmpty()).toList();
  }

  public String text() {
    return joined(PdfWord::text);
  }

  /** What a redline strikes out of it. */
  public String struck() {
    return joined(PdfWord::struck);
  }

  private String joined(Function<PdfWord, String> part) {
    return printed.stream()
        .map(part)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
