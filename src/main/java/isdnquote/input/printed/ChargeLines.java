package isdnquote.input.printed;

import isdnquote.audit.charge.BillRow;
import isdnquote.input.bill.WrittenPeriod;
import isdnquote.input.printed.PageLine.Span;
import isdnquote.input.printed.SortedLine.Purpose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lines that make one charge: its amount may be on another, and its description may wrap.
 */
final class ChargeLines {
  private static final int MOST_WRAPPED = 4;

  private static final int ALIGNED = 3;

  /** The space between two rows is at least this many times that between the lines of one. */
  private static final double PADDED = 1.1;

  /** Lines of text, one close under another. */
  private record Run(int first, int last) {}

  /** The bill's lines without its page breaks. */
  private final List<SortedLine> lines;

  /** Those that follow a break, so that the space over them means nothing. */
  private final BitSet resumed;

  /** For each line, the position of the one that leads its charge; -1 for a line of none. */
  private final int[] leads;

  private final boolean describesAbove;

  /**
   * Whether descriptions are centred on their rows, which leaves those of two or four lines with no
   * words by the USOC.
   */
  private final boolean straddles;

  private ChargeLines(List<SortedLine> lines, BitSet resumed) {
    this.lines = lines;
    this.resumed = resumed;
    straddles =
        lines.stream().anyMatch(line -> line.purpose() == Purpose.CODED && !line.isBare())
            && IntStream.range(1, lines.size() - 1).anyMatch(this::isStraddled);
    describesAbove = !straddles && Outline.describesAbove(lines);
    leads = IntStream.range(0, lines.size()).map(i -> lines.get(i).isCharge() ? i : -1).toArray();
  }

  /** The lines of each charge in their order, and every other line alone. */
  static List<List<SortedLine>> group(List<SortedLine> all) {
    BitSet breaks = PageBreaks.in(all);
    int[] body = IntStream.range(0, all.size()).filter(i -> !breaks.get(i)).toArray();
    BitSet resumed = new BitSet();
    IntStream.range(1, body.length)
        .filter(i -> body[i] > body[i - 1] + 1 || all.get(body[i]).line().opensPage())
        .forEach(resumed::set);
    ChargeLines charges = new ChargeLines(IntStream.of(body).mapToObj(all::get).toList(), resumed);
    charges.joinAmounts();
    charges.joinText();
    Map<Integer, List<SortedLine>> groups = new TreeMap<>();
    breaks.stream().forEach(i -> groups.put(i, List.of(all.get(i))));
    for (int i = 0; i < body.length; i++) {
      int lead = body[charges.leads[i] < 0 ? i : charges.leads[i]];
      groups.computeIfAbsent(lead, first -> new ArrayList<>()).add(all.get(body[i]));
    }
    return List.copyOf(groups.values());
  }

  private @Nullable Purpose purpose(int line) {
    return line < 0 || line >= lines.size() ? null : lines.get(line).purpose();
  }

  private LineParts parts(int line) {
    return lines.get(line).parts();
  }

  /**
   * A bill puts all such amounts on the same side of their USOCs, so the side that pairs more is
   * right.
   */
  private void joinAmounts() {
    int[] coded =
        IntStream.range(0, lines.size()).filter(i -> purpose(i) == Purpose.CODED).toArray();
    int[] open = IntStream.of(coded).filter(i -> !parts(i).hasAmount()).toArray();
    long above = IntStream.of(open).filter(i -> amountOf(i, -1) >= 0).count();
    long below = IntStream.of(open).filter(i -> amountOf(i, 1) >= 0).count();
    int step = above > below ? -1 : 1;
    boolean usual = Math.max(above, below) >= coded.length - open.length;
    int widest = IntStream.of(coded).map(i -> parts(i).words().length()).max().orElse(0);
    for (int lead : open) {
      int amount = amountOf(lead, step);
      if (amount >= 0 && (usual || !isChargeOfItsOwn(parts(amount), parts(lead), widest))) {
        Arrays.fill(leads, Math.min(lead, amount), Math.max(lead, amount) + 1, lead);
      }
    }
  }

