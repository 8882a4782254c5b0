package isdnquote.pricing;

import isdnquote.core.Choice;
import isdnquote.core.Citation;
import isdnquote.money.Money;
import isdnquote.tariff.Role;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One charge or credit. Its amount is quantity times rate, rounded once.
 *
 * @param service the service's number in the order, from 1
 * @param basis the column or rule that gave the rate
 * @param role null for usage billed at another section's rates
 * @param discount for a credit, its share of the line before it and what earned it
 * @param why the reasons for the quantity and rate, put into words only when asked for
 */
public record Line(
    int service,
    Kind kind,
    @Nullable String usoc,
    String description,
    long quantity,
    BigDecimal rate,
    Money amount,
    String basis,
    boolean inferred,
    Citation citation,
    @Nullable Role role,
    @Nullable Discount discount,
    Supplier<String> why) {

  /** How often a charge falls. */
  public enum Kind implements Choice {
    ONE_TIME,
    MONTHLY,
    USAGE;

    @Override
    public List<String> aliases() {
      return switch (this) {
        case ONE_TIME -> List.of("nonrecurring", "nrc", "installation");
        case MONTHLY -> List.of("recurring", "mrc");
        case USAGE -> List.of();
      };
    }
  }

  /** Whether it is the interface or DSL, whose rate stands for the service's plan. */
  public boolean showsPlan() {
    return inFamily("interface") || inFamily("dsl");
  }

  public boolean inFamily(String family) {
    return role != null && role.inFamily(family);
  }
}
