package isdnquote.order;

/**
 * A term known only by its rate column, such as 24-48 months. A bill's rates show the column, and
 * never the contract's own length.
 */
public record TermRange(int shortest, int longest) {
  public boolean contains(int months) {
    return months >= shortest && months <= longest;
  }

  public String title() {
    return this + " months";
  }

  @Override
  public String toString() {
    return shortest + "-" + longest;
  }
}
