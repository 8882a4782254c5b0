package isdnquote.input.tariff;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Citation;
import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.format.Dialect;
import isdnquote.format.Limits;
import isdnquote.format.Node;
import isdnquote.format.Numbers;
import isdnquote.format.Scalars;
import isdnquote.money.Money;
import isdnquote.tariff.Band;
import isdnquote.tariff.Catalog;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Column;
import isdnquote.tariff.Element;
import isdnquote.tariff.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the rate rows of one page of a filing. */
public final class RateRowReader {
  public static final List<String> ROW_KEYS =
      List.of(
          "usoc",
          "role",
          "description",
          "paragraph",
          "rates",
          "inferred",
          "marks",
          "note",
          "plans-before",
          "plan",
          "months",
          "withdrawn",
          "moved-to",
          "line",
          "raw");

  private final Catalog catalog;
  private final Citation page;
  private final List<Problem> problems;
  private final List<String> columns;

  RateRowReader(Catalog catalog, Citation page, StrictMapping form, List<Problem> problems) {
    this.catalog = catalog;
    this.page = page;
    this.problems = problems;
    this.columns = form.texts("columns");
  }

  @Nullable Element read(Node node) {
    StrictMapping form = new StrictMapping(node, ROW_KEYS, problems);
    form.require("paragraph");
    String paragraph = form.text("paragraph");
    String written = form.text("usoc");
    String usoc = written == null ? null : written.toUpperCase(Locale.ROOT);
    Role role = paragraph == null ? null : role(form, usoc, paragraph);
    if (paragraph == null || role == null) {
      return null;
    }
    boolean withdrawn = form.flag("withdrawn");
    if (withdrawn == (form.node("rates") != null)) {
      form.reject("rates", "a row has either `rates` or `withdrawn: true`; give one of them");
    }
    String movedTo = form.text("moved-to");
    if (movedTo != null && !withdrawn) {
      form.reject(
          "moved-to", "this is for a row that has `withdrawn: true`; add that or remove this");
    }
    Band plan = form.read("plan", RuleSettingsReader::band);
    Band months = form.read("months", RuleSettingsReader::band);
    if ((plan == null) != (months == null)) {
      form.require("plan", "months");
    }
    Citation citation = page.withParagraph(paragraph);
    return new Element(
        role,
        usoc,
        form.date("plans-before"),
        cells(form, citation),
        plan == null || months == null ? null : new Element.Window(plan, months),
        withdrawn,
        movedTo,
        form.texts("marks"),
        form.text("note"),
        citation,
        node.place());
  }

  private @Nullable Role role(StrictMapping form, @Nullable String usoc, String paragraph) {
    String id = form.text("role");
    List<Role> byUsoc = usoc == null ? List.of() : catalog.rolesOf(usoc);
    if (id != null) {
      Role role = catalog.roles().get(id);
      if (role == null) {
        form.reject(
            "role",
            Words.quoted(id)
                + " is not a role; "
                + Spelling.suggest(
                    id, catalog.roles().keySet(), "data/common/roles.yaml lists them"));
      } else if (!byUsoc.isEmpty() && !role.usocs().contains(usoc)) {
        form.reject(
            "role", usoc + " is `" + byUsoc.get(0).id() + "`; correct the USOC or the role");
      }
      return role;
    }
    if (byUsoc.size() == 1) {
      return byUsoc.get(0);
    }
    String description = form.text("description");
    if (usoc == null) {
      form.require("usoc");
    } else if (!byUsoc.isEmpty()) {
      form.reject(
          "usoc",
          usoc
              + " has several uses; add `role` with one of "
              + Words.list(byUsoc.stream().map(Role::id).toList(), "or"));
    } else if (description != null) {
      return catalog.newRole(usoc, description, paragraph);
    } else {
      List<String> known =
          catalog.roles().values().stream().flatMap(role -> role.usocs().stream()).toList();
      String nearest = Spelling.nearest(usoc, known);
      form.reject(
          "usoc",
          Words.quoted(usoc)
              + " is not a known USOC; "
              + (nearest == null ? "" : "did you mean `" + nearest + "`? If not, ")
              + "add its `role`, or a `description` if it is a new element");
    }
    return null;
  }

  private List<Cell> cells(StrictMapping form, Citation citation) {
    Map<String, String> inferred = new HashMap<>();
    for (Node.Entry entry : form.entries("inferred")) {
      inferred.put(entry.key(), entry.value() instanceof Node.Scalar reason ? reason.text() : "");
    }
    List<Cell> cells = new ArrayList<>();
    for (Node.Entry entry : rates(form)) {
      try {
        cells.add(cell(entry, inferred.remove(entry.key()), form, citation));
      } catch (Refusal refusal) {
        problems.addAll(Scalars.under(entry.key(), refusal));
      }
    }
    if (!inferred.isEmpty()) {
      form.reject("inferred", "this names a column that the row lacks; write it as in `rates`");
    }
    cells.sort((a, b) -> a.column().compareTo(b.column()));
    return List.copyOf(cells);
  }

  private List<Node.Entry> rates(StrictMapping form) {
    if (!(form.node("rates") instanceof Node.Sequence list)) {
      List<Node.Entry> entries = form.entries("rates");
      if (entries.isEmpty() && form.node("rates") instanceof Node.Mapping) {
        form.reject("rates", "this is empty; give at least one column and rate");
      }
      return entries;
    }
    List<Node.Entry> entries = new ArrayList<>();
    if (list.items().size() != columns.size() || columns.isEmpty()) {
      form.reject(
          "rates",
          "there are "
              + Words.count(list.items().size(), "rate")
              + " for "
              + Words.count(columns.size(), "column")
              + "; give one for each of the page's `columns`, without thousands separators");
      return entries;
    }
    for (int i = 0; i < columns.size(); i++) {
      entries.add(new Node.Entry(columns.get(i), list.place(), list.items().get(i)));
    }
    return entries;
  }

  private static Cell cell(
      Node.Entry entry, @Nullable String inferred, StrictMapping form, Citation citation) {
    Column column = Column.parse(entry.key());
    if (column == null) {
      throw new Refusal(
          Fault.BAD_FILING,
          Words.quoted(entry.key())
              + " is not a column; use one-time, month-to-month, monthly or a range such as 12-23,"
              + " and write rates without thousands separators",
          entry.place());
    }
    Node.Scalar value = Scalars.scalar(entry.value());
    return switch (value.text()) {
      case "illegible" ->
          new Cell(
              column,
              null,
              requireNonNullElse(form.text("note"), "no reason is recorded"),
              citation);
      case "none", "-" -> new Cell(column, Money.ZERO.amount(), inferred, citation);
      default ->
          new Cell(column, Numbers.decimal(value, new Dialect(), Limits.COUNT), inferred, citation);
    };
  }
}
