package isdnquote.input.printed;

import static java.util.Objects.requireNonNull;

import isdnquote.input.bill.WrittenPeriod;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.Wording;
import isdnquote.money.BillingPeriod;
import isdnquote.order.Circuits;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The circuit, section and period that headings have put in force, as a bill is read from the top
 * down.
 */
final class Surroundings {
  private static final int LONGEST_MONTH = 33;

  private String circuit = "";
  private Section section = Section.PLAIN;
  private boolean sectionIsOfCircuit;
  private boolean sectionIsNew;
  private boolean charged;

  /** What the regular charges are for. */
  private @Nullable BillingPeriod month;

  /** What the charges under the last heading are for, where that is something else. */
  private @Nullable BillingPeriod days;

  private boolean daysAreOfSection;

  /** The periods at the head of the bill, which each page may repeat. */
  private final Set<BillingPeriod> opening = new HashSet<>();

  static boolean givesPeriod(LineParts line) {
    Layout layout = line.line().layout();
    return line.period() != null
        && !layout.finds(line.words(), Wording.OTHER_PERIOD)
        && (line.words().isEmpty() || layout.finds(line.words(), Wording.PERIOD_TITLE));
  }

  String circuit() {
    return circuit;
  }

  Section section() {
    return section;
  }

  /** The period of a charge that shows none. */
  @Nullable BillingPeriod period(boolean isRegular) {
    return days == null && isRegular && section.isRegular() ? month : days;
  }

  void followHeading(SortedLine line) {
    if (!line.circuit().isEmpty() && !Circuits.key(line.circuit()).equals(Circuits.key(circuit))) {
      circuit = line.circuit();
      // A section that began under one circuit ends with it, unless it has had no charge yet.
      sectionIsOfCircuit &= !sectionIsNew;
      section = sectionIsOfCircuit ? Section.PLAIN : section;
      days = sectionIsNew || (!sectionIsOfCircuit && daysAreOfSection) ? days : null;
    }
    Section opened = line.section();
    if (opened != null && (opened != section || !line.line().isContinued())) {
      section = opened;
      sectionIsOfCircuit = !circuit.isEmpty();
      sectionIsNew = true;
      days = null;
    }
    if (givesPeriod(line.parts())) {
      follow(requireNonNull(line.parts().period()), opened != null);
    }
  }

  /**
   * A short period at the head of a bill may be only the days since the last one, so no charge is
   * held to it.
   */
  private void follow(BillingPeriod period, boolean isOfTitle) {
    boolean atHead = !charged && section.isRegular();
    if (atHead ? !opening.add(period) : opening.contains(period) && !isOfTitle) {
      return;
    }
    boolean isMonth = period.isOneMonth() || WrittenPeriod.endsLate(period);
    if (section.isRegular() && (isMonth || (atHead && period.days() > LONGEST_MONTH))) {
      month = period;
      days = null;
    } else if (!atHead) {
      days = period;
      daysAreOfSection = isOfTitle;
    }
  }

  void followCharge(boolean isCoded) {
    sectionIsNew = false;
    charged |= isCoded;
  }

  /** A total ends what it names, and the whole bill's total ends the sections of a summary. */
  void followTotal(Layout layout, String label, boolean endsCircuit) {
    SumWording scope = SumWording.of(layout, label);
    String subject =
        label.substring(Math.max(0, layout.words(Wording.TOTAL).endOfOpening(label))).strip();
    circuit = endsCircuit ? "" : circuit;
    if ((!charged && (scope == SumWording.WHOLE || scope == SumWording.DUE))
        || (!endsCircuit
            && !sectionIsNew
            && (sectionIsOfCircuit || circuit.isEmpty())
            && Section.titled(layout, subject) == section
            && scope == SumWording.SECTION)) {
      section = Section.PLAIN;
      days = null;
    }
  }

  void endCircuit() {
    circuit = "";
  }
}
