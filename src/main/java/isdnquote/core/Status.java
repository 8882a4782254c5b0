package isdnquote.core;

/** How an order came out. The order of the constants is their precedence. */
public enum Status {
  OK(0),
  INVALID(2),
  FORBIDDEN(3),
  NOT_ON_FILE(4);

  private final String label = Spelling.code(this);
  private final int exitCode;

  Status(int exitCode) {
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
