package isdnquote.report.view;

import isdnquote.core.Citation;
import isdnquote.filing.scan.Transcript;
import isdnquote.report.CellText;
import isdnquote.report.Json;
import isdnquote.report.Yaml;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Role;
import isdnquote.tariff.Setting;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a recognized filing in the layout that {@code --tariffs} loads, one row to a line. */
public final class FilingYaml {
  private static final Set<String> TABLES =
      Set.of("open-defects", "changed-wording", "rows", "rules");

  private FilingYaml() {}

  public static String render(Transcript transcript) {
    StringBuilder yaml =
        new StringBuilder(
            "# Recognized by isdn-quote. Check it against its source, above all any rate marked"
                + " illegible.\n");
    transcript
        .remarks()
        .forEach(remark -> yaml.append("# ").append(CellText.harmless(remark)).append('\n'));
    return yaml + Yaml.document(tree(transcript), TABLES);
  }

  /** The same filing as JSON would hold it. */
  public static Map<String, @Nullable Object> tree(Transcript transcript) {
    Filing filing = transcript.filing();
    return present(
        "version",
        1,
        "filing",
        filing.number(),
        "state",
        filing.state(),
        "effective",
        filing.effective(),
        "purpose",
        filing.purpose(),
        "open-defects",
        Json.each(
            filing.defects(),
            defect ->
                present("code", defect.code(), "subject", defect.subject(), "note", defect.note())),
        "unread",
        filing.unread(),
        "changed-wording",
        Json.each(
            filing.changedWording(),
            changed -> present("paragraph", changed.paragraph(), "text", changed.text())),
        "pages",
        Json.each(filing.pages(), page -> page(page, transcript)));
  }

  private static Object page(Filing.Page page, Transcript transcript) {
    Citation citation = page.citation();
    boolean own = !citation.filing().equals(transcript.filing().number());
    Map<String, @Nullable Object> rules = Json.object();
    for (Provision provision : page.provisions()) {
      Map<String, @Nullable Object> tiers = Json.object();
      if (provision.has(Setting.TIERS)) {
        provision
            .tiers()
            .forEach(tier -> tiers.put(tier.count().toString(), tier.percent().toPlainString()));
      }
      rules.put(
          provision.rule().id(),
          present(
              "paragraph",
              provision.paragraph(),
              "tiers",
              tiers,
              "percent",
              provision.has(Setting.PERCENT) ? percent(provision.percent()) : null,
              "marks",
              provision.has(Setting.MARKS) ? provision.names(Setting.MARKS) : null));
    }
    return present(
        "section",
        citation.paragraph(),
        "page",
        citation.page(),
        "revision",
        citation.revision(),
        "filing",
        own ? citation.filing() : null,
        "effective",
        own ? citation.effective() : null,
        "rows",
        Json.each(page.elements(), row -> row(row, transcript)),
        "rules",
        rules);
  }

  private static Object percent(BigDecimal percent) {
    return percent.stripTrailingZeros().scale() <= 0 ? (Object) percent.intValue() : percent;
  }

  private static Object row(Element row, Transcript transcript) {
    Map<String, @Nullable Object> rates = Json.object();
    row.cells()
        .forEach(
            cell ->
                rates.put(
                    cell.column().name(),
                    cell.rate() == null
                        ? "illegible"
                        : cell.rate().signum() == 0 ? "none" : cell.rate()));
    Element.Window window = row.window();
    boolean listed = !row.role().has(Role.Trait.UNLISTED);
    return present(
        "usoc",
        row.usoc(),
        "role",
        listed ? row.role().id() : null,
        "description",
        listed ? null : row.role().description(),
        "paragraph",
        row.citation().paragraph(),
        "rates",
        rates,
        "plans-before",
        row.plansBefore(),
        "plan",
        window == null ? null : window.plan(),
        "months",
        window == null ? null : window.months(),
        "withdrawn",
        row.withdrawn() ? true : null,
        "marks",
        row.marks(),
        "line",
        row.place().line() == 0 ? null : row.place().line(),
        "note",
        row.note(),
        "raw",
        transcript.rawText(row));
  }

  private static Map<String, @Nullable Object> present(@Nullable Object... pairs) {
    Map<String, @Nullable Object> object = Json.object(pairs);
    object
        .values()
        .removeIf(
            value ->
                value == null
                    || (value instanceof List<?> list && list.isEmpty())
                    || (value instanceof Map<?, ?> map && map.isEmpty()));
    return object;
  }
}
