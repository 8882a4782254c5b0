package isdnquote.input.bill;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.BillRow.Nature;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.Wording;
import isdnquote.pricing.Line;
import isdnquote.tariff.Role;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a row's kind and description call it.
 *
 * @param kind null if they do not say how often it falls
 * @param credit whether the kind makes it a credit, whatever its sign
 */
public record ChargeWording(Line.@Nullable Kind kind, Nature nature, boolean credit) {
  private static final Pattern AFTER_A_WORD = Pattern.compile("[\\w,] $");

  /** Null if the kind is not a word that bills use for one. */
  public static @Nullable ChargeWording of(
      Layout layout, String kind, String description, boolean hasUsoc) {
    Nature named = named(layout, kind);
    Line.Kind often = often(layout, kind);
    if (often == null && named == Nature.CHARGE && !isNeutral(layout, kind)) {
      return null;
    }
    Nature described = described(layout, description, hasUsoc);
    // The more exact word wins: a discount on a part month is a discount, though its kind is
    // "Prorated".
    boolean vague = named == Nature.CHARGE || named == Nature.CREDIT || named == Nature.PRORATED;
    boolean byDescription =
        described.isOutside()
            || described == Nature.REMOVED
            || (vague
                && described != Nature.CHARGE
                && (described != Nature.CREDIT || named == Nature.CHARGE));
    if (hasUsoc
        ? often == null && isUsageOfUsoc(layout, description)
        : layout.finds(description, Wording.USAGE)) {
      often = Line.Kind.USAGE;
    }
    return new ChargeWording(
        often == null && layout.finds(description, Wording.ONE_TIME) ? Line.Kind.ONE_TIME : often,
        byDescription ? described : named,
        isCredit(layout, kind)
            || layout.words(Wording.REFUND).include(kind)
            || (layout.words(Wording.DISCOUNT).include(kind)
                && !layout.finds(description, Wording.REVERSAL)));
  }

  /** What a description alone calls a charge. */
  public static ChargeWording of(Layout layout, String description, boolean hasUsoc) {
    return requireNonNull(of(layout, "", description, hasUsoc));
  }

  /** Beside a USOC, the word may be part of its name: "DSL access, usage plan A". */
  private static boolean isUsageOfUsoc(Layout layout, String description) {
    return layout.words(Wording.USAGE_OF_USOC).in(description).stream()
        .anyMatch(found -> !AFTER_A_WORD.matcher(description).region(0, found.start()).find());
  }

  /** What a discount's wording says that it is on; null if it does not say. */
  static Role.@Nullable Family family(Layout layout, String description) {
    return layout.finds(description, Wording.INTERFACE)
        ? Role.Family.INTERFACE
        : layout.finds(description, Wording.CHANNEL) ? Role.Family.B_CHANNEL : null;
  }

  static boolean isCredit(Layout layout, String word) {
    return word.equals("-") || layout.words(Wording.CREDIT_MARK).include(word);
  }

  private static boolean isNeutral(Layout layout, String kind) {
    return kind.isEmpty()
        || kind.equals("+")
        || layout.words(Wording.DEBIT_MARK).include(kind)
        || layout.words(Wording.PLAIN_KIND).open(kind)
        || layout.finds(kind, Wording.CREDIT);
  }

  private static Line.@Nullable Kind often(Layout layout, String kind) {
    if (layout.finds(kind, Wording.ONE_TIME)) {
      return Line.Kind.ONE_TIME;
    }
    if (layout.finds(kind, Wording.MONTHLY, Wording.BACK_BILLED)) {
      return Line.Kind.MONTHLY;
    }
    return layout.finds(kind, Wording.USAGE) ? Line.Kind.USAGE : null;
  }

  private static Nature named(Layout layout, String kind) {
    Nature nature = nature(layout, kind);
    if (nature != Nature.PAYMENT && layout.finds(kind, Wording.TAX, Wording.FEE)) {
      return Nature.TAX;
    }
    if (isCredit(layout, kind)) {
      return Nature.CREDIT;
    }
    return nature == Nature.CREDIT ? Nature.CHARGE : nature;
  }

  private static Nature described(Layout layout, String description, boolean hasUsoc) {
    Nature nature = nature(layout, description);
    if (nature != Nature.PAYMENT
        && (layout.finds(description, Wording.TAX)
            || (!hasUsoc && layout.finds(description, Wording.FEE)))) {
      return Nature.TAX;
    }
    return !hasUsoc && !nature.isOutside() && layout.finds(description, Wording.FOREIGN)
        ? Nature.FOREIGN
        : nature;
  }

  /** The first that fits decides. */
  private static Nature nature(Layout layout, String words) {
    if (layout.finds(words, Wording.PAYMENT, Wording.ACCOUNT_ACTIVITY)) {
      return Nature.PAYMENT;
    }
    if (layout.finds(words, Wording.OUTAGE)) {
      return Nature.OUTAGE;
    }
    boolean discount = layout.finds(words, Wording.DISCOUNT);
    if (discount && layout.finds(words, Wording.REVERSAL)) {
      return Nature.DISCOUNT;
    }
    if (discount && layout.finds(words, Wording.MISSED)) {
      return Nature.ADJUSTMENT;
    }
    if (!discount && layout.finds(words, Wording.REMOVED)) {
      return Nature.REMOVED;
    }
    if (layout.finds(words, Wording.ADJUSTMENT, Wording.REFUND, Wording.REVERSAL)) {
      return Nature.ADJUSTMENT;
    }
    if (discount) {
      return Nature.DISCOUNT;
    }
    if (layout.finds(words, Wording.PRORATED)) {
      return Nature.PRORATED;
    }
    return layout.finds(words, Wording.CREDIT) ? Nature.CREDIT : Nature.CHARGE;
  }
}
