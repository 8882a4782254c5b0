package isdnquote.order;

/**
 * A term known only by its rate column, such as 24-48 months. A bill's rates show the column, and
 * never the contract's own length.
 *
 * @param expired whether the term has run out, as Monthly Extension rates on a bill show
 */
public record TermRange(int shortest, int longest, boolean expired) {
  public boolean contains(int months) {
    return months >= shortest && months <= longest;
  }

  public String title() {
    return shortest + "-" + longest + " months" + (expired ? " expired" : "");
  }

  @Override
  public String toString() {
    return shortest + "-" + longest + (expired ? " expired" : "");
  }
}
