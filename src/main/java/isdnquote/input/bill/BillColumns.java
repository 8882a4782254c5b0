package isdnquote.input.bill;

import isdnquote.format.Dates;
import isdnquote.order.OrderKey;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The names of a bill's columns, whatever an export heads them. */
public final class BillColumns {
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

  /**
   * In a heading row, the title of a section that the layout skips; empty for any other section.
   */
  static final String SKIPPED = "skipped";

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

  private static final Pattern USOC_SHAPE =
      Pattern.compile(
          "(?s)(?!\\d{5})([A-Z\\d]{2,6}|(?=.{0,4}\\d)[a-zA-Z\\d]{3,5})( */[A-Za-z].*)?");

  private BillColumns() {}

  /** The column of one month's quantities or rates, where months run across. */
  static String ofMonth(String column, String month) {
    return column + " of " + month;
  }

  public static boolean isBillOfMonth(String column) {
    return column.startsWith(BILL_OF);
  }

  /** A month among months that have their years is an amount that cannot be dated. */
  public static boolean lacksYear(String heading) {
    return Dates.findMonth(heading + " 2000") != null;
  }

  /** A service record follows a USOC with its attributes, as in "PR7BV/ZCN 1". */
  static boolean looksLikeUsoc(String text) {
    return USOC_SHAPE.matcher(text).matches();
  }

  /** Whether a column's figures add up to a total, as counts and rates do not. */
  static boolean holdsAmounts(String column) {
    return MAIN_AMOUNTS.contains(column)
        || FURTHER_AMOUNTS.contains(column)
        || column.startsWith(TAX)
        || column.startsWith(BILL_OF);
  }
}
