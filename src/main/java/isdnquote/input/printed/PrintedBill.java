package isdnquote.input.printed;

import isdnquote.input.bill.DraftBill;
import isdnquote.money.Money;
import isdnquote.pricing.Notice;
import org.jspecify.annotations.Nullable;

/**
 * One bill or service record of a printed file.
 *
 * @param isRecord whether it calls itself a service record
 * @param failure why its total does not prove it; null if it does
 * @param total the total that it failed to reach, if it prints one
 */
public record PrintedBill(
    DraftBill bill, boolean isRecord, @Nullable Notice failure, @Nullable Money total) {}
