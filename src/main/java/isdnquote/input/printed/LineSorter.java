package isdnquote.input.printed;

import static java.util.Objects.requireNonNullElse;

import isdnquote.input.bill.BillColumns;
import isdnquote.input.bill.Mentions;
import isdnquote.input.bill.PaperSettings;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.Wording;
import isdnquote.input.printed.SortedLine.Purpose;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sorts one bill's lines, each by what it holds and by what stands above it. */
final class LineSorter {
  private static final Pattern PAGE_NUMBER =
      Pattern.compile("\\W*+\\d+( ?(\\p{L}{2}|/) ?\\d+)?\\W*");

  private final PaperSettings settings;
  private final Layout layout;
  private final @Nullable LocalDate date;
  private final List<SortedLine> sorted = new ArrayList<>();
  private ColumnHeadings headings = ColumnHeadings.NONE;

  /**
   * The text at the head of the first page, and the titles so far, which later pages may repeat.
   */
  private final Set<String> seen = new HashSet<>();

  private boolean begun;

  /** Whether the lines are under a title that the layout skips. */
  private boolean skipping;

  /** Whether the headings stand over sums for circuits, and whether over any USOC. */
  private boolean overSums;

  private boolean overUsocs;

  private LineSorter(PaperSettings settings, @Nullable LocalDate date) {
    this.settings = settings;
    this.layout = settings.layout();
    this.date = date;
  }

  static List<SortedLine> sort(
      List<LabelledLine> lines, PaperSettings settings, @Nullable LocalDate date) {
    LineSorter sorter = new LineSorter(settings, date);
    lines.forEach(sorter::add);
    return sorter.sorted;
  }

  private void add(LabelledLine labelled) {
    PageLine line = labelled.line();
    SortedLine above = sorted.isEmpty() ? null : sorted.get(sorted.size() - 1);
    ColumnHeadings own =
        ColumnHeadings.of(
            line, above == null || !line.isClose() ? null : above.line(), settings.columns());
    headings = requireNonNullElse(own, headings);
    LineParts parts = new LineParts(labelled, headings, settings, date);
    Map<String, String> values = new LinkedHashMap<>(labelled.values());
    String named = requireNonNullElse(values.remove(BillColumns.CIRCUIT), "");
    String circuit = circuit(named, parts, above);
    Purpose purpose = own != null ? Purpose.HEADING : byFigures(parts, labelled, above);
    SortedLine next = new SortedLine(purpose, parts, values, null, circuit);
    if (own != null) {
      next = next.as(purpose, section(line.cellTexts().get(0), line));
    } else if (purpose == Purpose.TEXT) {
      next = ofText(next, !labelled.identity().isEmpty() || !values.isEmpty(), above);
    }
    next = skipped(next);
    if (!begun && next.isCharge() && line.isClose()) {
      forgetDescription();
    }
    begun |= next.isCharge() || own != null || !circuit.isEmpty();
    if (!begun && next.purpose() == Purpose.TEXT) {
      seen.add(line.words());
    }
    sorted.add(next);
    followHeadings(next, own != null);
  }

  /** A skipped section runs to the next title, circuit or total, and its charges are only sums. */
  private SortedLine skipped(SortedLine line) {
    if (!line.parts().hasAmount() && layout.skips(line.line().words())) {
      skipping = true;
      return line.as(Purpose.HEADING, Section.PLAIN);
    }
    skipping &=
        line.isCharge()
            || (line.section() == null
                && line.circuit().isEmpty()
                && (line.purpose() != Purpose.TOTAL || line.isPageTotal()));
    return skipping && line.isCharge() ? line.as(Purpose.RESTATED, null) : line;
  }

