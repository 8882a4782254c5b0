package isdnquote.order;

import isdnquote.core.Choice;
import isdnquote.core.ServiceKind;

/** What the order does to the service, which settles its one-time charges. */
public enum Activity implements Choice {
  NEW,
  EXISTING,
  RENEWAL,
  TERM_CONVERSION,
  CONVERSION,
  MEGALINK_UPGRADE,
  RESIDENCE_TRANSFER;

  /** Whether the service is being installed, and so pays its one-time charges. */
  public boolean installs() {
    return this == NEW || this == MEGALINK_UPGRADE;
  }

  /** Whether the service is already in place and begins a new term. */
  public boolean recommits() {
    return this == RENEWAL || this == TERM_CONVERSION;
  }

  public boolean isFor(ServiceKind service) {
    return switch (this) {
      case CONVERSION, MEGALINK_UPGRADE -> service == ServiceKind.PRI;
      case RESIDENCE_TRANSFER -> service == ServiceKind.BRI;
      default -> true;
    };
  }
}
