package isdnquote.filing.scan.prose;

import isdnquote.core.Place;
import isdnquote.filing.scan.pages.ParagraphNumbering;
import isdnquote.filing.scan.pages.PrintedFiling;
import isdnquote.filing.scan.pages.PrintedPage;
import isdnquote.filing.scan.pages.TextLine;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One numbered paragraph or note of a filing's text, with the lines that run on from it.
 *
 * @param number such as {@code A42.3.2.A.2} or {@code A42.3.4 Note 2}
 * @param text its live words on one line, without its own number
 */
public record Paragraph(String number, PrintedPage page, List<TextLine> lines, String text) {
  private static final Pattern NOTE = Pattern.compile("^(?:\\W )?Note (\\d{1,2}) ?:");
  private static final Pattern OPENING =
      Pattern.compile(
          "^(?:[-\\]>] )?(?:Note \\d{1,2} ?:"
              + " ?|(?:(?:[A-Z]{1,2}\\.|\\d{1,2}\\.|[a-z]{1,2}\\.|\\(\\w{1,2}\\))(?: |$)){0,5})");

  /** What every page repeats at its top, and the stray lines of a header. */
  private static final Pattern FURNITURE =
      Pattern.compile(
          "(?:- )?[A-Z]\\d+\\.\\d+"
              + " [^.]{0,80}|.{0,90}\\(Cont.?d\\.?\\)|.{0,40}GUIDEBOOK.{0,20}|(?:BELLSOUTH|TELECOMMUNICATIONS|AT&T"
              + " [A-Z]+$|BY: |ISSUED BY).{0,60}|(?:Page )?\\d{1,3}(?: of"
              + " \\d{1,3})?|.{0,60}[Mm]aterial (?:previously |now )?appear.*");

  /** A footer, a stamp, or the start of a header's date that wraps. */
  private static final Pattern FOOTER =
      Pattern.compile(
          "All .{0,40} marks contained herein.*|(?:©|Copyright"
              + " ).*|(?:RECEIVED|FILED|APPROVED|ISSUED:|EFFECTIVE:)[^.]{0,60}");

  /** One of those that goes on for another line. */
  private static final Pattern UNFINISHED = Pattern.compile("All .*[^.]|[A-Z]+:.*(?<!\\d{4})");

  /** A line under the notes that is no part of the last one. */
  private static final Pattern PAGES_DELETED =
      Pattern.compile("Pages? \\d.{0,40} hereby deleted.*");

  /** The paragraphs of all the pages after any cover, in order. */
  public static List<Paragraph> in(PrintedFiling printed) {
    List<Paragraph> paragraphs = new ArrayList<>();
    ParagraphNumbering outline = new ParagraphNumbering();
    for (PrintedPage page : printed.body()) {
      Paragraph current = null;
      boolean footerWraps = false;
      for (TextLine line : page.isContents() ? List.<TextLine>of() : page.lines) {
        outline.follow(line);
        String text = line.flat();
        Matcher note = NOTE.matcher(text);
        boolean footer =
            FOOTER.matcher(text).matches()
                || (footerWraps && !text.isEmpty() && outline.opened() < 0 && !note.lookingAt());
        footerWraps = footer && UNFINISHED.matcher(text).matches();
        if (footer) {
          continue;
        }
        if (ParagraphNumbering.SUBSECTION.matcher(text).matches()) {
          current = null;
        } else if (PrintedPage.TITLE.matcher(text).matches() || FURNITURE.matcher(text).matches()) {
          current = outline.opened() >= 0 ? null : current;
        } else if (!text.isEmpty()
            || !line.struck().isEmpty()
            || (current != null && !line.marks().isEmpty() && !line.marksRate())) {
          boolean opensNote = note.lookingAt();
          boolean ofPages = PAGES_DELETED.matcher(text).matches();
          if (current == null || opensNote || ofPages || outline.opened() >= 0) {
            String number =
                opensNote
                    ? outline.subsection() + " Note " + note.group(1)
                    : ofPages ? outline.subsection() : outline.paragraph();
            current = new Paragraph(number, page, new ArrayList<>(), "");
            paragraphs.add(current);
          }
          current.lines.add(line);
        }
      }
    }
    paragraphs.replaceAll(
        each -> new Paragraph(each.number, each.page, each.lines, text(each.lines)));
    return paragraphs;
  }

  static String text(List<TextLine> lines) {
    StringBuilder text = new StringBuilder();
    for (TextLine line : lines) {
      // A line that breaks after a hyphen goes on with the same word.
      boolean hyphenated =
          text.length() > 1
              && text.charAt(text.length() - 1) == '-'
              && text.charAt(text.length() - 2) != ' ';
      text.append(hyphenated || line.flat().isEmpty() ? "" : " ")
          .append(line.flat().replaceFirst("^- ", ""));
    }
    return OPENING
        .matcher(text.toString().strip())
        .replaceFirst("")
        .replace('’', '\'')
        .replaceAll("[“”]", "\"")
        .replaceAll(" (?=[,;)]|\\.(?: |$))", "");
  }

  /** Such as {@code A42.3.4}. */
  String subsection() {
    return number.replaceFirst("^(\\w+(?:\\.\\d+){0,2}).*", "$1");
  }

  /** Whether the other is this paragraph, or one under it on the same page. */
  boolean covers(Paragraph other) {
    return page.equals(other.page) && (other.number + ".").startsWith(number + ".");
  }

  public boolean isNote() {
    return number.contains("Note");
  }

  public Place place() {
    return lines.get(0).place();
  }

  List<String> marks() {
    return lines.stream().flatMap(line -> line.marks().stream()).distinct().toList();
  }
}
