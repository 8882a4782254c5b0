# Contracts given by their last day. A Kentucky PRI is 130 + 375 + 23×55 + 0.20 on 24 to 48 months,
# and 135 + 400 + 23×60 + 0.20 on 12 to 23.

- name: The last day is in the term, and the service is existing
  order: {state: KY, date: 2021-01-14, term: 36, contract-end: 2021-01-14}
  working: 130 + 375 + 23×55 + 0.20
  expect: {monthly: 1770.20, one-time: 0}

- name: The day after is on Monthly Extension
  order: {state: KY, date: 2021-01-15, term: 36, contract-end: 2021-01-14}
  working: 1.5×(130 + 375 + 23×55) + 0.20
  expect: {monthly: 2655.20}

- name: The two dates give the term
  order: {state: KY, date: 2019-01-01, contract-start: 2018-01-31, contract-end: 2019-02-27}
  working: 13 months; 135 + 400 + 23×60 + 0.20
  expect: {monthly: 1915.20}

- name: An extension follows the end, and a default reaches a term that the dates give
  order: {state: KY, date: 2020-06-01, extensions: [12], services: [{contract-start: 2018-01-01, contract-end: 2019-12-31}]}
  working: 130 + 375 + 23×55 + 0.20
  expect: {monthly: 1770.20}

- name: An end at the top is a default for every term
  order: {state: KY, date: 2019-06-01, contract-end: 2019-12-31, services: [{term: 24}, {term: 12}]}
  working: 1770.20 + 1915.20
  expect: {monthly: 3685.40, one-time: 0}

- name: A service's own dates displace the order's term
  order: {state: KY, date: 2019-06-01, term: 36, services: [{contract-start: 2019-01-01, contract-end: 2019-12-31}]}
  working: 135 + 400 + 23×60 + 0.20
  expect: {monthly: 1915.20}

- name: A month-to-month service under a default end is existing
  order: {state: KY, date: 2019-06-01, term: 24, contract-end: 2019-12-31, services: [{}, {term: mtm}]}
  working: 1770.20 + 453 + 1283 + 23×239 + 0.20
  expect: {monthly: 9003.40, one-time: 0}

- name: Termination counts the months to the end
  command: terminate --on 2019-01-01
  order: {state: KY, date: 2019-01-01, term: 24, contract-end: 2019-12-31}
  working: 50% × 12 × (130 + 375 + 0.20)
  expect: {total: 3031.20}

- name: The start settles an end that fits two
  order: {state: KY, date: 2019-02-01, term: 13, contract-start: 2018-01-30, contract-end: 2019-02-27}
  working: 135 + 400 + 23×60 + 0.20
  expect: {monthly: 1915.20}
