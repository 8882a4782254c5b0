package isdnquote.core;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A paragraph of the tariff and the page that prints it.
 *
 * @param filing the page's own filing number, or its guidebook edition when it shows none
 * @param effective the page's own date; null when it shows none
 * @param onFileFrom the first day on which the page is known to have been in force
 * @param userFile the file that supplied the page; null for a bundled one
 */
public record Citation(
    String paragraph,
    String filing,
    @Nullable LocalDate effective,
    @Nullable String page,
    @Nullable Integer revision,
    LocalDate onFileFrom,
    @Nullable String userFile) {

  private static final String NOT_ON_FILE = "not on file";

  /** Stands for a page that is not on file, whose limits are taken to be the usual ones. */
  public static Citation assumed(String section, LocalDate day) {
    return new Citation(section, NOT_ON_FILE, null, null, null, day, null);
  }

  public boolean isAssumed() {
    return filing.equals(NOT_ON_FILE);
  }

  public Citation withParagraph(String other) {
    return new Citation(other, filing, effective, page, revision, onFileFrom, userFile);
  }

  /** Orders paragraph numbers as the tariff does, with (9) before (10). */
  public static int inOutlineOrder(String a, String b) {
    return Arrays.compare(
        a.split("\\.", -1),
        b.split("\\.", -1),
        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
  }

  /** The filing with whatever is known of its page and date. */
  public String source() {
    return filing
        + (page == null ? "" : ", page " + page)
        + (revision == null ? "" : " revision " + revision)
        + (effective == null ? "" : ", effective " + effective);
  }

  @Override
  public String toString() {
    return paragraph + " (" + filing + ")";
  }
}
