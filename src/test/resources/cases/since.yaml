# Counts that change during a contract. On 24 to 48 months a Kentucky PRI is 130 + 375 + 23×55 = 1770,
# and a service's number is 0.20. Installing one is 875 + 110 + 23×5 = 1100.

- name: The day before, the earlier row applies
  order: {state: KY, date: 2019-04-15, term: 36, contract-start: 2018-06-01, services: [{circuit: C1}, {circuit: C1, interfaces: 2, since: 2019-04-16}]}
  working: 1770 + 0.20
  expect: {monthly: 1770.20, one-time: 0, notices: [not-in-service]}

- name: On the day, what is added is installed
  order: {state: KY, date: 2019-04-16, term: 36, contract-start: 2018-06-01, services: [{circuit: C1}, {circuit: C1, interfaces: 2, since: 2019-04-16}]}
  working: 2×1770 + 0.20; 1100
  expect: {monthly: 3540.20, one-time: 1100.00, notices: [additions-assumed]}

- name: Afterwards only the counts remain, and a new circuit ID may come with them
  order: {state: KY, date: 2019-04-17, term: 36, contract-start: 2018-06-01, services: [{circuit: C1}, {circuit: [C1, C2], interfaces: 2, since: 2019-04-16}]}
  working: 2×1770 + 0.20
  expect: {monthly: 3540.20, one-time: 0, no-notices: [not-in-service]}

- name: An addition is measured against the row just before it
  order: {state: KY, date: 2019-06-01, term: 36, contract-start: 2018-06-01, services: [{circuit: C1}, {circuit: C1, b-channels: 15, since: 2019-06-01}, {circuit: C1, b-channels: 10, since: 2019-01-01}]}
  working: 130 + 375 + 15×55 + 0.20; 5×5
  expect: {monthly: 1330.20, one-time: 25.00}

- name: A schedule installs in the month that holds the day, the first month included
  command: schedule --months 3
  order: {state: KY, date: 2019-04-01, term: 36, contract-start: 2018-06-01, services: [{circuit: C1}, {circuit: C1, interfaces: 2, since: 2019-04-16}, {circuit: C1, interfaces: 3, since: 2019-06-01}]}
  working: 1770.20 + 1100 + 3540.20 + 5310.20 + 1100
  expect: {total: 12820.60}

- name: A change beyond the horizon costs nothing in it
  command: schedule --months 1
  order: {state: KY, date: 2019-04-01, term: 36, contract-start: 2018-06-01, services: [{circuit: C1}, {circuit: C1, interfaces: 2, since: 2019-05-01}]}
  expect: {total: 1770.20}

- name: Every plan covers every row
  command: compare --months 12
  order: {state: KY, date: 2020-03-01, term: 24, contract-start: 2018-01-01, services: [{circuit: C1}, {circuit: C1, interfaces: 2, since: 2020-09-01}]}
  working: >-
    18 PRI-months, 12×0.20 and 1100. stay = 18×2655; renew 12 = 18×1915;
    renew 24 = 18×1770 + 12×505.10; renew 36 = 18×1770 + 24×505.10
  expect: {plans: {"stay 24": 48892.40, "renew 12": 35572.40, "renew 24": 39023.60, "renew 36": 45084.80}}

- name: Termination takes the counts of its day, whichever row is named
  command: terminate --on 2020-06-01 --only 1
  order: {state: KY, date: 2019-01-01, term: 36, contract-start: 2018-06-01, services: [{circuit: C1}, {circuit: C1, interfaces: 2, since: 2019-04-16}]}
  working: 50% × 12 × (2×505 + 0.20)
  expect: {total: 6061.20}

- name: A name on several rows is one contract
  command: terminate --on 2018-12-01 --only Main
  order: {state: KY, date: 2018-12-01, term: 36, contract-start: 2018-06-01, services: [{name: Main, circuit: C1}, {name: Main, circuit: C1, interfaces: 2, since: 2019-04-16}]}
  working: 50% × 30 × 505.20
  expect: {total: 7578.00}

- name: A disconnection on the first row ends the later ones
  order: {state: KY, date: 2019-08-01, term: 36, contract-start: 2018-06-01, services: [{circuit: C1, disconnected: 2019-08-01}, {circuit: C1, interfaces: 2, since: 2019-04-16}]}
  expect: {monthly: 0, notices: [not-in-service]}

- name: A disconnection on the last row ends the earlier ones, and nothing is installed after it
  command: schedule --months 6
  order: {state: KY, date: 2019-01-01, term: 36, contract-start: 2018-06-01, services: [{circuit: C1}, {circuit: C1, interfaces: 2, since: 2019-04-16, disconnected: 2019-03-01}]}
  working: 2×1770.20
  expect: {total: 3540.40}

- name: A later row keeps the negotiated rate and the extension
  order: {state: KY, date: 2020-03-01, term: 24, contract-start: 2018-01-01, services: [{circuit: C1, contract-rates: PR71V=300, extensions: [12]}, {circuit: C1, interfaces: 2, since: 2019-04-16}]}
  working: 2×(130 + 300 + 23×55) + 0.20
  expect: {monthly: 3390.20}

- name: A later contract takes over from the last row
  order: {state: KY, date: 2020-01-01, services: [{circuit: C1, term: 24, contract-start: 2018-01-01}, {circuit: C1, term: 24, contract-start: 2018-01-01, interfaces: 3, since: 2019-04-16}, {circuit: C1, term: 12, contract-start: 2020-01-01, interfaces: 2}]}
  working: 2×1915 + 0.20
  expect: {monthly: 3830.20, one-time: 0}

- name: Month-to-month service of unknown age can change too
  order: {state: KY, date: 2019-04-16, activity: existing, services: [{circuit: C1}, {circuit: C1, interfaces: 2, since: 2019-04-16}]}
  working: 2×(453 + 1283 + 23×239) + 0.20; 1100
  expect: {monthly: 14466.20, one-time: 1100.00}

- name: With no earlier row, nothing is known to be added
  order: {state: KY, date: 2019-04-16, term: 36, contract-start: 2018-06-01, interfaces: 2, since: 2019-04-16}
  working: 2×1770 + 0.20
  expect: {monthly: 3540.20, one-time: 0, notices: [additions-assumed]}

- name: A since on the contract's first day says nothing more
  order: {state: KY, date: 2018-06-01, term: 36, contract-start: 2018-06-01, since: 2018-06-01}
  expect: {monthly: 1770.20, one-time: 0, no-notices: [additions-assumed]}

- name: A circuit that a row has dropped may begin a contract of its own
  order: {state: KY, date: 2019-06-01, term: 36, contract-start: 2018-06-01, services: [{circuit: [C1, C2], interfaces: 2}, {circuit: C1, since: 2019-04-16}, {circuit: C2, term: 12, contract-start: 2019-04-16}]}
  working: 1770.20 + 135 + 400 + 23×60 + 0.20
  expect: {monthly: 3685.40}
