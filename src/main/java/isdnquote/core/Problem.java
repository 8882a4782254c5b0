package isdnquote.core;

import org.jspecify.annotations.Nullable;

/** One reason why there is no result: what is wrong, where, and what would be right. */
public record Problem(Fault fault, String message, Place where, @Nullable Citation citation) {
  public Problem(Fault fault, String message, Place where) {
    this(fault, message, where, null);
  }

  @Override
  public String toString() {
    return where + ": " + message;
  }
}
