package isdnquote.audit.finding;

import isdnquote.core.Spelling;

/** The kinds of finding. Their codes are part of the public interface. */
public enum Flaw {
  WRONG_RATE("billed at the wrong rate"),
  MISSING_DISCOUNT("discount not given in full"),
  BAD_ARITHMETIC("amount is not quantity times rate"),
  WRONG_QUANTITY("more units billed than in service"),
  DUPLICATE("same days billed twice"),
  NOT_ORDERED("billed but never ordered"),
  NOT_BILLED("in service but not billed"),
  AFTER_DISCONNECT("billed after disconnection"),
  MISSING_CREDIT("unused days not credited");

  private final String words;

  Flaw(String words) {
    this.words = words;
  }

  public String code() {
    return Spelling.code(this);
  }

  /** What a claim for it is about, in plain words. */
  public String words() {
    return words;
  }

  /** Whether a paragraph of the tariff is its ground, and not only the source of its rate. */
  public boolean restsOnRate() {
    return this == WRONG_RATE || this == MISSING_DISCOUNT;
  }
}
