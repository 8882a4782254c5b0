# Disconnections, successive contracts and negotiated rates. A Kentucky PRI on 24 to 48 months is 130 + 375 + 23×55 + 0.20.

- name: A negotiated rate is net, and its units still earn the others their tier
  order: {state: GA, date: 2026-12-01, term: 36, contract-start: 2025-06-01, interfaces: 6, numbers: 200, contract-rates: PR71V=300}
  working: 6×130 + 6×300 + 0.96×138×75 + 200×0.20
  expect: {monthly: 12556.00}

- name: An extension keeps a negotiated rate
  order: {state: KY, date: 2020-03-01, term: 24, contract-start: 2018-01-01, extensions: [12], contract-rates: {PR71V: 300, pr7bv: 42.50}}
  working: 130 + 300 + 23×42.50 + 0.20
  expect: {monthly: 1407.70}

- name: Monthly Extension is 150% of a negotiated rate, unless it is a single rate
  order: {state: KY, date: 2020-03-01, term: 24, contract-start: 2018-01-01, contract-rates: "PR71V=300; PR7TF=0.10"}
  working: 1.5×(130 + 300 + 23×55) + 0.10
  expect: {monthly: 2542.60}

- name: A renewal goes back to the tariff
  command: compare --months 12
  order: {state: KY, date: 2020-03-01, term: 24, contract-start: 2018-01-01, contract-rates: PR71V=300}
  working: stay = 12×(1.5×(130 + 300 + 23×55) + 0.20); renew 12 = 12×1915.20; renew 24 = 12×1770.20 + 12×252.60; renew 36 = 12×1770.20 + 24×252.60
  expect: {plans: {"stay 24": 30512.40, "renew 12": 22982.40, "renew 24": 24273.60, "renew 36": 27304.80}}

- name: The termination charge rests on the negotiated rate, and may be asked for on the day of disconnection
  command: terminate --on 2019-01-01
  order: {state: KY, date: 2019-06-01, term: 24, contract-start: 2018-01-01, contract-rates: PR71V=300, disconnected: 2019-01-01}
  working: 50% × 12 × (130 + 300 + 0.20)
  expect: {total: 2581.20}

- name: A service that is already gone cannot be terminated again
  command: terminate --on 2019-02-01
  order: {state: KY, date: 2019-06-01, term: 24, contract-start: 2018-01-01, disconnected: 2019-01-01}
  expect: {status: invalid}

- name: A negotiated rate needs a term
  order: {state: KY, contract-rates: PR71V=300}
  expect: {status: invalid}

- name: A negotiated rate for an unknown USOC is refused
  order: {state: KY, term: 12, contract-rates: PR71X=300}
  expect: {status: invalid}

- name: A negotiated rate for something the service lacks gets a notice
  order: {state: KY, date: 2018-11-15, term: 24, contract-rates: PR7CN=50}
  expect: {monthly: 1770.20, notices: [contract-rate-unused]}

- name: A disconnected service is not priced and counts toward no discount
  order: {state: KY, date: 2019-02-14, term: 36, contract-start: 2018-01-01, services: [{interfaces: 5}, {disconnected: 2019-02-14}]}
  working: 5×(130 + 375 + 23×55) + 0.20
  expect: {monthly: 8850.20, notices: [not-in-service]}

- name: A schedule follows a disconnection
  command: schedule --months 3
  order: {state: KY, date: 2019-01-01, term: 36, contract-start: 2018-01-01, disconnected: 2019-03-01}
  working: 2×1770.20
  expect: {total: 3540.40}

- name: The latest contract begun applies, even one signed for later
  command: schedule --months 3
  order: {state: KY, date: 2018-12-01, services: [{circuit: c-1, term: 24, contract-start: 2019-01-01}, {circuit: C1, term: 12, contract-start: 2018-01-01}]}
  working: 1915.20 + 2×1770.20
  expect: {total: 5455.60}

- name: One circuit cannot have two contracts from one day
  order: {state: KY, term: 12, contract-start: 2018-01-01, services: [{circuit: C1}, {circuit: C1}]}
  expect: {status: invalid}

- name: A contract cannot take over half of another's circuits
  order: {state: KY, term: 12, services: [{circuit: [C1, C2], contract-start: 2018-01-01}, {circuit: C1, contract-start: 2019-01-01}]}
  expect: {status: invalid}
