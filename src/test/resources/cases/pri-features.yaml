# Optional PRI features: who may have them, their default quantities and their rates.

- name: Name and redirecting number default to one per interface
  order: {state: KY, date: 2019-02-01, term: 12, interfaces: 3, features: [PR7CN, PR7RN]}
  working: one-time = 3×(875 + 110) + 69×5; monthly = 3×(135 + 400 + 85) + 69×60 + 0.20
  expect: {one-time: 3300.00, monthly: 6000.20, quantities: {PR7CN: 3, PR7RN: 3}}

- name: A stated quantity is the total for the service
  order: {state: KY, date: 2019-02-01, interfaces: 3, features: {PR7CN: 2, PR7SN: 4}}
  working: one-time = 3×(875 + 110) + 69×5 + 4×10; monthly = 3×(453 + 1283) + 69×239 + 0.20 + 2×100 + 4×4
  expect: {one-time: 3340.00, monthly: 21915.20}

# --- Overflow and routing

- name: Voice/Data overflow defaults to one arrangement
  order: {state: KY, date: 2019-02-01, term: 12, interfaces: 2, features: [PR7OF]}
  working: one-time = 2×(875 + 110) + 46×5 + 100; monthly = 2×(135 + 400) + 46×60 + 0.20 + 28.50
  expect: {one-time: 2300.00, monthly: 3858.70}

- name: Voice/Data overflow on Inward Data
  order: {state: KY, date: 2019-02-01, option: inward-data, features: [PR7OF]}
  expect: {status: forbidden}

- name: Next Route Index on Inward Data
  order: {state: KY, date: 2019-02-01, term: 24, option: inward-data, features: [PR7GX]}
  working: one-time = 875 + 110 + 23×5 + 100; monthly = 130 + 375 + 23×36.05 + 0.20 + 27
  expect: {one-time: 1200.00, monthly: 1361.35}

- name: Next Route Index on ERS
  order: {state: KY, date: 2019-02-01, term: 12, option: ers-final, features: [PR7GY]}
  working: one-time = 875 + 110 + 23×5 + 100; monthly = 135 + 400 + 23×65 + 2×20 + 28.50
  expect: {one-time: 1200.00, monthly: 2098.50}

- name: Next Route Index on Digital Data Only
  order: {state: KY, date: 2019-02-01, option: digital-data-only, activity: existing, features: [PR7GY], added: {PR7GY: 1}}
  working: one-time = 100; monthly = 453 + 1283 + 23×26.65 + 0.20 + 30
  expect: {one-time: 100.00, monthly: 2379.15}

- name: Analog Next Route Index on Voice/Data
  order: {state: KY, date: 2019-02-01, features: [PR7GX]}
  expect: {status: forbidden}

- name: Digital Next Route Index on Voice/Data
  order: {state: GA, date: 2024-09-01, features: [PR7GY]}
  expect: {status: forbidden}

- name: ERS overflow defaults to one per remote number
  order: {state: KY, date: 2019-02-01, option: ers-dedicated, remote-numbers: 4, final-numbers: 1, features: [PR7AU]}
  working: one-time = 875 + 110 + 23×5 + 4×100; monthly = 453 + 1283 + 23×50 + 5×20 + 4×54
  expect: {one-time: 1500.00, monthly: 3202.00, quantities: {PR7AU: 4}}

- name: ERS overflow on a final route
  order: {state: KY, date: 2019-02-01, option: ers-final, features: [PR7AU]}
  expect: {status: forbidden}

- name: ERS overflow on Voice/Data
  order: {state: KY, date: 2019-02-01, features: [PR7AU]}
  expect: {status: forbidden}

# --- Incoming Call Extension

- name: Low-use and high-use numbers under ANSA
  order: {state: KY, date: 2019-02-01, term: 12, miles: 6, ansa: true, features: {PR7N1: 10, PR7N2: 2, PR7N3: 3}}
  working: one-time = 875 + 110 + 23×5 + 10×2 + 2×25 + 3×25; monthly = 135 + 400 + 23×60 + 0.20 + 10×0.28 + 2×9.50 + 3×7.60
  expect: {one-time: 1245.00, monthly: 1959.80, no-notices: [ice-without-ansa]}

