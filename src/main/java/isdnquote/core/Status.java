package isdnquote.core;

/** How an order came out. The order of the constants is their precedence. */
public enum Status {
  OK("ok", 0),
  INVALID("invalid", 2),
  FORBIDDEN("forbidden", 3),
  NOT_ON_FILE("not-on-file", 4);

  private final String label;
  private final int exitCode;

  Status(String label, int exitCode) {
    this.label = label;
    this.exitCode = exitCode;
  }

  public String label() {
    return label;
  }

  public int exitCode() {
    return exitCode;
  }

  /** The status of two results taken together: any failure, and of two the lower exit code. */
  public Status and(Status other) {
    return this == OK || (other != OK && other.exitCode < exitCode) ? other : this;
  }
}
