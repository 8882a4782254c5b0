package isdnquote.input.printed;

import isdnquote.input.bill.Mentions;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What the words beside an amount call it, where it is a sum and not a charge. */
enum SumWording {
  /** All of this bill's charges. */
  WHOLE,
  /** "Total" and no more, which may be of the whole or of any part. */
  BARE,
  /** What the customer owes, which has earlier bills in it. */
  DUE,
  /** Such as the monthly charges or the taxes. */
  SECTION,
  /** A circuit, or some other part of a section. */
  PART,
  PAGE,
  /** An amount that is no part of the bill's arithmetic, such as a price in an offer. */
  REMARK;

  private static final Pattern TOTAL =
      words(
          "(sub[- ]?)?totals?",
          "(current|new) charges",
          "charges (for )?this (bill|month|period)",
          "(amount|balance|payment|now) (due|owed)",
          "please pay",
          "pay this",
          "amount (enclosed|payable|to pay)",
          "(invoice|bill) amount",
          "new balance",
          "(carried|brought) forward",
          "if paid",
          "due (by|after)");
  private static final Pattern BALANCE =
      words(
          "payments?(?! (plan|option|period|term))",
          "paid",
          "balance",
          "past due",
          "(last|previous|prior) (bill|month|statement|invoice|charges|amount|total)");
  private static final Pattern OF_EARLIER_BILLS =
      words("previous", "prior", "last", "past", "payments", "balance (brought|carried)");
  private static final Pattern PAYMENT = words("payments?", "paid");
  private static final Pattern FEE = words("late", "returned", "fee");
  private static final Pattern NOT_MONEY =
      words("total (minutes|calls|messages|miles|savings)", "year.to.date", "you saved");

  /** The first that fits decides. */
  private static final List<Map.Entry<Pattern, SumWording>> SCOPES =
      List.of(
          Map.entry(words("(?<!see )page", "forward"), PAGE),
          Map.entry(words("circuit", "ckt", "sub[- ]?totals?", Mentions.CIRCUIT.pattern()), PART),
          Map.entry(
              words(
                  "(current|new) charges",
                  "grand total",
                  "(invoice|bill|statement) (total|amount)",
                  "total (invoice|bill)",
                  "this (bill|invoice|statement|period)"),
              WHOLE),
          Map.entry(words("due", "balance", "owed?", "pay", "paid", "payable", "enclosed"), DUE),
          Map.entry(
              Pattern.compile("(?i)^\\P{L}*totals?( charges| amount| billed)?\\P{L}*$"), BARE));

  private static Pattern words(String... phrases) {
    return Pattern.compile("\\b(?:" + String.join("|", phrases) + ")\\b", Pattern.CASE_INSENSITIVE);
  }

  /** What a total with this label covers. */
  static SumWording of(String label) {
    return SCOPES.stream()
        .filter(scope -> scope.getKey().matcher(label).find())
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(SECTION);
  }

  static boolean isTotal(String words) {
    return TOTAL.matcher(words).find() && !isBalance(words);
  }

  /** Whether they name what is left of earlier bills, or a payment. */
  static boolean isBalance(String words) {
    return BALANCE.matcher(words).find()
        && !FEE.matcher(words).find()
        && (!TOTAL.matcher(words).find() || OF_EARLIER_BILLS.matcher(words).find());
  }

  static boolean isSum(String words) {
    return TOTAL.matcher(words).find() || isBalance(words);
  }

  /** A payment lowers the balance, whatever its sign. */
  static boolean isPayment(String words) {
    return PAYMENT.matcher(words).find();
  }

  static boolean isNotMoney(String words) {
    return NOT_MONEY.matcher(words).find();
  }
}
