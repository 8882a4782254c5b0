# Bills month by month. Each month is priced on its first day, and installation falls in the first.

- name: One month is the same as a quote
  command: schedule --months 1
  order: {state: KY, date: 2019-02-01}
  working: 875 + 110 + 23×5 + 453 + 1283 + 23×239 + 0.20
  expect: {total: 8333.20}

- name: A term to its last month
  command: schedule --months 12
  order: {state: KY, date: 2019-02-01, term: 12}
  working: 875 + 110 + 23×5 + 12×(135 + 400 + 23×60 + 0.20)
  expect: {total: 24082.40}

- name: A term and one month more
  command: schedule --months 13
  order: {state: KY, date: 2019-02-01, term: 12}
  working: 875 + 110 + 23×5 + 12×(135 + 400 + 23×60 + 0.20) + 1.5×(135 + 400 + 23×60) + 0.20
  expect: {total: 26955.10}

- name: A month that begins on the day of an increase pays it
  command: schedule --months 2
  order: {state: KY, date: 2018-10-01}
  working: 875 + 110 + 23×5 + (394 + 1116 + 23×208 + 0.20) + (453 + 1283 + 23×239 + 0.20)
  expect: {total: 14627.40}

- name: A month that begins the day before an increase does not
  command: schedule --months 4
  order: {state: KY, date: 2018-08-31}
  working: 875 + 110 + 23×5 + 3×(394 + 1116 + 23×208 + 0.20) + (453 + 1283 + 23×239 + 0.20)
  expect: {total: 27215.80}

- name: Month to month across all three Kentucky filings
  command: schedule --months 15
  order: {state: KY, date: 2017-10-15, activity: existing}
  working: 2×(238 + 673 + 23×126 + 0.20) + 11×(394 + 1116 + 23×208 + 0.20) + 2×(453 + 1283 + 23×239 + 0.20)
  expect: {total: 91321.00}

- name: A term is untouched by an increase
  command: schedule --months 6
  order: {state: KY, date: 2018-08-01, term: 24}
  working: 875 + 110 + 23×5 + 6×(130 + 375 + 23×55 + 0.20)
  expect: {total: 11721.20}

- name: Months from January 31 do not drift
  command: schedule --months 13
  order: {state: KY, date: 2019-01-31, term: 12}
  working: 875 + 110 + 23×5 + 12×(135 + 400 + 23×60 + 0.20) + 1.5×(135 + 400 + 23×60) + 0.20
  expect: {total: 26955.10}

- name: A leap-day term ends in time for February 28
  command: schedule --months 13
  order: {state: KY, date: 2020-02-29, term: 12}
  working: 875 + 110 + 23×5 + 12×(135 + 400 + 23×60 + 0.20) + 1.5×(135 + 400 + 23×60) + 0.20
  expect: {total: 26955.10}

- name: A term ending November 30, 2017 falls to month-to-month rates
  command: schedule --months 14
  order: {state: KY, date: 2016-12-01, term: 12}
  working: 875 + 110 + 23×5 + 12×(135 + 400 + 23×60 + 0.20) + 2×(394 + 1116 + 23×208 + 0.20)
  expect: {total: 36670.80}

- name: A term ending December 1, 2017 falls to Monthly Extension
  command: schedule --months 14
  order: {state: KY, date: 2016-12-02, term: 12}
  working: 875 + 110 + 23×5 + 12×(135 + 400 + 23×60 + 0.20) + 2×(1.5×(135 + 400 + 23×60) + 0.20)
  expect: {total: 29827.80}

- name: An existing contract is billed from the day priced
  command: schedule --months 6
  order: {state: KY, date: 2019-02-01, term: 24, contract-start: 2017-05-10}
  working: 4×(130 + 375 + 23×55 + 0.20) + 2×(1.5×(130 + 375 + 23×55) + 0.20)
  expect: {total: 12391.20}

- name: An extension puts off Monthly Extension
  command: schedule --months 20
  order: {state: GA, date: 2024-09-01, term: 12, contract-start: 2024-03-01, extensions: [12]}
  working: 18×(135 + 400 + 23×80 + 0.20) + 2×(1.5×(135 + 400 + 23×80) + 0.20)
  expect: {total: 49879.00}

- name: Automatic renewal never reaches Monthly Extension
  command: schedule --months 40
  order: {state: KY, date: 2019-02-01, term: 12, contract-start: 2018-06-01, auto-renew: true}
  working: 40×(135 + 400 + 23×60 + 0.20)
  expect: {total: 76608.00}

- name: Usage recurs but a change is charged once
  command: schedule --months 3
  order: {state: KY, date: 2019-02-01, activity: existing, billing: usage-sensitive, usage-other: 80, changes: {translation: 1}}
  working: 60 + 3×(453 + 1283 + 23×239 + 0.20 + 80/2)
  expect: {total: 21879.60}

- name: BRI with usage
  command: schedule --months 4
  order: {state: KY, date: 2019-02-01, service: bri, minutes-per-line: 20200}
  working: 130 + 2×10 + 4×(551.70 + 2×164.60 + 1000×0.01)
  expect: {total: 3713.60}

- name: A Rate Stability Plan runs out
  command: schedule --months 5
  order: {state: KY, date: 2019-02-01, service: bri, term: 120, contract-start: 2009-05-01}
  working: 3×(55 + 2×11.25) + 2×(551.70 + 2×164.60)
  expect: {total: 1994.30}

- name: A schedule that starts before the first filing
  command: schedule --months 3
  order: {state: KY, date: 2014-04-01}
  expect: {status: not-on-file}
