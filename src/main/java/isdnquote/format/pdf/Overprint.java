package isdnquote.format.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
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

  private static final Pattern AMOUNT = Pattern.compile("\\$\\d|\\d\\.\\d\\d(?![.\\d])");

  /** The runs are given in the order of painting. */
  static Overprint of(List<Run> runs) {
    Overprint page =
        new Overprint(runs, List.of())
            .without(
                SetAside.Kind.OVERPRINT,
                those(
                    runs,
                    run ->
                        run.first().pen().isOverprint()
                            || Math.abs(run.first().angle()) > Tilt.LEVEL));
    page = page.without(SetAside.Kind.OVERPRINT, page.passages(page::isWatermark));
    return page.withoutLineNumbers();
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

  /** The runs of each passage that passes the test. A passage is painted in one go with one pen. */
  private List<Run> passages(BiPredicate<List<Run>, Run> test) {
    List<Run> found = new ArrayList<>();
    List<Run> bySize = own.stream().sorted(Comparator.comparingDouble(Run::size)).toList();
    for (int start = 0, end = 1; end <= own.size(); end++) {
      if (end == own.size() || !alike(own.get(start), own.get(end))) {
        List<Run> passage = own.subList(start, end);
        if (test.test(passage, bySize.get(bySize.size() / 2))) {
          found.addAll(passage);
        }
        start = end;
      }
    }
    return found;
  }

  private static boolean alike(Run one, Run other) {
    return one.first().pen().equals(other.first().pen())
        && Math.abs(one.size() - other.size()) < 0.1;
  }

  /** {@code body} is a word in the page's ordinary type. */
  private boolean isWatermark(List<Run> passage, Run body) {
    double scale = passage.get(0).size() / body.size();
    double contrast = passage.get(0).first().pen().ink().contrast(Ink.PAPER);
    // White letters stand on a dark band, as a heading does.
    boolean pale = contrast < PALE && contrast > 0.03;
    return scale > LARGE && !has(passage, AMOUNT) && (pale || scale > HUGE || collides(passage));
  }

  private boolean collides(List<Run> passage) {
    return others(passage).stream()
        .anyMatch(other -> passage.stream().anyMatch(other::collidesWith));
  }

  private static boolean has(List<Run> passage, Pattern pattern) {
    return passage.stream().anyMatch(run -> pattern.matcher(run.text()).find());
  }

  private Overprint withoutLineNumbers() {
    List<Run> text =
        those(
            own,
            run ->
                run.text().length() > 4 || !run.text().chars().allMatch(c -> c >= '0' && c <= '9'));
    double left = text.stream().mapToDouble(Run::left).min().orElse(0);
    double right = text.stream().mapToDouble(Run::right).max().orElse(Double.MAX_VALUE);
    return without(SetAside.Kind.LINE_NUMBERS, counting(those(own, run -> run.right() < left)))
        .without(SetAside.Kind.LINE_NUMBERS, counting(those(own, run -> run.left() > right)));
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
