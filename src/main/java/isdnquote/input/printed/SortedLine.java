package isdnquote.input.printed;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A line with what it is, before the lines of one charge are joined.
 *
 * @param values the customer and the terms of the contract that it gives, by column
 * @param section the one that it opens; null if it is no title
 * @param circuit for a heading, the one that it opens, and otherwise the line's own; empty if none
 */
record SortedLine(
    Purpose purpose,
    LineParts parts,
    Map<String, String> values,
    @Nullable Section section,
    String circuit) {
  enum Purpose {
    /**
     * Labels, column headings, a circuit, or the title of a section. It may give the sum of what it
     * heads.
     */
    HEADING,
    /** What each page repeats at its head or foot. */
    FURNITURE,
    TOTAL,
    BALANCE,
    /** A charge in a section that only gives the same money again. */
    RESTATED,
    /** It has a USOC, and perhaps an amount. */
    CODED,
    /** It has an amount and no USOC. */
    AMOUNT,
    TEXT
  }

  PageLine line() {
    return parts.line();
  }

  boolean isCharge() {
    return purpose == Purpose.CODED || purpose == Purpose.AMOUNT;
  }

  /** Whether it has a USOC and no words of its own. */
  boolean isBare() {
    return purpose == Purpose.CODED && parts.words().isEmpty();
  }

  /** Whether it has a USOC and no amount. */
  boolean lacksAmount() {
    return purpose == Purpose.CODED && !parts.hasAmount();
  }

  boolean isPageTotal() {
    return purpose == Purpose.TOTAL
        && SumWording.of(line().layout(), parts.words()) == SumWording.PAGE;
  }

  SortedLine as(Purpose other, @Nullable Section opened) {
    return new SortedLine(other, parts, values, opened, circuit);
  }

  SortedLine onCircuit(String other) {
    return new SortedLine(purpose, parts, values, section, other);
  }
}
