package isdnquote.filing.scan.prose;

import isdnquote.filing.scan.pages.TextLine;
import isdnquote.tariff.Filing;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The wording of a filing's changes to its terms, for a person to read. */
final class ChangedProse {
  /** A line with fewer words is a caption or part of a table. */
  private static final int SENTENCE_WORDS = 6;

  /** A longer paragraph is usually a page of definitions, or several run together by a scan. */
  private static final int LONGEST_WHOLE = 1200;

  private ChangedProse() {}

  /**
   * The paragraphs that are marked or redlined as changed.
   *
   * @param tabular the numbers of the lines that belong to rate rows and tables
   */
  static List<Filing.ChangedWording> in(List<Paragraph> paragraphs, Set<Integer> tabular) {
    List<Filing.ChangedWording> changed = new ArrayList<>();
    for (Paragraph paragraph : paragraphs) {
      List<TextLine> prose =
          paragraph.lines().stream().filter(line -> !tabular.contains(line.number())).toList();
      String text = excerpt(prose);
      String struck =
          prose.stream()
              .map(TextLine::struck)
              .filter(words -> !words.isEmpty())
              .collect(Collectors.joining(" "));
      List<String> marks =
          prose.stream()
              .flatMap(line -> line.marks().stream())
              .filter(TextLine::isSubstantive)
              .toList();
      boolean sentence =
          (text + " " + struck).split(" ", -1).length > SENTENCE_WORDS
              || (marks.contains("D") && prose.size() == paragraph.lines().size());
      if (sentence && (!marks.isEmpty() || !struck.isEmpty())) {
        changed.add(
            new Filing.ChangedWording(
                paragraph.number(),
                (text
                        + (struck.isEmpty() ? "" : " [Struck out: " + struck + "]")
                        + (text.isEmpty() && struck.isEmpty() ? "[Deleted]" : ""))
                    .strip()));
      }
    }
    return changed;
  }

  /** The whole of a paragraph; of a very long one, its changed lines and their neighbours. */
  private static String excerpt(List<TextLine> lines) {
    String whole = Paragraph.text(lines);
    if (whole.length() <= LONGEST_WHOLE) {
      return whole;
    }
    List<TextLine> worded =
        lines.stream().filter(line -> !line.flat().isEmpty() || isChanged(line)).toList();
    List<TextLine> near =
        IntStream.range(0, worded.size())
            .filter(
                i ->
                    worded.subList(Math.max(0, i - 1), Math.min(worded.size(), i + 2)).stream()
                        .anyMatch(ChangedProse::isChanged))
            .mapToObj(worded::get)
            .toList();
    return (near.size() < worded.size() ? "[In part] " : "") + Paragraph.text(near);
  }

  private static boolean isChanged(TextLine line) {
    return !line.struck().isEmpty() || line.marks().stream().anyMatch(TextLine::isSubstantive);
  }
}
