# How a PRI is put together: channels, signaling, transport, mileage, options and numbers.

# --- Signaling and capacity

- name: FAS fills 23 B-channels on each interface
  order: {state: KY, date: 2019-02-01, term: 12, interfaces: 3}
  working: one-time = 3×(875 + 110) + 69×5; monthly = 3×(135 + 400) + 69×60 + 0.20
  expect: {one-time: 3300.00, monthly: 5745.20, quantities: {PR7BV: 69, PR7EX: 3, PR7CC: 3}}

- name: FAS has no room for a 70th channel on three interfaces
  order: {state: KY, date: 2019-02-01, interfaces: 3, b-channels: 70}
  expect: {status: forbidden}

- name: FAS with one channel per interface
  order: {state: KY, date: 2019-02-01, term: 12, interfaces: 3, b-channels: 3}
  working: 3×(135 + 400) + 3×60 + 0.20
  expect: {monthly: 1785.20}

- name: FAS cannot leave an interface empty
  order: {state: KY, date: 2019-02-01, interfaces: 3, b-channels: 2}
  expect: {status: forbidden}

- name: FAS is not limited to 20 interfaces
  order: {state: KY, date: 2019-02-01, term: 12, interfaces: 21}
  expect: {quantities: {PR71V: 21, PR7BV: 483, PR7EX: 21}}

- name: NFAS shares one D-channel
  order: {state: KY, date: 2019-02-01, term: 12, interfaces: 3, signaling: nfas}
  working: 3×(135 + 400) + 71×60 + 0.20
  expect: {monthly: 5865.20, quantities: {PR7BV: 71, PR7EX: 1, PR7CC: 1}}

- name: NFAS must keep a slot for its D-channel
  order: {state: KY, date: 2019-02-01, interfaces: 3, signaling: nfas, b-channels: 72}
  expect: {status: forbidden}

- name: NFAS with a single B-channel
  order: {state: KY, date: 2019-02-01, term: 12, interfaces: 3, signaling: nfas, b-channels: 1}
  working: 3×(135 + 400) + 60 + 0.20
  expect: {monthly: 1665.20}

- name: NFAS with no B-channel
  order: {state: KY, date: 2019-02-01, interfaces: 3, signaling: nfas, b-channels: 0}
  expect: {status: forbidden}

- name: NFAS on one interface
  order: {state: KY, date: 2019-02-01, signaling: nfas}
  expect: {quantities: {PR7BV: 23, PR7EX: 1}}

- name: The largest NFAS group
  order: {state: KY, date: 2019-02-01, term: 36, interfaces: 20, signaling: nfas, b-channels: 479}
  working: one-time = 20×(875 + 110) + 479×5; monthly = 20×130 + 20×375×0.90 + 479×55×0.90 + 0.20
  expect: {one-time: 22095.00, monthly: 33060.70}

- name: An NFAS group of 21 interfaces
  order: {state: GA, date: 2024-09-01, term: 12, interfaces: 21, signaling: nfas, b-channels: 100}
  expect: {status: forbidden, cites: A42.3.3}

- name: The smallest group with a backup D-channel
  order: {state: KY, date: 2019-02-01, term: 12, interfaces: 2, signaling: nfas-backup}
  working: 2×(135 + 400) + 46×60 + 0.20
  expect: {monthly: 3830.20, quantities: {PR7BV: 46, PR7EX: 2, PR7CC: 1}}

- name: A backup D-channel needs a second interface
  order: {state: KY, date: 2019-02-01, signaling: nfas-backup}
  expect: {status: forbidden, cites: A42.3.3}

- name: The largest group with a backup D-channel
  order: {state: KY, date: 2019-02-01, interfaces: 20, signaling: nfas-backup}
  expect: {quantities: {PR7BV: 478, PR7EX: 2}}

- name: A backup D-channel leaves no room for channel 479
  order: {state: KY, date: 2019-02-01, interfaces: 20, signaling: nfas-backup, b-channels: 479}
  expect: {status: forbidden}

- name: A group of 21 interfaces with a backup D-channel
  order: {state: KY, date: 2019-02-01, interfaces: 21, signaling: nfas-backup, b-channels: 100}
  expect: {status: forbidden}

# --- Call types

- name: Under FAS each interface has its own call types
  order: {state: KY, date: 2019-02-01, interfaces: 2, call-types: [inward, outward]}
  expect: {quantities: {PR7C1: 2, PR7CO: 2, PR7CC: 0}}

