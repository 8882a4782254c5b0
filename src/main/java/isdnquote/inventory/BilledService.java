package isdnquote.inventory;

import isdnquote.audit.charge.BillRow;
import isdnquote.audit.ledger.Posting;
import isdnquote.core.ServiceKind;
import isdnquote.order.Agreement;
import isdnquote.tariff.Role;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One full month of a service's charges and discounts. It has at least one charge. */
record BilledService(List<Posting> postings) {

  /** Whether the role is an interface or a BRI line, of which a service is made. */
  static boolean isLine(Role role) {
    return role.inFamily(Role.Family.INTERFACE) || role.inFamily(Role.Family.DSL);
  }

  /** Less any that repeats another, since an inventory that counted it would hide the error. */
  List<Posting> charges() {
    return postings.stream()
        .filter(posting -> posting.isCharge() && posting.effect() != Posting.Effect.REPEAT)
        .toList();
  }

  ServiceKind kind() {
    return charges().get(0).role().service();
  }

  /** The row that speaks for its contract. */
  BillRow lead() {
    List<Posting> charges = charges();
    return charges.stream()
        .filter(charge -> isLine(charge.role()))
        .findFirst()
        .orElse(charges.get(0))
        .row();
  }

  List<String> circuits() {
    Map<String, String> spellings = new LinkedHashMap<>();
    postings.forEach(
        posting -> spellings.putIfAbsent(posting.circuitKey(), posting.row().circuit()));
    spellings.remove("");
    return List.copyOf(spellings.values());
  }

  /** The quantity that the bill states of the roles that pass a test. */
  long quantity(Predicate<Role> counted) {
    return charges().stream()
        .filter(charge -> counted.test(charge.role()))
        .mapToLong(Posting::quantity)
        .sum();
  }

  /** Charges for other days, or under another stated contract, are another service's. */
  boolean mayJoin(BilledService other) {
    Agreement own = lead().contract().agreement();
    Agreement others = other.lead().contract().agreement();
    return charges().get(0).days().overlaps(other.charges().get(0).days())
        && (own == null
            || others == null
            || (own.term() == others.term() && Objects.equals(own.start(), others.start())));
  }

  BilledService plus(BilledService other) {
    return new BilledService(Stream.concat(postings.stream(), other.postings.stream()).toList());
  }
}
