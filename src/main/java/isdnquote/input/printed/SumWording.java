package isdnquote.input.printed;

import isdnquote.input.bill.Mentions;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.Wording;

/** What the words beside an amount call it, where it is a sum and not a charge. */
enum SumWording {
  /** All of this bill's charges. */
  WHOLE,
  /** "Total" and no more, which may be of the whole or of any part. */
  BARE,
  /** What the customer owes, which has earlier bills in it. */
  DUE,
  /** Such as the monthly charges or the taxes. */
  SECTION,
  /** A circuit, or some other part of a section. */
  PART,
  PAGE,
  /** An amount that is no part of the bill's arithmetic, such as a price in an offer. */
  REMARK;

  /** What a total with this label covers. The first that fits decides. */
  static SumWording of(Layout layout, String label) {
    if (layout.finds(label, Wording.SUM_OF_PAGE)) {
      return PAGE;
    }
    if (layout.finds(label, Wording.CIRCUIT, Wording.SUBTOTAL)
        || Mentions.CIRCUIT.matcher(label).find()) {
      return PART;
    }
    if (layout.finds(label, Wording.SUM_OF_BILL, Wording.WHOLE_BILL)) {
      return WHOLE;
    }
    if (layout.finds(label, Wording.SUM_DUE)) {
      return DUE;
    }
    return layout.words(Wording.SUM_OF_ANYTHING).include(label.replaceAll("\\d", ""))
        ? BARE
        : SECTION;
  }

  static boolean isTotal(Layout layout, String words) {
    return layout.finds(words, Wording.TOTAL, Wording.SUM, Wording.SUM_OF_BILL)
        && !isBalance(layout, words);
  }

  /** Whether they name what is left of earlier bills, or a payment. */
  static boolean isBalance(Layout layout, String words) {
    return layout.finds(words, Wording.BALANCE, Wording.PAYMENT)
        && !layout.finds(words, Wording.PENALTY)
        && (!layout.finds(words, Wording.TOTAL, Wording.SUM, Wording.SUM_OF_BILL)
            || layout.finds(words, Wording.EARLIER));
  }

  static boolean isSum(Layout layout, String words) {
    return layout.finds(words, Wording.TOTAL, Wording.SUM, Wording.SUM_OF_BILL)
        || isBalance(layout, words);
  }
}
