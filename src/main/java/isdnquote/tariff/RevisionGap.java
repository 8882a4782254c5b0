package isdnquote.tariff;

import isdnquote.core.Citation;
import isdnquote.core.ServiceKind;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rate page whose revision number shows that filings between two on file are missing. */
public record RevisionGap(ServiceKind service, Citation before, Citation after) {
  /** Whether the page may have changed unseen by the day. */
  public boolean includes(LocalDate day) {
    return !day.isBefore(before.onFileFrom()) && day.isBefore(after.onFileFrom());
  }

  /** The gaps in a state's filings, which are in date order. */
  static List<RevisionGap> in(List<Filing> filings) {
    List<RevisionGap> gaps = new ArrayList<>();
    for (int i = 1; i < filings.size(); i++) {
      for (Filing.Page page : filings.get(i).pages()) {
        RevisionGap gap = upTo(page, filings.subList(0, i));
        if (gap != null) {
          gaps.add(gap);
        }
      }
    }
    return gaps;
  }

  /**
   * The gap between a page and its last revision among the earlier filings, if there is one. Where
   * that one shows no number, it is counted on from the last that does.
   */
  public static @Nullable RevisionGap upTo(Filing.Page page, List<Filing> earlier) {
    Integer revision = page.citation().revision();
    if (revision == null) {
      return null;
    }
    Filing.Page latest = null;
    int expected = 0;
    for (Filing filing : earlier) {
      for (Filing.Page other : filing.pages()) {
        if (other.sameNumber(page) && !other.elements().isEmpty()) {
          Integer known = other.citation().revision();
          expected = known != null ? known + 1 : expected == 0 ? 0 : expected + 1;
          latest = other;
        }
      }
    }
    return latest == null || expected == 0 || revision <= expected
        ? null
        : new RevisionGap(
            latest.elements().get(0).role().service(), latest.citation(), page.citation());
  }

  @Override
  public String toString() {
    return "page "
        + after.page()
        + " goes from "
        + (before.revision() == null ? "an unnumbered revision" : "revision " + before.revision())
        + " ("
        + before.filing()
        + ") to revision "
        + after.revision()
        + " ("
        + after.filing()
        + ")";
  }
}
