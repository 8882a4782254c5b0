# Which filing prices a PRI on a given day, what is missing, and what --strict refuses.

# --- Kentucky filings

- name: The day before the first Kentucky filing
  order: {state: KY, date: 2014-04-30, term: 12}
  expect: {status: not-on-file}

- name: The first day of the 2014 rates
  order: {state: KY, date: 2014-05-01, b-channels: 12}
  working: one-time = 875 + 110 + 12×5; monthly = 238 + 673 + 12×126 + 0.20
  expect: {one-time: 1045.00, monthly: 2423.20}

- name: The last day of the 2014 rates
  order: {state: KY, date: 2017-11-30, b-channels: 12}
  working: 238 + 673 + 12×126 + 0.20
  expect: {monthly: 2423.20, notices: [revisions-missing]}

- name: The first day of the 2017 rates
  order: {state: KY, date: 2017-12-01, b-channels: 12}
  working: one-time = 875 + 110 + 12×5; monthly = 394 + 1116 + 12×208 + 0.20
  expect: {one-time: 1045.00, monthly: 4006.20, no-notices: [revisions-missing]}

- name: The 2017 rates hold through October 2018
  order: {state: KY, date: 2018-10-31, b-channels: 12}
  working: 394 + 1116 + 12×208 + 0.20
  expect: {monthly: 4006.20}

- name: The 2018 rates start in November
  order: {state: KY, date: 2018-11-01, b-channels: 12}
  working: one-time = 875 + 110 + 12×5; monthly = 453 + 1283 + 12×239 + 0.20
  expect: {one-time: 1045.00, monthly: 4604.20, no-notices: [inferred-rate, revisions-missing, newer-filings-likely]}

- name: Exactly a year after the newest Kentucky filing
  order: {state: KY, date: 2019-11-01}
  working: 453 + 1283 + 23×239 + 0.20
  expect: {monthly: 7233.20, no-notices: [newer-filings-likely]}

- name: A year and a day after the newest Kentucky filing
  order: {state: KY, date: 2019-11-02}
  working: 453 + 1283 + 23×239 + 0.20
  expect: {monthly: 7233.20, notices: [newer-filings-likely]}

- name: Month-to-month service follows the current rates, whenever it began
  order: {state: KY, date: 2019-02-01, contract-start: 2015-01-01}
  working: one-time = 0; monthly = 453 + 1283 + 23×239 + 0.20
  expect: {one-time: 0.00, monthly: 7233.20, no-notices: [rates-from-later-filing]}

- name: The 2014 interoffice installation charge is inferred
  order: {state: KY, date: 2016-03-01, miles: 4}
  working: one-time = 875 + 110 + 23×5 + 125; monthly = 238 + 673 + 23×126 + 0.20 + 75 + 4×24
  expect: {one-time: 1225.00, monthly: 3980.20, notices: [inferred-rate]}

- name: The 2017 interoffice installation charge is printed
  order: {state: KY, date: 2017-12-01, miles: 4}
  working: one-time = 875 + 110 + 23×5 + 125; monthly = 394 + 1116 + 23×208 + 0.20 + 75 + 4×24
  expect: {one-time: 1225.00, monthly: 6465.20, no-notices: [inferred-rate]}

- name: ANSA is free even before its USOC is on file
  order: {state: KY, date: 2017-11-30, miles: 4, ansa: true}
  working: one-time = 875 + 110 + 23×5; monthly = 238 + 673 + 23×126 + 0.20
  expect: {one-time: 1100.00, monthly: 3809.20, quantities: {2LHLM: 0}, notices: [usoc-not-on-file]}

- name: The ANSA USOC appears with the 2017 filing
  order: {state: KY, date: 2017-12-01, miles: 4, ansa: true}
  expect: {quantities: {2LHLM: 1}, no-notices: [usoc-not-on-file]}

# --- Georgia and Tennessee

- name: The day before the Georgia PRI pages
  order: {state: GA, date: 2024-02-29, term: 24}
  expect: {status: not-on-file}

- name: The first day of the Georgia PRI pages
  order: {state: GA, date: 2024-03-01, b-channels: 12}
  working: one-time = 875 + 110 + 12×5; monthly = 3177 + 8999 + 12×1678 + 0.20
  expect: {one-time: 1045.00, monthly: 32312.20, notices: [inferred-rate]}

- name: Exactly a year after the Georgia filing
  order: {state: GA, date: 2025-03-01, term: 12}
  working: 135 + 400 + 23×80 + 0.20
  expect: {monthly: 2375.20, no-notices: [newer-filings-likely]}

- name: A year and a day after the Georgia filing
  order: {state: GA, date: 2025-03-02, term: 24}
  working: 130 + 375 + 23×75 + 0.20
  expect: {monthly: 2230.20, notices: [newer-filings-likely]}

- name: Georgia Inward Data has no legible month-to-month rate
  order: {state: GA, date: 2024-09-01, option: inward-data, activity: existing}
  expect: {status: not-on-file}

- name: Georgia Inward Data on a term is legible
  order: {state: GA, date: 2024-09-01, option: inward-data, term: 24}
  working: one-time = 875 + 110 + 23×5; monthly = 130 + 375 + 23×26.40 + 0.20
  expect: {one-time: 1100.00, monthly: 1112.40}

