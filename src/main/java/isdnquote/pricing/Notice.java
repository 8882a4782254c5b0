package isdnquote.pricing;

import isdnquote.core.Spelling;

/** Something to know before relying on a figure. */
public record Notice(Topic topic, String message) {
  /** The kinds of notice. Their codes are part of the public interface. */
  public enum Topic {
    INFERRED_RATE,
    REVISIONS_MISSING,
    NEWER_FILINGS_LIKELY,
    RATES_FROM_LATER_FILING,
    TERMS_FROM_LATER_FILING,
    TERMS_ASSUMED,
    TERMS_CHANGED,
    USER_FILING,
    USOC_NOT_ON_FILE,
    VH_METHOD,
    ICE_WITHOUT_ANSA,
    ANSA_ASSUMED,
    QUANTITY_UNUSUAL,
    CONTRACT_EXPIRED,
    EXTENSION_RATES_MAY_CHANGE,
    RECOGNITION_CAPPED,
    RECOGNITION_NOT_ON_FILE,
    NO_ACCESS_LINE_TO_MOVE,
    NOTICE_REQUIRED,
    OTHER_SERVICE_UNPRICED,
    CONTRACT_START_UNKNOWN,
    CONTRACT_LENGTH_UNKNOWN,
    PARTIAL_BILL,
    NOT_IN_SERVICE,
    CONTRACT_RATE_UNUSED,
    PRORATION_ASSUMED,
    NOT_IN_INVENTORY,
    CREDIT_PENDING,
    BILL_MISSING,
    COUNT_CHANGED,
    ADDITIONS_ASSUMED,
    SERVICE_CHARGE_POSSIBLE;

    private final String code = Spelling.code(this);

    public String code() {
      return code;
    }
  }

  public String code() {
    return topic.code();
  }
}
