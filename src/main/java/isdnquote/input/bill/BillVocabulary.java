package isdnquote.input.bill;

import static isdnquote.input.bill.BillColumns.ACCOUNT;
import static isdnquote.input.bill.BillColumns.ADJUSTMENT;
import static isdnquote.input.bill.BillColumns.AMOUNT;
import static isdnquote.input.bill.BillColumns.AS_OF;
import static isdnquote.input.bill.BillColumns.BILL_OF;
import static isdnquote.input.bill.BillColumns.BTN;
import static isdnquote.input.bill.BillColumns.CIRCUIT;
import static isdnquote.input.bill.BillColumns.CONTRACT;
import static isdnquote.input.bill.BillColumns.CONTRACT_RATE;
import static isdnquote.input.bill.BillColumns.CREDIT;
import static isdnquote.input.bill.BillColumns.CUSTOMER;
import static isdnquote.input.bill.BillColumns.DATE;
import static isdnquote.input.bill.BillColumns.DESCRIPTION;
import static isdnquote.input.bill.BillColumns.DISCOUNT;
import static isdnquote.input.bill.BillColumns.FROM;
import static isdnquote.input.bill.BillColumns.INVOICE;
import static isdnquote.input.bill.BillColumns.KIND;
import static isdnquote.input.bill.BillColumns.MONTHLY;
import static isdnquote.input.bill.BillColumns.ONE_TIME;
import static isdnquote.input.bill.BillColumns.PERIOD;
import static isdnquote.input.bill.BillColumns.QUANTITY;
import static isdnquote.input.bill.BillColumns.RATE;
import static isdnquote.input.bill.BillColumns.SIGN;
import static isdnquote.input.bill.BillColumns.START;
import static isdnquote.input.bill.BillColumns.TAX;
import static isdnquote.input.bill.BillColumns.THRU;
import static isdnquote.input.bill.BillColumns.TOTAL;
import static isdnquote.input.bill.BillColumns.USAGE;
import static isdnquote.input.bill.BillColumns.USOC;
import static isdnquote.input.bill.BillColumns.holdsAmounts;
import static isdnquote.input.bill.BillColumns.looksLikeUsoc;
import static isdnquote.input.bill.BillColumns.ofMonth;

import isdnquote.core.Spelling;
import isdnquote.format.Dates;
import isdnquote.format.Dialect;
import isdnquote.format.Node;
import isdnquote.format.Numbers;
import isdnquote.format.Phrases;
import isdnquote.format.table.ColumnName;
import isdnquote.format.table.GivenKeys;
import isdnquote.input.KeyNames;
import isdnquote.input.OrderValues;
import isdnquote.input.Overrides;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.LayoutColumns;
import isdnquote.input.layout.Wording;
import isdnquote.order.OrderKey;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows a bill's columns by the headings that exports give them, and by their values. */
public final class BillVocabulary extends LayoutColumns {
  /** What a layout or an option calls any of them. */
  private static final String TAX_KEY = "tax";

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

  /** Those that a table may do without, whatever else it has. */
  private static final Set<String> MOVE_NO_MONEY =
      Set.of(DESCRIPTION, CUSTOMER, BTN, AS_OF, START, TOTAL, MONTHLY);

  private static final Pattern FIGURE = Pattern.compile("(?i)[-($ ]*[\\d,.]+[-) cr]*");

  private final Overrides overrides;
  private final boolean hasInventory;
  private final Predicate<String> isUsoc;

  BillVocabulary(
      Layout layout, Overrides overrides, boolean hasInventory, Predicate<String> isUsoc) {
    super(layout, Layout.TableKind.BILLS, true);
    this.overrides = overrides;
    this.hasInventory = hasInventory;
    this.isUsoc = isUsoc;
  }

  @Override
  protected @Nullable ColumnName known(String heading) {
    int gap = heading.lastIndexOf(' ');
    if (gap > 0 && Numbers.hasDigit(heading) && Dates.isDayOrMonth(heading.substring(0, gap))) {
      String month = heading.substring(0, gap);
      ColumnName name = super.known(heading.substring(gap + 1));
      return name == null || !Set.of(AMOUNT, QUANTITY, RATE).contains(name.key())
          ? null
          : new ColumnName(
              name.key().equals(AMOUNT) ? BILL_OF + month : ofMonth(name.key(), month),
              name.rank());
    }
    ColumnName name = super.known(heading);
    String words =
        layout()
            .words(Wording.HEADING_TRIMMING)
            .blanked(heading)
            .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
    boolean isTax =
        !heading.contains("%")
            && layout().words(Wording.TAX_HEADING).close(words)
            && !layout().finds(words, Wording.NOT_TAX_HEADING);
    return name == null && isTax
        ? new ColumnName(columnFor(TAX_KEY, heading), ColumnName.TOLD + 1)
        : name;
  }

  @Override
  protected String columnFor(String key, String heading) {
    return key.equals(TAX_KEY) ? TAX + Spelling.fold(heading) : key;
  }

