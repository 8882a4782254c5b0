package isdnquote.input.printed;

import static isdnquote.input.bill.BillColumns.VOCABULARY;

import isdnquote.format.Dates;
import isdnquote.format.Numbers;
import isdnquote.format.table.LabelledValues;
import isdnquote.input.bill.BillColumns;
import isdnquote.input.bill.Mentions;
import isdnquote.input.bill.PaperSettings;
import isdnquote.order.OrderKey;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A line of a page, and the values that its labels give.
 *
 * @param identity those that say which bill it is on
 * @param values the others, by column: a circuit, the customer, or terms of the contract
 */
record LabelledLine(PageLine line, Map<Label, String> identity, Map<String, String> values) {
  private static final Pattern BESIDE_A_SUM =
      Pattern.compile("(?i)(?<!past )\\bdue\\b|(current|new) charges|^\\s*(circuit|ckt)\\b");
  private static final Pattern SENTENCE = Pattern.compile("^\\s*[a-z/]|[a-z]{3}\\.\\s*$");
  private static final Pattern CUSTOMER =
      Pattern.compile("(?i)\\b(customer( name)?:|(customer|account) name)");
  private static final Pattern TERM = Pattern.compile("(?i)\\d\\d?( months?)?|month.to.month|MTM");
  private static final Pattern CLASS_OF_SERVICE = Pattern.compile("(?i)\\bCLS (OF )?SVC\\b");
  private static final Pattern TITLE = Pattern.compile("(?i)\\b(record|statement|invoice)$");

  /** {@code inPageHead} says that no charge stands above it on its page. */
  static LabelledLine of(PageLine line, boolean inPageHead, PaperSettings settings) {
    String text = line.text();
    // In a charge or a sentence, a label is about that and does not head what follows.
    if ((line.hasAmount() && !BESIDE_A_SUM.matcher(text).find())
        || SENTENCE.matcher(text).find()
        || settings.hasUsoc(text)) {
      return new LabelledLine(line, Map.of(), Map.of());
    }
    Map<Label, String> identity = new EnumMap<>(Label.class);
    for (Label label : Label.values()) {
      Matcher found = label.wording == null ? null : label.wording.matcher(text);
      if (found != null && found.find()) {
        String value =
            values(label.column + ": " + text.substring(found.end()))
                .get(label.column.equals(BillColumns.DATE) ? BillColumns.AS_OF : label.column);
        if (value != null) {
          identity.put(label, value);
          text = text.substring(0, found.start()) + text.substring(found.end());
        }
      }
    }
    Map<String, String> values = values(CLASS_OF_SERVICE.matcher(text).replaceAll(""));
    for (Label label : Label.values()) {
      String value = values.remove(label.heading);
      if (value != null) {
        identity.put(label, value);
      }
    }
    if (inPageHead) {
      unlabelledDate(line.cellTexts()).ifPresent(date -> identity.put(Label.NONE, date));
    }
    return new LabelledLine(line, identity, values);
  }

  private static Map<String, String> values(String text) {
    Map<String, String> values = new LinkedHashMap<>();
    if (!text.isBlank()) {
      values.putAll(
          LabelledValues.in(List.of(text.strip().split(" {2,}", -1)), VOCABULARY, false).values());
    }
    values.entrySet().removeIf(value -> !isSound(value.getKey(), value.getValue(), text));
    return values;
  }

  /**
   * Pages use words such as "activity" and "extensions" for much else, so few keys are taken from
   * them.
   */
  private static boolean isSound(String column, String value, String text) {
    if (VOCABULARY.isDate(column)) {
      return Dates.isDayOrMonth(value) && !column.equals(OrderKey.DISCONNECTED.key());
    }
    if (VOCABULARY.isIdentifier(column)) {
      return Numbers.hasDigit(value);
    }
    if (column.equals(BillColumns.CUSTOMER)) {
      return CUSTOMER.matcher(text).find();
    }
    return column.equals(OrderKey.TERM.key())
        ? TERM.matcher(value).matches()
        : column.equals(OrderKey.STATE.key()) && value.matches("[A-Z]{2}");
  }

  /**
   * Words before a date are its label, unless they are the page's title or end in a value of their
   * own.
   */
  private static Optional<String> unlabelledDate(List<String> cells) {
    return IntStream.range(0, cells.size())
        .filter(
            i -> Mentions.DAY.matcher(cells.get(i)).matches() && Dates.isDayOrMonth(cells.get(i)))
        .filter(
            i ->
                i == 0
                    || Numbers.hasDigit(cells.get(i - 1))
                    || TITLE.matcher(cells.get(i - 1)).find())
        .mapToObj(cells::get)
        .findFirst();
  }

  /** Whether a cell is nothing but a label that surely tells bills apart. */
  static boolean isLabel(String cell) {
    String heading = VOCABULARY.labelled("", cell);
    return Stream.of(Label.values())
        .anyMatch(
            label ->
                (label != Label.AS_OF && heading != null && heading.equals(label.heading))
                    || (label.wording != null && label.wording.matcher(cell).matches()));
  }

  boolean hasLabels() {
    return !identity.isEmpty() || !values.isEmpty();
  }
}
