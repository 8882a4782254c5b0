package isdnquote.filing.scan.checks;

import isdnquote.filing.scan.pages.ParagraphNumbering;
import isdnquote.filing.scan.pages.PrintedFiling;
import isdnquote.filing.scan.pages.PrintedPage;
import isdnquote.filing.scan.pages.TextLine;
import isdnquote.tariff.Filing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds references to paragraphs that a filing does not have. */
final class CrossReferences {
  private static final Pattern REFERENCE =
      Pattern.compile(
          "\\b(A42\\.\\d{1,2}\\.\\d{1,2})\\.([A-Z]{1,2}|\\d{1,2})\\b((?:\\.(?:\\d{1,2}|[A-Z])\\b)?)");

  /** The lettered paragraphs of one subsection, as far as the text shows them. */
  private static final class Subsection {
    final Map<String, Integer> highestNumber = new HashMap<>();
    final Set<String> untidy = new HashSet<>();
    String letter = "";
    boolean begunHere;
    boolean whole;
    boolean lostLetters;
  }

  private CrossReferences() {}

  static List<Filing.Defect> broken(PrintedFiling printed) {
    List<Filing.Defect> defects = new ArrayList<>();
    Map<String, Subsection> subsections = subsections(printed);
    Set<String> reported = new HashSet<>();
    for (TextLine line : printed.lines().toList()) {
      for (MatchResult reference : REFERENCE.matcher(line.text()).results().toList()) {
        Subsection target = subsections.get(reference.group(1));
        if (target != null
            && target.whole
            && lacks(target, reference.group(2), reference.group(3))
            && reported.add(reference.group())) {
          String cited = reference.group();
          String note = cited + " is cited, and " + reference.group(1) + " has no such paragraph.";
          defects.add(new Filing.Defect("bad-reference", cited, note, false, line.place()));
        }
      }
    }
    return defects;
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

  private static Map<String, Subsection> subsections(PrintedFiling printed) {
    Map<String, Subsection> all = new LinkedHashMap<>();
    ParagraphNumbering outline = new ParagraphNumbering();
    Subsection current = new Subsection();
    PrintedPage previous = null;
    for (PrintedPage page : printed.pages()) {
      current.begunHere &= previous == null || follows(previous, page);
      previous = page;
      for (TextLine line : page.isContents() ? List.<TextLine>of() : page.lines) {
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
            && printed.cover().number() == null
            && all.values().stream().filter(each -> each.whole).count() > 1;
    return all;
  }

  private static void take(TextLine line, ParagraphNumbering outline, Subsection subsection) {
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
}