  /**
   * A column of months, USOCs, circuit IDs, debits and credits, or kinds is known by its values.
   */
  @Override
  protected @Nullable ColumnName shownBy(
      String heading, @Nullable ColumnName named, List<String> values) {
    if (values.isEmpty()) {
      return named;
    }
    if (named == null
        && headsFigures(heading)
        && values.stream().anyMatch(FIGURE.asMatchPredicate())) {
      return new ColumnName(BILL_OF + heading, ColumnName.TOLD + 1);
    }
    Phrases credit = layout().words(Wording.CREDIT_MARK);
    boolean signs =
        values.stream().allMatch(this::isSign)
            && (values.stream().anyMatch(value -> value.length() > 1 && credit.include(value))
                || layout().finds(heading, Wording.SIGN_HEADING));
    if (signs && (named == null || named.key().equals(KIND) || named.key().equals(CREDIT))) {
      return new ColumnName(SIGN, ColumnName.BY_VALUES);
    }
    if (named != null) {
      return named;
    }
    String key =
        values.stream().allMatch(isUsoc)
            ? USOC
            : values.stream().allMatch(Mentions.CIRCUIT.asMatchPredicate())
                ? CIRCUIT
                : layout().words(Wording.KIND_HEADING).include(heading)
                        && values.stream().anyMatch(this::isKind)
                    ? KIND
                    : null;
    return key == null ? null : new ColumnName(key, ColumnName.BY_VALUES);
  }

  private boolean isSign(String value) {
    return layout().words(Wording.CREDIT_MARK).include(value)
        || layout().words(Wording.DEBIT_MARK).include(value);
  }

  private boolean isKind(String value) {
    return Stream.of(
            Wording.MONTHLY,
            Wording.ONE_TIME,
            Wording.PRORATED,
            Wording.ADJUSTMENT,
            Wording.REFUND,
            Wording.CREDIT)
        .anyMatch(kind -> layout().words(kind).include(value));
  }

  @Override
  protected boolean lacks(String key, GivenKeys given) {
    boolean monthsAcross =
        given.values().keySet().stream().anyMatch(column -> column.startsWith(BILL_OF));
    boolean hasAmount = monthsAcross || given.hasAny(AMOUNT, MONTHLY, TOTAL);
    OrderKey ofContract =
        CONTRACT.stream().filter(each -> each.key().equals(key)).findFirst().orElse(null);
    if (given.hasAny(key)
        || MOVE_NO_MONEY.contains(key)
        || (ofContract != null && overrides.sets(ofContract))) {
      return false;
    }
    return switch (key) {
      case AMOUNT, RATE -> !hasAmount;
      case ACCOUNT -> !given.hasAny(BTN);
      case DATE -> !monthsAcross && !given.hasAny(AS_OF);
      case FROM, THRU, PERIOD ->
          !given.hasAny(PERIOD) && !(given.hasAny(FROM, START) && given.hasAny(THRU));
      case TAX_KEY -> !monthsAcross && !given.hasAny(AMOUNT, MONTHLY);
      // Beside split amounts and their total, the row's sum would show what was left out.
      case ADJUSTMENT -> !monthsAcross && !(given.hasAny(MONTHLY) && given.hasAny(TOTAL, AMOUNT));
      case USOC,
          QUANTITY,
          CIRCUIT,
          INVOICE,
          KIND,
          SIGN,
          ONE_TIME,
          DISCOUNT,
          CREDIT,
          USAGE,
          CONTRACT_RATE ->
          true;
      default -> ofContract != null && (!hasInventory || ofContract == OrderKey.DISCONNECTED);
    };
  }

  /** A column that is mostly USOCs is theirs too, though a few are of other tariffs. */
  @Override
  protected boolean decides(String key, List<String> values) {
    return key.equals(AMOUNT) || (key.equals(USOC) && values.stream().anyMatch(isUsoc));
  }

  @Override
  protected boolean isValid(String key, Node.Scalar value, Dialect dialect) {
    String text = value.text();
    switch (key) {
      case USOC -> {
        return looksLikeUsoc(text);
      }
      case ACCOUNT, INVOICE, CIRCUIT -> {
        return Numbers.hasDigit(text);
      }
      case KIND -> {
        return ChargeWording.of(layout(), text, "", false) != null;
      }
      case SIGN -> {
        return isSign(text);
      }
      case DATE, FROM, THRU -> {
        return Dates.isDayOrMonth(text) || Dates.findWithoutYear(text) != null;
      }
      case PERIOD -> {
        return WrittenPeriod.in(dialect.isDayFirst() ? Dates.monthFirst(text) : text, null) != null;
      }
      default -> {
        if (key.equals(TAX_KEY) || isNumeric(key)) {
          Numbers.signed(value, dialect);
        } else {
          OrderValues.of(KeyNames.require(key, value.place()), value, dialect);
        }
        return true;
      }
    }
  }

  @Override
  public String amountKey() {
    return AMOUNT;
  }

  @Override
  public @Nullable String labelled(String before, String label) {
    String told = layout().labelled(label);
    String column = told != null ? keyFor(told) : match(label);
    if (column == null
        || !(SHARED.contains(column)
            || CONTRACT.stream().anyMatch(key -> key.key().equals(column)))) {
      return null;
    }
    boolean inSentence =
        isIdentifier(column)
            ? !(column.equals(INVOICE) && layout().words(Wording.CONNECTIVE).include(before))
            : column.equals(DATE);
    return before.isEmpty() || (inSentence && !layout().words(Wording.ELSEWHERE).include(before))
        ? column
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

  @Override
  public boolean headsFigures(String heading) {
    return Dates.isDayOrMonth(heading);
  }

  @Override
  public boolean isNumeric(String column) {
    return FACTORS.contains(column) || holdsAmounts(column);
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
