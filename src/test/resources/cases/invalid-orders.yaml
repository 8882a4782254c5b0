# Orders that cannot be read or that contradict themselves, and which status wins when there are several problems.

# --- Unreadable values

- name: An order without a state
  order: {date: 2019-02-01, term: 12}
  expect: {status: invalid}

- name: A state that does not exist
  order: {state: ZZ, date: 2019-02-01}
  expect: {status: invalid}

- name: A date that does not exist
  order: {state: KY, date: "2019-02-29"}
  expect: {status: invalid}

- name: An unknown version
  order: {state: KY, date: 2019-02-01, version: 2}
  expect: {status: invalid}

- name: An unknown key
  order: {state: KY, date: 2019-02-01, trunks: 2}
  expect: {status: invalid}

- name: An unknown option
  order: {state: KY, date: 2019-02-01, option: video}
  expect: {status: invalid}

- name: An unknown feature
  order: {state: KY, date: 2019-02-01, features: [ZZZZZ]}
  expect: {status: invalid}

- name: An unknown change
  order: {state: KY, date: 2019-02-01, changes: {repaint: 1}}
  expect: {status: invalid}

- name: A count in words
  order: {state: KY, date: 2019-02-01, interfaces: several}
  expect: {status: invalid}

- name: A negative count
  order: {state: KY, date: 2019-02-01, numbers: -1}
  expect: {status: invalid}

- name: A fraction of a line
  order: {state: KY, date: 2019-02-01, service: bri, lines: 1.5}
  expect: {status: invalid}

- name: A negative distance
  order: {state: KY, date: 2019-02-01, miles: -3}
  expect: {status: invalid}

- name: A term that is not a length
  order: {state: KY, date: 2019-02-01, term: forever}
  expect: {status: invalid}

- name: Three coordinates
  order: {state: KY, date: 2019-02-01, vh: [6500, 2800, 6530]}
  expect: {status: invalid}

# --- Keys that contradict or do not apply

- name: Both miles and coordinates
  order: {state: KY, date: 2019-02-01, miles: 4, vh: [6500, 2800, 6530, 2810]}
  expect: {status: invalid}

- name: A PRI key on a BRI
  order: {state: KY, date: 2019-02-01, service: bri, signaling: nfas}
  expect: {status: invalid}

- name: A BRI key on a PRI
  order: {state: KY, date: 2019-02-01, switch: dms}
  expect: {status: invalid}

- name: A PRI activity on a BRI
  order: {state: KY, date: 2019-02-01, service: bri, activity: megalink-upgrade}
  expect: {status: invalid}

- name: A BRI activity on a PRI
  order: {state: KY, date: 2019-02-01, activity: residence-transfer}
  expect: {status: invalid}

- name: A service key beside a list of services
  order: {state: KY, date: 2019-02-01, interfaces: 2, services: [{term: 12}]}
  expect: {status: invalid}

- name: An existing term without its start
  order: {state: KY, date: 2019-02-01, term: 12, activity: existing}
  expect: {status: invalid}

- name: A start date on new service
  order: {state: KY, date: 2019-02-01, term: 12, activity: new, contract-start: 2019-01-01}
  expect: {status: invalid}

- name: A start date on a renewal
  order: {state: KY, date: 2019-02-01, term: 12, activity: renewal, contract-start: 2019-01-01}
  expect: {status: invalid}

- name: A start after the day priced
  order: {state: KY, date: 2019-02-01, term: 12, contract-start: 2019-02-02}
  expect: {status: invalid}

- name: A renewal without a term
  order: {state: KY, date: 2019-02-01, activity: renewal}
  expect: {status: invalid}

- name: A term conversion without a term
  order: {state: KY, date: 2019-02-01, activity: term-conversion}
  expect: {status: invalid}

- name: Extensions without a term
  order: {state: KY, date: 2019-02-01, activity: existing, extensions: [12]}
  expect: {status: invalid}

