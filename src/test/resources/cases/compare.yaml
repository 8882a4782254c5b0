# The total of every plan open to an order. In the working, short and long are the monthly bills at the 12-23 and
# 24-48 month rates, shortExt and longExt the same on Monthly Extension, and shortExit and longExit the
# cost of leaving, per month left.

# --- New service

- name: The horizon is three years unless stated
  command: compare
  order: {state: KY, date: 2019-02-01}
  working: install = 875 + 110 + 23×5; mtm = 453 + 1283 + 23×239 + 0.20; short = 135 + 400 + 23×60 + 0.20; long = 130 + 375 + 23×55 + 0.20; shortExt = 1.5×(135 + 400 + 23×60) + 0.20; longExt = 1.5×(130 + 375 + 23×55) + 0.20; new 0 = install + 36×mtm; new 12 = install + 12×short + 24×shortExt; new 24 = install + 24×long + 12×longExt; new 36 = install + 36×long
  expect: {plans: {"new 0": 261495.20, "new 12": 93027.20, "new 24": 75447.20, "new 36": 64827.20}}

- name: A horizon one month short of the shortest term
  command: compare --months 11
  order: {state: KY, date: 2019-02-01}
  working: install = 875 + 110 + 23×5; mtm = 453 + 1283 + 23×239 + 0.20; short = 135 + 400 + 23×60 + 0.20; long = 130 + 375 + 23×55 + 0.20; shortExit = 0.5×(135 + 400 + 0.20); longExit = 0.5×(130 + 375 + 0.20); new 0 = install + 11×mtm; new 12 = install + 11×short + 1×shortExit; new 24 = install + 11×long + 13×longExit; new 36 = install + 11×long + 25×longExit
  expect: {plans: {"new 0": 80665.20, "new 12": 22434.80, "new 24": 23856.00, "new 36": 26887.20}}

- name: A horizon equal to the shortest term
  command: compare --months 12
  order: {state: KY, date: 2019-02-01, term: 36}
  working: install = 875 + 110 + 23×5; mtm = 453 + 1283 + 23×239 + 0.20; short = 135 + 400 + 23×60 + 0.20; long = 130 + 375 + 23×55 + 0.20; longExit = 0.5×(130 + 375 + 0.20); new 0 = install + 12×mtm; new 12 = install + 12×short; new 24 = install + 12×long + 12×longExit; new 36 = install + 12×long + 24×longExit
  expect: {plans: {"new 0": 87898.40, "new 12": 24082.40, "new 24": 25373.60, "new 36": 28404.80}}

- name: A horizon one month past the shortest term
  command: compare --months 13
  order: {state: GA, date: 2024-09-01}
  working: install = 875 + 110 + 23×5; mtm = 3177 + 8999 + 23×1678 + 0.20; short = 135 + 400 + 23×80 + 0.20; long = 130 + 375 + 23×75 + 0.20; shortExt = 1.5×(135 + 400 + 23×80) + 0.20; longExit = 0.5×(130 + 375 + 0.20); new 0 = install + 13×mtm; new 12 = install + 12×short + 1×shortExt; new 24 = install + 13×long + 11×longExit; new 36 = install + 13×long + 23×longExit
  expect: {plans: {"new 0": 661112.60, "new 12": 33165.10, "new 24": 32871.20, "new 36": 35902.40}}

- name: A horizon past every term, from a leap day
  command: compare --months 48
  order: {state: KY, date: 2020-02-29}
  working: install = 875 + 110 + 23×5; mtm = 453 + 1283 + 23×239 + 0.20; short = 135 + 400 + 23×60 + 0.20; long = 130 + 375 + 23×55 + 0.20; shortExt = 1.5×(135 + 400 + 23×60) + 0.20; longExt = 1.5×(130 + 375 + 23×55) + 0.20; new 0 = install + 48×mtm; new 12 = install + 12×short + 36×shortExt; new 24 = install + 24×long + 24×longExt; new 36 = install + 36×long + 12×longExt
  expect: {plans: {"new 0": 348293.60, "new 12": 127499.60, "new 24": 107309.60, "new 36": 96689.60}}

- name: A short horizon from January 31
  command: compare --months 1
  order: {state: KY, date: 2019-01-31}
  working: install = 875 + 110 + 23×5; mtm = 453 + 1283 + 23×239 + 0.20; short = 135 + 400 + 23×60 + 0.20; long = 130 + 375 + 23×55 + 0.20; shortExit = 0.5×(135 + 400 + 0.20); longExit = 0.5×(130 + 375 + 0.20); new 0 = install + 1×mtm; new 12 = install + 1×short + 11×shortExit; new 24 = install + 1×long + 23×longExit; new 36 = install + 1×long + 35×longExit
  expect: {plans: {"new 0": 8333.20, "new 12": 5958.80, "new 24": 8680.00, "new 36": 11711.20}}

