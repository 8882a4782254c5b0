package isdnquote.input.bill;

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
    String text = row.words();
    String section = ChargeWording.section(text);
    if (section != null) {
      return Map.of(BillColumns.KIND, section);
    }
    Map<String, String> values = new LinkedHashMap<>();
    Matcher circuit = Mentions.CIRCUIT.matcher(text);
    List<String> dates = Mentions.dates(text);
    if (circuit.lookingAt() && dates.isEmpty()) {
      values.put(BillColumns.CIRCUIT, circuit.group());
    } else if (Dates.isDayOrMonth(text)
        && (row.isNumeric(row.cells().indexOf(text)) || !Numbers.isPlain(text))) {
      values.put(BillColumns.AS_OF, text);
    } else if (dates.size() == 1 && OF_A_BILL.matcher(text.replace(dates.get(0), "")).matches()) {
      values.put(BillColumns.AS_OF, dates.get(0));
    } else if (text.split(" +", -1).length <= LONGEST_HEADING && !text.endsWith(".")) {
      values.putAll(LabelledValues.in(row.cells(), new BillColumns(), false).values());
    }
    if (values.isEmpty()) {
      requireHarmless(row, !dates.isEmpty() && !OTHER_DATE.matcher(text).find());
    }
    return values;
  }

  private void requireHarmless(Row row, boolean hasDate) {
    String text = row.words();
    boolean hasCircuit = Mentions.CIRCUIT.matcher(text).find();
    List<String> usocs = settings.usocsIn(text);
    boolean dated =
        settings.overrides().sets(OrderKey.DATE)
            || Stream.of(
                    BillColumns.DATE,
                    BillColumns.AS_OF,
                    BillColumns.FROM,
                    BillColumns.THRU,
                    BillColumns.PERIOD)
                .anyMatch(column -> table.column(column) >= 0);
    if (!usocs.isEmpty()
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
        || !usocs.isEmpty()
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
