package isdnquote.format.pdf;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Finds a level stamp in ordinary type. A stamp is added to a finished page, so it is painted first
 * or last, and it is a few words in one spot, with no amount.
 */
final class Stamps {
  private static final int MOST_WORDS = 40;

  /** In points. */
  private static final int WIDEST = 300;

  private static final Pattern WORD = Pattern.compile("\\p{L}{3}");
  private static final Pattern STAMPED =
      Pattern.compile(
          "\\b(RECEIVED|FILED|APPROVED|ACCEPTED|CANCELL?ED|DRAFT|COPY|VOID|PAID|CONFIDENTIAL|COMMISSION)\\b");

  private Stamps() {}

  /** The runs of the page's stamp, in the order of painting; none if it has none. */
  static List<Run> in(List<Run> page) {
    List<Run> last = atEnd(page, true);
    List<Run> first = atEnd(page, false);
    // Where the two collide, each looks like a stamp on the other.
    return last.isEmpty() || (Run.anyHas(first, STAMPED) && !Run.anyHas(last, STAMPED))
        ? first
        : last;
  }

  private static List<Run> atEnd(List<Run> page, boolean last) {
    List<Run> stamp = List.of();
    int count = page.size();
    for (int words = 1; words <= Math.min(MOST_WORDS, count / 2); words++) {
      int cut = last ? count - words : words;
      List<Run> spot = last ? page.subList(cut, count) : page.subList(0, cut);
      List<Run> rest = last ? page.subList(0, cut) : page.subList(cut, count);
      Run added = page.get(last ? cut : cut - 1);
      if (Run.anyHas(List.of(added), Overprint.AMOUNT) || !isOneSpot(spot, added)) {
        break;
      }
      double drop = page.get(cut).baseline() - page.get(cut - 1).baseline();
      boolean endsLine = Math.abs(drop) > 0.01 || page.get(cut).left() < page.get(cut - 1).left();
      if (endsLine && Run.anyHas(spot, WORD) && isStamp(spot, rest, last, drop <= 0)) {
        stamp = spot;
      }
    }
    return stamp;
  }

  private static boolean isOneSpot(List<Run> spot, Run added) {
    return right(spot) - left(spot) < WIDEST
        && (spot.size() == 1
            || spot.stream()
                    .filter(run -> Math.abs(run.baseline() - added.baseline()) < 4 * added.size())
                    .count()
                > 1);
  }

  /** {@code outOfOrder} says whether painting goes back up the page between the two parts. */
  private static boolean isStamp(List<Run> spot, List<Run> rest, boolean last, boolean outOfOrder) {
    if (outOfOrder
        && (right(spot) < left(rest) || left(spot) > right(rest))
        && right(spot) - left(spot) < WIDEST / 3.0
        && !isColumn(spot, rest)) {
      return true;
    }
    boolean ownType = spot.stream().allMatch(run -> rest.stream().noneMatch(run::hasTypeOf));
    if (!Run.anyHas(spot, STAMPED)) {
      return ownType
          && (Run.anyCollide(spot, rest)
              || (outOfOrder && spot.stream().anyMatch(run -> intrudes(run, rest))));
    }
    boolean ownInk =
        spot.stream()
            .allMatch(run -> rest.stream().noneMatch(other -> other.ink().equals(run.ink())));
    return outOfOrder || ownInk || (ownType && last) || Run.anyCollide(spot, rest);
  }

  /** Whether it stands in a gap of one of the page's lines, and off that line's baseline. */
  private static boolean intrudes(Run run, List<Run> rest) {
    List<Run> beside =
        rest.stream()
            .filter(other -> other.top() < run.baseline() && run.top() < other.baseline())
            .toList();
    return !beside.isEmpty()
        && left(beside) < run.left()
        && run.right() < right(beside)
        && !isOnLineOf(run, beside);
  }

  private static boolean isOnLineOf(Run run, List<Run> others) {
    return others.stream().anyMatch(other -> Math.abs(other.baseline() - run.baseline()) < 0.1);
  }

  /** A table may be painted a column at a time. A column's words all stand on the page's lines. */
  private static boolean isColumn(List<Run> spot, List<Run> rest) {
    return Math.abs(spot.get(0).baseline() - spot.get(spot.size() - 1).baseline()) > 1
        && spot.stream().allMatch(run -> isOnLineOf(run, rest));
  }

  private static double left(List<Run> runs) {
    return runs.stream().mapToDouble(Run::left).min().orElseThrow();
  }

  private static double right(List<Run> runs) {
    return runs.stream().mapToDouble(Run::right).max().orElseThrow();
  }
}
