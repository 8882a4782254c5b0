package isdnquote.planning;

import isdnquote.contract.WaiverRequest;

/**
 * How plans are to be compared.
 *
 * @param months how far to look ahead
 * @param waiver claimed on the day of leaving for a replacement
 */
public record PlanRequest(int months, WaiverRequest waiver) {
  public static PlanRequest over(int months) {
    return new PlanRequest(months, WaiverRequest.NONE);
  }
}
