package isdnquote.pricing.pri;

import isdnquote.money.Decimals;
import isdnquote.money.Money;
import isdnquote.order.OrderKey;
import isdnquote.order.PriService;
import isdnquote.pricing.ServiceCharges;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import java.math.BigDecimal;

/**
 * Local usage on usage-sensitive B-channels: a share of the list price, less an allowance, up to a
 * cap.
 */
final class LocalUsage {
  private LocalUsage() {}

  static void price(PriService service, long channels, ServiceCharges charges) {
    Worksheet sheet = charges.sheet();
    if (!service.option().isInward()) {
      sheet.exclude(Rule.PRI_TOLL);
    }
    if (service.billing() == PriService.Billing.FLAT) {
      return;
    }
    Provision rule = sheet.require(Rule.LOCAL_USAGE, service.place(OrderKey.BILLING));
    if (rule == null) {
      return;
    }
    sheet.exclude(Rule.OPERATOR_CALLS);
    PriService.Usage usage = service.usage();
    if (usage.bandsAbc().signum() > 0) {
      bandsAbc(usage, channels, rule, charges);
    }
    if (usage.otherBands().signum() > 0) {
      BigDecimal share = Decimals.percentOf(usage.otherBands(), rule.percent());
      charges.usage(
          "Local usage, other bands",
          new Money(share),
          rule,
          share(usage.otherBands(), share, rule) + ".");
    }
    if (usage.bandsAbc().signum() == 0 && usage.otherBands().signum() == 0) {
      sheet
          .diagnostics()
          .exclude("Local usage, since no `usage-abc` or `usage-other` was given", rule.citation());
    }
  }

  private static void bandsAbc(
      PriService.Usage usage, long channels, Provision rule, ServiceCharges charges) {
    BigDecimal share = Decimals.percentOf(usage.bandsAbc(), rule.percent());
    Money allowance = Money.of(channels, rule.decimal(Setting.ALLOWANCE));
    Money cap = Money.of(channels, rule.decimal(Setting.CAP));
    BigDecimal over = share.subtract(allowance.amount()).max(BigDecimal.ZERO);
    String steps =
        share(usage.bandsAbc(), share, rule)
            + "; less "
            + channels
            + " x "
            + Decimals.dollars(rule.decimal(Setting.ALLOWANCE))
            + " allowance leaves "
            + Decimals.dollars(over)
            + "; "
            + (usage.resold()
                ? "resold service has no cap."
                : "the cap is "
                    + channels
                    + " x "
                    + Decimals.dollars(rule.decimal(Setting.CAP))
                    + " = "
                    + cap.dollars()
                    + ".");
    charges.usage(
        "Local usage, Bands A-C",
        new Money(usage.resold() ? over : over.min(cap.amount())),
        rule,
        steps);
  }

  private static String share(BigDecimal usage, BigDecimal share, Provision rule) {
    return Decimals.percent(rule.percent())
        + " of "
        + Decimals.dollars(usage)
        + " is "
        + Decimals.dollars(share);
  }
}
