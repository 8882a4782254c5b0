package isdnquote.input.bill;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.BillRow;
import isdnquote.core.Spelling;
import isdnquote.pricing.Line;
import isdnquote.tariff.Role;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a row's kind and description call it.
 *
 * @param kind null if they do not say how often it falls
 * @param credit whether the kind makes it a credit, whatever its sign
 */
public record ChargeWording(Line.@Nullable Kind kind, BillRow.Nature nature, boolean credit) {
  private static final Pattern ONE_TIME =
      words("(install(ation)?|non[- ]?recurring|one[- ]?time|NRC)\\b");
  private static final Pattern MONTHLY =
      words("(monthly|recurring|MRC|back[- ]?bill\\w*|retro\\w*)\\b");
  private static final Pattern USAGE = words("(usage|toll|calls?)\\b");
  private static final Pattern TAX = words("(tax(es)?|surcharges?|fees?|regulatory)\\b");

  /** Beside a USOC, these words may be part of its name: "DSL access, usage plan A". */
  private static final Pattern USAGE_OF_USOC =
      words("(?<![\\w,] )((local|toll|measured|metered) )?usage\\b(?![- ](plan|option|sensitive))");

  private static final Pattern TAX_ON_USOC =
      words(
          "(?<!(before|pre|plus|with|without|excl|incl|excluding|including)\\.?[-"
              + " ])(tax(es)?|surcharges?)\\b");
  private static final Pattern FOREIGN =
      words(
          "(federal|universal service|USF|E?-?911|long"
              + " distance|directory|internet|equipment|wireless)\\b");

  /** The first that fits decides. */
  private static final List<Map.Entry<Pattern, BillRow.Nature>> NATURES =
      List.of(
          Map.entry(
              words(
                  "(payments?\\b(?! plan)|paid\\b|balance\\b|late (fee|charge|pay)|past due|amount"
                      + " due|deposit)"),
              BillRow.Nature.PAYMENT),
          Map.entry(
              words("(outage|interruption|out[- ]of[- ]service|downtime|SLA\\b)"),
              BillRow.Nature.OUTAGE),
          Map.entry(
              words("(revers\\w* .*(discount|volume)|(discount|volume).* revers)"),
              BillRow.Nature.DISCOUNT),
          Map.entry(words("(miss(ing|ed)|omitted) .*discount"), BillRow.Nature.ADJUSTMENT),
          Map.entry(
              words(
                  "(service|channels?|lines?|circuit)"
                      + " (removed|disconnected|discontinued)(?!.*discount)"),
              BillRow.Nature.REMOVED),
          Map.entry(
              words(
                  "(refund|adjust|adj\\b|correction|dispute|revers|overcharge|rate"
                      + " (change|increase|difference))"),
              BillRow.Nature.ADJUSTMENT),
          Map.entry(words("(discount|volume|promo|suspension credit)"), BillRow.Nature.DISCOUNT),
          Map.entry(
              words("(pro[- ]?rat|part(ial)?[- ]month|partial\\b|fractional|service added)"),
              BillRow.Nature.PRORATED),
          Map.entry(words("credit"), BillRow.Nature.CREDIT));

  private static final Pattern SECTION =
      Pattern.compile(
          "(?i)([\\p{L}&,]+"
              + " +){0,5}(charges|credits|discounts|promotions|fees|taxes|surcharges|adjustments|activity|summary|details?|equipment|services|(monthly|local)"
              + " service|one ?time|(non ?)?recurring|monthly|usage)");

  private static final Pattern CREDIT = Pattern.compile("(?i)credits?|cr?\\.?|-");
  private static final Pattern NEUTRAL =
      Pattern.compile(
          "(?i)|debit|d[rb]?\\.?|\\+|charges?|service|other.*|occ|oc&c|late.*|.*credit.*");

  private static Pattern words(String pattern) {
    return Pattern.compile("(?i)\\b" + pattern);
  }

