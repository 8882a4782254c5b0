package isdnquote.audit.charge;

import isdnquote.core.UsState;
import isdnquote.order.Agreement;
import isdnquote.order.ContractRate;
import isdnquote.order.Service;
import isdnquote.pricing.Volume;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a bill's columns, or the flags in their place, say of the contract behind a row.
 *
 * @param state null if nothing gives it, which only an inventory allows
 * @param otherPri the account's PRI that is not on the bill
 * @param agreement null if nothing gives the term. With no start, a term is taken to be running.
 * @param disconnected the first day without service, if the row gives it
 * @param contractRate the negotiated rate of the row's USOC, if the row gives one
 */
public record BilledContract(
    @Nullable UsState state,
    Volume otherPri,
    @Nullable Agreement agreement,
    boolean suspended,
    @Nullable LocalDate disconnected,
    @Nullable BigDecimal contractRate) {

  /** The service at this row's negotiated rate, if it has one. */
  public Service applyTo(Service service, String usoc) {
    return contractRate == null
        ? service
        : service.with(
            service.agreement().withContractRates(List.of(new ContractRate(usoc, contractRate))));
  }
}
