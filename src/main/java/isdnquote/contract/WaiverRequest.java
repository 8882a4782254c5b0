package isdnquote.contract;

import org.jspecify.annotations.Nullable;

/** The waiver that the customer asks for, if any, and the length of the replacing contract. */
public record WaiverRequest(@Nullable WaiverReason reason, @Nullable Integer newTerm) {
  public static final WaiverRequest NONE = new WaiverRequest(null, null);
}
