package isdnquote.input.bill;

import isdnquote.core.Spelling;
import isdnquote.format.Dates;
import isdnquote.format.Limits;
import isdnquote.format.Numbers;
import isdnquote.format.table.ColumnVocabulary;
import isdnquote.order.OrderKey;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a bill, under the headings that exports give them. */
public final class BillColumns implements ColumnVocabulary {
  public static final BillColumns VOCABULARY = new BillColumns();

  public static final String USOC = "usoc";
  public static final String DESCRIPTION = "description";
  public static final String KIND = "kind";
  public static final String SIGN = "sign";
  public static final String QUANTITY = "quantity";
  public static final String RATE = "rate";
  public static final String AMOUNT = "amount";
  public static final String TOTAL = "total";
  public static final String MONTHLY = "monthly";
  public static final String ONE_TIME = "one-time";
  public static final String DISCOUNT = "discount";
  public static final String CREDIT = "credit";
  public static final String ADJUSTMENT = "adjustment";
  public static final String USAGE = "usage";
  public static final String ACCOUNT = "account";
  public static final String BTN = "btn";
  public static final String CUSTOMER = "customer";
  public static final String INVOICE = "invoice";
  public static final String CIRCUIT = "circuit";
  public static final String DATE = "date";
  public static final String FROM = "from";
  public static final String THRU = "thru";

  /** A period's first day beside {@link #THRU}. Alone it may be the day that service began. */
  public static final String START = "start";

  public static final String PERIOD = "period";
  public static final String CONTRACT_RATE = "contract-rate";

  /** A month or a date that stands for the bill's date only where nothing names that. */
  public static final String AS_OF = "as-of";

  /** In a heading row, the title of a section that sums up others; empty for any other section. */
  static final String SUMMARY = "summary";

  /** In a table of charges as they were read, where each one was. */
  public static final String FILE = "file";

  public static final String PLACE = "place";

  /** Where months run across, each is a column named by this and its own heading. */
  static final String BILL_OF = "bill of ";

  /** A bill may have any number of tax columns. Each is named by this and its own heading. */
  public static final String TAX = "tax:";

  /** The order keys that a bill's columns or flags may give. */
  public static final List<OrderKey> CONTRACT =
      List.of(
          OrderKey.STATE,
          OrderKey.DATE,
          OrderKey.OTHER_INTERFACES,
          OrderKey.OTHER_B_CHANNELS,
          OrderKey.DISCONNECTED,
          OrderKey.TERM,
          OrderKey.ACTIVITY,
          OrderKey.CONTRACT_START,
          OrderKey.CONTRACT_END,
          OrderKey.EXTENSIONS,
          OrderKey.AUTO_RENEW,
          OrderKey.PRIOR_MONTHS,
          OrderKey.SUSPENDED,
          OrderKey.CONTRACT_RATES);

  /** The columns that hold further charges or credits, beside a row's main amount. */
  public static final Set<String> FURTHER_AMOUNTS =
      Set.of(ONE_TIME, DISCOUNT, CREDIT, ADJUSTMENT, USAGE);

  private static final Set<String> MAIN_AMOUNTS = Set.of(AMOUNT, TOTAL, MONTHLY);
  private static final Set<String> FACTORS = Set.of(QUANTITY, RATE, CONTRACT_RATE);
  private static final Set<String> DATES =
      Set.of(
          DATE,
          AS_OF,
          FROM,
          START,
          THRU,
          OrderKey.CONTRACT_START.key(),
          OrderKey.CONTRACT_END.key(),
          OrderKey.DISCONNECTED.key());

  private static final Set<String> IDENTIFIERS = Set.of(ACCOUNT, BTN, INVOICE, CIRCUIT);

  /** Beside the contract's keys, what a heading row may give. */
  private static final Set<String> SHARED =
      Set.of(ACCOUNT, BTN, INVOICE, CIRCUIT, CUSTOMER, KIND, PERIOD, AS_OF);

  /** After one of these, a label is about some other account, invoice or circuit. */
  private static final Set<String> ELSEWHERE =
      Set.of(
          "next",
          "previous",
          "prior",
          "last",
          "original",
          "master",
          "parent",
          "old",
          "from",
          "to",
          "on",
          "of",
          "see",
          "per",
          "bank");

