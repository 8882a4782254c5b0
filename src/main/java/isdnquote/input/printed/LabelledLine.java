package isdnquote.input.printed;

import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.format.Dates;
import isdnquote.format.Numbers;
import isdnquote.format.Phrases;
import isdnquote.format.table.LabelledValues;
import isdnquote.input.OrderValues;
import isdnquote.input.bill.BillColumns;
import isdnquote.input.bill.Mentions;
import isdnquote.input.bill.PaperSettings;
import isdnquote.input.layout.Wording;
import isdnquote.order.OrderKey;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line of a page, and the values that its labels give.
 *
 * @param identity those that say which bill it is on
 * @param values the others, by column: a circuit, the customer, or terms of the contract
 */
record LabelledLine(PageLine line, Map<Label, String> identity, Map<String, String> values) {
  private static final int LONGEST_TERM = 120;
  private static final Pattern SENTENCE = Pattern.compile("^\\s*[a-z/]|[a-z]{3}\\.\\s*$");

  /** {@code inPageHead} says that no charge stands above it on its page. */
  static LabelledLine of(PageLine line, boolean inPageHead, PaperSettings settings) {
    String text = line.text();
    // In a charge or a sentence, a label is about that and does not head what follows.
    if ((line.hasAmount()
            && !line.says(Wording.BESIDE_A_SUM)
            && !settings.words(Wording.CIRCUIT).open(text))
        || SENTENCE.matcher(text).find()
        || settings.hasUsoc(text)) {
      return new LabelledLine(line, Map.of(), Map.of());
    }
    Map<Label, String> identity = new EnumMap<>(Label.class);
    for (Label label : Label.values()) {
      Phrases.Found found =
          label.wording == null ? null : openingACell(text, settings.words(label.wording));
      if (found != null) {
        String value =
            values(
                    label.column + ": " + text.substring(found.end()).replaceFirst("^[.:# ]*", ""),
                    settings)
                .get(label.column.equals(BillColumns.DATE) ? BillColumns.AS_OF : label.column);
        if (value != null) {
          identity.put(label, value);
          text =
              text.substring(0, found.start())
                  + text.substring(found.end()).replaceFirst("^[.:# ]*", "");
        }
      }
    }
    Map<String, String> values =
        values(settings.words(Wording.CLASS_OF_SERVICE).blanked(text), settings);
    for (Label label : Label.values()) {
      String value = values.remove(label.heading);
      if (value != null) {
        identity.put(label, value);
      }
    }
    if (inPageHead) {
      unlabelledDate(line.cellTexts(), settings).ifPresent(date -> identity.put(Label.NONE, date));
    }
    return new LabelledLine(line, identity, values);
  }

  private static Phrases.@Nullable Found openingACell(String text, Phrases labels) {
    return labels.in(text).stream()
        .filter(
            found ->
                text.substring(Math.max(0, found.start() - 2), found.start()).isBlank()
                    && !text.substring(found.start(), found.end()).contains("  "))
        .findFirst()
        .orElse(null);
  }

  private static Map<String, String> values(String text, PaperSettings settings) {
    Map<String, String> values = new LinkedHashMap<>();
    if (!text.isBlank()) {
      values.putAll(
          LabelledValues.in(List.of(text.strip().split(" {2,}", -1)), settings.columns(), false)
              .values());
    }
    values.entrySet().removeIf(value -> !isSound(value.getKey(), value.getValue(), text, settings));
    return values;
  }

  /**
   * Pages use words such as "activity" and "extensions" for much else, so few keys are taken from
   * them.
   */
  private static boolean isSound(String column, String value, String text, PaperSettings settings) {
    if (settings.columns().isDate(column)) {
      return Dates.isDayOrMonth(value) && !column.equals(OrderKey.DISCONNECTED.key());
    }
    if (settings.columns().isIdentifier(column)) {
      String before = text.substring(0, Math.max(0, text.indexOf(value)));
      return Numbers.hasDigit(value) || settings.layout().labelled(before) != null;
    }
    if (column.equals(BillColumns.CUSTOMER)) {
      // "Customer" begins much else, such as "Customer service".
      return settings.layout().finds(text, Wording.CUSTOMER_NAME)
          || text.matches(".*: +" + Pattern.quote(value) + ".*");
    }
    return column.equals(OrderKey.TERM.key())
        ? isTerm(value)
        : column.equals(OrderKey.STATE.key()) && value.matches("[A-Z]{2}");
  }

  private static boolean isTerm(String value) {
    try {
      return OrderValues.term(value, Place.of(value)) <= LONGEST_TERM;
    } catch (Refusal otherWords) {
      return false;
    }
  }

  /**
   * Words before a date are its label, unless they are the page's title or end in a value of their
   * own.
   */
  private static Optional<String> unlabelledDate(List<String> cells, PaperSettings settings) {
    return IntStream.range(0, cells.size())
        .filter(
            i -> Mentions.DAY.matcher(cells.get(i)).matches() && Dates.isDayOrMonth(cells.get(i)))
        .filter(
            i ->
                i == 0
                    || Numbers.hasDigit(cells.get(i - 1))
                    || settings.words(Wording.DOCUMENT).close(cells.get(i - 1)))
        .mapToObj(cells::get)
        .findFirst();
  }

  /** Whether a cell is nothing but a label that surely tells bills apart. */
  static boolean isLabel(String cell, PaperSettings settings) {
    String heading = settings.columns().labelled("", cell);
    return Stream.of(Label.values())
        .anyMatch(
            label ->
                (label != Label.AS_OF && heading != null && heading.equals(label.heading))
                    || (label.wording != null && settings.words(label.wording).include(cell)));
  }

  boolean hasLabels() {
    return !identity.isEmpty() || !values.isEmpty();
  }
}
