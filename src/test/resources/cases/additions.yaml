# What `added` pays. Installation in Kentucky: access line 875, interface 110, B-channel 5, interoffice channel 125.

- name: An added interface brings its line and the channels that fit
  order: {state: KY, date: 2019-01-01, term: 36, contract-start: 2018-01-01, interfaces: 6, miles: 3, added: interfaces=1}
  working: 875 + 125 + 110 + 23×5
  expect: {one-time: 1225.00, notices: [additions-assumed]}

- name: Under NFAS it brings 24 channels
  order: {state: KY, date: 2019-01-01, activity: existing, interfaces: 3, signaling: nfas, added: interfaces=1}
  working: 875 + 110 + 24×5
  expect: {one-time: 1105.00, no-notices: [additions-assumed]}

- name: Channels that are named replace the usual ones
  order: {state: KY, date: 2019-01-01, activity: existing, interfaces: 2, b-channels: 30, added: {interfaces: 1, b-channels: 7}}
  working: 875 + 110 + 7×5
  expect: {one-time: 1020.00}

- name: Adding every interface is the whole installation
  order: {state: KY, date: 2019-01-01, activity: existing, added: interfaces=1}
  working: 875 + 110 + 23×5
  expect: {one-time: 1100.00}

- name: More cannot be added than there are
  order: {state: KY, date: 2019-01-01, activity: existing, added: interfaces=2}
  expect: {status: invalid}

- name: A closed option takes no more interfaces
  order: {state: KY, date: 2019-01-01, option: digital-data-only, activity: existing, interfaces: 2, added: interfaces=1}
  expect: {status: forbidden}

- name: An added BRI line pays for its own DSL
  order: {state: KY, date: 2019-01-01, service: bri, activity: existing, lines: 3, added: lines=1}
  working: 130 + 2×10, for the line and its two profiles
  expect: {one-time: 150.00}

- name: An added profile pays by itself
  order: {state: KY, date: 2019-01-01, service: bri, activity: existing, profiles-per-line: 3, added: profiles=1}
  working: 10
  expect: {one-time: 10.00}

- name: A BRI channel is added without its line
  order: {state: KY, date: 2019-01-01, service: bri, activity: existing, lines: 3, added: {b-channels: 1, profiles: 1}}
  working: a profile is 10, and a channel has no one-time charge
  expect: {one-time: 10.00}

- name: Every channel of the BRI lines may be added
  order: {state: KY, date: 2019-01-01, service: bri, activity: existing, lines: 3, added: {b-channels: 6}}
  expect: {one-time: 0.00}