  /** Headings whose misspelling would change a result without a sign. */
  private static final List<String> GUARDED =
      List.of(
          USOC,
          QUANTITY,
          AMOUNT,
          ACCOUNT,
          CIRCUIT,
          DISCOUNT,
          CONTRACT_RATE,
          "state",
          "contract-start",
          "extensions",
          "auto-renew",
          "prior-months",
          "other-interfaces",
          "other-b-channels",
          "disconnected");

  /** Folded headings that probably stand for a column, if the bill lacks that one. */
  private static final Map<String, String> LOOSE =
      new TreeMap<>(
          Map.of(
              DATE, "(bill|billing|invoice|statement|service)?(dt|date)|servicemonth",
              QUANTITY, ".*(qty|quantity|units).*",
              ACCOUNT, ".*(account|acct)(num|nbr|code)?",
              CIRCUIT, ".*(circuit|ckt)(id|no|num|number)",
              DISCOUNT, ".*discount(s|amount|amt)?",
              ONE_TIME, ".*(nrc|nonrecurring|onetime).*",
              FROM, ".*from(date|dt)",
              THRU, ".*(thru|through)(date|dt)?"));

  private static final String NUMBER = "(number|num|nbr|no|id|code)";
  private static final String MONEY = "(s|charges?|chgs?|amount|amt|billed|cost|total)*";
  private static final String WHOSE =
      "(svc|service|bill|billing|billed|charge|chg|period|coverage|date|dt)*";
  private static final String DAY = "(date|dt)";

  /** Each column, and the pattern of its headings without case, spaces or punctuation. */
  private static final Map<String, Pattern> HEADINGS = new LinkedHashMap<>();

  static {
    heading(USOC, "usoc(s|code|cd|id)?|rowlabels|(service|billing|product)code");
    heading(QUANTITY, "(billed|usoc)?(quantity|qty)|qnty|quan|units|count");
    heading(RATE, "(unit|monthly|billed)?(rate|price)(each|perunit)?|unit(cost|charge)");
    heading(MONTHLY, "(total)?(mrc|monthly|recurring|monthlyrecurring)" + MONEY + "(mrc)?");
    heading(ONE_TIME, "(total)?(nrc|nonrecurring|onetime|install|installation)" + MONEY + "(nrc)?");
    heading(DISCOUNT, "(volume|total)?(discount|disc|volumecredit)" + MONEY);
    heading(CREDIT, "credit" + MONEY);
    heading(ADJUSTMENT, "(adjustment|refund|adj)" + MONEY);
    heading(USAGE, "usage" + MONEY);
    heading(
        TOTAL,
        "(line|row|item|grand)?total(charges?|amount|amt|billed|due|cost|withtax|incltax)?|net(amount|amt|charges?|total)?|amountdue");
    heading(
        AMOUNT,
        "(billed|charge|chg|line|debit|pretax)?(amount|amt)(billed)?|charges?|billed|debits?|ext(ended)?(price|amount|amt|charge|cost)?");
    heading(DESCRIPTION, "(item|usoc|service|charge|line|product)?(description|desc)|item");
    heading(ACCOUNT, "ban|(billing|bill)?(account|acct)" + NUMBER + "?");
    heading(BTN, "btn|billingtelephonenumber");
    heading(CUSTOMER, "customer(name)?|(account|acct)name");
    heading(INVOICE, "(invoice|inv)" + NUMBER + "?|(bill|statement)(number|num|nbr|no|id)");
    heading(CIRCUIT, "(circuit|ckt)" + NUMBER + "?|ecckt|ckid|cls");
    heading(DATE, "date|(bill|billing|billperiod|invoice|inv|statement|stmt)" + DAY);
    heading(AS_OF, "(bill|billing|invoice|statement)month|month");
    heading(FROM, WHOSE + "from" + DAY + "?");
    heading(START, WHOSE + "(start|begin)" + DAY + "?");
    heading(THRU, WHOSE + "(thru|through|to|end)" + DAY + "?");
    heading(PERIOD, WHOSE + "(period|dates|daterange|fromthru|fromto)(covered)?");
    heading(KIND, "kind|(charge|chg|transaction|line|record|item)(type|kind|category|class)");
    heading(
        SIGN,
        "sign|(drcr|crdr|dbcr|dc|cd|debitcredit|creditdebit|debitorcredit)(ind|indicator|flag)?");
    heading(CONTRACT_RATE, "(contract|contracted|negotiated)(unit)?(rate|price)");
    heading(OrderKey.TERM.key(), "(contract)?term(months|length)?");
    heading(OrderKey.CONTRACT_START.key(), "(contract|term)(start|begin)" + DAY + "?");
    heading(
        OrderKey.CONTRACT_END.key(), "(contract|term)(end|expiry|expiration|expires)" + DAY + "?");
    heading(
        OrderKey.DISCONNECTED.key(),
        "(service|svc|circuit)?(disconnect(ed|ion)?(date|dt|on)?|disco?" + DAY + ")");
    CONTRACT.forEach(
        key -> HEADINGS.putIfAbsent(key.key(), Pattern.compile(Spelling.fold(key.key()))));
  }

