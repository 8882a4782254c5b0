package isdnquote.input.printed;
import java.util.Map;
import java.util.TreeMap;
import isdnquote.audit.charge.BillRow;
import java.util.Comparator;
import java.util.ArrayList;
import isdnquote.input.bill.ChargeWording;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import java.util.List;

import isdnquote.input.printed.PageLine.Span;
import isdnquote.input.printed.SortedLine.Sort;

/** Finds the lines that make one charge: its amount may be on another, and its description may wrap. */
final class ChargeLines {
  private static final int MOST_WRAPPED = 4;
  private static final int MOST_AT_PAGE_BREAK = 12;
  private static final int ALIGNED = 3;

  /** The space between two rows is at least this many times that between the lines of one. */
  private static final double PADDED = 1.1;

  /** Lines of text, one close under another. */
  private record Run(int first, int last) {}

  private final List<SortedLine> lines;

  /** For each line, the position of the one that leads its charge; -1 for a line of none. */
  private final int[] leads;

  private final boolean describesAbove;

  private ChargeLines(List<SortedLine> lines) {
    this.lines = lines;
    describesAbove = Outline.describesAbove(lines);
    leads = IntStream.range(0, lines.size()).map(i -> lines.get(i).isCharge() ? i : -1).toArray();
  }

  /** The lines of each charge in their order, and every other line alone. */
  static List<List<SortedLine>> group(List<SortedLine> lines) {
    ChargeLines charges = new ChargeLines(lines);
    charges.joinAmounts();
    charges.joinText();
    Map<Integer, List<SortedLine>> groups = new TreeMap<>();
    for (int i = 0; i < lines.size(); i++) {
      groups.computeIfAbsent(charges.leads[i] < 0 ? i : charges.leads[i], lead -> new ArrayList<>()).add(lines.get(i));
    }
    return List.copyOf(groups.values());
  }

  private @Nullable Sort sort(int line) {
    return line < 0 || line >= lines.size() ? null : lines.get(line).sort();
  }

  private LineParts parts(int line) {
    return lines.get(line).parts();
  }

  /** A bill puts all such amounts on the same side of their USOCs, so the side that pairs more is right. */
  private void joinAmounts() {
    int[] coded = IntStream.range(0, lines.size()).filter(i -> sort(i) == Sort.CODED).toArray();
    int[] open = IntStream.of(coded).filter(i -> !parts(i).hasAmount()).toArray();
    long above = IntStream.of(open).filter(i -> amountOf(i, -1) >= 0).count();
    long below = IntStream.of(open).filter(i -> amountOf(i, 1) >= 0).count();
    int step = above > below ? -1 : 1;
    boolean usual = Math.max(above, below) >= coded.length - open.length;
    int widest = IntStream.of(coded).map(i -> parts(i).words().length()).max().orElse(0);
    for (int lead : open) {
      int amount = amountOf(lead, step);
      if (amount < 0 || (!usual && isChargeOfItsOwn(parts(amount), parts(lead), widest))) {
        continue;
      }
      leads[amount] = lead;
      // The text between them is the charge's, apart from what a page break puts there.
      int from = Math.min(lead, amount) + 1;
      int to = Math.max(lead, amount);
      boolean broken = IntStream.rangeClosed(from, to).anyMatch(i -> lines.get(i).line().opensPage() || (i < to && sort(i) != Sort.TEXT));
      IntStream.range(from, to)
          .filter(i -> sort(i) == Sort.TEXT && (!broken || parts(i).hasFields() || parts(i).period() != null))
          .forEach(i -> leads[i] = lead);
    }
  }

  /** A USOC that costs nothing may have no amount. The line under it is then not its own, if the words had no need to wrap. */
  private static boolean isChargeOfItsOwn(LineParts line, LineParts coded, int widest) {
    return !line.words().isEmpty()
        && !line.goesOn()
        && !line.hasFields()
        && line.period() == null
        && coded.words().length() + 1 + line.words().split(" ", -1)[0].length() <= widest;
  }

  /** The line that has the amount for a USOC, past any page break; -1 if there is none. */
  private int amountOf(int coded, int step) {
    int at = coded + step;
    int wrapped = 0;
    boolean broken = false;
    for (; sort(at) == Sort.TEXT || isOfPage(at); at += step) {
      wrapped += sort(at) == Sort.TEXT ? 1 : 0;
      broken |= isOfPage(at) || lines.get(at).line().opensPage();
    }
    if (sort(at) != Sort.AMOUNT || wrapped > (broken ? MOST_AT_PAGE_BREAK : MOST_WRAPPED)) {
      return -1;
    }
    String words = parts(coded).words();
    BillRow.Nature nature = ChargeWording.of(parts(at).words(), false).nature();
    boolean foreign = nature.isOutside() || nature == BillRow.Nature.DISCOUNT;
    return foreign && !words.isEmpty() && !parts(at).goesOn() && ChargeWording.of(words, false).nature() != nature ? -1 : at;
  }

