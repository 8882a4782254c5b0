package isdnquote.contract;

import isdnquote.order.PriService;
import org.jspecify.annotations.Nullable;

/** What a change shows of a PRI service, to which a waiver's conditions are held. */
public record ChangeFacts(boolean changesOption, boolean hasErs, int interfacesDropped) {
  /** {@code is} is null if the service goes altogether. */
  public static ChangeFacts of(PriService was, @Nullable PriService is) {
    return is == null
        ? new ChangeFacts(false, was.option().isErs(), was.interfaces())
        : new ChangeFacts(
            was.option() != is.option(),
            was.option().isErs() || is.option().isErs(),
            Math.max(0, was.interfaces() - is.interfaces()));
  }
}