- name: A one-year term that would end before Monthly Extension began
  command: compare --months 14
  order: {state: KY, date: 2016-12-01}
  working: install = 875 + 110 + 23×5; mtm2014 = 238 + 673 + 23×126 + 0.20; mtm2017 = 394 + 1116 + 23×208 + 0.20; short = 135 + 400 + 23×60 + 0.20; long = 130 + 375 + 23×55 + 0.20; longExit = 0.5×(130 + 375 + 0.20); new 0 = install + 12×mtm2014 + 2×mtm2017; new 12 = install + 12×short + 2×mtm2017; new 24 = install + 14×long + 10×longExit; new 36 = install + 14×long + 22×longExit
  expect: {plans: {"new 0": 59398.80, "new 12": 36670.80, "new 24": 28408.80, "new 36": 31440.00}}

- name: A one-year term that would end on the day it began
  command: compare --months 14
  order: {state: KY, date: 2016-12-02}
  working: install = 875 + 110 + 23×5; mtm2014 = 238 + 673 + 23×126 + 0.20; mtm2017 = 394 + 1116 + 23×208 + 0.20; short = 135 + 400 + 23×60 + 0.20; long = 130 + 375 + 23×55 + 0.20; shortExt = 1.5×(135 + 400 + 23×60) + 0.20; longExit = 0.5×(130 + 375 + 0.20); new 0 = install + 12×mtm2014 + 2×mtm2017; new 12 = install + 12×short + 2×shortExt; new 24 = install + 14×long + 10×longExit; new 36 = install + 14×long + 22×longExit
  expect: {plans: {"new 0": 59398.80, "new 12": 29827.80, "new 24": 28408.80, "new 36": 31440.00}}

- name: A plan with an illegible rate is left out
  command: compare --months 24
  order: {state: GA, date: 2024-09-01, option: inward-data}
  working: install = 875 + 110 + 23×5; short = 135 + 400 + 23×28 + 0.20; long = 130 + 375 + 23×26.40 + 0.20; shortExt = 1.5×(135 + 400 + 23×28) + 0.20; longExit = 0.5×(130 + 375 + 0.20); new 12 = install + 12×short + 12×shortExt; new 24 = install + 24×long; new 36 = install + 24×long + 12×longExit
  expect: {plans: {"new 12": 36474.80, "new 24": 27797.60, "new 36": 30828.80}}

- name: A BRI line adds the same to every plan
  command: compare --months 24
  order: {state: KY, date: 2019-02-01, services: [{interfaces: 1}, {service: bri}]}
  working: install = 875 + 110 + 23×5; mtm = 453 + 1283 + 23×239 + 0.20; short = 135 + 400 + 23×60 + 0.20; long = 130 + 375 + 23×55 + 0.20; shortExt = 1.5×(135 + 400 + 23×60) + 0.20; longExit = 0.5×(130 + 375 + 0.20); bri = 130 + 2×10 + 24×(551.70 + 2×164.60); new 0 = install + 24×mtm + bri; new 12 = install + 12×short + 12×shortExt + bri; new 24 = install + 24×long + bri; new 36 = install + 24×long + 12×longExit + bri
  expect: {plans: {"new 0": 195988.40, "new 12": 79846.40, "new 24": 64876.40, "new 36": 67907.60}}

# --- Existing month-to-month service

- name: Eleven months of service do not lift a one-year term
  command: compare --months 24
  order: {state: KY, date: 2019-02-01, contract-start: 2018-03-01}
  working: mtm = 453 + 1283 + 23×239 + 0.20; short = 135 + 400 + 23×60 + 0.20; long = 130 + 375 + 23×55 + 0.20; shortExt = 1.5×(135 + 400 + 23×60) + 0.20; longExit = 0.5×(130 + 375 + 0.20); stay 0 = 24×mtm; renew 12 = 12×short + 12×shortExt; renew 24 = 24×long; renew 36 = 24×long + 12×longExit
  expect: {plans: {"stay 0": 173596.80, "renew 12": 57454.80, "renew 24": 42484.80, "renew 36": 45516.00}}

- name: Twelve months of service lift a one-year term
  command: compare --months 24
  order: {state: KY, date: 2019-02-01, contract-start: 2018-02-01}
  working: mtm = 453 + 1283 + 23×239 + 0.20; long = 130 + 375 + 23×55 + 0.20; longExt = 1.5×(130 + 375 + 23×55) + 0.20; longExit = 0.5×(130 + 375 + 0.20); stay 0 = 24×mtm; renew 12 = 12×long + 12×longExt; renew 24 = 24×long; renew 36 = 24×long + 12×longExit
  expect: {plans: {"stay 0": 173596.80, "renew 12": 53104.80, "renew 24": 42484.80, "renew 36": 45516.00}}

