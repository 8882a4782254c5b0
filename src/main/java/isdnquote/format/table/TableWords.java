package isdnquote.format.table;

import isdnquote.format.Phrases;

/**
 * The words that give the rows of any table their roles.
 *
 * @param totalOf what may stand beside a total's name in a label that is plainly one
 * @param prose in the heading of a column that holds no numbers
 * @param pivotCaption what a pivot table has over its header
 */
public record TableWords(
    Phrases total,
    Phrases subtotal,
    Phrases grandTotal,
    Phrases totalOf,
    Phrases prose,
    Phrases pivotCaption,
    Phrases page,
    Phrases continued) {
  private static final int LONGEST_LABEL = 200;

  /**
   * Whether a label is hardly anything but a total's: "Subtotal", "Account total:", "Total for
   * 502-1".
   */
  boolean isPlainTotal(String label) {
    if (isSureTotal(label)) {
      return true;
    }
    String unqualified = label.substring(Math.max(0, totalOf.endOfOpening(label)));
    int end = total.endOfOpening(unqualified);
    String rest = unqualified.substring(Math.max(0, end));
    return end >= 0
        && (rest.matches("[ :*]*| \\(.*") || (rest.startsWith(" ") && totalOf.open(rest)));
  }

  /** No firm's name begins like this. */
  boolean isSureTotal(String label) {
    return subtotal.open(label) || grandTotal.open(label);
  }

  /** Whether a cell is plainly a total's label, perhaps with its figure after a colon. */
  boolean isTotalLabel(String cell) {
    return mentionsTotal(cell) && isPlainTotal(cell.replaceFirst(":.*", ""));
  }

  boolean mentionsTotal(String cell) {
    return cell.length() < LONGEST_LABEL && total.areIn(cell);
  }
}
