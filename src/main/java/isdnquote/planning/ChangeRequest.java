package isdnquote.planning;

import isdnquote.contract.WaiverRequest;
import isdnquote.order.Order;
import isdnquote.order.Service;
import java.util.List;

/**
 * What a customer wants in place of an order.
 *
 * @param removed the names of services in {@code wanted} that are to go all the same
 * @param added new services, beside those of {@code wanted}
 */
public record ChangeRequest(
    Order wanted, List<String> removed, List<Service> added, WaiverRequest waiver) {}
