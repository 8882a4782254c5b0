package isdnquote.format.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Parts an upright page's own text from what was printed over it or in its margins. */
record Overprint(List<Run> own, List<SetAside> setAside) {
  /** Type this many times the size of the page's is a heading or a watermark. */
  private static final double LARGE = 1.7;

  /** No heading is this large. */
  private static final double HUGE = 3.5;

  /** Ink with less contrast than this is meant to be read through. */
  private static final double PALE = 0.5;

  private static final int FEWEST_LINE_NUMBERS = 4;
  private static final int MOST_STAMPS = 3;

  /** Text with one of these is never taken for a level watermark or stamp. */
  static final Pattern AMOUNT = Pattern.compile("\\$\\d|(?<![\\w.])[\\d,]*\\.\\d\\d(?![.\\d])");

  /** The runs are given in the order of painting. */
  static Overprint of(List<Run> runs) {
    List<Run> marked =
        those(
            runs,
            run -> run.first().pen().isOverprint() || Math.abs(run.first().angle()) > Tilt.LEVEL);
    Overprint page = new Overprint(runs, List.of()).without(SetAside.Kind.OVERPRINT, marked);
    page = page.without(SetAside.Kind.OVERPRINT, page.watermarks()).withoutLineNumbers();
    for (int i = 0; i < MOST_STAMPS; i++) {
      List<Run> stamp = Stamps.in(page.own);
      if (stamp.isEmpty()) {
        break;
      }
      // A stamp in the margin hides that the numbers beside it are outside all the text.
      page = page.without(SetAside.Kind.OVERPRINT, stamp).withoutLineNumbers();
    }
    return page;
  }

  private Overprint without(SetAside.Kind kind, List<Run> runs) {
    if (runs.isEmpty()) {
      return this;
    }
    List<SetAside> notes = new ArrayList<>(setAside);
    notes.add(SetAside.of(kind, runs));
    return new Overprint(others(runs), List.copyOf(notes));
  }

  private List<Run> others(List<Run> runs) {
    Set<Run> known = Collections.newSetFromMap(new IdentityHashMap<>());
    known.addAll(runs);
    return those(own, run -> !known.contains(run));
  }

  private static List<Run> those(List<Run> runs, Predicate<Run> test) {
    return runs.stream().filter(test).toList();
  }

  /** Each passage that is painted in one go, in one type, is judged whole. */
  private List<Run> watermarks() {
    List<Run> found = new ArrayList<>();
    double[] sizes = own.stream().mapToDouble(Run::size).sorted().toArray();
    for (int start = 0, end = 1; end <= own.size(); end++) {
      if (end == own.size() || !own.get(start).hasTypeOf(own.get(end))) {
        if (isWatermark(own.subList(start, end), sizes[(sizes.length - 1) / 2])) {
          found.addAll(own.subList(start, end));
        }
        start = end;
      }
    }
    return found;
  }

  private boolean isWatermark(List<Run> passage, double usualSize) {
    double scale = passage.get(0).size() / usualSize;
    double contrast = passage.get(0).ink().contrast(Ink.PAPER);
    // White letters stand on a dark band, as a heading does.
    boolean pale = contrast < PALE && contrast > Ink.FAINTEST;
    boolean large = scale > LARGE;
    return (pale || large)
        && !Run.anyHas(passage, AMOUNT)
        && ((pale && large) || scale > HUGE || Run.anyCollide(passage, others(passage)));
  }

  private Overprint withoutLineNumbers() {
    // A browser prints its own first and last lines out in the margins.
    DoubleSummaryStatistics down = own.stream().mapToDouble(Run::baseline).summaryStatistics();
    double top = down.getMin() + 1;
    double foot = down.getMax() - 1;
    List<Run> text =
        those(own, run -> !isCounter(run) && run.baseline() > top && run.baseline() < foot);
    double left = text.stream().mapToDouble(Run::left).min().orElse(0);
    double right = text.stream().mapToDouble(Run::right).max().orElse(Double.MAX_VALUE);
    List<Run> counters = those(own, Overprint::isCounter);
    return without(SetAside.Kind.LINE_NUMBERS, counting(those(counters, run -> run.right() < left)))
        .without(SetAside.Kind.LINE_NUMBERS, counting(those(counters, run -> run.left() > right)));
  }

  private static boolean isCounter(Run run) {
    return run.text().length() <= 4 && run.text().chars().allMatch(c -> c >= '0' && c <= '9');
  }

  /** The numbers, if they count down the page in even steps, and otherwise none. */
  private static List<Run> counting(List<Run> numbers) {
    List<Run> down = numbers.stream().sorted(Comparator.comparingDouble(Run::baseline)).toList();
    int[] values = down.stream().mapToInt(run -> Integer.parseInt(run.text())).toArray();
    boolean counts =
        values.length >= FEWEST_LINE_NUMBERS
            && values[1] > values[0]
            && IntStream.range(1, values.length)
                .allMatch(i -> values[i] - values[i - 1] == values[1] - values[0]);
    return counts ? down : List.of();
  }
}
