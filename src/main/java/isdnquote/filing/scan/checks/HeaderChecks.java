package isdnquote.filing.scan.checks;

import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.filing.scan.pages.CoverSheet;
import isdnquote.filing.scan.pages.PageHeader;
import isdnquote.filing.scan.pages.PrintedFiling;
import isdnquote.filing.scan.pages.PrintedPage;
import isdnquote.filing.scan.pages.TextLine;
import isdnquote.tariff.Filing;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Holds each page's header against the cover, and against itself. */
final class HeaderChecks {
  private static final Pattern NOT_IN_FORCE =
      Pattern.compile("(?i)TYPE OF DISTRIBUTION ?: ?.*\\b(withdrawn|rejected)\\b.*");

  private final List<Filing.Defect> defects = new ArrayList<>();
  private final Set<LocalDate> otherDates = new HashSet<>();

  private HeaderChecks() {}

  /** {@code effective} is the date that every page should show; null if they may differ. */
  static List<Filing.Defect> of(PrintedFiling printed, @Nullable LocalDate effective) {
    HeaderChecks checks = new HeaderChecks();
    printed.lines().forEach(checks::distribution);
    for (PrintedPage page : printed.pages()) {
      TextLine line = page.header.line;
      if (line != null) {
        String name = page.header.number == null ? "a page" : "page " + page.header.number;
        checks.dates(page.header, name, effective, line.place());
        checks.revisions(page, name, printed.cover(), line.place());
      }
    }
    return checks.defects;
  }

  private void distribution(TextLine line) {
    Matcher type = NOT_IN_FORCE.matcher(line.flat());
    if (type.matches()) {
      String status = type.group(1).toLowerCase(Locale.ROOT);
      add(
          "not-in-force",
          status,
          "The cover says that the filing was " + status + ".",
          line.place());
    }
  }

  private void dates(PageHeader header, String name, @Nullable LocalDate effective, Place place) {
    LocalDate own = header.effective;
    if (own != null && effective != null && !own.equals(effective) && otherDates.add(own)) {
      String note = "The filing takes effect on " + effective + " and " + name + " on " + own + ".";
      add("date-conflict", own.toString(), note, place);
    }
    if (own != null && header.issued != null && own.isBefore(header.issued)) {
      String note =
          name + " takes effect on " + own + ", before it is issued on " + header.issued + ".";
      add("date-conflict", own.toString(), Words.capitalized(note), place);
    }
  }

  private void revisions(PrintedPage page, String name, CoverSheet cover, Place place) {
    Integer revision = page.header.revision;
    if (revision == null) {
      return;
    }
    String is = Words.capitalized(name) + " is revision " + revision;
    for (CoverSheet.Listed listed : cover.pages()) {
      if (listed.number().equals(page.header.number)
          && listed.section().equals(page.section)
          && !page.isContents()
          && listed.revision() != revision) {
        String note = is + ", and the cover lists revision " + listed.revision() + ".";
        add("revision-conflict", name, note, place);
        break;
      }
    }
    Integer cancels = page.header.cancels;
    if (cancels != null && cancels != revision - 1) {
      String note = is + " and cancels revision " + cancels + ", which is not the one before it.";
      add("revision-conflict", name, note, place);
    }
  }

  private void add(String code, String subject, String note, Place place) {
    defects.add(new Filing.Defect(code, subject, note, false, place));
  }
}
