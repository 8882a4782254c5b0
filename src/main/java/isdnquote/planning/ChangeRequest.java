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
 * @param setsTerm whether a term is asked for, though it may be as long as one that has expired
 */
public record ChangeRequest(
    Order wanted,
    List<String> removed,
    List<Service> added,
    WaiverRequest waiver,
    boolean setsTerm) {}
