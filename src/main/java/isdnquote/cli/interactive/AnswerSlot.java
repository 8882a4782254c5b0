package isdnquote.cli.interactive;

import isdnquote.order.OrderKey;

/**
 * One answer of an order.
 *
 * @param service the service's position, from 0; always 0 for a key of the whole order
 */
record AnswerSlot(int service, OrderKey key) {
  AnswerSlot {
    service = key.scope() == OrderKey.Scope.ORDER ? 0 : service;
  }

  boolean ofOrder() {
    return key.scope() == OrderKey.Scope.ORDER;
  }
}
