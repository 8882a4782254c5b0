package isdnquote.audit;

import isdnquote.audit.charge.BillTiming;
import isdnquote.pricing.Pricer;

/**
 * How bills are to be judged.
 *
 * @param triesOtherTiming whether to find the claims that turn on the timing, which takes a second
 *     audit of their accounts
 */
public record AuditMethod(Pricer pricer, BillTiming timing, boolean triesOtherTiming) {}
