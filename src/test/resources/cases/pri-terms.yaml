# Term lengths, closed plans, expiry, extensions, automatic renewal and credit for earlier service.

# --- Term lengths

- name: Eleven months is too short
  order: {state: GA, date: 2024-09-01, term: 11}
  expect: {status: forbidden, cites: A42.3.2.A}

- name: 23 months is the end of the first column
  order: {state: KY, date: 2019-02-01, term: 23}
  working: one-time = 875 + 110 + 23×5; monthly = 135 + 400 + 23×60 + 0.20
  expect: {one-time: 1100.00, monthly: 1915.20}

- name: 24 months starts the second column
  order: {state: KY, date: 2019-02-01, term: 24 months}
  working: one-time = 875 + 110 + 23×5; monthly = 130 + 375 + 23×55 + 0.20
  expect: {one-time: 1100.00, monthly: 1770.20}

- name: Three years is the longest new term
  order: {state: KY, date: 2019-02-01, term: 3 years}
  working: one-time = 875 + 110 + 23×5; monthly = 130 + 375 + 23×55 + 0.20
  expect: {one-time: 1100.00, monthly: 1770.20}

- name: A term of mtm is month to month
  order: {state: KY, date: 2019-02-01, term: mtm}
  working: 453 + 1283 + 23×239 + 0.20
  expect: {monthly: 7233.20}

- name: A renewal cannot run 37 months
  order: {state: KY, date: 2019-02-01, term: 37, activity: renewal}
  expect: {status: forbidden}

- name: 48 months, signed on the last day for long terms
  order: {state: KY, date: 2016-06-01, term: 48, contract-start: 2013-09-30}
  working: one-time = 0; monthly = 130 + 375 + 23×55 + 0.20
  expect: {one-time: 0.00, monthly: 1770.20}

- name: 49 months starts the third column
  order: {state: KY, date: 2016-06-01, term: 49, contract-start: 2013-09-30}
  working: 120 + 350 + 23×50 + 0.20
  expect: {monthly: 1620.20}

- name: 72 months is the longest term
  order: {state: KY, date: 2016-06-01, term: 72, contract-start: 2013-09-30, miles: 3}
  working: 120 + 350 + 23×50 + 0.20 + 60 + 3×20
  expect: {monthly: 1740.20}

- name: 73 months was never offered
  order: {state: KY, date: 2018-11-15, term: 73, contract-start: 2013-09-30}
  expect: {status: forbidden, cites: A42.3.2.A}

- name: 37 months, signed the day long terms closed
  order: {state: KY, date: 2016-06-01, term: 37, contract-start: 2013-10-01}
  expect: {status: forbidden}

# --- Digital Data Only

- name: A 24-month data term signed just in time
  order: {state: KY, date: 2014-06-01, option: digital-data-only, term: 24, contract-start: 2013-01-24}
  working: 130 + 375 + 23×24 + 0.20
  expect: {monthly: 1057.20}

- name: A 24-month data term signed a day late
  order: {state: KY, date: 2014-06-01, option: digital-data-only, term: 24, contract-start: 2013-01-25}
  expect: {status: forbidden}

- name: A 23-month data term was still open that day
  order: {state: KY, date: 2014-06-01, option: digital-data-only, term: 23, contract-start: 2013-01-25}
  working: 135 + 400 + 23×25.50 + 0.20
  expect: {monthly: 1121.70}

- name: A data term begun the day before the option closed
  order: {state: KY, date: 2014-06-01, option: digital-data-only, term: 12, contract-start: 2014-04-30, billing: usage-sensitive}
  working: 135 + 400 + 23×25 + 0.20
  expect: {monthly: 1110.20, quantities: {PR7BU: 23}}

- name: A data term begun the day the option closed
  order: {state: KY, date: 2014-06-01, option: digital-data-only, term: 12, contract-start: 2014-05-01}
  expect: {status: forbidden}

