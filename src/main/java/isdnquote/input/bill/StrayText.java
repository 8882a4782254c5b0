package isdnquote.input.bill;

import static isdnquote.input.bill.BillColumns.VOCABULARY;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.format.Dates;
import isdnquote.format.Numbers;
import isdnquote.format.table.LabelledValues;
import isdnquote.format.table.Row;
import isdnquote.format.table.RowSource;
import isdnquote.order.OrderKey;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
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
  private static final Pattern OF_A_BILL =
      Pattern.compile(
          "(?i)(\\W*\\b(at&t|bellsouth|isdn|monthly|bill(ing)?|invoice|statement|charges|details?|dated|month|of|for)\\b)*\\W*");
  private static final Pattern OTHER_DATE =
      Pattern.compile(
          "(?i)\\b(print|generat|export|run\\b|creat|due\\b|retriev|download|prepar|report|updat|revis|copyright|pay)");

  /**
   * The values that it gives as a heading; none if it cannot move money.
   *
   * @throws Refusal if it may itself be a charge
   */
  Map<String, String> values(Row row) {
    String text = row.words().replaceFirst("^Sheet \\d+: ", "");
    String section = ChargeWording.section(text);
    if (section != null || ChargeWording.isSummary(text)) {
      return section(text, requireNonNullElse(section, ""));
    }
    if (Mentions.refersToCircuit(text) && !settings.hasUsoc(text)) {
      table.warn(row.place(), "skipped as a remark");
      return Map.of();
    }
    Map<String, String> values = new LinkedHashMap<>();
    List<String> circuits = Mentions.circuits(text);
    List<String> dates = Mentions.dates(text);
    boolean brief = text.split(" +", -1).length <= LONGEST_HEADING && !text.endsWith(".");
    if (circuits.size() == 1
        && dates.isEmpty()
        && (text.startsWith(circuits.get(0))
            || (brief
                && text.matches(".*(\\(|[-:–] )" + Pattern.quote(circuits.get(0)) + "\\)?")))) {
      values.put(BillColumns.CIRCUIT, circuits.get(0));
    } else if (Dates.isDayOrMonth(text)
        && (row.isNumeric(row.cells().indexOf(text)) || !Numbers.isPlain(text))) {
      values.put(BillColumns.AS_OF, Dates.monthOrSame(text));
    } else if (dates.size() == 1 && OF_A_BILL.matcher(text.replace(dates.get(0), "")).matches()) {
      values.put(BillColumns.AS_OF, dates.get(0));
    } else if (brief) {
      values.putAll(completed(row, LabelledValues.in(row.cells(), VOCABULARY, false).values()));
    }
    if (values.isEmpty()) {
      requireHarmless(row, !dates.isEmpty() && !OTHER_DATE.matcher(text).find());
    }
    return values;
  }

  /** A section for the whole account ends the circuit above it. */
  private static Map<String, String> section(String title, String kind) {
    boolean summary = ChargeWording.isSummary(title);
    Map<String, String> values =
        new LinkedHashMap<>(
            Map.of(BillColumns.KIND, kind, BillColumns.SUMMARY, summary ? title : ""));
    if (title.matches("(?i)account\\b.*")) {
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
    List<String> circuits = Mentions.circuits(text);
    if (circuits.size() == 1) {
      values.putIfAbsent(BillColumns.CIRCUIT, circuits.get(0));
    }
    Matcher other = OTHER_DATE.matcher(text);
    List<String> dates = Mentions.dates(other.find() ? text.substring(0, other.start()) : text);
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
