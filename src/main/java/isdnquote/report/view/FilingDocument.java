package isdnquote.report.view;

import isdnquote.core.Citation;
import isdnquote.filing.scan.Transcript;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import isdnquote.report.Yaml;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Role;
import isdnquote.tariff.Setting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A recognized filing as the tree that {@code --tariffs} loads, for {@link Yaml} or {@link Json} to
 * write.
 */
public final class FilingDocument {
  private static final Set<String> TABLES =
      Set.of("open-defects", "changed-wording", "rows", "rules");

  private FilingDocument() {}

  /** As YAML, with one row to a line. */
  public static String render(Transcript transcript) {
    List<String> comments = new ArrayList<>(transcript.remarks());
    comments.add(
        0,
        "Recognized by isdn-quote. Check it against its source, above all any rate marked"
            + " illegible.");
    return Yaml.document(comments, tree(transcript), TABLES);
  }

  public static JsonObject tree(Transcript transcript) {
    Filing filing = transcript.filing();
    return Json.object()
        .with("version", 1)
        .with("filing", filing.number())
        .with("state", filing.state())
        .with("effective", filing.effective())
        .with("purpose", filing.purpose())
        .with("open-defects", Json.each(filing.defects(), FilingDocument::defect))
        .with("unread", filing.unread())
        .with(
            "changed-wording",
            Json.each(
                filing.changedWording(),
                changed -> Json.object("paragraph", changed.paragraph(), "text", changed.text())))
        .with("pages", Json.each(filing.pages(), page -> page(page, transcript)))
        .lessEmpty();
  }

  private static Object defect(Filing.Defect defect) {
    return Json.object("code", defect.code(), "subject", defect.subject(), "note", defect.note());
  }

  private static Object page(Filing.Page page, Transcript transcript) {
    Citation citation = page.citation();
    boolean own = !citation.filing().equals(transcript.filing().number());
    JsonObject rules = Json.object();
    page.provisions().forEach(provision -> rules.put(provision.rule().id(), rule(provision)));
    return Json.object()
        .with("section", citation.paragraph())
        .with("page", citation.page())
        .with("revision", citation.revision())
        .with("filing", own ? citation.filing() : null)
        .with("effective", own ? citation.effective() : null)
        .with("rows", Json.each(page.elements(), row -> row(row, transcript)))
        .with("rules", rules)
        .lessEmpty();
  }

  private static Object rule(Provision provision) {
    JsonObject tiers = Json.object();
    if (provision.has(Setting.TIERS)) {
      provision
          .tiers()
          .forEach(tier -> tiers.put(tier.count().toString(), tier.percent().toPlainString()));
    }
    return Json.object()
        .with("paragraph", provision.paragraph())
        .with("from", provision.has(Setting.FROM) ? provision.from() : null)
        .with("moved-to", provision.text(Setting.MOVED_TO))
        .with("tiers", tiers)
        .with("percent", provision.has(Setting.PERCENT) ? percent(provision.percent()) : null)
        .with("marks", provision.has(Setting.MARKS) ? provision.names(Setting.MARKS) : null)
        .lessEmpty();
  }

  private static Object percent(BigDecimal percent) {
    return percent.stripTrailingZeros().scale() <= 0 ? (Object) percent.intValue() : percent;
  }

  private static Object row(Element row, Transcript transcript) {
    JsonObject rates = Json.object();
    for (Cell cell : row.cells()) {
      BigDecimal rate = cell.rate();
      rates.put(
          cell.column().name(), rate == null ? "illegible" : rate.signum() == 0 ? "none" : rate);
    }
    Element.Window window = row.window();
    boolean listed = !row.role().has(Role.Trait.UNLISTED);
    return Json.object()
        .with("usoc", row.usoc())
        .with("role", listed ? row.role().id() : null)
        .with("description", listed ? null : row.role().description())
        .with("paragraph", row.citation().paragraph())
        .with("rates", rates)
        .with("plans-before", row.plansBefore())
        .with("plan", window == null ? null : window.plan())
        .with("months", window == null ? null : window.months())
        .with("withdrawn", row.withdrawn() ? true : null)
        .with("moved-to", row.movedTo())
        .with("marks", row.marks())
        .with("line", row.place().line() == 0 ? null : row.place().line())
        .with("note", row.note())
        .with("raw", transcript.rawText(row))
        .lessEmpty();
  }
}