  /** Whether a line is one of those that a page break puts in. */
  private boolean isOfPage(int line) {
    return sort(line) == Sort.FURNITURE
        || (sort(line) == Sort.HEADING
            && (LineSorter.isContinued(lines.get(line).line())
                || (lines.get(line).circuit().isEmpty() && lines.get(line).section() == null)));
  }

  /** Text between two charges goes to the nearer, or else the way that the bill's other wrapped text plainly does. */
  private void joinText() {
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      int first = i;
      while (isLoose(i) && isLoose(i + 1) && isClose(i + 1)) {
        i++;
      }
      if (isLoose(i)) {
        runs.add(new Run(first, i));
      }
    }
    int lean = runs.stream().mapToInt(run -> (fits(run.last, chargeBelow(run)) ? 1 : 0) - (fits(run.first, chargeAbove(run)) ? 1 : 0)).sum();
    for (Run run : runs) {
      if (run.last - run.first < MOST_WRAPPED || parts(run.first).hasFields()) {
        join(run, lean > 0);
      }
    }
  }

  private void join(Run run, boolean leansDown) {
    int above = chargeAbove(run);
    int below = chargeBelow(run);
    int parting = above >= 0 && below >= 0 ? widestSpace(run) : -1;
    boolean opens = below >= 0 && (isBare(below) || parts(below).goesOn() || leansDown);
    for (int i = run.first; i <= run.last; i++) {
      boolean follows = (i == run.first || leads[i - 1] == above) && fits(i, above);
      boolean continues = parts(i).hasFields() || parts(i).words().isEmpty() || parts(i).goesOn() || (above >= 0 && i - run.first < owedTo(above, i));
      boolean up = parting >= 0 ? i < parting : continues || !opens || !fits(i, below);
      leads[i] = follows && up ? above : fits(i, below) && i >= parting ? below : -1;
    }
  }

  /** The line that begins the row below, if more space stands over it than over the others; else -1. */
  private int widestSpace(Run run) {
    List<Integer> byDrop =
        IntStream.rangeClosed(run.first, run.last + 1).boxed().sorted(Comparator.comparingDouble(i -> -drop(i))).toList();
    return drop(byDrop.get(0)) > PADDED * drop(byDrop.get(1)) && isClose(byDrop.get(0)) ? byDrop.get(0) : -1;
  }

  /** How many lines a charge still lacks. A description that is centred on its row has as many under it as over it. */
  private int owedTo(int lead, int line) {
    int over = 0;
    while (lead - over > 0 && leads[lead - over - 1] == lead) {
      over++;
    }
    boolean endsPeriod = !parts(line).halfPeriod().isEmpty() && PrintedPeriod.isBegun(parts(lead).halfPeriod());
    return Math.max(isBare(lead) && !describesAbove ? Math.max(1, over) : 0, endsPeriod ? 1 : 0);
  }

  private boolean isLoose(int line) {
    return sort(line) == Sort.TEXT && leads[line] < 0;
  }

  private double drop(int line) {
    return lines.get(line).line().drop();
  }

  private boolean isClose(int line) {
    return lines.get(line).line().isClose();
  }

  private boolean isBare(int lead) {
    return parts(lead).words().isEmpty() && parts(lead).hasAmount();
  }

  /** A service record's fields, and the end of a period, belong to their charge even across a page break. */
  private int chargeAbove(Run run) {
    LineParts text = parts(run.first);
    int above = run.first - 1;
    boolean detail = text.hasFields() || (text.words().isEmpty() && text.period() != null);
    while (detail && (isOfPage(above) || (isLoose(above) && run.first - above < MOST_AT_PAGE_BREAK))) {
      above--;
    }
    return above >= 0 && (text.hasFields() || isClose(run.first) || above < run.first - 1) ? leads[above] : -1;
  }

  private int chargeBelow(Run run) {
    return run.last + 1 < lines.size() && isClose(run.last + 1) ? leads[run.last + 1] : -1;
  }

  /** Whether a line stands where the charge's description would go on, and leaves it the same sort of charge. */
  private boolean fits(int line, int lead) {
    if (lead < 0) {
      return false;
    }
    LineParts text = parts(line);
    LineParts charge = parts(lead);
    if (text.hasFields()) {
      return lead < line;
    }
    if (charge.usoc() != null && ChargeWording.of(text.words(), true).nature().isOutside()) {
      return false;
    }
    if (!text.halfPeriod().isEmpty() && text.words().isEmpty()) {
      return charge.period() == null;
    }
    double left = text.line().left();
    Span description = charge.description();
    if (description == null) {
      return charge.usoc() == null || Math.abs(left - charge.usoc().left()) > 1 || (describesAbove && line < lead);
    }
    return lead < line
        ? left > Math.min(description.left() - ALIGNED, charge.line().left() + 1) && (text.period() == null || charge.period() == null)
        : Math.abs(left - description.left()) < ALIGNED;
  }
}
