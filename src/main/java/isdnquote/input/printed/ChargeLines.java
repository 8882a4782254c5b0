package isdnquote.input.printed;

import isdnquote.audit.charge.BillRow;
import isdnquote.input.bill.BillColumns;
import isdnquote.input.bill.ChargeWording;
import isdnquote.input.printed.PageLine.Span;
import isdnquote.input.printed.SortedLine.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lines that make one charge: its amount may be on another, and its description may wrap.
 */
final class ChargeLines {
  private static final int MOST_WRAPPED = 3;
  private static final int ALIGNED = 3;

  private final List<SortedLine> lines;

  /** For each line, the position of the one that leads its charge; -1 for a line of none. */
  private final int[] leads;

  private ChargeLines(List<SortedLine> lines) {
    this.lines = lines;
    leads =
        IntStream.range(0, lines.size())
            .map(i -> sort(i) == Sort.CODED || sort(i) == Sort.AMOUNT ? i : -1)
            .toArray();
  }

  /** The lines of each charge in their order, and every other line alone. */
  static List<List<SortedLine>> group(List<SortedLine> lines) {
    ChargeLines charges = new ChargeLines(lines);
    charges.joinAmounts();
    charges.joinText();
    Map<Integer, List<SortedLine>> groups = new TreeMap<>();
    for (int i = 0; i < lines.size(); i++) {
      groups
          .computeIfAbsent(charges.leads[i] < 0 ? i : charges.leads[i], lead -> new ArrayList<>())
          .add(lines.get(i));
    }
    return List.copyOf(groups.values());
  }

  private @Nullable Sort sort(int line) {
    return line < 0 || line >= lines.size() ? null : lines.get(line).sort();
  }

  /**
   * A bill puts all such amounts on the same side of their USOCs, so the side that pairs more is
   * right.
   */
  private void joinAmounts() {
    int[] open =
        IntStream.range(0, lines.size())
            .filter(i -> sort(i) == Sort.CODED && !lines.get(i).hasAmount())
            .toArray();
    int step =
        IntStream.of(open).filter(i -> amountOf(i, -1) >= 0).count()
                > IntStream.of(open).filter(i -> amountOf(i, 1) >= 0).count()
            ? -1
            : 1;
    for (int coded : open) {
      int amount = amountOf(coded, step);
      boolean broken = false;
      for (int i = coded + step; amount >= 0 && i != amount + step; i += step) {
        broken |=
            sort(i) != Sort.TEXT || lines.get(i).line().spacing() == PageLine.Spacing.NEW_PAGE;
        if (i == amount
            || (sort(i) == Sort.TEXT && (!broken || lines.get(i).parts().hasFields()))) {
          leads[i] = coded;
        }
      }
    }
  }

  /** The line that has the amount for a USOC, past any page break; -1 if there is none. */
  private int amountOf(int coded, int step) {
    int at = coded + step;
    int wrapped = 0;
    while (sort(at) == Sort.FURNITURE
        || (sort(at) == Sort.TEXT && wrapped++ < MOST_WRAPPED)
        || isPageHeading(at)) {
      at += step;
    }
    if (sort(at) != Sort.AMOUNT) {
      return -1;
    }
    LineParts own = lines.get(coded).parts();
    ChargeWording wording = ChargeWording.of(lines.get(at).parts().words(), false);
    boolean foreign = wording.nature().isOutside() || wording.nature() == BillRow.Nature.DISCOUNT;
    return foreign
            && !own.words().isEmpty()
            && ChargeWording.of(own.words(), false).nature() != wording.nature()
        ? -1
        : at;
  }

  private boolean isPageHeading(int line) {
    return sort(line) == Sort.HEADING
        && (lines.get(line).line().words().matches("(?i).*\\bcont(inued|'?d)\\b.*")
            || Stream.of(BillColumns.CIRCUIT, BillColumns.KIND)
                .noneMatch(lines.get(line).values()::containsKey));
  }

  /** Text between two charges goes the way that the bill's other wrapped text plainly does. */
  private void joinText() {
    List<int[]> runs = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (sort(i) == Sort.TEXT && leads[i] < 0) {
        if (runs.isEmpty() || runs.get(runs.size() - 1)[1] != i - 1 || !isClose(i)) {
          runs.add(new int[] {i, i});
        }
        runs.get(runs.size() - 1)[1] = i;
      }
    }
    int lean =
        runs.stream()
            .mapToInt(
                run ->
                    (fits(run[1], chargeBelow(run[1])) ? 1 : 0)
                        - (fits(run[0], chargeAbove(run[0])) ? 1 : 0))
            .sum();
    for (int[] run : runs) {
      int above = chargeAbove(run[0]);
      int below = chargeBelow(run[1]);
      int length = run[1] - run[0] + 1;
      // A description that is centred on its row has as many lines under it as over it.
      int owed =
          above >= 0 && isBare(above)
              ? Math.max(
                  1,
                  above
                      - IntStream.rangeClosed(0, above)
                          .filter(i -> leads[i] == above)
                          .findFirst()
                          .orElse(above))
              : 0;
      for (int i = run[0]; i <= run[1] && length <= MOST_WRAPPED + 1; i++) {
        LineParts parts = lines.get(i).parts();
        boolean continues =
            parts.hasFields() || parts.words().matches("|\\p{Ll}.*") || i - run[0] < owed;
        boolean opens =
            below >= 0
                && (isBare(below)
                    || lines.get(below).parts().words().matches("\\p{Ll}.*")
                    || lean > 0);
        boolean follows = (i == run[0] || leads[i - 1] == above) && fits(i, above);
        leads[i] =
            follows && (continues || !opens || !fits(i, below))
                ? above
                : fits(i, below) ? below : -1;
      }
    }
  }

  private boolean isClose(int line) {
    return lines.get(line).line().spacing() == PageLine.Spacing.CLOSE;
  }

  private boolean isBare(int lead) {
    return lines.get(lead).parts().words().isEmpty() && lines.get(lead).hasAmount();
  }

  /** A service record's fields belong to their charge even across a page break. */
  private int chargeAbove(int line) {
    int above = line - 1;
    boolean fields = lines.get(line).parts().hasFields();
    while (fields && (sort(above) == Sort.FURNITURE || isPageHeading(above))) {
      above--;
    }
    return above >= 0 && (fields || isClose(line)) ? leads[above] : -1;
  }

  private int chargeBelow(int line) {
    return line + 1 < lines.size() && isClose(line + 1) ? leads[line + 1] : -1;
  }

  /**
   * Whether a line stands where the charge's description would go on, and leaves it the same sort
   * of charge.
   */
  private boolean fits(int line, int lead) {
    if (lead < 0) {
      return false;
    }
    LineParts text = lines.get(line).parts();
    LineParts charge = lines.get(lead).parts();
    if (text.hasFields()) {
      return lead < line;
    }
    if (charge.usoc() != null && ChargeWording.of(text.words(), true).nature().isOutside()) {
      return false;
    }
    double left = text.line().cells().get(0).left();
    Span description = charge.description();
    if (description == null) {
      return charge.usoc() == null || Math.abs(left - charge.usoc().left()) > 1;
    }
    return lead < line
        ? left > description.left() - ALIGNED && (text.period() == null || charge.period() == null)
        : Math.abs(left - description.left()) < ALIGNED;
  }
}
