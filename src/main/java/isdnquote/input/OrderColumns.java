package isdnquote.input;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Spelling;
import isdnquote.format.table.ColumnVocabulary;
import isdnquote.order.OrderKey;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The headings of a table of orders: the order keys. */
final class OrderColumns implements ColumnVocabulary {
  /** Words that qualify a heading without making it about something else. */
  private static final Set<String> FILLER =
      Set.of(
          "of",
          "no",
          "num",
          "number",
          "count",
          "qty",
          "quantity",
          "total",
          "months",
          "in",
          "airline",
          "pri",
          "bri",
          "contract",
          "length",
          "type",
          "code");

  /** Headings that surely mean a key, but too loosely to be taken for it. */
  private static final Map<String, OrderKey> LOOSE =
      Map.of(
          "mileage",
          OrderKey.MILES,
          "distance",
          OrderKey.MILES,
          "channels",
          OrderKey.B_CHANNELS,
          "dids",
          OrderKey.NUMBERS,
          "minutes",
          OrderKey.MINUTES_PER_LINE,
          "profiles",
          OrderKey.PROFILES_PER_LINE,
          "pris",
          OrderKey.INTERFACES,
          "quotedate",
          OrderKey.DATE);

  /** In a heading row these name the order, since an inventory's id is the billing account. */
  private static final Set<String> ACCOUNT =
      Set.of("account", "accountnumber", "accountno", "acct", "ban");

  /** Everyday headings that happen to be one letter from a key. */
  private static final Set<String> UNRELATED =
      Set.of(
          "rate",
          "team",
          "files",
          "data",
          "late",
          "stage",
          "plant",
          "links",
          "same",
          "gate",
          "contracted");

  @Override
  public @Nullable String match(String heading) {
    String folded = Spelling.fold(heading);
    OrderKey key =
        switch (folded) {
          case "orderid" -> OrderKey.ID;
          case "customername" -> OrderKey.CUSTOMER;
          case "termmonths" -> OrderKey.TERM;
          case "circuitid", "circuitids", "circuits", "cktid" -> OrderKey.CIRCUIT;
          case "disconnectdate", "disconnecteddate", "disconnectiondate" -> OrderKey.DISCONNECTED;
          case "contractstartdate", "termstart", "termstartdate" -> OrderKey.CONTRACT_START;
          case "contractenddate",
              "termend",
              "termenddate",
              "contractexpiry",
              "contractexpirydate",
              "contractexpiration",
              "contractexpirationdate",
              "contractexpires" ->
              OrderKey.CONTRACT_END;
          case "sincedate", "countssince" -> OrderKey.SINCE;
          case "negotiatedrates" -> OrderKey.CONTRACT_RATES;
          default -> KeyNames.find(folded);
        };
    return key == null ? null : key.key();
  }

  @Override
  public @Nullable String labelled(String before, String label) {
    if (!before.isEmpty()) {
      return null;
    }
    return ACCOUNT.contains(Spelling.fold(label)) ? OrderKey.ID.key() : match(label);
  }

  @Override
  public @Nullable String objection(String heading, Set<String> present) {
    // The two dates price very differently, and the heading suits either.
    return Spelling.fold(heading).equals("startdate")
        ? "did you mean `date`, for new service, or `contract-start`, for a contract that is"
            + " running?"
        : ColumnVocabulary.meant(nearMiss(heading));
  }

  @Override
  public String columnHelp() {
    return "; `isdn-quote keys` lists the columns, and features go together in `features`";
  }

  private static @Nullable String nearMiss(String heading) {
    String folded = Spelling.fold(heading);
    String core =
        Arrays.stream(
                heading.toLowerCase(Locale.ROOT).replaceAll("\\(.*", "").split("[^a-z0-9]+", -1))
            .filter(word -> !FILLER.contains(word))
            .collect(Collectors.joining());
    OrderKey loose = LOOSE.getOrDefault(folded, LOOSE.get(core));
    if (loose != null || UNRELATED.contains(folded)) {
      return loose == null ? null : loose.key();
    }
    for (OrderKey key : OrderKey.values()) {
      String name = Spelling.fold(key.key());
      // Contract ID and Contract No are two letters from `contract-end`.
      int slack = name.length() < 4 ? 0 : name.length() < 8 || key == OrderKey.CONTRACT_END ? 1 : 2;
      if (Spelling.distance(folded, name) <= slack
          || (core.equals(name) && key.shape() != OrderKey.Shape.TEXT)) {
        return key.key();
      }
    }
    return null;
  }

  @Override
  public boolean isNumeric(String column) {
    OrderKey.Shape shape = requireNonNull(KeyNames.find(column)).shape();
    return shape == OrderKey.Shape.DECIMAL
        || shape == OrderKey.Shape.COUNT
        || shape == OrderKey.Shape.MINUTES;
  }

  @Override
  public String example() {
    return "id,state,date,term,interfaces";
  }

  @Override
  public boolean isDate(String column) {
    return requireNonNull(KeyNames.find(column)).shape() == OrderKey.Shape.DATE;
  }

  @Override
  public boolean isProperName(String column) {
    return column.equals(OrderKey.CUSTOMER.key());
  }

  @Override
  public String essential() {
    return OrderKey.STATE.key();
  }

  /** A bill's sheet may share many headings with an inventory's, and only it lists USOCs. */
  @Override
  public int sheetScore(List<String> cells) {
    return cells.stream().anyMatch(cell -> Spelling.fold(cell).startsWith("usoc"))
        ? Math.min(1, matches(cells))
        : matches(cells);
  }
}
