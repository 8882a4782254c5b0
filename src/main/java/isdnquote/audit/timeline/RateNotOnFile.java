package isdnquote.audit.timeline;

/** Stops the work on one entry, whose rows are then unchecked. It is no bug, so it has no trace. */
public final class RateNotOnFile extends RuntimeException {
  private static final long serialVersionUID = 1;

  RateNotOnFile(String reason) {
    super(reason, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