- name: Month-to-month data service begun the day the option closed
  order: {state: KY, date: 2014-06-01, option: digital-data-only, contract-start: 2014-05-01}
  expect: {status: forbidden}

- name: New data service on the day the option closed
  order: {state: KY, date: 2014-05-01, option: digital-data-only}
  expect: {status: forbidden}

- name: A data term cannot be renewed
  order: {state: KY, date: 2014-06-01, option: digital-data-only, term: 12, activity: renewal}
  expect: {status: forbidden}

- name: A data term cannot renew itself
  order: {state: KY, date: 2014-06-01, option: digital-data-only, term: 12, contract-start: 2014-01-01, auto-renew: true}
  expect: {status: forbidden}

- name: A data extension that began on April 30, 2014
  order: {state: KY, date: 2014-06-01, option: digital-data-only, term: 12, contract-start: 2013-04-30, extensions: [12]}
  working: 135 + 400 + 23×25.50 + 0.20
  expect: {monthly: 1121.70}

- name: A data extension that began on May 1, 2014
  order: {state: KY, date: 2014-06-01, option: digital-data-only, term: 12, contract-start: 2013-05-01, extensions: [12]}
  expect: {status: forbidden}

# --- Expiry

- name: The last day of a term
  order: {state: KY, date: 2019-02-01, term: 12, contract-start: 2018-02-02}
  working: 135 + 400 + 23×60 + 0.20
  expect: {monthly: 1915.20}

- name: The first day of Monthly Extension, when numbers do not rise
  order: {state: KY, date: 2019-02-01, term: 12, contract-start: 2018-02-01, miles: 3, numbers: 30}
  working: 1.5×(135 + 70 + 3×23 + 400 + 23×60) + 30×0.20
  expect: {monthly: 3087.00}

- name: A term from January 31 still runs on February 27
  order: {state: KY, date: 2019-02-27, term: 13, contract-start: 2018-01-31}
  working: 135 + 400 + 23×60 + 0.20
  expect: {monthly: 1915.20}

- name: A term from January 31 is over on February 28
  order: {state: KY, date: 2019-02-28, term: 13, contract-start: 2018-01-31}
  working: 1.5×(135 + 400 + 23×60) + 0.20
  expect: {monthly: 2872.70}

- name: A term from a leap day is over on February 28
  order: {state: KY, date: 2019-02-28, term: 36, contract-start: 2016-02-29}
  working: 1.5×(130 + 375 + 23×55) + 0.20
  expect: {monthly: 2655.20}

- name: A term that ended on November 30, 2017 goes month to month
  order: {state: KY, date: 2017-12-02, term: 24, contract-start: 2015-12-01}
  working: 394 + 1116 + 23×208 + 0.20
  expect: {monthly: 6294.20}

- name: A term that ended on December 1, 2017 goes to Monthly Extension
  order: {state: KY, date: 2017-12-02, term: 24, contract-start: 2015-12-02}
  working: 1.5×(130 + 375 + 23×55) + 0.20
  expect: {monthly: 2655.20}

- name: Monthly Extension rounds each unit rate first
  order: {state: KY, date: 2019-02-01, term: 72, contract-start: 2012-06-01, option: inward-data, numbers: 3}
  working: 1.5×(120 + 350) + 23×round(1.5×33.49) + 0.20 + 2×20
  expect: {monthly: 1900.72}

# --- Extensions and automatic renewal

- name: The last day of an extension keeps the original column
  order: {state: KY, date: 2019-02-01, term: 12, contract-start: 2015-02-02, extensions: [36]}
  working: 135 + 400 + 23×60 + 0.20
  expect: {monthly: 1915.20, notices: [extension-rates-may-change]}

- name: Monthly Extension follows the last extension
  order: {state: KY, date: 2019-02-01, term: 12, contract-start: 2015-02-01, extensions: [24, 12]}
  working: 1.5×(135 + 400 + 23×60) + 0.20
  expect: {monthly: 2872.70}

