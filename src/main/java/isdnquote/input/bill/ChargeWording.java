package isdnquote.input.bill;

import isdnquote.audit.BillRow;
import isdnquote.pricing.Line;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a row's kind and description call it.
 *
 * @param kind null if they do not say how often it falls
 * @param credit whether the kind makes it a credit, whatever its sign
 */
record ChargeWording(Line.@Nullable Kind kind, BillRow.Nature nature, boolean credit) {
  private static final Pattern ONE_TIME =
      Pattern.compile("(?i)\\b(install(ation)?|non[- ]?recurring|one[- ]?time|NRC)\\b");
  private static final Pattern MONTHLY =
      Pattern.compile("(?i)\\b(monthly|recurring|MRC|back[- ]?bill\\w*|retro\\w*)\\b");
  private static final Pattern USAGE = Pattern.compile("(?i)\\b(usage|toll|calls?)\\b");
  private static final Pattern TAX =
      Pattern.compile("(?i)\\b(tax(es)?|surcharges?|fees?|regulatory)\\b");
  private static final Pattern ADJUSTMENT = Pattern.compile("(?i)\\b(refund|adjust|adj\\b)");
  private static final Pattern DISCOUNT =
      Pattern.compile("(?i)\\b(discount|volume|promo|suspension credit)");
  private static final Pattern PRORATED =
      Pattern.compile(
          "(?i)\\b(pro[- ]?rat|part(ial)?[- ]month|partial\\b|fractional|service (added|removed))");
  private static final Pattern CREDIT = Pattern.compile("(?i)credits?|cr?\\.?|-");
  private static final Pattern NEUTRAL =
      Pattern.compile(
          "(?i)|debit|d[rb]?\\.?|\\+|charges?|service|other.*|occ|oc&c|payment.*|late.*|.*credit.*");

  /** Null if the kind is not a word that bills use for one. */
  static @Nullable ChargeWording of(String kind, String description) {
    BillRow.Nature named = TAX.matcher(kind).find() ? BillRow.Nature.TAX : nature(kind);
    Line.Kind often = often(kind);
    if (often == null
        && named == BillRow.Nature.CHARGE
        && !isCredit(kind)
        && !NEUTRAL.matcher(kind).matches()) {
      return null;
    }
    BillRow.Nature described = nature(description);
    // A discount on a part month is a discount, though its kind may be "Prorated".
    boolean byDescription =
        named == BillRow.Nature.CHARGE
            || (named == BillRow.Nature.PRORATED && described != BillRow.Nature.CHARGE);
    return new ChargeWording(
        often == null && ONE_TIME.matcher(description).find() ? Line.Kind.ONE_TIME : often,
        byDescription ? described : named,
        isCredit(kind) || kind.equalsIgnoreCase("refund") || kind.equalsIgnoreCase("discount"));
  }

  static boolean isCredit(String word) {
    return CREDIT.matcher(word).matches();
  }

  private static Line.@Nullable Kind often(String kind) {
    if (ONE_TIME.matcher(kind).find()) {
      return Line.Kind.ONE_TIME;
    }
    if (MONTHLY.matcher(kind).find()) {
      return Line.Kind.MONTHLY;
    }
    return USAGE.matcher(kind).find() ? Line.Kind.USAGE : null;
  }

  private static BillRow.Nature nature(String words) {
    if (ADJUSTMENT.matcher(words).find()) {
      return BillRow.Nature.ADJUSTMENT;
    }
    if (DISCOUNT.matcher(words).find()) {
      return BillRow.Nature.DISCOUNT;
    }
    return PRORATED.matcher(words).find() ? BillRow.Nature.PRORATED : BillRow.Nature.CHARGE;
  }
}