- name: Automatic renewal without a term
  order: {state: KY, date: 2019-02-01, activity: existing, auto-renew: true}
  expect: {status: invalid}

- name: Earlier service without a term
  order: {state: KY, date: 2019-02-01, activity: existing, prior-months: 6}
  expect: {status: invalid}

- name: Earlier service on a new order
  order: {state: KY, date: 2019-02-01, term: 12, prior-months: 6}
  expect: {status: invalid}

- name: Additions to a new order
  order: {state: KY, date: 2019-02-01, added: {b-channels: 2}}
  expect: {status: invalid}

- name: More channels added than the service has
  order: {state: KY, date: 2019-02-01, activity: existing, b-channels: 10, added: {b-channels: 11}}
  expect: {status: invalid}

- name: Ordinary numbers on ERS
  order: {state: KY, date: 2019-02-01, option: ers-final, numbers: 5}
  expect: {status: invalid}

- name: Remote numbers without ERS
  order: {state: KY, date: 2019-02-01, remote-numbers: 2}
  expect: {status: invalid}

- name: Usage dollars on flat rate
  order: {state: KY, date: 2019-02-01, usage-abc: 100}
  expect: {status: invalid}

- name: The resale flag on flat rate
  order: {state: KY, date: 2019-02-01, resold: true}
  expect: {status: invalid}

- name: Moving a service that is not yet installed
  order: {state: KY, date: 2019-02-01, changes: {office-move: 1}}
  expect: {status: invalid}

- name: An inside move of more lines than there are
  order: {state: KY, date: 2019-02-01, activity: existing, interfaces: 2, changes: {inside-move: 3}}
  expect: {status: invalid}

- name: A premises move of more lines than there are
  order: {state: KY, date: 2019-02-01, activity: existing, interfaces: 2, changes: {premises-move: 3}}
  expect: {status: invalid}

- name: Toll minutes outside Plan B
  order: {state: KY, date: 2019-02-01, service: bri, toll-minutes: 10}
  expect: {status: invalid}

- name: The discount option on flat rate
  order: {state: TN, date: 2020-01-15, service: bri, discount-usage: true}
  expect: {status: invalid}

- name: Suspending a new line
  order: {state: KY, date: 2019-02-01, service: bri, multiserv: plus, suspended: true}
  expect: {status: invalid}

# --- Near misses that are valid

- name: A start on the day priced
  order: {state: KY, date: 2019-02-01, term: 12, contract-start: 2019-02-01}
  working: one-time = 0; monthly = 135 + 400 + 23×60 + 0.20
  expect: {one-time: 0.00, monthly: 1915.20}

- name: Keys at their defaults are ignored
  order: {state: Kentucky, date: 2019-02-01, version: 1, term: 0, resold: false, auto-renew: false, prior-months: 0}
  working: one-time = 875 + 110 + 23×5; monthly = 453 + 1283 + 23×239 + 0.20
  expect: {one-time: 1100.00, monthly: 7233.20}

- name: Contract defaults skip services that have no term
  order: {state: KY, date: 2019-02-01, auto-renew: true, services: [{term: 12, contract-start: 2018-01-01}, {service: bri}]}
  working: one-time = 130 + 2×10; monthly = 135 + 400 + 23×60 + 0.20 + 551.70 + 2×164.60
  expect: {one-time: 150.00, monthly: 2796.10}

# --- Several problems at once

- name: Invalid outranks forbidden
  order: {state: KY, date: 2019-02-01, b-channels: 24, resold: true}
  expect: {status: invalid}

- name: Forbidden outranks not on file
  order: {state: GA, date: 2024-09-01, option: inward-data, b-channels: 24}
  expect: {status: forbidden}

- name: more of a feature is added than the service has
  order: {state: KY, date: 2018-11-15, activity: existing, features: {PR7SN: 2}, added: {PR7SN: 3}}
  expect: {status: invalid}
