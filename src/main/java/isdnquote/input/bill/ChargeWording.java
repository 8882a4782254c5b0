package isdnquote.input.bill;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.BillRow.Nature;
import isdnquote.core.Spelling;
import isdnquote.pricing.Line;
import isdnquote.tariff.Role;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a row's kind and description call it.
 *
 * @param kind null if they do not say how often it falls
 * @param credit whether the kind makes it a credit, whatever its sign
 */
public record ChargeWording(Line.@Nullable Kind kind, Nature nature, boolean credit) {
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

  /** Words that show a charge's nature. */
  private record Cue(Nature nature, Pattern pattern) {
    Cue(Nature nature, String pattern) {
      this(nature, words(pattern));
    }
  }

  /** The first that fits decides. */
  private static final List<Cue> CUES =
      List.of(
          new Cue(
              Nature.PAYMENT,
              "(payments?\\b(?! plan)|paid\\b|balance\\b|late (fee|charge|pay)|past due|amount"
                  + " due|deposit)"),
          new Cue(Nature.OUTAGE, "(outage|interruption|out[- ]of[- ]service|downtime|SLA\\b)"),
          new Cue(Nature.DISCOUNT, "(revers\\w* .*(discount|volume)|(discount|volume).* revers)"),
          new Cue(Nature.ADJUSTMENT, "(miss(ing|ed)|omitted) .*discount"),
          new Cue(
              Nature.REMOVED,
              "(service|channels?|lines?|circuit)"
                  + " (removed|disconnected|discontinued)(?!.*discount)"),
          new Cue(
              Nature.ADJUSTMENT,
              "(refund|adjust|adj\\b|correction|dispute|revers|overcharge|rate"
                  + " (change|increase|difference))"),
          new Cue(Nature.DISCOUNT, "(discount|volume|promo|suspension credit)"),
          new Cue(
              Nature.PRORATED,
              "(pro[- ]?rat|part(ial)?[- ]month|partial\\b|fractional|service added)"),
          new Cue(Nature.CREDIT, "credit"));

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
    Nature named = named(kind);
    Line.Kind often = often(kind);
    if (often == null && named == Nature.CHARGE && !NEUTRAL.matcher(kind).matches()) {
      return null;
    }
    Nature described = described(description, hasUsoc);
    // The more exact word wins: a discount on a part month is a discount, though its kind is
    // "Prorated".
    boolean vague = named == Nature.CHARGE || named == Nature.CREDIT || named == Nature.PRORATED;
    boolean byDescription =
        described.isOutside()
            || described == Nature.REMOVED
            || (vague
                && described != Nature.CHARGE
                && (described != Nature.CREDIT || named == Nature.CHARGE));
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

  private static Nature named(String kind) {
    Nature nature = nature(kind);
    if (nature != Nature.PAYMENT && TAX.matcher(kind).find()) {
      return Nature.TAX;
    }
    if (isCredit(kind)) {
      return Nature.CREDIT;
    }
    return nature == Nature.CREDIT && NEUTRAL.matcher(kind).matches() ? Nature.CHARGE : nature;
  }

  private static Nature described(String description, boolean hasUsoc) {
    Nature nature = nature(description);
    if (nature != Nature.PAYMENT && (hasUsoc ? TAX_ON_USOC : TAX).matcher(description).find()) {
      return Nature.TAX;
    }
    return !hasUsoc && !nature.isOutside() && FOREIGN.matcher(description).find()
        ? Nature.FOREIGN
        : nature;
  }

  private static Nature nature(String words) {
    return CUES.stream()
        .filter(cue -> cue.pattern.matcher(words).find())
        .map(Cue::nature)
        .findFirst()
        .orElse(Nature.CHARGE);
  }
}
