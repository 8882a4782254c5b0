package isdnquote.input.printed;

import static java.util.Objects.requireNonNullElse;

import isdnquote.input.bill.BillColumns;
import isdnquote.input.bill.Mentions;
import isdnquote.input.printed.SortedLine.Sort;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sorts one bill's lines, each by what it holds and by what stands above it. */
final class LineSorter {
  private static final Pattern PAGE =
      Pattern.compile("(?i)\\bpage:? +\\d+|^\\(?continued\\b|^\\W*+\\d+( ?(of|/) ?\\d+)?\\W*$");

  private static final Pattern WORDS_BEFORE_CIRCUIT =
      Pattern.compile(
          "(?i) *+(?!circuit|ckt|cls|ecckt)\\p{L}[\\p{L} -]* (for|to|with|of|from) [\\p{L}: ]*"
              + Mentions.CIRCUIT.pattern());

  private final Predicate<String> isUsoc;
  private final @Nullable LocalDate date;
  private final List<SortedLine> sorted = new ArrayList<>();
  private ColumnHeadings headings = ColumnHeadings.NONE;

  /**
   * The text at the head of the first page, and the titles so far, which later pages may repeat.
   */
  private final Set<String> seen = new HashSet<>();

  private boolean begun;

  /** Whether the headings stand over sums for circuits, and whether over any USOC. */
  private boolean overSums;

  private boolean overUsocs;

  private LineSorter(Predicate<String> isUsoc, @Nullable LocalDate date) {
    this.isUsoc = isUsoc;
    this.date = date;
  }

  static List<SortedLine> sort(
      List<LabelledLine> lines, Predicate<String> isUsoc, @Nullable LocalDate date) {
    LineSorter sorter = new LineSorter(isUsoc, date);
    lines.forEach(sorter::add);
    return sorter.sorted;
  }

  private void add(LabelledLine labelled) {
    PageLine line = labelled.line();
    SortedLine above = sorted.isEmpty() ? null : sorted.get(sorted.size() - 1);
    ColumnHeadings own =
        ColumnHeadings.of(line, above == null || !line.isClose() ? null : above.line());
    headings = requireNonNullElse(own, headings);
    LineParts parts = new LineParts(line, headings, isUsoc, date);
    Map<String, String> values = new LinkedHashMap<>(labelled.values());
    String named = requireNonNullElse(values.remove(BillColumns.CIRCUIT), "");
    String circuit = circuit(named, parts, above);
    Sort sort = own != null ? Sort.HEADING : byFigures(parts, labelled, above);
    SortedLine next = new SortedLine(sort, parts, values, null, circuit);
    if (own != null) {
      next = next.as(sort, section(line.cellTexts().get(0), line));
    } else if (sort == Sort.TEXT) {
      next = ofText(next, !labelled.identity().isEmpty() || !values.isEmpty(), above);
    }
    if (!begun && next.isCharge() && line.isClose()) {
      forgetDescription();
    }
    begun |= next.isCharge() || own != null || !circuit.isEmpty();
    if (!begun && next.sort() == Sort.TEXT) {
      seen.add(line.words());
    }
    sorted.add(next);
    followHeadings(next, own != null);
  }

  /** {@code named} is what a label gives. */
  private static String circuit(String named, LineParts parts, @Nullable SortedLine above) {
    PageLine line = parts.line();
    if (!named.isEmpty() || !parts.circuit().isEmpty()) {
      boolean underAnother =
          above != null
              && !above.circuit().isEmpty()
              && !above.isCharge()
              && above.sort() != Sort.TOTAL
              && parts.usoc() == null
              && !parts.hasAmount()
              && line.hangsUnder(above.line())
              && WORDS_BEFORE_CIRCUIT.matcher(line.text()).lookingAt();
      if (underAnother || (!parts.hasFields() && Mentions.refersToCircuit(line.text()))) {
        return "";
      }
    }
    // In "Circuit 2 of 3: 51.IPZX.600101" the label's value is not the circuit, and a record's
    // fields are no part of it.
    return named.contains(parts.circuit()) && !named.startsWith(parts.circuit() + "/")
        ? named
        : parts.circuit();
  }

  /** The headings of a summary by circuit end with it, and say nothing of the charges below. */
  private void followHeadings(SortedLine line, boolean isTheirs) {
    boolean ofSummary =
        headings.has(BillColumns.CIRCUIT)
            && !headings.has(BillColumns.USOC)
            && !headings.has(BillColumns.QUANTITY);
    if (isTheirs || line.isCharge()) {
      overSums = ofSummary && line.sort() == Sort.AMOUNT;
      overUsocs = !isTheirs && (overUsocs || line.sort() == Sort.CODED);
    } else if (overSums
        && !overUsocs
        && (line.sort() == Sort.TOTAL || line.sort() == Sort.HEADING)) {
      headings = ColumnHeadings.NONE;
    }
  }

  /** The text close over the first charge may be its own, and not the page's. */
  private void forgetDescription() {
    for (int i = sorted.size() - 1; i >= 0 && sorted.get(i).sort() == Sort.TEXT; i--) {
      seen.remove(sorted.get(i).line().words());
      if (!sorted.get(i).line().isClose()) {
        return;
      }
    }
  }

  private SortedLine ofText(SortedLine text, boolean hasLabels, @Nullable SortedLine above) {
    String words = text.parts().words();
    boolean continuesCharge =
        text.parts().goesOn()
            || (above != null
                && above.sort() == Sort.CODED
                && text.line().hangsUnder(above.line())
                && !words.matches("(?i).*(charges|credits)"));
    boolean repeated = seen.contains(text.line().words()) || seen.contains(words);
    Section section = continuesCharge ? null : section(words, text.line());
    if (section != null || hasLabels) {
      return text.as(Sort.HEADING, section);
    }
    return text.circuit().isEmpty()
            && ((begun && repeated && !continuesCharge) || PAGE.matcher(text.line().words()).find())
        ? text.as(Sort.FURNITURE, null)
        : text;
  }

  /** A plain title that comes again is the page's, and ends no section. */
  private @Nullable Section section(String title, PageLine line) {
    Section section = Section.titled(title);
    return section == Section.PLAIN && (!seen.add(title) || line.isContinued()) ? null : section;
  }

  private static Sort byFigures(
      LineParts parts, LabelledLine labelled, @Nullable SortedLine above) {
    String words = label(parts, above);
    if (parts.usoc() != null) {
      return parts.hasAmount() && words.matches("(?i)(sub[- ]?)?total\\b.*") && !parts.goesOn()
          ? Sort.TOTAL
          : Sort.CODED;
    }
    if (!parts.hasAmount() || SumWording.isNotMoney(words)) {
      return Sort.TEXT;
    }
    if (parts.goesOn() && above != null && above.lacksAmount()) {
      return Sort.AMOUNT;
    }
    if (SumWording.isBalance(words)) {
      return Sort.BALANCE;
    }
    return SumWording.isTotal(words) || !labelled.identity().isEmpty() ? Sort.TOTAL : Sort.AMOUNT;
  }

  /** An amount that stands alone has the words above it. */
  static String label(LineParts parts, @Nullable SortedLine above) {
    boolean alone = parts.words().isEmpty() && parts.usoc() == null;
    return alone
            && above != null
            && !above.parts().hasAmount()
            && (above.sort() == Sort.TEXT || above.section() != null)
        ? above.parts().words()
        : parts.words();
  }
}
