package isdnquote.audit.timeline;

import isdnquote.core.UsState;
import isdnquote.order.Order;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Gives each account its pricer. With no inventory, a price depends only on the state and on the
 * contract that the bill states, so such accounts share their look-ups. It is for one thread.
 */
public final class AccountPricers {
  private final Pricer pricer;
  private final Consumer<Notice> notices;
  private final Map<UsState, StatedContracts> stated = new EnumMap<>(UsState.class);

  public AccountPricers(Pricer pricer, Consumer<Notice> notices) {
    this.pricer = pricer;
    this.notices = notices;
  }

  public Consumer<Notice> notices() {
    return notices;
  }

  public AccountPricer of(Order account) {
    return new AccountPricer(pricer, account, notices);
  }

  StatedContracts statedIn(Order account) {
    return stated.computeIfAbsent(account.state(), state -> new StatedContracts(of(account)));
  }
}
