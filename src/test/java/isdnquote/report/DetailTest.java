package isdnquote.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class DetailTest {
  private static Report sample() {
    Report report = new Report("Title");
    report.fact("State", "Kentucky");
    report.detail(() -> report.fact("Filing", "hidden fact"));
    Grid mixed = new Grid("Item");
    mixed.group("hidden group");
    mixed.row("hidden row");
    mixed.detailIf(true);
    mixed.group("Changed");
    mixed.row("changed");
    mixed.detailNote("hidden note");
    report.table("Lines", mixed);
    Grid unchanged = new Grid("Item");
    unchanged.row("hidden too");
    unchanged.detailIf(true);
    report.table("hidden heading", unchanged);
    report.detail(
        () -> {
          report.list(Report.NOTICES, List.of("a warning"));
          report.list("hidden list", List.of("hidden item"));
        });
    return report;
  }

  @Test
  void textLeavesOutDetailButNoNotice() {
    assertEquals(
        """
        Title

        State  Kentucky

        Lines
        Item
        -------
        Changed
        changed

        Notices
        - a warning

        Add --explain to see more detail.
        """,
        TextReport.brief(sample(), false));
  }

  @Test
  void explainedTextAndHtmlLoseNothing() throws IOException {
    for (String whole : List.of(TextReport.render(sample(), false), HtmlReport.render(sample()))) {
      for (String part :
          List.of("fact", "group", "row", "note", "too", "heading", "list", "item")) {
        assertTrue(whole.contains("hidden " + part), part);
      }
    }
  }

  @Test
  void aReportWithNoDetailPromisesNone() {
    Report report = new Report("Title");
    report.fact("State", "Kentucky");
    Grid grid = new Grid("Item");
    grid.row("one");
    grid.detailNote(null);
    report.table("Lines", grid);
    assertEquals(TextReport.render(report, false), TextReport.brief(report, false));
  }
}
