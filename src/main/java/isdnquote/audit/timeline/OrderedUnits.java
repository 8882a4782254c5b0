package isdnquote.audit.timeline;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.ledger.LedgerEntry;
import isdnquote.order.Service;
import isdnquote.pricing.Line;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How many of one USOC an inventory's service has, while rows take their share of them. */
final class OrderedUnits {

  final Service service;
  final Certainty certainty;
  final long quantity;
  private long left;

  private OrderedUnits(Service service, Certainty certainty, long quantity) {
    this.service = service;
    this.certainty = certainty;
    this.quantity = quantity;
    this.left = quantity;
  }

  /** The entry's USOC among a service's lines; null if the service should have none of it. */
  static @Nullable OrderedUnits of(Service service, List<Line> lines, LedgerEntry entry) {
    Certainty certainty = null;
    long quantity = 0;
    for (Line line : lines) {
      if (entry.usoc().equals(line.usoc())) {
        Certainty own = Certainty.of(service, requireNonNull(line.role()));
        certainty = certainty == null || own == Certainty.UNKNOWN ? own : certainty;
        quantity += line.quantity();
      }
    }
    if (certainty == null) {
      return Certainty.isOpenQuestion(service, entry.role()) ? any(service) : null;
    }
    return new OrderedUnits(service, certainty, quantity);
  }

  /** As many as the bill says. */
  static OrderedUnits any(Service service) {
    return new OrderedUnits(service, Certainty.UNKNOWN, 0);
  }

  long left() {
    return left;
  }

  /** Takes up to so many units, and says how many it could. */
  long take(long units) {
    long taken = certainty == Certainty.UNKNOWN ? units : Math.min(units, left);
    left = Math.max(0, left - taken);
    return taken;
  }
}
