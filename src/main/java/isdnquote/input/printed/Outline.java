package isdnquote.input.printed;

import isdnquote.input.printed.SortedLine.Purpose;
import isdnquote.money.Money;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Settles which lines head others, where only the whole of a bill can show it. */
final class Outline {
  private final List<SortedLine> lines;

  private Outline(List<SortedLine> sorted) {
    lines = new ArrayList<>(sorted);
  }

  static List<SortedLine> of(List<SortedLine> sorted) {
    Outline outline = new Outline(sorted);
    outline.findSumsThatHead();
    outline.findCircuitHeadings();
    outline.findTitlesThatDescribe();
    return outline.lines;
  }

  private int[] where(Predicate<SortedLine> test) {
    return IntStream.range(0, lines.size()).filter(i -> test.test(lines.get(i))).toArray();
  }

  /**
   * A title or a circuit with an amount is a heading if the charges under it, led by a USOC, add up
   * to that.
   */
  private void findSumsThatHead() {
    Money below = Money.ZERO;
    Set<Money> stops = new HashSet<>();
    boolean codedNext = false;
    for (int i = lines.size() - 1; i >= 0; i--) {
      SortedLine line = lines.get(i);
      if (line.isCharge() && line.parts().hasAmount()) {
        List<BigDecimal> figures = line.parts().figures();
        Money amount = new Money(figures.get(figures.size() - 1));
        Section section =
            line.purpose() == Purpose.AMOUNT
                ? Section.titled(line.line().layout(), line.parts().words())
                : null;
        boolean heads =
            section != null
                || (line.purpose() == Purpose.AMOUNT
                    && !line.circuit().isEmpty()
                    && !line.parts().hasFields());
        boolean ofUsocAbove = i > 0 && lines.get(i - 1).lacksAmount();
        if (heads && codedNext && stops.contains(below.minus(amount)) && !ofUsocAbove) {
          lines.set(i, line.as(Purpose.HEADING, section));
          continue;
        }
        stops.add(below);
        below = below.plus(amount);
      }
      codedNext =
          line.isCharge()
              ? line.purpose() == Purpose.CODED
              : codedNext && line.purpose() != Purpose.TOTAL;
    }
  }

  /**
   * A bill names its circuits either over their charges or under them, and its first circuit shows
   * which.
   */
  private void findCircuitHeadings() {
    int[] coded = where(line -> line.purpose() == Purpose.CODED);
    int[] named =
        where(
            line ->
                !line.circuit().isEmpty()
                    && (line.purpose() == Purpose.TEXT || line.purpose() == Purpose.HEADING));
    int firstCharge = coded.length == 0 ? lines.size() : coded[0];
    boolean fieldsLead =
        IntStream.of(named).anyMatch(i -> i < firstCharge && lines.get(i).parts().hasFields());
    int[] plain =
        IntStream.of(named).filter(i -> fieldsLead || !lines.get(i).parts().hasFields()).toArray();
    if (plain.length == 0) {
      IntStream.of(where(line -> line.purpose() == Purpose.TOTAL && !line.circuit().isEmpty()))
          .forEach(this::giveToChargesAbove);
    } else if (plain[0] > firstCharge
        && (plain[plain.length - 1] > coded[coded.length - 1] || hangs(plain[0]))) {
      for (int i : plain) {
        giveToChargesAbove(i);
        lines.set(i, lines.get(i).as(Purpose.TEXT, null));
      }
    } else {
      double margin = lines.get(plain[0]).line().left();
      for (int i : plain) {
        SortedLine line = lines.get(i);
        if (!hangs(i) || Math.abs(line.line().left() - margin) <= 1) {
          lines.set(i, line.as(Purpose.HEADING, line.section()));
        }
      }
    }
  }

  /** Whether a line is part of the charge above it, with no more than wrapped text between. */
  private boolean hangs(int line) {
    int above = line - 1;
    while (above > 0
        && lines.get(above).purpose() == Purpose.TEXT
        && lines.get(above).circuit().isEmpty()
        && lines.get(above).line().isClose()) {
      above--;
    }
    return above >= 0
        && lines.get(above).isCharge()
        && lines.get(line).line().hangsUnder(lines.get(above).line());
  }

  private void giveToChargesAbove(int naming) {
    for (int i = naming - 1; i >= 0 && lines.get(i).circuit().isEmpty(); i--) {
      SortedLine line = lines.get(i);
      if (line.purpose() == Purpose.TOTAL && !line.isPageTotal()) {
        return;
      }
      if (line.isCharge()) {
        lines.set(i, line.onCircuit(lines.get(naming).circuit()));
      }
    }
  }

  /**
   * Where each USOC has its description on the line above, "Installation charges" there is one too.
   */
  private void findTitlesThatDescribe() {
    if (describesAbove(lines)) {
      for (int i : where(line -> line.isBare() && line.line().isClose())) {
        if (i > 0 && lines.get(i - 1).section() != null && !lines.get(i - 1).parts().hasAmount()) {
          lines.set(i - 1, lines.get(i - 1).as(Purpose.TEXT, null));
        }
      }
    }
  }

  /**
   * Whether more of the USOCs that have no words of their own have text close over them than close
   * under them.
   */
  static boolean describesAbove(List<SortedLine> lines) {
    int lean = 0;
    for (int i = 1; i < lines.size(); i++) {
      SortedLine upper = lines.get(i - 1);
      SortedLine lower = lines.get(i);
      if (lower.line().isClose()) {
        lean += lower.isBare() && upper.purpose() == Purpose.TEXT ? 1 : 0;
        lean -=
            upper.isBare() && (lower.purpose() == Purpose.TEXT || !upper.parts().hasAmount())
                ? 1
                : 0;
      }
    }
    return lean > 0;
  }
}
