package isdnquote.input.bill;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.format.Dates;
import isdnquote.format.Numbers;
import isdnquote.format.Phrases;
import isdnquote.format.table.LabelledValues;
import isdnquote.format.table.Row;
import isdnquote.format.table.RowSource;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.Wording;
import isdnquote.order.OrderKey;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decides what a row of a table is when it has words but no charge, and no label opens it.
 *
 * @param ifHeading is told of a row that no rule takes, and that would move money if it headed
 *     charges
 */
record StrayText(RowSource table, PaperSettings settings, Consumer<Problem> ifHeading) {
  private static final int LONGEST_HEADING = 8;

  /**
   * The values that it gives as a heading; none if it cannot move money.
   *
   * @throws Refusal if it may itself be a charge
   */
  Map<String, String> values(Row row) {
    Layout layout = settings.layout();
    // A workbook that is saved as a web page has "Sheet 1:" before each sheet's name.
    int sheet = layout.words(Wording.SHEET_TITLE).endOfOpening(row.words());
    String text =
        sheet < 0 ? row.words() : row.words().replaceFirst("^.{" + sheet + "} \\d+: ", "");
    String section = Titles.section(layout, text);
    boolean refers = layout.finds(text, Wording.CROSS_REFERENCE);
    String listed = refers || settings.hasUsoc(text) ? "" : settings.circuits().idIn(text);
    if (section != null || Titles.isSummary(layout, text) || layout.skips(text)) {
      Map<String, String> values = section(text, requireNonNullElse(section, ""));
      if (!listed.isEmpty()) {
        values.put(BillColumns.CIRCUIT, listed);
      }
      return values;
    }
    if (Mentions.refersToCircuit(layout, text) && !settings.hasUsoc(text)) {
      table.warn(row.place(), "skipped as a remark");
      return Map.of();
    }
    Map<String, String> values = new LinkedHashMap<>();
    List<String> circuits = Mentions.circuits(text);
    List<String> dates = Mentions.dates(text);
    boolean brief = text.split(" +", -1).length <= LONGEST_HEADING && !text.endsWith(".");
    if (!listed.isEmpty() && brief && dates.isEmpty() && circuits.isEmpty()) {
      values.put(BillColumns.CIRCUIT, listed);
    } else if (circuits.size() == 1
        && dates.isEmpty()
        && (text.startsWith(circuits.get(0))
            || (brief
                && text.matches(".*(\\(|[-:–] )" + Pattern.quote(circuits.get(0)) + "\\)?")))) {
      values.put(BillColumns.CIRCUIT, circuits.get(0));
    } else if (Dates.isDayOrMonth(text) && !Numbers.isPlain(text)) {
      values.put(BillColumns.AS_OF, Dates.monthOrSame(text));
    } else if (dates.size() == 1
        && layout.words(Wording.OF_A_BILL).makeUp(text.replace(dates.get(0), ""))) {
      values.put(BillColumns.AS_OF, dates.get(0));
    } else if (brief) {
      values.putAll(
          completed(row, LabelledValues.in(row.cells(), settings.columns(), false).values()));
    }
    if (values.isEmpty()) {
      requireHarmless(row, !dates.isEmpty() && !layout.finds(text, Wording.OTHER_DATE));
    }
    return values;
  }

  /** A section for the whole account ends the circuit above it. */
  private Map<String, String> section(String title, String kind) {
    boolean summary = Titles.isSummary(settings.layout(), title);
    Map<String, String> values =
        new LinkedHashMap<>(
            Map.of(BillColumns.KIND, kind, BillColumns.SUMMARY, summary ? title : ""));
    values.put(BillColumns.SKIPPED, settings.layout().skips(title) ? title : "");
    if (settings.words(Wording.ACCOUNT_SECTION).open(title)) {
      values.put(BillColumns.CIRCUIT, "");
    }
    return values;
  }

  /**
   * A heading's labelled values, with a circuit or a bill's date that it has beside them and does
   * not label.
   */
  Map<String, String> completed(Row row, Map<String, String> labelled) {
    if (labelled.isEmpty() || row.cells().isEmpty()) {
      return labelled;
    }
    Map<String, String> values = new LinkedHashMap<>(labelled);
    String text = row.words();
    for (String value : labelled.values()) {
      text = text.replace(value, "");
    }
    List<String> circuits = circuits(text);
    if (circuits.size() == 1) {
      values.putIfAbsent(BillColumns.CIRCUIT, circuits.get(0));
    }
    List<Phrases.Found> other = settings.words(Wording.OTHER_DATE).in(text);
    List<String> dates =
        Mentions.dates(other.isEmpty() ? text : text.substring(0, other.get(0).start()));
    if (!dates.isEmpty()
        && Stream.of(BillColumns.DATE, BillColumns.AS_OF, BillColumns.CIRCUIT)
            .noneMatch(values::containsKey)) {
      if (dates.size() == 1 && values.containsKey(BillColumns.INVOICE)) {
        values.put(BillColumns.AS_OF, dates.get(0));
      } else if (Stream.of(BillColumns.ACCOUNT, BillColumns.INVOICE)
          .anyMatch(values::containsKey)) {
        requireHarmless(row, true);
      }
    }
    return values;
  }

  /** Those that have the usual shape, or else one of the inventory's. */
  List<String> circuits(String text) {
    List<String> shaped = Mentions.circuits(text);
    String listed = shaped.isEmpty() ? settings.circuits().idIn(text) : "";
    return listed.isEmpty() ? shaped : List.of(listed);
  }

  private void requireHarmless(Row row, boolean hasDate) {
    String text = row.words();
    boolean hasCircuit = Mentions.CIRCUIT.matcher(text).find();
    boolean hasUsoc = settings.hasUsoc(text);
    boolean dated =
        settings.overrides().sets(OrderKey.DATE)
            || Stream.of(
                    BillColumns.DATE,
                    BillColumns.AS_OF,
                    BillColumns.FROM,
                    BillColumns.THRU,
                    BillColumns.PERIOD)
                .anyMatch(table.columns()::containsKey);
    if (hasUsoc
        && (Mentions.hasAmount(text) || row.filledCells() > 1 || text.matches("(.* )?\\d+"))) {
      throw new Refusal(
          List.of(unplaced(row, "a USOC", "put the charge under the table's columns")));
    } else if (hasCircuit && table.column(BillColumns.CIRCUIT) < 0) {
      ifHeading.accept(
          unplaced(row, "a circuit", "write `Circuit:` and its ID if it heads the rows below"));
    } else if (hasDate && !dated) {
      ifHeading.accept(
          unplaced(row, "a date", "write `Bill date:` and the date if it heads the rows below"));
    } else if (hasCircuit
        || hasUsoc
        || Mentions.hasAmount(text)
        || row.cells().stream().anyMatch(Numbers::isPlain)
        || row.problem() != null) {
      table.warn(row.place(), "skipped as a remark");
    }
  }

  private static Problem unplaced(Row row, String what, String cure) {
    return new Problem(
        Fault.AMBIGUOUS,
        Words.quoted(row.words())
            + " has "
            + what
            + ", and is neither a charge nor a heading; "
            + cure
            + ", or delete the row",
        row.place());
  }
}
