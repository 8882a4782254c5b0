package isdnquote.pricing.bri;

import isdnquote.core.Fault;
import isdnquote.core.Words;
import isdnquote.order.BriService;
import isdnquote.order.OrderKey;
import isdnquote.pricing.OrderedFeatures;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import java.util.List;

/**
 * Limits on which user or directory number has a BRI feature. An order gives only totals, so these
 * are errors only where no assignment of the totals could meet them.
 */
final class FeatureLimits {
  private final BriService service;
  private final OrderedFeatures features;
  private final Worksheet sheet;

  private FeatureLimits(BriService service, OrderedFeatures features, Worksheet sheet) {
    this.service = service;
    this.features = features;
    this.sheet = sheet;
  }

  static void check(BriService service, OrderedFeatures features, Worksheet sheet) {
    if (features.all().isEmpty()) {
      return;
    }
    FeatureLimits limits = new FeatureLimits(service, features, sheet);
    long numbers = service.profiles() + features.quantity("secondary-dn");
    limits.oneKindEach(Rule.CONFERENCE_LIMIT, service.profiles(), "user profile");
    limits.oneKindEach(Rule.BUSY_FORWARDING_LIMIT, numbers, "directory number");
    limits.oneKindEach(Rule.NO_ANSWER_FORWARDING_LIMIT, numbers, "directory number");
    limits.paths();
  }

  private void oneKindEach(Rule rule, long holders, String holder) {
    Provision limit = sheet.snapshot().provision(rule);
    if (limit == null) {
      return;
    }
    List<String> kinds =
        limit.names(Setting.FEATURES).stream().filter(name -> features.quantity(name) > 0).toList();
    if (kinds.size() > 1 && total(kinds) > holders) {
      forbid(
          limit,
          "a "
              + holder
              + " takes only one of "
              + Words.list(kinds, "and")
              + ", and "
              + total(kinds)
              + " are ordered for "
              + Words.count(holders, holder),
          "order fewer");
    }
  }

  private void paths() {
    Provision limit = sheet.snapshot().provision(Rule.FORWARDING_PATHS);
    if (limit == null) {
      return;
    }
    long paths = total(limit.names(Setting.FEATURES));
    long forwarding = total(limit.names(Setting.PER));
    if (paths > forwarding * limit.max()) {
      forbid(
          limit,
          "each call forwarding feature takes at most "
              + limit.max()
              + " additional paths, and the order has "
              + paths
              + " for "
              + Words.count(forwarding, "such feature"),
          "order fewer paths or add a forwarding feature");
    }
  }

  private long total(List<String> names) {
    return names.stream().mapToLong(features::quantity).sum();
  }

  private void forbid(Provision limit, String wrong, String cure) {
    sheet.forbid(limit.citation(), Fault.CAPACITY, service.place(OrderKey.FEATURES), wrong, cure);
  }
}