- name: Georgia gives no lift for earlier service
  command: compare --months 24
  order: {state: GA, date: 2024-09-01, contract-start: 2020-01-01}
  working: mtm = 3177 + 8999 + 23×1678 + 0.20; short = 135 + 400 + 23×80 + 0.20; long = 130 + 375 + 23×75 + 0.20; shortExt = 1.5×(135 + 400 + 23×80) + 0.20; longExit = 0.5×(130 + 375 + 0.20); stay 0 = 24×mtm; renew 12 = 12×short + 12×shortExt; renew 24 = 24×long; renew 36 = 24×long + 12×longExit
  expect: {plans: {"stay 0": 1218484.80, "renew 12": 71254.80, "renew 24": 53524.80, "renew 36": 56556.00}}

- name: A term that lapsed to month to month converts with its history
  command: compare --months 24
  order: {state: KY, date: 2019-02-01, term: 24, contract-start: 2015-12-01}
  working: mtm = 453 + 1283 + 23×239 + 0.20; long = 130 + 375 + 23×55 + 0.20; longExt = 1.5×(130 + 375 + 23×55) + 0.20; longExit = 0.5×(130 + 375 + 0.20); stay 24 = 24×mtm; renew 12 = 12×long + 12×longExt; renew 24 = 24×long; renew 36 = 24×long + 12×longExit
  expect: {plans: {"stay 24": 173596.80, "renew 12": 53104.80, "renew 24": 42484.80, "renew 36": 45516.00}}

- name: Digital Data Only can only stay
  command: compare --months 12
  order: {state: KY, date: 2019-02-01, option: digital-data-only, activity: existing}
  working: stay 0 = 12×(453 + 1283 + 23×26.65 + 0.20)
  expect: {plans: {"stay 0": 28189.80}}

# --- Monthly Extension

- name: From Monthly Extension a one-year renewal gets no lift
  command: compare --months 24
  order: {state: KY, date: 2019-02-01, term: 24, contract-start: 2015-12-02}
  working: short = 135 + 400 + 23×60 + 0.20; long = 130 + 375 + 23×55 + 0.20; shortExt = 1.5×(135 + 400 + 23×60) + 0.20; longExt = 1.5×(130 + 375 + 23×55) + 0.20; longExit = 0.5×(130 + 375 + 0.20); stay 24 = 24×longExt; renew 12 = 12×short + 12×shortExt; renew 24 = 24×long; renew 36 = 24×long + 12×longExit
  expect: {plans: {"stay 24": 63724.80, "renew 12": 57454.80, "renew 24": 42484.80, "renew 36": 45516.00}}

- name: The day after a term ends it is too late to extend
  command: compare --months 36
  order: {state: KY, date: 2019-02-01, term: 12, contract-start: 2018-02-01}
  working: short = 135 + 400 + 23×60 + 0.20; long = 130 + 375 + 23×55 + 0.20; shortExt = 1.5×(135 + 400 + 23×60) + 0.20; longExt = 1.5×(130 + 375 + 23×55) + 0.20; stay 12 = 36×shortExt; renew 12 = 12×short + 24×shortExt; renew 24 = 24×long + 12×longExt; renew 36 = 36×long
  expect: {plans: {"stay 12": 103417.20, "renew 12": 91927.20, "renew 24": 74347.20, "renew 36": 63727.20}}

# --- Inside a contract

- name: With a year to run, a renewal waits for the term to end
  command: compare --months 36
  order: {state: KY, date: 2019-02-01, term: 24, contract-start: 2018-02-01}
  working: short = 135 + 400 + 23×60 + 0.20; long = 130 + 375 + 23×55 + 0.20; shortExt = 1.5×(135 + 400 + 23×60) + 0.20; longExt = 1.5×(130 + 375 + 23×55) + 0.20; longExit = 0.5×(130 + 375 + 0.20); stay 24 = 12×long + 24×longExt; renew 12 = 12×long + 12×short + 12×shortExt; renew 24 = 12×long + 24×long; renew 36 = 12×long + 24×long + 12×longExit; extend 12 = 24×long + 12×longExt; extend 24 and 36 = 36×long
  expect: {plans: {"stay 24": 84967.20, "renew 12": 78697.20, "renew 24": 63727.20, "renew 36": 66758.40, "extend 12": 74347.20, "extend 24": 63727.20, "extend 36": 63727.20}}

