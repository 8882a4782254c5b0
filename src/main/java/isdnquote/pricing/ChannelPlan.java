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
    int d = fas ? n : service.signaling() == PriService.Signaling.NFAS ? 1 : 2;
    long capacity =
        fas
            ? (long) n * sheet.limit(Rule.FAS, place).max()
            : (long) n * sheet.limit(Rule.NFAS, place).count(Setting.CHANNELS) - d;
    Integer asked = service.bChannels();
    return new ChannelPlan(asked == null ? capacity : asked, d, capacity, fas ? n : 1);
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