- name: An extension of 18 months
  order: {state: KY, date: 2019-02-01, term: 12, contract-start: 2018-01-01, extensions: [18]}
  expect: {status: forbidden, cites: A42.3.2.A}

- name: An extension of 48 months
  order: {state: KY, date: 2019-02-01, term: 12, contract-start: 2018-01-01, extensions: [48]}
  expect: {status: forbidden}

- name: Automatic renewal carries on after an extension
  order: {state: KY, date: 2019-02-01, term: 24, contract-start: 2014-06-01, extensions: [12], auto-renew: true}
  working: 130 + 375 + 23×55 + 0.20
  expect: {monthly: 1770.20}

- name: The earliest contract that can renew itself
  order: {state: KY, date: 2019-02-01, term: 24, contract-start: 2005-05-01, auto-renew: true}
  working: 130 + 375 + 23×52 + 0.20
  expect: {monthly: 1701.20}

- name: A contract one day too old to renew itself
  order: {state: KY, date: 2019-02-01, term: 24, contract-start: 2005-04-30, auto-renew: true}
  expect: {status: forbidden, cites: B2.4.9.A.7}

- name: Automatic renewal is not on file for Georgia
  order: {state: GA, date: 2024-09-01, term: 12, contract-start: 2024-04-01, auto-renew: true}
  expect: {status: not-on-file}

# --- Earlier service

- name: Eleven earlier months leave a one-year conversion in its column
  order: {state: KY, date: 2019-02-01, term: 12, activity: term-conversion, prior-months: 11}
  working: one-time = 0; monthly = 135 + 400 + 23×60 + 0.20
  expect: {one-time: 0.00, monthly: 1915.20}

- name: Twelve earlier months lift a one-year conversion
  order: {state: KY, date: 2019-02-01, term: 12, activity: term-conversion, prior-months: 12}
  working: one-time = 0; monthly = 130 + 375 + 23×55 + 0.20
  expect: {one-time: 0.00, monthly: 1770.20, no-notices: [recognition-capped]}

- name: A 23-month renewal is too short to count earlier service
  order: {state: KY, date: 2019-02-01, term: 23, activity: renewal, prior-months: 24}
  working: one-time = 0; monthly = 135 + 400 + 23×60 + 0.20
  expect: {one-time: 0.00, monthly: 1915.20}

- name: A sum of 48 months loses nothing to the cap
  order: {state: KY, date: 2019-02-01, term: 24, activity: renewal, prior-months: 24}
  working: 130 + 375 + 23×55 + 0.20
  expect: {monthly: 1770.20, no-notices: [recognition-capped]}

- name: A sum of 49 months is held back by the cap
  order: {state: KY, date: 2019-02-01, term: 24, activity: renewal, prior-months: 25}
  working: 130 + 375 + 23×55 + 0.20
  expect: {monthly: 1770.20, notices: [recognition-capped]}

- name: Before the cap came down, 49 months reached the third column
  order: {state: KY, date: 2016-06-01, term: 36, contract-start: 2013-09-30, prior-months: 13}
  working: 120 + 350 + 23×50 + 0.20
  expect: {monthly: 1620.20, no-notices: [recognition-capped]}

- name: From October 2013 the same sum is capped
  order: {state: KY, date: 2016-06-01, term: 36, contract-start: 2013-10-01, prior-months: 13}
  working: 130 + 375 + 23×55 + 0.20
  expect: {monthly: 1770.20, notices: [recognition-capped]}

- name: A sum above 72 months takes the last column
  order: {state: KY, date: 2016-06-01, term: 60, contract-start: 2013-01-01, prior-months: 15}
  working: 120 + 350 + 23×50 + 0.20
  expect: {monthly: 1620.20}

- name: Georgia leaves the column alone
  order: {state: GA, date: 2024-09-01, term: 12, activity: term-conversion, prior-months: 20}
  working: 135 + 400 + 23×80 + 0.20
  expect: {monthly: 2375.20, notices: [recognition-not-on-file]}
