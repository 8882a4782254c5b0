package isdnquote.contract;

import org.jspecify.annotations.Nullable;

/** The waiver that the customer asks for, if any, and the length of the replacing contract. */
public record Claim(@Nullable Reason reason, @Nullable Integer newTerm) {
  public static final Claim NONE = new Claim(null, null);
}
