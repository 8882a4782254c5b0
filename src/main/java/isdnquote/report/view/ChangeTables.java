package isdnquote.report.view;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Spelling;
import isdnquote.filing.SnapshotDifference.Change;
import isdnquote.filing.SnapshotDifference.Kind;
import isdnquote.report.Columns;
import isdnquote.report.Grid;
import isdnquote.report.Percent;
import isdnquote.report.Report;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of changes that diff and check share. */
final class ChangeTables {
  static final Columns<Change> RECORDS =
      new Columns<Change>()
          .with("usoc", Change::usoc)
          .with("description", Change::description)
          .with("column", Change::column)
          .with("old", Change::before)
          .with("new", Change::after)
          .with("percent", change -> Percent.of(change.percent()))
          .with("change", change -> Spelling.code(change.kind()))
          .with("inferred", Change::inferred)
          .with("old_citation", Change::beforeCitation)
          .with("new_citation", Change::afterCitation);

  private ChangeTables() {}

  static void addTo(Report report, List<Change> changes, FilingFootnotes sources) {
    Grid rates = new Grid("USOC", "Description", "Column", "Old", "New", "Change");
    Grid rules = new Grid("Rule", "Old", "New");
    for (Change change : changes) {
      boolean rule = change.kind() == Kind.RULE;
      if (rule) {
        rules.row(
            change.description() + " (" + change.column() + ")",
            requireNonNullElse(change.before(), "no such rule"),
            requireNonNullElse(change.after(), "no such rule"));
      } else {
        rates.row(
            change.usoc(),
            change.description() + (change.inferred() ? " (inferred)" : ""),
            change.column(),
            change.before(),
            change.after(),
            requireNonNullElse(Percent.of(change.percent()), Spelling.code(change.kind())));
      }
      (rule ? rules : rates)
          .note(
              Stream.of(change.beforeCitation(), change.afterCitation())
                  .filter(Objects::nonNull)
                  .map(sources::cite)
                  .collect(Collectors.joining(" to ")));
    }
    report.table("Rates", rates);
    report.table("Rules", rules);
  }
}
