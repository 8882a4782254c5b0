package isdnquote.audit.charge;

import isdnquote.core.Choice;

/** Which month a charge with no period is for. */
public enum BillTiming implements Choice {
  /** The month that begins on the bill's date. */
  ADVANCE,
  /** The month that ends the day before it. */
  ARREARS;

  public BillTiming other() {
    return this == ADVANCE ? ARREARS : ADVANCE;
  }
}