  /**
   * A USOC that costs nothing may have no amount. The line under it is then not its own, if the
   * words had no need to wrap.
   */
  private static boolean isChargeOfItsOwn(LineParts line, LineParts coded, int widest) {
    return !line.words().isEmpty()
        && !line.goesOn()
        && !line.hasFields()
        && line.period() == null
        && coded.words().length() + 1 + line.words().split(" ", -1)[0].length() <= widest;
  }

  /** The line that has the amount for a USOC; -1 if there is none. */
  private int amountOf(int coded, int step) {
    int at = coded + step;
    while (purpose(at) == Purpose.TEXT && Math.abs(at - coded) <= MOST_WRAPPED) {
      at += step;
    }
    if (purpose(at) != Purpose.AMOUNT) {
      return -1;
    }
    String words = parts(coded).words();
    BillRow.Nature nature = parts(at).wording(false).nature();
    boolean foreign = nature.isOutside() || nature == BillRow.Nature.DISCOUNT;
    return foreign
            && !words.isEmpty()
            && !parts(at).goesOn()
            && parts(coded).wording(false).nature() != nature
        ? -1
        : at;
  }

  /**
   * Text between two charges goes to the nearer, or else the way that the bill's other wrapped text
   * plainly does.
   */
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
    boolean leansDown = straddles || runs.stream().mapToInt(this::lean).sum() > 0;
    boolean centred =
        runs.stream().filter(this::endsChargeAbove).count() > 1
            && runs.stream().filter(this::beginsChargeBelow).count() > 1;
    for (Run run : runs) {
      int pageBreak = resumed.get(run.first, run.last + 2).nextSetBit(0);
      // Centred text goes both ways, and is likelier to be on the page of its figures.
      boolean atBreak =
          centred && pageBreak >= 0 && lastField(run) < 0 && !parts(run.first + pageBreak).goesOn();
      int parting = atBreak ? run.first + pageBreak : parting(run);
      if (run.last - Math.max(run.first, lastField(run)) < MOST_WRAPPED * (parting < 0 ? 1 : 2)) {
        join(run, parting, leansDown);
      }
    }
  }

  /**
   * Positive if a run looks like the start of the charge below, and negative if like the end of the
   * one above.
   */
  private int lean(Run run) {
    if (parting(run) >= 0) {
      return (beginsChargeBelow(run) ? 1 : 0) - (endsChargeAbove(run) ? 1 : 0);
    }
    int below = chargeBelow(run);
    int down = !fits(run.last, below) ? 0 : parts(below).goesOn() ? 2 : 1;
    int up = !fits(run.first, chargeAbove(run)) ? 0 : parts(run.first).goesOn() ? 2 : 1;
    return down - up;
  }

  private boolean endsChargeAbove(Run run) {
    return parting(run) > Math.max(run.first, lastField(run) + 1);
  }

  private boolean beginsChargeBelow(Run run) {
    int parting = parting(run);
    return parting >= 0 && parting <= run.last;
  }

  private void join(Run run, int parting, boolean leansDown) {
    int above = chargeAbove(run);
    int below = chargeBelow(run);
    boolean opens = below >= 0 && (isBare(below) || parts(below).goesOn() || leansDown);
    int lastField = lastField(run);
    for (int i = run.first; i <= run.last; i++) {
      boolean follows = (i == run.first || leads[i - 1] == above) && fits(i, above);
      boolean up =
          parting >= 0
              ? i < parting
              : !opens || !fits(i, below) || continues(i, above, i - run.first);
      leads[i] =
          i <= lastField || (follows && up) ? above : fits(i, below) && i >= parting ? below : -1;
    }
  }

  /**
   * A service record's fields end their charge, and so does whatever stands over them; -1 if a run
   * has none.
   */
  private int lastField(Run run) {
    return IntStream.rangeClosed(run.first, run.last)
        .filter(i -> parts(i).hasFields())
        .max()
        .orElse(-1);
  }

  /**
   * Whether a line plainly goes on from the charge above, which has so many lines under it already.
   */
  private boolean continues(int line, int lead, int under) {
    LineParts text = parts(line);
    if (lead < 0
        || text.goesOn()
        || (text.words().isEmpty() && !WrittenPeriod.isUnfinished(text.halfPeriod()))) {
      return true;
    }
    int over = 0;
    while (lead - over > 0 && leads[lead - over - 1] == lead) {
      over++;
    }
    // A description that is centred on its row has as many lines under it as over it.
    return (isBare(lead) ? !describesAbove && under < Math.max(1, over) : straddles && under < over)
        || (under == 0
            && !text.halfPeriod().isEmpty()
            && WrittenPeriod.isBegun(parts(lead).halfPeriod()));
  }

  /**
   * The line that begins the row below, where the spacing between two charges shows it; else -1.
   */
  private int parting(Run run) {
    int above = chargeAbove(run);
    int below = chargeBelow(run);
    // A gap on one side of it leaves only the other.
    if (above < 0 || below < 0) {
      return below >= 0 && !isClose(run.first)
          ? run.first
          : above >= 0 && run.last + 1 < lines.size() && !isClose(run.last + 1) ? run.last + 1 : -1;
    }
    List<Integer> byDrop =
        IntStream.rangeClosed(run.first, run.last + 1)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -drop(i)))
            .toList();
    return byDrop.stream().noneMatch(resumed::get)
            && drop(byDrop.get(0)) > PADDED * drop(byDrop.get(1))
        ? byDrop.get(0)
        : -1;
  }

  private boolean isStraddled(int line) {
    return purpose(line) == Purpose.CODED
        && isBare(line)
        && isWords(line - 1)
        && isWords(line + 1)
        && isClose(line)
        && isClose(line + 1);
  }

  private boolean isWords(int line) {
    return purpose(line) == Purpose.TEXT
        && !parts(line).hasFields()
        && !parts(line).words().isEmpty();
  }

  private boolean isLoose(int line) {
    return purpose(line) == Purpose.TEXT && leads[line] < 0;
  }

  private double drop(int line) {
    return lines.get(line).line().drop();
  }

  private boolean isClose(int line) {
    return lines.get(line).line().isClose() || resumed.get(line);
  }

  private boolean isBare(int lead) {
    return parts(lead).words().isEmpty() && parts(lead).hasAmount();
  }

  private int chargeAbove(Run run) {
    return run.first > 0 && (isClose(run.first) || parts(run.first).hasFields())
        ? leads[run.first - 1]
        : -1;
  }

  private int chargeBelow(Run run) {
    return run.last + 1 < lines.size() && isClose(run.last + 1) ? leads[run.last + 1] : -1;
  }

  /**
   * Whether a line stands where the charge's description would go on, and leaves it the same sort
   * of charge.
   */
  private boolean fits(int line, int lead) {
    if (lead < 0) {
      return false;
    }
    LineParts text = parts(line);
    LineParts charge = parts(lead);
    if (text.hasFields()) {
      return lead < line;
    }
    if (charge.usoc() != null && text.wording(true).nature().isOutside()) {
      return false;
    }
    if (!text.halfPeriod().isEmpty() && text.words().isEmpty()) {
      return charge.period() == null;
    }
    double left = text.line().left();
    Span description = charge.description();
    if (description == null) {
      return charge.usoc() == null
          || Math.abs(left - charge.usoc().left()) > 1
          || (describesAbove && line < lead);
    }
    return lead < line
        ? left > Math.min(description.left() - ALIGNED, charge.line().left() + 1)
            && (text.period() == null || charge.period() == null)
        : Math.abs(left - description.left()) < ALIGNED;
  }
}