  /** Null if the kind is not a word that bills use for one. */
  public static @Nullable ChargeWording of(String kind, String description, boolean hasUsoc) {
    BillRow.Nature named =
        TAX.matcher(kind).find() && nature(kind) != BillRow.Nature.PAYMENT
            ? BillRow.Nature.TAX
            : isCredit(kind)
                ? BillRow.Nature.CREDIT
                : NEUTRAL.matcher(kind).matches() && nature(kind) == BillRow.Nature.CREDIT
                    ? BillRow.Nature.CHARGE
                    : nature(kind);
    Line.Kind often = often(kind);
    if (often == null && named == BillRow.Nature.CHARGE && !NEUTRAL.matcher(kind).matches()) {
      return null;
    }
    BillRow.Nature described = described(description, hasUsoc);
    // The more exact word wins: a discount on a part month is a discount, though its kind is
    // "Prorated".
    boolean vague =
        named == BillRow.Nature.CHARGE
            || named == BillRow.Nature.CREDIT
            || named == BillRow.Nature.PRORATED;
    boolean byDescription =
        described.isOutside()
            || described == BillRow.Nature.REMOVED
            || (vague
                && described != BillRow.Nature.CHARGE
                && (described != BillRow.Nature.CREDIT || named == BillRow.Nature.CHARGE));
    if ((hasUsoc ? USAGE_OF_USOC : USAGE).matcher(description).find()
        && (often == null || !hasUsoc)) {
      often = Line.Kind.USAGE;
    }
    return new ChargeWording(
        often == null && ONE_TIME.matcher(description).find() ? Line.Kind.ONE_TIME : often,
        byDescription ? described : named,
        isCredit(kind)
            || kind.equalsIgnoreCase("refund")
            || (kind.equalsIgnoreCase("discount") && !description.matches("(?i).*revers.*")));
  }

  /** What a description alone calls a charge. */
  public static ChargeWording of(String description, boolean hasUsoc) {
    return requireNonNull(of("", description, hasUsoc));
  }

  /**
   * The kind that a heading such as "One-time charges" gives the rows under it: empty for any other
   * section of a bill, and null if the text heads none.
   */
  public static @Nullable String section(String text) {
    String title =
        text.replaceAll("(?i)\\(?\\bcont(inued|'?d)\\b\\)?|[^\\p{L}\\d&, ]", " ").strip();
    if (!SECTION.matcher(title).matches()) {
      return null;
    }
    return ONE_TIME.matcher(title).find()
            && !MONTHLY.matcher(ONE_TIME.matcher(title).replaceAll("")).find()
            && !title.matches("(?i).*(other|prorat|partial|fraction).*")
        ? Line.Kind.ONE_TIME.key()
        : "";
  }

  /** Whether a title says that what it heads sums up other rows. */
  public static boolean isSummary(String title) {
    return title.matches(
        "(?i)[\\p{L} ]{0,20}\\b(summary|recap|totals|overview|pivot)\\b[\\p{L} ]{0,25}:?");
  }

  /** What a discount's wording says that it is on; null if it does not say. */
  static Role.@Nullable Family family(String description) {
    String folded = Spelling.fold(description);
    return folded.contains("interface")
        ? Role.Family.INTERFACE
        : folded.contains("channel") ? Role.Family.B_CHANNEL : null;
  }

  static boolean isCredit(String word) {
    return !word.isEmpty() && CREDIT.matcher(word).matches();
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

  private static BillRow.Nature described(String description, boolean hasUsoc) {
    BillRow.Nature nature = nature(description);
    if (nature != BillRow.Nature.PAYMENT
        && (hasUsoc ? TAX_ON_USOC : TAX).matcher(description).find()) {
      return BillRow.Nature.TAX;
    }
    return !hasUsoc && !nature.isOutside() && FOREIGN.matcher(description).find()
        ? BillRow.Nature.FOREIGN
        : nature;
  }

  private static BillRow.Nature nature(String words) {
    return NATURES.stream()
        .filter(each -> each.getKey().matcher(words).find())
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(BillRow.Nature.CHARGE);
  }
}
