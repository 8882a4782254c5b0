package isdnquote.pricing;

import isdnquote.core.Place;
import isdnquote.order.OrderKey;
import isdnquote.order.PriService;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;

/**
 * A PRI service's channel plan.
 *
 * @param capacity the most B-channels that fit beside the D-channels
 * @param groups signaling groups
 */
public record ChannelPlan(long b, int d, long capacity, int groups) {
  public static ChannelPlan of(PriService service, Worksheet sheet) {
    int n = service.interfaces();
    Place place = service.place(OrderKey.SIGNALING);
    boolean fas = service.signaling() == PriService.Signaling.FAS;
    int d = dChannels(service.signaling(), n);
    long capacity = capacity(service.signaling(), n, sheet, place);
    Integer asked = service.bChannels();
    return new ChannelPlan(asked == null ? capacity : asked, d, capacity, fas ? n : 1);
  }

  private static int dChannels(PriService.Signaling signaling, int interfaces) {
    return switch (signaling) {
      case FAS -> interfaces;
      case NFAS -> 1;
      case NFAS_BACKUP -> 2;
    };
  }

  /** The most B-channels that fit in one service. */
  public static long capacity(
      PriService.Signaling signaling, int interfaces, Worksheet sheet, Place place) {
    return signaling == PriService.Signaling.FAS
        ? (long) interfaces * sheet.limit(Rule.FAS, place).max()
        : (long) interfaces * sheet.limit(Rule.NFAS, place).count(Setting.CHANNELS)
            - dChannels(signaling, interfaces);
  }

  /**
   * The most B-channels that so many interfaces carry under any signaling with at least so many
   * D-channels.
   */
  public static long mostOn(long interfaces, long dChannels, Worksheet sheet, Place place) {
    Provision nfas = sheet.limit(Rule.NFAS, place);
    long groups = (interfaces + nfas.max() - 1) / nfas.max();
    return interfaces * nfas.count(Setting.CHANNELS) - Math.max(dChannels, groups);
  }

  @Override
  public String toString() {
    return b + "B+" + (d == 1 ? "" : d) + "D";
  }
}