  /** The headings of a quote's CSV and of a table of charges, which both read back as bills. */
  private static final Set<String> OWN_HEADINGS =
      Set.of(
          "id",
          "service",
          "paragraph",
          "basis",
          "inferred",
          "filing",
          "effective",
          "explanation",
          "status",
          "notices",
          "message",
          FILE,
          PLACE);

  private static final Pattern TAX_HEADING =
      Pattern.compile(
          "(?!.*(rate|percent|pct|id$|code|exempt|jurisdiction|type|name|desc)).*(tax|taxes|surcharges?|fees)(amount|amt|total)?");
  private static final Pattern USOC_SHAPE =
      Pattern.compile(
          "(?s)(?!\\d{5})([A-Z\\d]{2,6}|(?=.{0,4}\\d)[a-zA-Z\\d]{3,5})( */[A-Za-z].*)?");
  private static final Pattern FIGURE = Pattern.compile("(?i)[-($ ]*[\\d,.]+[-) cr]*");
  private static final Pattern CREDIT_WORD = Pattern.compile("(?i)credit|cr\\.?");
  private static final Pattern KIND_WORD =
      Pattern.compile(
          "(?i)(non-?)?recurring|monthly|one[- ]?time|mrc|nrc|prorated|adjustment|refund");

  private static void heading(String column, String pattern) {
    HEADINGS.put(column, Pattern.compile(pattern));
  }

  /** Cells that are not headings are asked about too, so each answer is remembered. */
  private final Map<String, Optional<String>> matched = new ConcurrentHashMap<>();

  private BillColumns() {}

  @Override
  public @Nullable String match(String heading) {
    if (matched.size() > Limits.ITEMS) {
      matched.clear();
    }
    return matched.computeIfAbsent(heading, BillColumns::column).orElse(null);
  }

  private static Optional<String> column(String heading) {
    // A pivot table heads its figures "Sum of Amount".
    String folded =
        heading.contains("%") || heading.length() > 80
            ? ""
            : Spelling.fold(heading.replace("(USD)", "").replace("Sum of ", ""));
    int gap = heading.lastIndexOf(' ');
    if (gap > 0
        && !folded.isEmpty()
        && Numbers.hasDigit(heading)
        && Dates.isDayOrMonth(heading.substring(0, gap))) {
      String month = heading.substring(0, gap);
      return column(heading.substring(gap + 1))
          .filter(Set.of(AMOUNT, QUANTITY, RATE)::contains)
          .map(name -> name.equals(AMOUNT) ? BILL_OF + month : ofMonth(name, month));
    }
    for (Map.Entry<String, Pattern> known : HEADINGS.entrySet()) {
      if (known.getValue().matcher(folded).matches()) {
        return Optional.of(known.getKey());
      }
    }
    if (OWN_HEADINGS.contains(folded)) {
      return Optional.of(folded);
    }
    return TAX_HEADING.matcher(folded).matches() ? Optional.of(TAX + folded) : Optional.empty();
  }

  /** The column of one month's quantities or rates, where months run across. */
  static String ofMonth(String column, String month) {
    return column + " of " + month;
  }

  /** A column of "Debit" and "Credit", or of "Recurring" and the like, is known by its values. */
  @Override
  public @Nullable String match(String heading, List<String> values) {
    String named = match(heading);
    if (named == null
        && headsFigures(heading)
        && values.stream().anyMatch(FIGURE.asMatchPredicate())) {
      return BILL_OF + heading;
    }
    boolean signs =
        !values.isEmpty()
            && values.stream()
                .allMatch(value -> value.matches("(?i)credit|debit|charge|cr?\\.?|d[rb]?\\.?"))
            && (values.stream().anyMatch(CREDIT_WORD.asMatchPredicate())
                || heading.matches("(?i).*(type|ind|flag).*"));
    if (signs && (named == null || named.equals(KIND) || named.equals(CREDIT))) {
      return SIGN;
    }
    boolean kinds =
        heading.matches("(?i)type|category")
            && values.stream()
                .anyMatch(KIND_WORD.asMatchPredicate().or(CREDIT_WORD.asMatchPredicate()));
    return kinds ? KIND : named;
  }

