package isdnquote.input.tariff;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Citation;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.UsState;
import isdnquote.core.Words;
import isdnquote.format.Node;
import isdnquote.format.Scalars;
import isdnquote.tariff.Catalog;
import isdnquote.tariff.Contradictions;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.RuleDefinition;
import isdnquote.tariff.Setting;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a filing's YAML. The layout is in docs/filings.md. */
public final class FilingReader {
  public static final List<String> FILING_KEYS =
      List.of(
          "version",
          "filing",
          "state",
          "effective",
          "purpose",
          "covers",
          "known-defects",
          "open-defects",
          "unread",
          "changed-wording",
          "pages",
          "columns",
          "rows",
          "rules");
  public static final List<String> PAGE_KEYS =
      List.of(
          "title",
          "section",
          "filing",
          "effective",
          "page",
          "revision",
          "columns",
          "rows",
          "rules");
  public static final List<String> DEFECT_KEYS = List.of("code", "subject", "note");
  public static final List<String> WORDING_KEYS = List.of("paragraph", "text");
  private static final String SECTION = "A42";

  private final Catalog catalog;
  private final List<Problem> problems = new ArrayList<>();

  private FilingReader(Catalog catalog) {
    this.catalog = catalog;
  }

  /**
   * Reads a filing, refusing one that is malformed or states a figure twice. Overlapping bands are
   * left for the caller, since to {@code check} they are a finding.
   */
  static Filing read(Node document, Catalog catalog, @Nullable String userFile) {
    FilingReader reader = new FilingReader(catalog);
    Filing filing =
        reader.filing(new StrictMapping(document, FILING_KEYS, reader.problems), userFile);
    reader.problems.addAll(Contradictions.repeatsWithin(filing));
    Refusal.throwIfAny(reader.problems);
    return filing;
  }

  /**
   * Reads a filing that the build has loaded once already, and so need not be searched for
   * contradictions.
   */
  static Filing bundled(Node document, Catalog catalog) {
    FilingReader reader = new FilingReader(catalog);
    return reader.filing(new StrictMapping(document, FILING_KEYS, reader.problems), null);
  }

  /** Reads a filing to price by, which may not have overlapping bands either. */
  public static Filing load(Node document, Catalog catalog, @Nullable String userFile) {
    Filing filing = read(document, catalog, userFile);
    Refusal.throwIfAny(Contradictions.overlapsWithin(filing));
    return filing;
  }

  private Filing filing(StrictMapping form, @Nullable String userFile) {
    form.require("filing", "state", "effective");
    if (requireNonNullElse(form.count("version"), 1) != 1) {
      form.reject("version", "this release reads version 1 only; use a newer release");
    }
    String number = form.text("filing");
    UsState state = form.read("state", node -> Scalars.state(Scalars.scalar(node)));
    LocalDate effective = form.date("effective");
    if (number == null || state == null || effective == null) {
      throw new Refusal(problems);
    }
    Citation cover = new Citation(SECTION, number, effective, null, null, effective, userFile);
    List<Filing.Page> pages = new ArrayList<>();
    if (form.node("rows") != null || form.node("rules") != null) {
      pages.add(page(form, cover));
    }
    for (Node node : form.list("pages")) {
      StrictMapping page = new StrictMapping(node, PAGE_KEYS, problems);
      // A title is only for whoever reads the file, but it must be text.
      page.text("title");
      pages.add(page(page, citation(page, cover)));
    }
    if (pages.isEmpty() && form.node("changed-wording") == null) {
      problems.add(
          StrictMapping.bad(
              "the filing sets nothing; add `rows`, `rules` or `pages`", form.place()));
    }
    List<String> covers = form.texts("covers");
    for (String part : covers) {
      if (!catalog.parts().containsKey(part)) {
        form.reject(
            "covers",
            Words.quoted(part)
                + " is not a part; use "
                + Words.list(catalog.parts().keySet(), "or"));
      }
    }
    List<Filing.Defect> defects = new ArrayList<>();
    defects(form.list("known-defects"), true, defects);
    defects(form.list("open-defects"), false, defects);
    return new Filing(
        number,
        state,
        effective,
        form.text("purpose"),
        covers,
        List.copyOf(pages),
        List.copyOf(defects),
        form.texts("unread"),
        form.list("changed-wording").stream().map(this::changedWording).toList(),
        userFile,
        form.place());
  }

