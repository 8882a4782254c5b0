# Installation, upgrades, additions, moves and other changes to a PRI.

# --- Activities

- name: New service pays for everything
  order: {state: KY, date: 2019-02-01, term: 12, miles: 5, features: [PR7OF]}
  working: 875 + 110 + 23×5 + 125 + 100
  expect: {one-time: 1325.00}

- name: Existing service pays no installation
  order: {state: KY, date: 2019-02-01, activity: existing, miles: 5, features: [PR7OF]}
  working: one-time = 0; monthly = 453 + 1283 + 23×239 + 0.20 + 75 + 5×24 + 30
  expect: {one-time: 0.00, monthly: 7458.20}

- name: A conversion pays no installation
  order: {state: KY, date: 2019-02-01, activity: conversion, miles: 5, features: [PR7OF]}
  working: one-time = 0; monthly = 453 + 1283 + 23×239 + 0.20 + 75 + 5×24 + 30
  expect: {one-time: 0.00, monthly: 7458.20}

- name: A renewal pays no installation
  order: {state: KY, date: 2019-02-01, term: 24, activity: renewal, miles: 5, features: [PR7OF]}
  working: one-time = 0; monthly = 130 + 375 + 23×55 + 0.20 + 65 + 5×22 + 27
  expect: {one-time: 0.00, monthly: 1972.20}

- name: A move onto a term pays no installation
  order: {state: KY, date: 2019-02-01, term: 24, activity: term-conversion, miles: 5, features: [PR7OF]}
  working: one-time = 0; monthly = 130 + 375 + 23×55 + 0.20 + 65 + 5×22 + 27
  expect: {one-time: 0.00, monthly: 1972.20}

- name: A MegaLink upgrade keeps its facilities
  order: {state: KY, date: 2019-02-01, activity: megalink-upgrade, miles: 5, features: [PR7OF]}
  working: 110 + 23×5 + 100 + 150
  expect: {one-time: 475.00}

- name: A Georgia MegaLink upgrade pays the Georgia change charge
  order: {state: GA, date: 2024-09-01, term: 12, activity: megalink-upgrade, interfaces: 3}
  working: 3×110 + 69×5 + 3×160
  expect: {one-time: 1155.00}

- name: A MegaLink upgrade before its change charge is on file
  order: {state: KY, date: 2015-11-30, activity: megalink-upgrade}
  expect: {status: not-on-file}

- name: Only what is added pays installation
  order: {state: KY, date: 2019-02-01, activity: existing, features: {PR7SN: 5}, added: {b-channels: 3, PR7SN: 2}}
  working: one-time = 3×5 + 2×10; monthly = 453 + 1283 + 23×239 + 0.20 + 5×4
  expect: {one-time: 35.00, monthly: 7253.20}

- name: Every channel may be added at renewal
  order: {state: KY, date: 2019-02-01, term: 24, activity: renewal, added: {b-channels: 23}}
  working: 23×5
  expect: {one-time: 115.00}

# --- Moves

- name: An inside move pays for one visit
  order: {state: KY, date: 2019-02-01, activity: existing, interfaces: 2, changes: {inside-move: 2}}
  working: 2×150 + 13
  expect: {one-time: 313.00}

- name: A premises move reinstalls each line moved
  order: {state: KY, date: 2019-02-01, activity: existing, interfaces: 2, changes: {premises-move: 2}}
  working: 2×875
  expect: {one-time: 1750.00, no-notices: [no-access-line-to-move]}

- name: A Georgia premises move rests on the inferred charge
  order: {state: GA, date: 2024-09-01, activity: existing, interfaces: 2, changes: {premises-move: 1}}
  working: one-time = 875
  expect: {one-time: 875.00, notices: [inferred-rate]}

- name: A premises move on other transport is free
  order: {state: KY, date: 2019-02-01, activity: existing, transport: other, changes: {premises-move: 1}}
  working: one-time = 0
  expect: {one-time: 0.00, notices: [no-access-line-to-move]}

- name: A premises move on ATM is free
  order: {state: KY, date: 2019-02-01, activity: existing, transport: atm, changes: {premises-move: 1}}
  working: one-time = 0
  expect: {one-time: 0.00, notices: [no-access-line-to-move]}

- name: A move to another office reinstalls the whole service
  order: {state: KY, date: 2019-02-01, activity: existing, interfaces: 2, miles: 5, features: [PR7OF], changes: {office-move: 1}}
  working: 2×(875 + 125 + 110) + 46×5 + 100
  expect: {one-time: 2550.00}

# --- Other changes

- name: Redesigns, translations and record orders go by their counts
  order: {state: KY, date: 2019-02-01, activity: existing, interfaces: 3, changes: {redesign: 2, translation: 3, record-order: 1}}
  working: 2×150 + 3×60 + 8
  expect: {one-time: 488.00}

- name: The same changes in Georgia
  order: {state: GA, date: 2024-09-01, activity: existing, interfaces: 3, changes: {redesign: 2, translation: 3, record-order: 1}}
  working: 2×160 + 3×60 + 8
  expect: {one-time: 508.00}

- name: An ERS rearrangement is charged per interface
  order: {state: KY, date: 2019-02-01, activity: existing, option: ers-final, interfaces: 2, changes: {ers-rearrangement: 2}}
  working: 2×225
  expect: {one-time: 450.00}

- name: The first change of due date is free
  order: {state: KY, date: 2019-02-01, changes: {due-date-change: 1}}
  working: 875 + 110 + 23×5
  expect: {one-time: 1100.00}

- name: The second change of due date is not
  order: {state: KY, date: 2019-02-01, changes: {due-date-change: 2}}
  working: 875 + 110 + 23×5 + 50
  expect: {one-time: 1150.00}

- name: Each expedite request is charged
  order: {state: GA, date: 2024-09-01, changes: {expedite: 2}}
  working: 875 + 110 + 23×5 + 2×350
  expect: {one-time: 1800.00}

- name: An expedite the day before its page is on file
  order: {state: KY, date: 2015-11-30, changes: {expedite: 1}}
  expect: {status: not-on-file}

- name: An expedite on the first day of its page
  order: {state: KY, date: 2015-12-01, changes: {expedite: 1}}
  working: 875 + 110 + 23×5 + 350
  expect: {one-time: 1450.00}