  @Override
  public @Nullable String labelled(String before, String label) {
    String folded = Spelling.fold(label);
    String column =
        switch (folded) {
          case "date", "asof", "asofdate", "recorddate", "dateofrecord" -> AS_OF;
          case "dateofbill", "billdated" -> DATE;
          default -> match(label);
        };
    if (column == null
        || !(SHARED.contains(column)
            || CONTRACT.stream().anyMatch(key -> key.key().equals(column)))) {
      return null;
    }
    boolean inSentence =
        isIdentifier(column)
            ? !(column.equals(INVOICE) && before.equals("for"))
            : column.equals(DATE);
    return before.isEmpty() || (inSentence && !ELSEWHERE.contains(before)) ? column : null;
  }

  @Override
  public @Nullable String shownBy(List<String> values) {
    return !values.isEmpty() && values.stream().allMatch(Mentions.CIRCUIT.asMatchPredicate())
        ? CIRCUIT
        : null;
  }

  @Override
  public boolean isIdentifier(String column) {
    return IDENTIFIERS.contains(column);
  }

  @Override
  public boolean marksEntry(String column, String text) {
    return column.equals(USOC)
        ? looksLikeUsoc(text)
        : isNumeric(column) && FIGURE.matcher(text).matches();
  }

  /** A service record follows a USOC with its attributes, as in "PR7BV/ZCN 1". */
  static boolean looksLikeUsoc(String text) {
    return USOC_SHAPE.matcher(text).matches();
  }

  @Override
  public boolean headsFigures(String heading) {
    return Dates.isDayOrMonth(heading);
  }

  @Override
  public @Nullable String objection(String heading, Set<String> present) {
    String folded = heading.contains("%") ? "" : Spelling.fold(heading);
    if (Dates.findMonth(heading + " 2000") != null
        && present.stream().anyMatch(column -> column.startsWith(BILL_OF))) {
      return "a month needs its year.";
    }
    // With no total beside split amounts, nothing else would show that this money was left out.
    if (present.contains(MONTHLY)
        && !present.contains(TOTAL)
        && !present.contains(AMOUNT)
        && folded.matches(
            "occ|other(charges)?(and)?(credits)?|(prorated?|partial|fractional)(month)?" + MONEY)) {
      return "put its amounts on rows of their own, or head it `adjustment`.";
    }
    Stream<String> misspelt =
        GUARDED.stream()
            .filter(
                name ->
                    Spelling.distance(folded, Spelling.fold(name)) <= (name.length() < 9 ? 1 : 2));
    Stream<String> lacking =
        LOOSE.keySet().stream()
            .filter(name -> !present.contains(name) && folded.matches(LOOSE.get(name)));
    return ColumnVocabulary.meant(Stream.concat(misspelt, lacking).findFirst().orElse(null));
  }

  @Override
  public boolean isNumeric(String column) {
    return FACTORS.contains(column) || holdsAmounts(column);
  }

  /** Whether a column's figures add up to a total, as counts and rates do not. */
  static boolean holdsAmounts(String column) {
    return MAIN_AMOUNTS.contains(column)
        || FURTHER_AMOUNTS.contains(column)
        || column.startsWith(TAX)
        || column.startsWith(BILL_OF);
  }

  @Override
  public boolean isDate(String column) {
    return DATES.contains(column);
  }

  @Override
  public boolean isProperName(String column) {
    return column.equals(CUSTOMER) || column.equals(ACCOUNT);
  }

  @Override
  public String essential() {
    return USOC;
  }

  /** An inventory's sheet may share many headings with a bill's, and has no USOCs. */
  @Override
  public int sheetScore(List<String> cells) {
    return cells.stream().anyMatch(cell -> USOC.equals(match(cell)))
        ? matches(cells)
        : Math.min(1, matches(cells));
  }

  @Override
  public String example() {
    return "usoc,quantity,amount";
  }
}
