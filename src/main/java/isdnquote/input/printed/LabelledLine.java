package isdnquote.input.printed;

import isdnquote.format.Dates;
import isdnquote.format.table.LabelledValues;
import isdnquote.input.bill.BillColumns;
import isdnquote.input.bill.PaperSettings;
import isdnquote.order.OrderKey;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A line of a page, and the values that its labels give, by column. */
record LabelledLine(PageLine line, Map<String, String> values) {
  private static final Pattern AMOUNT = Pattern.compile("\\d\\.\\d\\d(?![\\d.])");
  private static final Pattern OF_THE_BILL =
      Pattern.compile("(?i)\\b(due|current charges|new charges)\\b");
  private static final Pattern PRINTED_ON =
      Pattern.compile("(?i)^(date printed|print(ed)?( date| on)?|run date|date of request)\\b");
  private static final Pattern CUSTOMER =
      Pattern.compile("(?i)\\b(customer( name)?:|(customer|account) name)");

  static LabelledLine of(PageLine line, BillColumns vocabulary, PaperSettings settings) {
    String text = line.text();
    // In a charge or a sentence, a label is about that and does not head what follows.
    if ((AMOUNT.matcher(text).find()
            && !OF_THE_BILL.matcher(text).find()
            && !text.matches("(?i)\\s*(circuit|ckt)\\b.*"))
        || text.matches("\\s*[a-z/].*|.*[a-z]{3}\\.\\s*")
        || !settings.usocsIn(text).isEmpty()) {
      return new LabelledLine(line, Map.of());
    }
    List<String> cells =
        line.cellTexts().stream()
            .map(cell -> PRINTED_ON.matcher(cell).replaceFirst("As of"))
            .toList();
    Map<String, String> values =
        new LinkedHashMap<>(LabelledValues.in(cells, vocabulary, false).values());
    values
        .entrySet()
        .removeIf(value -> !isSound(value.getKey(), value.getValue(), text, vocabulary));
    return new LabelledLine(line, values);
  }

  /**
   * Pages use words such as "activity" and "extensions" for much else, so few keys are taken from
   * them.
   */
  private static boolean isSound(String column, String value, String text, BillColumns vocabulary) {
    if (vocabulary.isDate(column)) {
      return Dates.isDayOrMonth(value) && !column.equals(OrderKey.DISCONNECTED.key());
    }
    if (column.equals(OrderKey.TERM.key())) {
      return value.matches("(?i)\\d\\d?( months?)?|month.to.month|MTM");
    }
    return vocabulary.isIdentifier(column)
        ? value.chars().anyMatch(Character::isDigit)
        : column.equals(BillColumns.CUSTOMER)
            ? CUSTOMER.matcher(text).find()
            : column.equals(OrderKey.STATE.key()) && value.matches("[A-Z]{2}");
  }

  boolean hasAmount() {
    return AMOUNT.matcher(line.text()).find();
  }
}