- name: Georgia dedicated ERS, month to month
  order: {state: GA, date: 2024-09-01, option: ers-dedicated}
  working: one-time = 875 + 110 + 23×5; monthly = 3177 + 8999 + 23×38 + 20
  expect: {one-time: 1100.00, monthly: 13070.00}

- name: Georgia final ERS and ATM on a term
  order: {state: GA, date: 2024-09-01, term: 36, services: [{option: ers-final}, {transport: atm}]}
  working: 130 + 2×375 + 23×49 + 2×20 + 23×32 + 0.20
  expect: {monthly: 2783.20}

- name: A Georgia contract older than the filing borrows its rates
  order: {state: GA, date: 2024-09-01, term: 36, contract-start: 2024-02-29}
  working: 130 + 375 + 23×75 + 0.20
  expect: {monthly: 2230.20, notices: [rates-from-later-filing]}

- name: A Georgia contract begun on the day of the filing does not
  order: {state: GA, date: 2024-09-01, term: 36, contract-start: 2024-03-01}
  working: 130 + 375 + 23×75 + 0.20
  expect: {monthly: 2230.20, no-notices: [rates-from-later-filing]}

- name: Tennessee has no PRI pages
  order: {state: TN, date: 2020-01-15, term: 12}
  expect: {status: not-on-file}

- name: A state with no filings
  order: {state: Alabama, date: 2020-01-15}
  expect: {status: not-on-file}

# --- Contracts older than the filings, and vintage rates

- name: A contract begun the day before the 2014 filing
  order: {state: KY, date: 2015-01-15, term: 24, contract-start: 2014-04-30}
  working: 130 + 375 + 23×55 + 0.20
  expect: {monthly: 1770.20, notices: [rates-from-later-filing]}

- name: A contract begun on the day of the 2014 filing
  order: {state: KY, date: 2015-01-15, term: 24, contract-start: 2014-05-01}
  working: 130 + 375 + 23×55 + 0.20
  expect: {monthly: 1770.20, no-notices: [rates-from-later-filing]}

- name: A short vintage term lowers only the interface
  order: {state: KY, date: 2019-02-01, term: 12, contract-start: 2008-01-25, auto-renew: true}
  working: 135 + 385 + 23×60 + 0.20
  expect: {monthly: 1900.20}

- name: A middle vintage term lowers only the channels
  order: {state: KY, date: 2019-02-01, term: 36, contract-start: 2008-01-25, auto-renew: true}
  working: 130 + 375 + 23×52 + 0.20
  expect: {monthly: 1701.20}

- name: A long vintage term lowers both
  order: {state: KY, date: 2019-02-01, term: 72, billing: usage-sensitive, contract-start: 2008-01-25, auto-renew: true}
  working: 120 + 340 + 23×46.55 + 0.20
  expect: {monthly: 1530.85}

- name: One day too late for vintage rates
  order: {state: KY, date: 2019-02-01, term: 72, contract-start: 2008-01-26, auto-renew: true}
  working: 120 + 350 + 23×50 + 0.20
  expect: {monthly: 1620.20}

- name: Inward Data has a vintage interface but no vintage channel
  order: {state: KY, date: 2019-02-01, term: 60, option: inward-data, contract-start: 2008-01-25, auto-renew: true}
  working: 120 + 340 + 23×33.49 + 0.20
  expect: {monthly: 1230.47}

- name: Monthly Extension builds on the vintage rate
  order: {state: KY, date: 2019-02-01, term: 72, contract-start: 2007-12-01, extensions: [36, 12, 12]}
  working: 1.5×120 + 1.5×340 + 23×round(1.5×46.55) + 0.20
  expect: {monthly: 2296.29}

# --- Strict quotes

- name: Strict accepts printed, current rates
  command: quote --strict
  order: {state: KY, date: 2019-11-01, term: 12}
  working: one-time = 875 + 110 + 23×5; monthly = 135 + 400 + 23×60 + 0.20
  expect: {one-time: 1100.00, monthly: 1915.20}

- name: Strict refuses rates that may have been replaced
  command: quote --strict
  order: {state: KY, date: 2019-11-02}
  expect: {status: not-on-file}

- name: Strict refuses a date among the missing revisions
  command: quote --strict
  order: {state: KY, date: 2017-11-30}
  expect: {status: not-on-file}

- name: Strict refuses rates borrowed from a later filing
  command: quote --strict
  order: {state: KY, date: 2019-02-01, term: 72, contract-start: 2013-06-01}
  expect: {status: not-on-file}

- name: Strict refuses the inferred Georgia installation charge
  command: quote --strict
  order: {state: GA, date: 2024-09-01, term: 12}
  expect: {status: not-on-file}

- name: Strict accepts a Georgia order that installs no access line
  command: quote --strict
  order: {state: GA, date: 2024-09-01, term: 12, transport: other}
  working: one-time = 110 + 23×5; monthly = 400 + 23×80 + 0.20
  expect: {one-time: 225.00, monthly: 2240.20, no-notices: [inferred-rate]}