- name: Under NFAS the group has one of each call type
  order: {state: KY, date: 2019-02-01, interfaces: 4, signaling: nfas, call-types: [inward, outward, two-way]}
  expect: {quantities: {PR7C1: 1, PR7CO: 1, PR7CC: 1}}

- name: Digital Data Only may pair inward with outward
  order: {state: KY, date: 2019-02-01, option: digital-data-only, activity: existing, call-types: [inward, outward]}
  working: 453 + 1283 + 23×26.65 + 0.20
  expect: {monthly: 2349.15, quantities: {PR7C1: 1, PR7CO: 1}}

- name: Digital Data Only may not pair two-way with inward
  order: {state: KY, date: 2019-02-01, option: digital-data-only, activity: existing, call-types: [inward, two-way]}
  expect: {status: forbidden, cites: A42.3.2.X}

# --- Transport

- name: Other transport replaces the access lines
  order: {state: KY, date: 2019-02-01, term: 12, interfaces: 2, transport: other}
  working: one-time = 2×110 + 46×5; monthly = 2×400 + 46×60 + 0.20
  expect: {one-time: 450.00, monthly: 3560.20, quantities: {1LD1F: 2, 1LD1E: 0}}

- name: ATM has its own B-channel and still pays mileage
  order: {state: KY, date: 2019-02-01, transport: atm, miles: 2}
  working: one-time = 125 + 110 + 23×5; monthly = 75 + 2×24 + 1283 + 23×38 + 0.20
  expect: {one-time: 350.00, monthly: 2280.20, quantities: {1LD1F: 1, PR7BT: 23, PR7BV: 0}}

- name: ATM with usage-sensitive billing
  order: {state: KY, date: 2019-02-01, transport: atm, billing: usage-sensitive}
  expect: {status: forbidden}

- name: ATM with Inward Data
  order: {state: KY, date: 2019-02-01, transport: atm, option: inward-data}
  expect: {status: forbidden}

- name: ATM with Digital Data Only
  order: {state: KY, date: 2019-02-01, transport: atm, activity: existing, option: digital-data-only}
  expect: {status: forbidden}

# --- Mileage

- name: Any distance at all buys one mile
  order: {state: KY, date: 2019-02-01, term: 12, miles: 0.01}
  working: one-time = 875 + 110 + 23×5 + 125; monthly = 135 + 400 + 23×60 + 0.20 + 70 + 23
  expect: {one-time: 1225.00, monthly: 2008.20, no-notices: [vh-method]}

- name: Whole miles are not rounded
  order: {state: KY, date: 2019-02-01, term: 24, interfaces: 2, miles: 7}
  working: one-time = 2×(875 + 125 + 110) + 46×5; monthly = 2×(130 + 65 + 7×22 + 375) + 46×55 + 0.20
  expect: {one-time: 2450.00, monthly: 3978.20, quantities: {1LN1A: 2, 1LN1B: 14}}

- name: Just over seven miles is eight
  order: {state: KY, date: 2019-02-01, term: 24, interfaces: 2, miles: 7.01}
  working: 2×(130 + 65 + 8×22 + 375) + 46×55 + 0.20
  expect: {monthly: 4022.20}

- name: Coordinates exactly ten miles apart
  order: {state: KY, date: 2019-02-01, term: 12, vh: [6500, 2800, 6530, 2810]}
  working: (30² + 10²)/10 = 100, root 10; monthly = 135 + 400 + 23×60 + 0.20 + 70 + 10×23
  expect: {monthly: 2215.20, notices: [vh-method]}

- name: Coordinates just over ten miles apart
  order: {state: KY, date: 2019-02-01, term: 12, vh: [6528, 2800, 6500, 2815]}
  working: (28² + 15²)/10 rounds up to 101, root rounds up to 11; monthly = 135 + 400 + 23×60 + 0.20 + 70 + 11×23
  expect: {monthly: 2238.20}

- name: Identical coordinates buy no channel
  order: {state: KY, date: 2019-02-01, vh: [6500, 2800, 6500, 2800]}
  expect: {quantities: {1LN1A: 0, 1LN1B: 0}}

- name: ANSA makes the mileage free
  order: {state: KY, date: 2019-02-01, term: 24, interfaces: 2, miles: 15, ansa: true}
  working: one-time = 2×(875 + 110) + 46×5; monthly = 2×(130 + 375) + 46×55 + 0.20
  expect: {one-time: 2200.00, monthly: 3540.20, quantities: {2LHLM: 2, 1LN1A: 0, 1LN1B: 0}}

