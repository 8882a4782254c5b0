package isdnquote.planning;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.money.Decimals;
import java.math.BigDecimal;

/**
 * The load that a PRI must carry.
 *
 * @param channels the B-channels needed
 * @param description the load as the user gave it
 */
public record Traffic(int channels, String description) {
  public static final int MOST_CHANNELS = 10_000;

  public static Traffic ofCalls(long calls, Place place) {
    return new Traffic(checked(calls, place), Words.count(calls, "call") + " at once");
  }

  /**
   * The fewest channels on which Erlang B blocks no more than a share of the calls.
   *
   * @param blocking in percent
   */
  public static Traffic ofErlangs(BigDecimal erlangs, BigDecimal blocking, Place place) {
    double load = erlangs.doubleValue();
    double allowed = blocking.movePointLeft(2).doubleValue();
    int channels = 0;
    for (double blocked = 1;
        load > 0 && blocked > allowed && channels <= MOST_CHANNELS;
        blocked = load * blocked / (channels + load * blocked)) {
      channels++;
    }
    return new Traffic(
        checked(channels, place),
        erlangs.stripTrailingZeros().toPlainString()
            + " erlangs at "
            + Decimals.percent(blocking)
            + " blocking ("
            + Words.count(channels, "channel")
            + ")");
  }

  private static int checked(long channels, Place place) {
    if (channels < 1) {
      throw new Refusal(Fault.BAD_VALUE, "there is no traffic to carry; give more than 0", place);
    }
    if (channels > MOST_CHANNELS) {
      throw new Refusal(
          Fault.TOO_LARGE,
          "this needs over "
              + Words.count(MOST_CHANNELS, "channel")
              + ", which is the limit; design each site apart",
          place);
    }
    return (int) channels;
  }
}
