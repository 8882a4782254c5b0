package isdnquote.report.view;

import isdnquote.core.Groups;
import isdnquote.core.Words;
import isdnquote.filing.SnapshotDifference;
import isdnquote.filing.SnapshotDifference.Uncompared;
import isdnquote.money.Decimals;
import isdnquote.money.Money;
import isdnquote.pricing.Totals;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import isdnquote.report.Percent;
import isdnquote.report.Report;
import isdnquote.report.View;
import isdnquote.tariff.Filing;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Two snapshots compared, and what the difference does to some orders. */
public record DiffView(
    String first, String second, SnapshotDifference difference, List<Effect> effects)
    implements View {
  /** An order's totals on each side; null on a side where {@code message} says why it has none. */
  public record Effect(
      String order, @Nullable Totals before, @Nullable Totals after, @Nullable String message) {
    @Nullable Money change(Function<Totals, Money> part) {
      return before == null || after == null ? null : part.apply(after).minus(part.apply(before));
    }
  }

  @Override
  public Report report() {
    Report report = new Report("Tariff differences");
    FilingFootnotes sources = new FilingFootnotes();
    report.fact("Old", first);
    report.fact("New", second);
    report.lead(
        difference.count() == 0
            ? "No difference in what both sides have on file."
            : Words.count(difference.count(), "difference") + ".");
    ChangeTables.addTo(report, difference.changes(), sources);
    report.list(
        "Changed wording that is not applied",
        rewordings(
            (filing, changed) ->
                filing.number() + ", " + changed.paragraph() + ": " + changed.text()));
    Grid orders =
        new Grid(
            "Order",
            "Old monthly",
            "New monthly",
            "Change",
            "Percent",
            "One-time change",
            "Usage change");
    for (Effect effect : effects) {
      Totals before = effect.before();
      Totals after = effect.after();
      orders.row(
          effect.order(),
          before == null ? null : before.monthly(),
          after == null ? null : after.monthly(),
          effect.change(Totals::monthly),
          before == null || after == null
              ? null
              : Percent.of(
                  Decimals.percentChange(before.monthly().amount(), after.monthly().amount())),
          effect.change(Totals::oneTime),
          effect.change(Totals::usage));
      orders.note(effect.message());
    }
    report.table("Effect on the orders", orders);
    report.list("Not compared", caveats());
    report.list("Filings", sources.list());
    if (!effects.isEmpty()) {
      new FilingImpact(effects).addTo(report);
    }
    return report;
  }

  private <T> List<T> rewordings(BiFunction<Filing, Filing.ChangedWording, T> shape) {
    return difference.reworded().stream()
        .flatMap(
            filing -> filing.changedWording().stream().map(changed -> shape.apply(filing, changed)))
        .toList();
  }

  @Override
  public List<String> caveats() {
    return Groups.of(difference.uncompared(), DiffView::reason).stream()
        .map(alike -> reason(alike.get(0)) + " (" + Words.count(alike.size(), "item") + ").")
        .toList();
  }

  private static String reason(Uncompared item) {
    String side = item.inFirst() ? "old" : "new";
    return item.illegible()
        ? item.usoc() + ", " + item.description() + ": illegible on one side"
        : item.part().title() + ": on file only for the " + side + " side";
  }

  @Override
  public Grid records() {
    Grid grid = ChangeTables.RECORDS.grid(difference.changes());
    for (Filing filing : difference.reworded()) {
      for (Filing.ChangedWording changed : filing.changedWording()) {
        grid.sparseRow(
            Json.object()
                .with("description", changed.paragraph())
                .with("new", changed.text())
                .with("change", "wording")
                .with("new_citation", filing.number()));
      }
    }
    for (Effect effect : effects) {
      grid.sparseRow(
          Json.object()
              .with(
                  "description",
                  effect.order() + (effect.message() == null ? "" : ": " + effect.message()))
              .with("column", "monthly")
              .with("old", effect.before() == null ? null : effect.before().monthly())
              .with("new", effect.after() == null ? null : effect.after().monthly())
              .with("change", "order"));
    }
    return grid;
  }

  @Override
  public JsonObject json() {
    return Json.result()
        .with("old", first)
        .with("new", second)
        .with("changes", ChangeTables.RECORDS.objects(difference.changes()))
        .with(
            "changed_wording",
            rewordings(
                (filing, changed) ->
                    Json.object()
                        .with("filing", filing.number())
                        .with("paragraph", changed.paragraph())
                        .with("text", changed.text())))
        .with("impact", effects.isEmpty() ? null : new FilingImpact(effects).json())
        .with("not_compared", Json.each(difference.uncompared(), DiffView::json))
        .with("orders", Json.each(effects, DiffView::json));
  }

  private static Object json(Uncompared item) {
    return Json.object()
        .with("usoc", item.usoc())
        .with("description", item.description())
        .with("part", item.part().id())
        .with("only_in", item.inFirst() ? "old" : "new")
        .with("reason", item.illegible() ? "illegible" : "page-not-on-file");
  }

  private static Object json(Effect effect) {
    return Json.object()
        .with("id", effect.order())
        .with("old", OrderReportParts.json(effect.before()))
        .with("new", OrderReportParts.json(effect.after()))
        .with("monthly_change", effect.change(Totals::monthly))
        .with("message", effect.message());
  }
}
