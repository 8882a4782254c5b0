package isdnquote.filing.scan;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Place;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.tariff.Filing;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the defects that only a filing's wording shows: dates and numbers that disagree, and
 * references to nothing.
 */
final class Proofreader {

  private static final Pattern DATED =
      Pattern.compile("([A-Z][a-z]{2,8} \\d\\d?, \\d{4}),?( [^.]{20,})");
  private static final Pattern REFERENCE =
      Pattern.compile(
          "\\b(A42\\.\\d{1,2}\\.\\d{1,2})\\.([A-Z]{1,2}|\\d{1,2})\\b((?:\\.(?:\\d{1,2}|[A-Z])\\b)?)");

  private final List<PrintedPage> printedPages;

  private final List<Filing.Defect> defects = new ArrayList<>();

  /** The lettered paragraphs of one subsection, as far as the text shows them. */
  private static final class Subsection {
    final Map<String, Integer> highestNumber = new HashMap<>();
    final Set<String> untidy = new HashSet<>();
    String letter = "";
    boolean begunHere;
    boolean whole;
    boolean lostLetters;
  }

  private Proofreader(List<PrintedPage> printedPages) {
    this.printedPages = printedPages;
  }

  /** {@code effective} is the date that every page should show; null if they may differ. */
  static List<Filing.Defect> read(
      Cover cover,
      @Nullable LocalDate effective,
      List<PrintedPage> printedPages,
      Function<String, @Nullable LocalDate> dates) {
    Proofreader reader = new Proofreader(printedPages);
    reader.defects.addAll(HeaderChecks.of(printedPages, cover, effective));
    List<Paragraph> paragraphs = Paragraph.in(printedPages);
    reader.notes(paragraphs, dates);
    reader.numbersInWords(paragraphs);
    reader.references(cover);
    return reader.defects;
  }

  private void numbersInWords(List<Paragraph> paragraphs) {
    for (Paragraph paragraph : paragraphs) {
      NumberWords.conflicts(paragraph.text())
          .forEach(
              phrase ->
                  defect(
                      "words-conflict",
                      paragraph.number(),
                      paragraph.number()
                          + " has \""
                          + phrase
                          + "\", whose words and digits disagree.",
                      paragraph.place()));
    }
  }

  /** Two notes are one if the whole sentence after their dates is the same. */
  private void notes(List<Paragraph> paragraphs, Function<String, @Nullable LocalDate> dates) {
    Map<String, Map<LocalDate, Place>> byWording = new LinkedHashMap<>();
    for (Paragraph paragraph : paragraphs) {
      Matcher dated = DATED.matcher(paragraph.text());
      LocalDate date =
          paragraph.number().contains("Note") && dated.find() ? dates.apply(dated.group(1)) : null;
      if (date != null) {
        byWording
            .computeIfAbsent(Spelling.fold(dated.group(2)), wording -> new LinkedHashMap<>())
            .putIfAbsent(date, paragraph.place());
      }
    }
    for (Map<LocalDate, Place> printed : byWording.values()) {
      if (printed.size() > 1) {
        LocalDate last = List.copyOf(printed.keySet()).get(printed.size() - 1);
        defect(
            "date-conflict",
            last.toString(),
            "One note carries "
                + Words.list(
                    printed.entrySet().stream()
                        .map(at -> at.getKey() + " (" + at.getValue().position() + ")")
                        .toList(),
                    "and")
                + ".",
            requireNonNull(printed.get(last)));
      }
    }
  }

  private void references(Cover cover) {
    Map<String, Subsection> subsections = subsections(cover);
    Set<String> reported = new HashSet<>();
    for (TextLine line :
        printedPages.stream().flatMap(printedPage -> printedPage.lines.stream()).toList()) {
      for (MatchResult reference : REFERENCE.matcher(line.text()).results().toList()) {
        Subsection target = subsections.get(reference.group(1));
        if (target != null
            && target.whole
            && lacks(target, reference.group(2), reference.group(3))
            && reported.add(reference.group())) {
          defect(
              "bad-reference",
              reference.group(),
              reference.group()
                  + " is cited, and "
                  + reference.group(1)
                  + " has no such paragraph.",
              line.place());
        }
      }
    }
  }

  /**
   * A scan loses some letters and numbers, so one counts as absent only where none could have been
   * lost.
   */
  private static boolean lacks(Subsection subsection, String letter, String deeper) {
    Integer highest = subsection.highestNumber.get(letter);
    if (highest == null) {
      boolean couldBeLost = subsection.lostLetters && letter.matches("[A-Z]");
      return !subsection.highestNumber.isEmpty() && !couldBeLost;
    }
    return deeper.matches("\\.\\d+")
        && !subsection.untidy.contains(letter)
        && highest > 0
        && Integer.parseInt(deeper.substring(1)) > highest;
  }

  private Map<String, Subsection> subsections(Cover cover) {
    Map<String, Subsection> all = new LinkedHashMap<>();
    Outline outline = new Outline();
    Subsection current = new Subsection();
    PrintedPage previous = null;
    for (PrintedPage printedPage : printedPages) {
      current.begunHere &= previous == null || follows(previous, printedPage);
      previous = printedPage;
      for (TextLine line : printedPage.isContents() ? List.<TextLine>of() : printedPage.lines) {
        String was = outline.subsection();
        outline.follow(line);
        if (!outline.subsection().equals(was)) {
          boolean begins = !line.flat().contains("(Cont");
          current.whole |= current.begunHere && begins && isNext(was, outline.subsection());
          current = all.computeIfAbsent(outline.subsection(), name -> new Subsection());
          current.begunHere |= begins;
        }
        take(line, outline, current);
      }
    }
    // Only a whole guidebook is sure to hold the end of its last subsection.
    current.whole |=
        current.begunHere
            && cover.number() == null
            && all.values().stream().filter(each -> each.whole).count() > 1;
    return all;
  }

  private static void take(TextLine line, Outline outline, Subsection subsection) {
    String[] levels = outline.paragraph().substring(outline.subsection().length()).split("\\.", -1);
    if (levels.length > 1 && levels[1].matches("[A-Z]+")) {
      subsection.letter = levels[1];
      subsection.highestNumber.merge(
          levels[1],
          levels.length > 2 && levels[2].matches("\\d+") ? Integer.parseInt(levels[2]) : 0,
          Math::max);
    }
    if (line.text().contains("\t") || (outline.opened() < 0 && line.flat().startsWith("- "))) {
      subsection.untidy.add(subsection.letter);
      subsection.lostLetters |= line.text().startsWith("- ") || line.text().contains("\t");
    }
  }

  /** Whether no page can lie between two; true where their numbers are unknown. */
  private static boolean follows(PrintedPage a, PrintedPage b) {
    return a.header.number == null
        || b.header.number == null
        || Integer.parseInt(b.header.number.split("\\.", -1)[0])
                - Integer.parseInt(a.header.number.split("\\.", -1)[0])
            <= 1;
  }

  private static boolean isNext(String subsection, String next) {
    int dot = subsection.lastIndexOf('.');
    return dot > 0
        && next.startsWith(subsection.substring(0, dot + 1))
        && next.substring(dot + 1)
            .equals(new BigInteger(subsection.substring(dot + 1)).add(BigInteger.ONE).toString());
  }

  private void defect(String code, String subject, String note, Place place) {
    defects.add(new Filing.Defect(code, subject, note, false, place));
  }
}
