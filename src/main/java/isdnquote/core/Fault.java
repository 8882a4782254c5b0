package isdnquote.core;

/** The kinds of problem. Their codes are part of the public interface. */
public enum Fault {
  USAGE(Status.INVALID),
  UNREADABLE(Status.INVALID),
  TOO_LARGE(Status.INVALID),
  UNKNOWN_KEY(Status.INVALID),
  REPEATED_KEY(Status.INVALID),
  MISSING_KEY(Status.INVALID),
  BAD_VALUE(Status.INVALID),
  AMBIGUOUS(Status.INVALID),
  DOES_NOT_APPLY(Status.INVALID),
  CONTRADICTION(Status.INVALID),
  SPLIT_ORDER(Status.INVALID),
  BAD_FILING(Status.INVALID),
  CAPACITY(Status.FORBIDDEN),
  TERM_LENGTH(Status.FORBIDDEN),
  CLOSED(Status.FORBIDDEN),
  NOT_COMBINABLE(Status.FORBIDDEN),
  COMPONENT_REQUIRED(Status.FORBIDDEN),
  NOT_OFFERED(Status.FORBIDDEN),
  STATE_NOT_ON_FILE(Status.NOT_ON_FILE),
  PAGE_NOT_ON_FILE(Status.NOT_ON_FILE),
  ILLEGIBLE_RATE(Status.NOT_ON_FILE),
  UNCERTAIN_RATE(Status.NOT_ON_FILE),
  UNPROVED_BILL(Status.NOT_ON_FILE);

  private final Status status;

  Fault(Status status) {
    this.status = status;
  }

  public Status status() {
    return status;
  }

  public String code() {
    return Spelling.code(this);
  }
}
