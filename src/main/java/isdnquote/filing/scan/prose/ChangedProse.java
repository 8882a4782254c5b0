package isdnquote.filing.scan.prose;

import isdnquote.filing.scan.pages.TextLine;
import isdnquote.tariff.Filing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The wording of a filing's changes to its terms, for a person to read. */
final class ChangedProse {
  /** A line with fewer words is a caption or part of a table. */
  private static final int SENTENCE_WORDS = 6;

  /** A longer paragraph is usually a page of definitions, or several run together by a scan. */
  private static final int LONGEST_WHOLE = 1200;

  private static final Pattern FULL_STOP = Pattern.compile("[a-z\\d)%]{2}[.:](?: |$)");

  private ChangedProse() {}

  /**
   * The paragraphs that are marked or redlined as changed, or that changed unseen.
   *
   * @param understood those whose marked change was read as a rule
   * @param tabular the numbers of the lines that belong to rate rows and tables
   */
  static List<Filing.ChangedWording> in(
      List<Paragraph> paragraphs,
      Set<Paragraph> understood,
      Set<Integer> tabular,
      UnmarkedWording unmarked) {
    List<Filing.ChangedWording> changed = new ArrayList<>();
    Set<String> said = new HashSet<>();
    for (Paragraph paragraph : paragraphs) {
      // A (D) that stands alone marks the gap where words were, not the words above it.
      List<TextLine> untabled =
          paragraph.lines().stream().filter(line -> !tabular.contains(line.number())).toList();
      List<TextLine> prose = untabled.stream().filter(line -> !isGap(line)).toList();
      String whole = Paragraph.text(prose);
      String text = understood.contains(paragraph) ? "" : marked(paragraph, prose);
      // Pages repeat their notes, so one with no mark is listed once in a subsection.
      if (text.isEmpty()
          && !said.contains(paragraph.subsection() + whole)
          && isSentence(paragraph, prose, whole)
          && unmarked.needsPerson(paragraph, whole)) {
        text = whole;
      }
      if (!text.isEmpty()) {
        said.add(paragraph.subsection() + whole);
        changed.add(new Filing.ChangedWording(paragraph.number(), text, paragraph.place()));
      }
      if (prose.size() < untabled.size()) {
        changed.add(
            new Filing.ChangedWording(
                paragraph.number(),
                "[Words were deleted in or after this paragraph.]",
                paragraph.place()));
      }
    }
    return changed;
  }

  /** The words of a paragraph that is marked or redlined; empty for any other. */
  private static String marked(Paragraph paragraph, List<TextLine> prose) {
    String text = excerpt(prose);
    String struck =
        prose.stream()
            .map(TextLine::struck)
            .filter(words -> !words.isEmpty())
            .collect(Collectors.joining(" "));
    boolean deletes = prose.size() == paragraph.lines().size() && paragraph.marks().contains("D");
    if (prose.stream().noneMatch(ChangedProse::isChanged)
        || !(deletes || isSentence(paragraph, prose, text + " " + struck))) {
      return "";
    }
    return !struck.isEmpty()
        ? (text + " [Struck out: " + struck + "]").strip()
        : text.isEmpty() ? "[Deleted]" : text;
  }

  /** Among a table's cells, only a note or words that come to a full stop are a sentence. */
  private static boolean isSentence(Paragraph paragraph, List<TextLine> prose, String text) {
    boolean inCells =
        prose.stream()
            .allMatch(line -> line.flat().isEmpty() || line.text().strip().contains("\t"));
    return text.split(" ", -1).length > SENTENCE_WORDS
        && (!inCells || paragraph.isNote() || FULL_STOP.matcher(text).find());
  }

  private static boolean isGap(TextLine line) {
    return line.flat().isEmpty() && line.struck().isEmpty() && line.marks().contains("D");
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