- name: Without ANSA the feature is priced with a warning
  order: {state: KY, date: 2019-02-01, features: {PR7N1: 10}}
  working: one-time = 875 + 110 + 23×5 + 10×2; monthly = 453 + 1283 + 23×239 + 0.20 + 10×0.30
  expect: {one-time: 1120.00, monthly: 7236.20, notices: [ice-without-ansa]}

- name: Additional paths need a first path
  order: {state: KY, date: 2019-02-01, miles: 6, ansa: true, features: {PR7N3: 2}}
  expect: {status: forbidden}

- name: Same rate center numbers cost 0.20 on a term too
  order: {state: KY, date: 2019-02-01, term: 36, miles: 6, ansa: true, features: {PR7TF: 25}}
  working: one-time = 875 + 110 + 23×5; monthly = 130 + 375 + 23×55 + 0.20 + 25×0.20
  expect: {one-time: 1100.00, monthly: 1775.20, quantities: {PR7TF: 26}}

- name: On Monthly Extension only features with term rates rise
  order: {state: KY, date: 2019-02-01, term: 24, contract-start: 2017-01-01, features: {PR7N1: 100, PR7SN: 2, PR7TF: 10}}
  working: 1.5×(130 + 375 + 23×55) + 0.20 + 100×round(1.5×0.27) + 2×1.5×4 + 10×0.20
  expect: {monthly: 2710.20}

- name: Georgia charges to install PR7NZ month to month
  order: {state: GA, date: 2024-09-01, miles: 6, ansa: true, features: {PR7NZ: 5}}
  working: one-time = 875 + 110 + 23×5 + 5×10; monthly = 3177 + 8999 + 23×1678 + 0.20 + 5×0.40
  expect: {one-time: 1150.00, monthly: 50772.20}

- name: Georgia installs PR7NZ free on a term
  order: {state: GA, date: 2024-09-01, term: 12, miles: 6, ansa: true, features: {PR7NZ: 5}}
  working: one-time = 875 + 110 + 23×5; monthly = 135 + 400 + 23×80 + 0.20 + 5×0.35
  expect: {one-time: 1100.00, monthly: 2376.95}

- name: Georgia does not sell the low-use feature
  order: {state: GA, date: 2024-09-01, features: [PR7N1]}
  expect: {status: forbidden}

- name: Georgia does not sell the high-use feature
  order: {state: GA, date: 2024-09-01, features: [PR7N2]}
  expect: {status: forbidden}

- name: Kentucky does not sell PR7NZ
  order: {state: KY, date: 2017-12-01, features: [PR7NZ]}
  expect: {status: forbidden}

- name: Without the feature page nothing is known about PR7NZ
  order: {state: KY, date: 2017-11-30, features: [PR7NZ]}
  expect: {status: not-on-file}

# --- What is on file

- name: A feature the day before its page
  order: {state: KY, date: 2017-11-30, features: [PR7SN]}
  expect: {status: not-on-file}

- name: A feature on the first day of its page
  order: {state: KY, date: 2017-12-01, features: [PR7SN]}
  working: one-time = 875 + 110 + 23×5 + 10; monthly = 394 + 1116 + 23×208 + 0.20 + 4
  expect: {one-time: 1110.00, monthly: 6298.20}

- name: A contract older than the feature page borrows its rate
  order: {state: KY, date: 2019-02-01, term: 36, contract-start: 2017-11-30, features: [PR7CN]}
  working: 130 + 375 + 23×55 + 0.20 + 75
  expect: {monthly: 1845.20, notices: [rates-from-later-filing]}

- name: The Georgia charge to install PR7GY is inferred
  order: {state: GA, date: 2024-09-01, term: 12, option: inward-data, transport: other, features: [PR7GY]}
  working: one-time = 110 + 23×5 + 100; monthly = 400 + 23×28 + 0.20 + 28.50
  expect: {one-time: 325.00, monthly: 1072.70, notices: [inferred-rate]}