- name: With 91 days to run an extension is priced before it can be signed
  command: compare --months 24
  order: {state: KY, date: 2019-04-01, term: 12, contract-start: 2018-07-01}
  working: short = 135 + 400 + 23×60 + 0.20; long = 130 + 375 + 23×55 + 0.20; shortExt = 1.5×(135 + 400 + 23×60) + 0.20; longExit = 0.5×(130 + 375 + 0.20); stay 12 = 3×short + 21×shortExt; renew 12 = 3×short + 12×short + 9×shortExt; renew 24 = 3×short + 21×long + 3×longExit; renew 36 = 3×short + 21×long + 15×longExit; extend 12 = 15×short + 9×shortExt; extend 24 and 36 = 24×short
  expect: {plans: {"stay 12": 66072.30, "renew 12": 54582.30, "renew 24": 43677.60, "renew 36": 46708.80, "extend 12": 54582.30, "extend 24": 45964.80, "extend 36": 45964.80}}

- name: With 90 days to run Kentucky offers extensions
  command: compare --months 24
  order: {state: KY, date: 2018-12-01, term: 12, contract-start: 2018-03-01}
  working: short = 135 + 400 + 23×60 + 0.20; long = 130 + 375 + 23×55 + 0.20; shortExt = 1.5×(135 + 400 + 23×60) + 0.20; longExit = 0.5×(130 + 375 + 0.20); stay 12 = 3×short + 21×shortExt; renew 12 = 3×short + 12×short + 9×shortExt; renew 24 = 3×short + 21×long + 3×longExit; renew 36 = 3×short + 21×long + 15×longExit; extend 12 = 15×short + 9×shortExt; extend 24 = 24×short; extend 36 = 24×short
  expect: {plans: {"stay 12": 66072.30, "renew 12": 54582.30, "renew 24": 43677.60, "renew 36": 46708.80, "extend 12": 54582.30, "extend 24": 45964.80, "extend 36": 45964.80}}

- name: On the last day Kentucky still offers extensions
  command: compare --months 37
  order: {state: KY, date: 2019-02-28, term: 24, contract-start: 2017-03-01}
  working: short = 135 + 400 + 23×60 + 0.20; long = 130 + 375 + 23×55 + 0.20; shortExt = 1.5×(135 + 400 + 23×60) + 0.20; longExt = 1.5×(130 + 375 + 23×55) + 0.20; stay 24 = 1×long + 36×longExt; renew 12 = 1×long + 12×short + 24×shortExt; renew 24 = 1×long + 24×long + 12×longExt; renew 36 = 1×long + 36×long; extend 12 = 13×long + 24×longExt; extend 24 = 25×long + 12×longExt; extend 36 = 37×long
  expect: {plans: {"stay 24": 97357.40, "renew 12": 93697.40, "renew 24": 76117.40, "renew 36": 65497.40, "extend 12": 86737.40, "extend 24": 76117.40, "extend 36": 65497.40}}

- name: Georgia offers extensions at any time
  command: compare --months 48
  order: {state: GA, date: 2024-09-01, term: 36, contract-start: 2024-03-01}
  working: short = 135 + 400 + 23×80 + 0.20; long = 130 + 375 + 23×75 + 0.20; shortExt = 1.5×(135 + 400 + 23×80) + 0.20; longExt = 1.5×(130 + 375 + 23×75) + 0.20; longExit = 0.5×(130 + 375 + 0.20); stay 36 = 30×long + 18×longExt; renew 12 = 30×long + 12×short + 6×shortExt; renew 24 = 30×long + 18×long + 6×longExit; renew 36 = 30×long + 18×long + 18×longExit; extend 12 = 42×long + 6×longExt; extend 24 = 48×long; extend 36 = 48×long
  expect: {plans: {"stay 36": 127119.60, "renew 12": 116784.60, "renew 24": 108565.20, "renew 36": 111596.40, "extend 12": 113739.60, "extend 24": 107049.60, "extend 36": 107049.60}}

- name: Nothing is ranked when the running contract cannot be priced
  command: compare
  order: {state: GA, date: 2025-06-01, term: 12, contract-start: 2024-04-01, auto-renew: true}
  working: Georgia's renewal rules, section B2, are not on file
  expect: {status: not-on-file}

- name: A negotiated rate holds for its own term alone
  command: compare
  order: {state: KY, date: 2019-02-01, term: 36, contract-rates: {PR71V: 300}}
  working: as with no negotiated rate, and 36×75 less for 36 months
  expect: {plans: {"new 0": 261495.20, "new 12": 93027.20, "new 24": 75447.20, "new 36": 62127.20}}
