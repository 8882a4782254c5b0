package isdnquote.filing.scan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One page of a filing's text, with whatever its header shows. */
final class PrintedPage {
  private static final Pattern TITLE = Pattern.compile("^(?:A?42|B\\d+)\\. [A-Z]{3,} [A-Z]{3,}.*");
  private static final Pattern STAMP =
      Pattern.compile(
          "(?:([A-Z]{2}-?\\d{2,4}-\\d{3,5}) ?)?(?:(?i:EFFECTIVE): ?(.{6,20}?\\d{4}))?(?:"
              + " ([A-Z]{2}-?\\d{2,4}-\\d{3,5}))?");
  private static final Pattern REVISION =
      Pattern.compile(
          "(?:^|\\s)(?:Original|((?:[A-Z][a-z]+ty[- ])?\\w+) Revised) Page"
              + " (\\d{1,3}(?:\\.\\d{1,2}){0,2})$");
  private static final List<String> ORDINALS =
      List.of(
          "",
          "first",
          "second",
          "third",
          "fourth",
          "fifth",
          "sixth",
          "seventh",
          "eighth",
          "ninth",
          "tenth",
          "eleventh",
          "twelfth",
          "thirteenth",
          "fourteenth",
          "fifteenth",
          "sixteenth",
          "seventeenth",
          "eighteenth",
          "nineteenth");
  private static final List<String> TENS =
      List.of("", "", "twent", "thirt", "fort", "fift", "sixt", "sevent", "eight", "ninet");

  final List<TextLine> lines = new ArrayList<>();
  String section = "A42";
  @Nullable String filing;
  @Nullable LocalDate effective;
  @Nullable String number;
  @Nullable Integer revision;

  /** The line of the header's filing number or date. */
  int stampLine;

  /**
   * Cuts a text at each page title. The first leaf is what precedes the first title: the cover, if
   * there is one. A header stands just above its title or just below it.
   */
  static List<PrintedPage> split(
      List<TextLine> lines, Function<String, @Nullable LocalDate> dates) {
    List<PrintedPage> leaves = new ArrayList<>(List.of(new PrintedPage()));
    PrintedPage next = new PrintedPage();
    int written = Integer.MAX_VALUE;
    for (TextLine line : lines) {
      String text = line.flat();
      PrintedPage current = leaves.get(leaves.size() - 1);
      if (TITLE.matcher(text).matches()) {
        next.section = text.startsWith("B") ? text.substring(0, text.indexOf('.')) : next.section;
        next.lines.add(line);
        leaves.add(next);
        next = new PrintedPage();
        written = 0;
      } else if (text.isEmpty()
          || !(written == 0 && current.filing == null && current.number == null ? current : next)
              .header(line, dates)) {
        current.lines.add(line);
        written += text.isEmpty() || written > 0 ? 0 : 1;
      }
    }
    // A stamp after the last title is that page's footer.
    PrintedPage last = leaves.get(leaves.size() - 1);
    if (last.filing == null && last.effective == null) {
      last.filing = next.filing;
      last.effective = next.effective;
      last.stampLine = next.stampLine;
    }
    return leaves;
  }

  private boolean header(TextLine line, Function<String, @Nullable LocalDate> dates) {
    String text = line.flat();
    if (text.length() > 100) {
      return false;
    }
    Matcher stamp = STAMP.matcher(text);
    if (stamp.matches()) {
      filing =
          stamp.group(1) != null
              ? stamp.group(1)
              : stamp.group(3) != null ? stamp.group(3) : filing;
      effective = stamp.group(2) == null ? effective : dates.apply(stamp.group(2));
      stampLine = line.number();
      return true;
    }
    Matcher page = REVISION.matcher(text);
    if (page.find() && !text.contains("Cancels")) {
      number = page.group(2);
      revision =
          page.group(1) == null
              ? Integer.valueOf(0)
              : ordinal(page.group(1).toLowerCase(Locale.ROOT));
      return true;
    }
    return false;
  }

  private static @Nullable Integer ordinal(String words) {
    int total = 0;
    for (String word : words.split("[- ]", -1)) {
      int tens = TENS.indexOf(word.replaceAll("(y|ieth)$", "")) * 10;
      int value =
          word.matches("\\d{1,3}[a-z]*")
              ? Integer.parseInt(word.replaceAll("\\D", ""))
              : Math.max(ORDINALS.indexOf(word), tens);
      if (value <= 0) {
        return null;
      }
      total += value;
    }
    return total;
  }

  boolean isContents() {
    return lines.stream().anyMatch(line -> line.flat().equals("CONTENTS"));
  }
}
