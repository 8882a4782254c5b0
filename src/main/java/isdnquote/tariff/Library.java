package isdnquote.tariff;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.UsState;
import isdnquote.core.Words;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * The tariffs of every state on file. A state is loaded when it is first asked for. Threads may
 * share it.
 */
public final class Library {
  private final Catalog catalog;
  private final Set<UsState> states;
  private final Function<UsState, Tariff> loader;
  private final Map<UsState, Tariff> loaded = new ConcurrentHashMap<>();

  public Library(Catalog catalog, Set<UsState> states, Function<UsState, Tariff> loader) {
    this.catalog = catalog;
    this.states = EnumSet.copyOf(states);
    this.loader = loader;
  }

  public Catalog catalog() {
    return catalog;
  }

  public List<UsState> states() {
    return List.copyOf(states);
  }

  /** A state's tariff, which has no filings if the state is not on file. */
  public Tariff of(UsState state) {
    return loaded.computeIfAbsent(state, loader);
  }

  /** A state's tariff, or a refusal that says which states are on file. */
  public Tariff require(UsState state, Place place) {
    if (!states.contains(state)) {
      throw new Refusal(
          Fault.STATE_NOT_ON_FILE,
          "no "
              + state.title()
              + " tariff is on file, only "
              + Words.list(states, "and")
              + "; add its filing with `isdn-quote tariffs --add FILE`, or use one once with"
              + " --tariffs",
          place);
    }
    return of(state);
  }
}
