package isdnquote.contract;

import isdnquote.core.ServiceKind;
import isdnquote.core.Spelling;
import isdnquote.tariff.Rule;

/** The grounds on which a termination charge may be waived. */
public enum WaiverReason {
  BVOIP(Rule.BVOIP_WAIVER),
  FAST_PACKET(Rule.FAST_PACKET_WAIVER),
  CONVERSION(Rule.CONVERSION),
  MOVE(Rule.MOVE_WAIVER),
  ERS_REARRANGEMENT(Rule.ERS_REARRANGEMENT_WAIVER),
  UPGRADE(Rule.UPGRADE_WAIVER),
  TRANSFER(Rule.TRANSFER_WAIVER);

  private final Rule rule;

  WaiverReason(Rule rule) {
    this.rule = rule;
  }

  Rule rule() {
    return rule;
  }

  public String key() {
    return Spelling.code(this);
  }

  public ServiceKind service() {
    return this == UPGRADE ? ServiceKind.BRI : ServiceKind.PRI;
  }

  /** Whether it turns on the length of the contract that replaces the service. */
  public boolean needsNewTerm() {
    return this == FAST_PACKET || this == CONVERSION || this == UPGRADE;
  }
}