  /**
   * Whether words such as "Access line for" lead up to its circuit, which is then not its label's.
   */
  private boolean speaksOfCircuit(PageLine line) {
    Matcher circuit = Mentions.CIRCUIT.matcher(line.text());
    String before = circuit.find() ? line.text().substring(0, circuit.start()).strip() : "";
    return before.matches("[\\p{L}: -]+")
        && !settings.words(Wording.CONNECTIVE).open(before)
        && layout.finds(before, Wording.CONNECTIVE)
        && !BillColumns.CIRCUIT.equals(settings.columns().match(before.split(" ", -1)[0]));
  }

  /** {@code named} is what a label gives. */
  private String circuit(String named, LineParts parts, @Nullable SortedLine above) {
    PageLine line = parts.line();
    if (!named.isEmpty() || !parts.circuit().isEmpty()) {
      boolean underAnother =
          above != null
              && !above.circuit().isEmpty()
              && !above.isCharge()
              && above.purpose() != Purpose.TOTAL
              && parts.usoc() == null
              && !parts.hasAmount()
              && line.hangsUnder(above.line())
              && speaksOfCircuit(line);
      if (underAnother || (!parts.hasFields() && Mentions.refersToCircuit(layout, line.text()))) {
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
      overSums = ofSummary && line.purpose() == Purpose.AMOUNT;
      overUsocs = !isTheirs && (overUsocs || line.purpose() == Purpose.CODED);
    } else if (overSums
        && !overUsocs
        && (line.purpose() == Purpose.TOTAL || line.purpose() == Purpose.HEADING)) {
      headings = ColumnHeadings.NONE;
    }
  }

  /** The text close over the first charge may be its own, and not the page's. */
  private void forgetDescription() {
    for (int i = sorted.size() - 1; i >= 0 && sorted.get(i).purpose() == Purpose.TEXT; i--) {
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
                && above.purpose() == Purpose.CODED
                && text.line().hangsUnder(above.line())
                && !layout.words(Wording.CHARGES).close(words));
    boolean repeated = seen.contains(text.line().words()) || seen.contains(words);
    Section section = continuesCharge ? null : section(words, text.line());
    if (section != null || hasLabels) {
      return text.as(Purpose.HEADING, section);
    }
    return text.circuit().isEmpty()
            && ((begun && repeated && !continuesCharge) || isOfPage(text.line()))
        ? text.as(Purpose.FURNITURE, null)
        : text;
  }

  private boolean isOfPage(PageLine line) {
    return PageNumbers.on(line) != null
        || layout.words(Wording.CONTINUED).open(line.words())
        || PAGE_NUMBER.matcher(line.words()).matches();
  }

  /** A plain title that comes again is the page's, and ends no section. */
  private @Nullable Section section(String title, PageLine line) {
    Section section = Section.titled(layout, title);
    return section == Section.PLAIN && (!seen.add(title) || line.isContinued()) ? null : section;
  }

  private Purpose byFigures(LineParts parts, LabelledLine labelled, @Nullable SortedLine above) {
    String words = label(parts, above);
    if (parts.usoc() != null) {
      return parts.hasAmount() && layout.words(Wording.TOTAL).open(words) && !parts.goesOn()
          ? Purpose.TOTAL
          : Purpose.CODED;
    }
    if (!parts.hasAmount() || layout.finds(words, Wording.NOT_MONEY)) {
      return Purpose.TEXT;
    }
    if (parts.goesOn() && above != null && above.lacksAmount()) {
      return Purpose.AMOUNT;
    }
    if (SumWording.isBalance(layout, words)) {
      return Purpose.BALANCE;
    }
    return SumWording.isTotal(layout, words) || !labelled.identity().isEmpty()
        ? Purpose.TOTAL
        : Purpose.AMOUNT;
  }

  /** An amount that stands alone has the words above it. */
  static String label(LineParts parts, @Nullable SortedLine above) {
    boolean alone = parts.words().isEmpty() && parts.usoc() == null;
    return alone
            && above != null
            && !above.parts().hasAmount()
            && (above.purpose() == Purpose.TEXT || above.section() != null)
        ? above.parts().words()
        : parts.words();
  }
}
