package isdnquote.report.view;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import isdnquote.core.Words;
import isdnquote.filing.scan.prose.WordingDifference;
import isdnquote.report.Block;
import isdnquote.report.Columns;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import isdnquote.report.Report;
import isdnquote.report.View;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The wording of two documents, as a redline of each paragraph that differs. */
public record WordingView(WordingDifference difference) implements View {
  @Override
  public Report report() {
    Report report = new Report("Wording differences");
    int changed = difference.changes().size();
    report.lead(
        changed == 0
            ? "No difference in the "
                + Words.count(difference.compared(), "paragraph")
                + " that both have."
            : Words.count(changed, "paragraph") + (changed == 1 ? " differs." : " differ."));
    report.fact("Old", difference.oldName());
    report.fact("New", difference.newName());
    for (WordingDifference.Reworded change : difference.changes()) {
      report.heading(
          change.paragraph()
              + (change.before() == null ? " (new)" : change.after() == null ? " (removed)" : ""));
      report.add(redline(change));
    }
    report.list("Not compared", difference.uncompared());
    return report;
  }

  private static Block.Redline redline(WordingDifference.Reworded change) {
    List<Block.Stretch> stretches = new ArrayList<>();
    for (AbstractDelta<String> delta :
        DiffUtils.diff(words(change.before()), words(change.after()), true).getDeltas()) {
      String before = String.join(" ", delta.getSource().getLines());
      String after = String.join(" ", delta.getTarget().getLines());
      stretches.add(new Block.Stretch(before, after));
    }
    return new Block.Redline(stretches);
  }

  private static List<String> words(@Nullable String text) {
    return text == null ? List.of() : List.of(text.split(" ", -1));
  }

  @Override
  public List<String> caveats() {
    return difference.uncompared();
  }

  @Override
  public Grid records() {
    return new Columns<WordingDifference.Reworded>()
        .with("paragraph", WordingDifference.Reworded::paragraph)
        .with("old", WordingDifference.Reworded::before)
        .with("new", WordingDifference.Reworded::after)
        .with("redline", change -> redline(change).plain())
        .grid(difference.changes());
  }

  @Override
  public JsonObject json() {
    return Json.result()
        .with("old", difference.oldName())
        .with("new", difference.newName())
        .with("wording", Json.rows(records()))
        .with("not_compared", difference.uncompared());
  }
}
