package isdnquote.report;

import java.util.List;

/**
 * A command's result in the three shapes that the formats need. Each is built only when asked for.
 */
public interface View {
  /** For people: text, HTML and a sheet of xlsx. */
  Report report();

  /** For HTML, where that is for other readers than the text. */
  default Report page() {
    return report();
  }

  /** One row per record: CSV and a sheet of xlsx. */
  Grid records();

  JsonObject json();

  /** What must be known about the figures, for the format that has no room for it. */
  default List<String> caveats() {
    return report().listUnder(Report.NOTICES);
  }

  /** Whether a workbook should open on the report rather than on the records. */
  default boolean leadsWithReport() {
    return false;
  }
}