- name: ANSA with a dedicated ERS route
  order: {state: KY, date: 2019-02-01, option: ers-dedicated, miles: 15, ansa: true}
  expect: {status: forbidden, cites: A42.3.2.Q}

- name: ANSA with a final ERS route in Georgia
  order: {state: GA, date: 2024-09-01, option: ers-final, miles: 15, ansa: true}
  expect: {status: forbidden, cites: A42.3.2.R}

# --- Inward options and numbers

- name: Inward Data with one number per interface
  order: {state: KY, date: 2019-02-01, term: 12, option: inward-data, interfaces: 2, numbers: 2}
  working: one-time = 2×(875 + 110) + 46×5; monthly = 2×(135 + 400) + 46×39.50 + 2×0.20
  expect: {one-time: 2200.00, monthly: 2887.40, quantities: {PR7TF: 2, PR7ZT: 0, PR7C1: 2, PR7CC: 0}}

- name: Inward Data with one number too many
  order: {state: KY, date: 2019-02-01, term: 12, option: inward-data, interfaces: 2, numbers: 3}
  working: 2×(135 + 400) + 46×39.50 + 2×0.20 + 20
  expect: {monthly: 2907.40, quantities: {PR7TF: 2, PR7ZT: 1}}

- name: A dedicated ERS route pays no mileage
  order: {state: KY, date: 2019-02-01, term: 12, option: ers-dedicated, interfaces: 2, miles: 55, remote-numbers: 2, final-numbers: 1}
  working: one-time = 2×(875 + 110) + 46×5; monthly = 2×(135 + 400) + 46×48 + 2×20 + 20
  expect: {one-time: 2200.00, monthly: 3338.00, quantities: {PR7OE: 2, 1LN1A: 0, PR7T1: 2, PR7L2: 1, PR7TF: 0}}

- name: A final ERS route does pay mileage
  order: {state: KY, date: 2019-02-01, option: ers-final, miles: 3}
  working: one-time = 875 + 110 + 23×5 + 125; monthly = 453 + 75 + 3×24 + 1283 + 23×67 + 20 + 20
  expect: {one-time: 1225.00, monthly: 3464.00, quantities: {PR7RM: 1, PR7L2: 1, PR7OE: 0}}

- name: Inward Data cannot be usage-sensitive
  order: {state: KY, date: 2019-02-01, option: inward-data, billing: usage-sensitive}
  expect: {status: forbidden}

- name: ERS cannot be usage-sensitive
  order: {state: KY, date: 2019-02-01, option: ers-final, billing: usage-sensitive}
  expect: {status: forbidden}

- name: Inward Data cannot call out
  order: {state: KY, date: 2019-02-01, option: inward-data, call-types: [outward]}
  expect: {status: forbidden}

- name: ERS cannot add two-way calls
  order: {state: KY, date: 2019-02-01, option: ers-dedicated, call-types: [inward, two-way]}
  expect: {status: forbidden}

- name: Inward Data cannot have outward numbers
  order: {state: KY, date: 2019-02-01, option: inward-data, outward-numbers: 1}
  expect: {status: forbidden}

- name: Outward numbers alone are enough, and free
  order: {state: KY, date: 2019-02-01, term: 12, call-types: [outward], numbers: 0, outward-numbers: 5}
  working: 135 + 400 + 23×60
  expect: {monthly: 1915.00, quantities: {PR7TO: 5, PR7TF: 0}}

- name: A PRI with no number at all
  order: {state: KY, date: 2019-02-01, numbers: 0}
  expect: {status: forbidden}

- name: ERS with no remote number
  order: {state: KY, date: 2019-02-01, option: ers-dedicated, remote-numbers: 0}
  expect: {status: forbidden}

- name: A final ERS route with no final number
  order: {state: KY, date: 2019-02-01, option: ers-final, final-numbers: 0}
  expect: {status: forbidden}

- name: Each Inward Data interface brings one number at the standard rate
  order: {state: KY, date: 2019-02-01, term: 36, option: inward-data, interfaces: 3, numbers: 5}
  working: 3×(130 + 375) + 69×36.05 + 3×0.20 + 2×20
  expect: {monthly: 4043.05, quantities: {PR7TF: 3, PR7ZT: 2}}
