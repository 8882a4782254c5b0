package isdnquote.input.bill;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Spelling;
import isdnquote.format.table.ColumnVocabulary;
import isdnquote.order.OrderKey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The headings of a bill or customer service record. */
final class BillColumns implements ColumnVocabulary {
  /** The order keys that a bill's columns or flags may give. */
  static final List<OrderKey> CONTRACT =
      List.of(
          OrderKey.STATE,
          OrderKey.DATE,
          OrderKey.OTHER_INTERFACES,
          OrderKey.OTHER_B_CHANNELS,
          OrderKey.TERM,
          OrderKey.ACTIVITY,
          OrderKey.CONTRACT_START,
          OrderKey.EXTENSIONS,
          OrderKey.AUTO_RENEW,
          OrderKey.PRIOR_MONTHS,
          OrderKey.SUSPENDED);

  /** Headings whose misspelling would change a result without a sign. */
  private static final List<String> GUARDED =
      List.of(
          "usoc",
          "quantity",
          "amount",
          "account",
          "circuit",
          "state",
          "contract-start",
          "extensions",
          "auto-renew",
          "prior-months",
          "other-interfaces",
          "other-b-channels");

  /** Folded headings that probably stand for a column, if the bill lacks that one. */
  private static final Map<String, String> LOOSE =
      Map.of(
          "date",
          "(bill|billing|invoice|statement|service)?(month|period|dt|date)",
          "quantity",
          ".*(qty|quantity|units).*",
          "account",
          ".*(account|acct)(num|nbr|code)?");

  /** Folded headings of further amounts, or of their signs. */
  private static final Pattern MONEY =
      Pattern.compile(
          "(discount|credit|net|nrc|nonrecurring|onetime|installation)(s|amount|charges?)?");

  private static final Map<String, String> COLUMNS = new HashMap<>();

  static {
    CONTRACT.forEach(key -> COLUMNS.put(Spelling.fold(key.key()), key.key()));
    name("usoc", "usoc code", "usocs", "service code");
    name("quantity", "qty", "qnty", "quan", "units", "count");
    name(
        "amount",
        "amt",
        "monthly charge",
        "monthly charges",
        "monthly amount",
        "charge",
        "charges",
        "billed",
        "billed amount",
        "amount billed",
        "charge amount",
        "total",
        "line total",
        "total charge",
        "total amount",
        "extended",
        "extended price",
        "extended amount",
        "mrc");
    name(
        "rate",
        "unit price",
        "unit rate",
        "unit cost",
        "unit charge",
        "price",
        "monthly rate",
        "price each");
    name(
        "description",
        "desc",
        "item",
        "item description",
        "usoc description",
        "service description",
        "charge description");
    name(
        "account",
        "ban",
        "acct",
        "account number",
        "account no",
        "acct no",
        "account id",
        "billing account",
        "billing account number");
    name("btn", "billing telephone number");
    name("circuit", "circuit id", "ckt", "ckt id", "ecckt", "circuit number");
    name("date", "bill date", "billing date", "invoice date", "statement date");
    name("kind", "charge type", "charge kind");
    name(
        "sign",
        "dr/cr",
        "cr/dr",
        "debit/credit",
        "credit/debit",
        "d/c",
        "c/d",
        "db/cr",
        "debit or credit");
    name("term", "term months", "contract term");
    name("contract-start", "contract start date");
    // A quote's own CSV reads back as a bill.
    List.of(
            "id",
            "service",
            "paragraph",
            "customer",
            "basis",
            "inferred",
            "filing",
            "effective",
            "explanation",
            "contract-rate",
            "status",
            "notices",
            "message")
        .forEach(BillColumns::name);
  }

  private static void name(String column, String... others) {
    COLUMNS.put(Spelling.fold(column), column);
    for (String other : others) {
      COLUMNS.put(Spelling.fold(other), column);
    }
  }

  @Override
  public @Nullable String match(String heading) {
    return COLUMNS.get(Spelling.fold(heading.replace("(USD)", "")));
  }

  @Override
  public @Nullable String objection(String heading, Set<String> present) {
    String folded = Spelling.fold(heading);
    if (MONEY.matcher(folded).matches()) {
      return "its amounts would go unaudited. Put each charge or credit on a row of its own, with"
          + " its sign in `amount` and its `kind`.";
    }
    return ColumnVocabulary.meant(
        Stream.concat(
                GUARDED.stream()
                    .filter(
                        name ->
                            Spelling.distance(folded, Spelling.fold(name))
                                <= (name.length() < 8 ? 1 : 2)),
                LOOSE.keySet().stream()
                    .filter(
                        name ->
                            !present.contains(name)
                                && folded.matches(requireNonNull(LOOSE.get(name))))
                    .sorted())
            .findFirst()
            .orElse(null));
  }

  @Override
  public boolean isNumeric(String column) {
    return column.equals("amount") || column.equals("rate") || column.equals("quantity");
  }

  @Override
  public String example() {
    return "usoc,quantity,amount";
  }

  /** A column of "Debit" and "Credit" gives the sign, whatever its heading. */
  @Override
  public @Nullable String match(String heading, List<String> values) {
    String named = match(heading);
    boolean signs =
        values.stream().anyMatch(value -> value.matches("(?i)credit|cr\\.?"))
            || (values.stream().anyMatch("C"::equals)
                && values.stream().allMatch(value -> value.matches("[CD]"))
                && heading.matches("(?i).*(type|ind|flag).*"));
    return named == null && signs ? "sign" : named;
  }

  @Override
  public boolean isDate(String column) {
    return column.equals("date") || column.equals("contract-start");
  }

  @Override
  public boolean isProperName(String column) {
    return column.equals("customer") || column.equals("account");
  }

  @Override
  public String essential() {
    return "usoc";
  }
}