  private static Citation citation(StrictMapping page, Citation cover) {
    String filing = requireNonNullElse(page.text("filing"), cover.filing());
    boolean own = !filing.equals(cover.filing());
    LocalDate effective = page.date("effective");
    if (effective != null
        && (own ? effective.isAfter(cover.onFileFrom()) : !effective.equals(cover.onFileFrom()))) {
      page.reject(
          "effective",
          "the filing takes effect on "
              + cover.onFileFrom()
              + "; correct one date, or if the page is older, give its own `filing`");
    }
    return new Citation(
        requireNonNullElse(page.text("section"), SECTION),
        filing,
        own ? effective : cover.effective(),
        page.text("page"),
        page.count("revision"),
        cover.onFileFrom(),
        cover.userFile());
  }

  private Filing.Page page(StrictMapping form, Citation citation) {
    RateRowReader rows = new RateRowReader(catalog, citation, form, problems);
    List<Element> elements = new ArrayList<>();
    for (Node node : form.list("rows")) {
      Element element = rows.read(node);
      if (element != null) {
        elements.add(element);
      }
    }
    List<Provision> provisions = new ArrayList<>();
    for (Node.Entry entry : form.entries("rules")) {
      Provision provision = provision(entry, citation);
      if (provision != null) {
        provisions.add(provision);
      }
    }
    return new Filing.Page(citation, List.copyOf(elements), List.copyOf(provisions));
  }

  private @Nullable Provision provision(Node.Entry entry, Citation page) {
    Rule rule = Rule.find(entry.key());
    if (rule == null) {
      List<String> ids = Arrays.stream(Rule.values()).map(Rule::id).toList();
      problems.add(
          StrictMapping.bad(
              Words.quoted(entry.key())
                  + " is not a rule; "
                  + Spelling.suggest(entry.key(), ids, "data/common/rules.yaml lists them"),
              entry.place()));
      return null;
    }
    RuleDefinition definition = catalog.definition(rule);
    Node node =
        entry.value() instanceof Node.Scalar paragraph
            ? new Node.Mapping(
                List.of(new Node.Entry("paragraph", entry.place(), paragraph)), entry.place())
            : entry.value();
    StrictMapping form =
        new StrictMapping(
            node, RuleSettingsReader.keys(definition.settings(), "paragraph"), problems);
    form.require("paragraph");
    if (rule == Rule.BRI_CLOSED) {
      form.require(Setting.FROM.id());
    }
    Map<Setting, Object> settings = RuleSettingsReader.read(form, definition.settings());
    RuleSettingsReader.checkRange(form, rule, settings);
    return new Provision(
        definition,
        settings,
        page.withParagraph(requireNonNullElse(form.text("paragraph"), "")),
        entry.place());
  }

  private void defects(List<Node> nodes, boolean known, List<Filing.Defect> defects) {
    for (Node node : nodes) {
      StrictMapping form = new StrictMapping(node, DEFECT_KEYS, problems);
      form.require("code", "subject", "note");
      defects.add(
          new Filing.Defect(
              String.valueOf(form.text("code")),
              String.valueOf(form.text("subject")),
              String.valueOf(form.text("note")),
              known,
              node.place()));
    }
  }

  private Filing.ChangedWording changedWording(Node node) {
    StrictMapping form = new StrictMapping(node, WORDING_KEYS, problems);
    form.require("paragraph", "text");
    return new Filing.ChangedWording(
        String.valueOf(form.text("paragraph")), String.valueOf(form.text("text")), node.place());
  }
}
