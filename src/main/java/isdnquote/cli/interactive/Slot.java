package isdnquote.cli.interactive;

import isdnquote.order.OrderKey;

/**
 * One answer of an order.
 *
 * @param service the service's position, from 0; it means nothing for a key of the whole order
 */
record Slot(int service, OrderKey key) {
  boolean ofOrder() {
    return key.scope() == OrderKey.Scope.ORDER;
  }
}
