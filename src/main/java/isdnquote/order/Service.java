package isdnquote.order;

import isdnquote.core.Place;
import isdnquote.core.ServiceKind;

/** One PRI arrangement or one group of like BRI lines. */
public sealed interface Service permits PriService, BriService {
  ServiceDetails details();

  ServiceKind kind();

  Service with(Agreement agreement);

  default Agreement agreement() {
    return details().agreement();
  }

  default Place place(OrderKey key) {
    return details().places().of(key);
  }
}
