# The charge for leaving early. The date after --on is the first day without service; B-channels never count.

# --- Counting the months

- name: Leaving on the first day owes the whole term
  command: terminate --on 2019-02-01
  order: {state: KY, date: 2019-02-01, term: 24}
  working: 0.5×24×(130 + 375 + 0.20)
  expect: {total: 6062.40}

- name: Leaving on the second day has used a month
  command: terminate --on 2019-02-02
  order: {state: KY, date: 2019-02-01, term: 24}
  working: 0.5×23×(130 + 375 + 0.20)
  expect: {total: 5809.80}

- name: Leaving as the last month begins
  command: terminate --on 2021-01-01
  order: {state: KY, date: 2019-02-01, term: 24}
  working: 0.5×1×(130 + 375 + 0.20)
  expect: {total: 252.60}

- name: Leaving once the last month has begun
  command: terminate --on 2021-01-02
  order: {state: KY, date: 2019-02-01, term: 24}
  working: 0.5×0×(130 + 375 + 0.20)
  expect: {total: 0.00}

- name: Leaving Monthly Extension
  command: terminate --on 2021-06-01
  order: {state: KY, date: 2019-02-01, term: 24}
  working: the term is over; total = 0
  expect: {total: 0.00}

- name: Leaving month-to-month service
  command: terminate --on 2019-06-01
  order: {state: KY, date: 2019-02-01}
  working: no term; total = 0
  expect: {total: 0.00}

- name: From January 31 the second month begins on February 28
  command: terminate --on 2019-02-28
  order: {state: KY, date: 2019-01-31, term: 12}
  working: 0.5×11×(135 + 400 + 0.20)
  expect: {total: 2943.60}

- name: From January 31 the third month has not begun on March 31
  command: terminate --on 2019-03-31
  order: {state: KY, date: 2019-01-31, term: 12}
  working: 0.5×10×(135 + 400 + 0.20)
  expect: {total: 2676.00}

- name: From January 31 the third month is used by April 1
  command: terminate --on 2019-04-01
  order: {state: KY, date: 2019-01-31, term: 12}
  working: 0.5×9×(135 + 400 + 0.20)
  expect: {total: 2408.40}

- name: From a leap day the second year begins on February 28
  command: terminate --on 2021-02-28
  order: {state: KY, date: 2020-02-29, term: 24}
  working: 0.5×12×(130 + 375 + 0.20)
  expect: {total: 3031.20}

- name: From a leap day the second year is under way on March 1
  command: terminate --on 2021-03-01
  order: {state: KY, date: 2020-02-29, term: 24}
  working: 0.5×11×(130 + 375 + 0.20)
  expect: {total: 2778.60}

- name: Before December 2017 the rule is read from a later filing
  command: terminate --on 2017-11-30
  order: {state: KY, date: 2017-06-15, term: 24}
  working: 0.5×18×(130 + 375 + 0.20)
  expect: {total: 4546.80, notices: [terms-from-later-filing]}

- name: From December 2017 the rule is on file
  command: terminate --on 2017-12-01
  order: {state: KY, date: 2017-12-01, term: 24, contract-start: 2017-06-15}
  working: 0.5×18×(130 + 375 + 0.20)
  expect: {total: 4546.80, no-notices: [terms-from-later-filing]}

# --- What is counted

- name: Mileage, numbers and features count, net of interface credits
  command: terminate --on 2019-08-01
  order: {state: KY, date: 2019-02-01, term: 12, interfaces: 11, miles: 2, numbers: 40, features: [PR7CN]}
  working: 0.5×6×(11×(135 + 70 + 2×23 + 85) + 11×400×0.93 + 40×0.20)
  expect: {total: 23388.00}

- name: Usage does not count
  command: terminate --on 2019-08-01
  order: {state: KY, date: 2019-02-01, term: 12, billing: usage-sensitive, usage-abc: 4000}
  working: 0.5×6×(135 + 400 + 0.20)
  expect: {total: 1605.60}

- name: The charge is rounded once, not monthly
  command: terminate --on 2020-11-01
  order: {state: KY, date: 2019-02-01, term: 24, features: [PR7N1]}
  working: round(0.5×3×(130 + 375 + 0.20 + 0.27))
  expect: {total: 758.21}

- name: Each service is rounded on its own
  command: terminate --on 2021-01-01
  order: {state: KY, date: 2019-02-01, term: 24, services: [{features: [PR7N1]}, {features: [PR7N1]}]}
  working: 2×round(0.5×1×(130 + 375 + 0.20 + 0.27))
  expect: {total: 505.48}

- name: Earlier service lowers the rate but does not lengthen the term
  command: terminate --on 2019-08-01
  order: {state: KY, date: 2019-02-01, term: 12, activity: term-conversion, prior-months: 12}
  working: 0.5×6×(130 + 375 + 0.20)
  expect: {total: 1515.60}

# --- Extensions and automatic renewal

- name: Leaving during an extension
  command: terminate --on 2019-02-02
  order: {state: KY, date: 2019-02-01, term: 12, contract-start: 2018-02-01, extensions: [36]}
  working: the original term has run; total = 0
  expect: {total: 0.00}

- name: Leaving on the first day of a renewal year
  command: terminate --on 2019-02-01
  order: {state: KY, date: 2018-12-02, term: 12, contract-start: 2018-02-01, auto-renew: true}
  working: notice can still be given, so the year never begins; total = 0
  expect: {total: 0.00}

- name: Leaving on the first day of a renewal year, past the deadline for notice
  command: terminate --on 2019-02-01
  order: {state: KY, date: 2018-12-03, term: 12, contract-start: 2018-02-01, auto-renew: true}
  working: total = 0.5 x 12 x (135 + 400 + 0.20)
  expect: {total: 3211.20}

- name: Leaving on the second day of a renewal year
  command: terminate --on 2019-02-02
  order: {state: KY, date: 2019-02-01, term: 12, contract-start: 2018-02-01, auto-renew: true}
  working: 0.5×11×(135 + 400 + 0.20)
  expect: {total: 2943.60}

- name: Leaving as the last month of a renewal year begins
  command: terminate --on 2020-01-01
  order: {state: KY, date: 2019-02-01, term: 12, contract-start: 2018-02-01, auto-renew: true}
  working: 0.5×1×(135 + 400 + 0.20)
  expect: {total: 267.60}

- name: Leaving on the first day of the next renewal year
  command: terminate --on 2020-02-01
  order: {state: KY, date: 2018-12-02, term: 12, contract-start: 2018-02-01, auto-renew: true}
  working: notice can still be given, so the year never begins; total = 0
  expect: {total: 0.00}

- name: Leaving on the first day of a renewal year, past the deadline for notice
  command: terminate --on 2019-02-01
  order: {state: KY, date: 2018-12-03, term: 12, contract-start: 2018-02-01, auto-renew: true}
  working: total = 0.5 x 12 x (135 + 400 + 0.20)
  expect: {total: 3211.20}

- name: A renewal year after an extension is binding again
  command: terminate --on 2020-05-01
  order: {state: KY, date: 2019-02-01, term: 12, contract-start: 2018-02-01, extensions: [12], auto-renew: true}
  working: 0.5×9×(135 + 400 + 0.20)
  expect: {total: 2408.40}

# --- Waivers

- name: BVoIP one day short of a year
  command: terminate --on 2020-01-31 --reason bvoip
  order: {state: KY, date: 2019-02-01, term: 24}
  working: 0.5×12×(130 + 375 + 0.20)
  expect: {total: 3031.20}

- name: BVoIP after a full year
  command: terminate --on 2020-02-01 --reason bvoip
  order: {state: KY, date: 2019-02-01, term: 24}
  working: 12 full months, waived; total = 0
  expect: {total: 0.00}

- name: BVoIP with earlier service, one day short
  command: terminate --on 2024-11-30 --reason bvoip
  order: {state: GA, date: 2024-09-01, term: 12, activity: term-conversion, prior-months: 9}
  working: 0.5×9×(135 + 400 + 0.20)
  expect: {total: 2408.40}

- name: BVoIP counts earlier service, in Georgia too
  command: terminate --on 2024-12-01 --reason bvoip
  order: {state: GA, date: 2024-09-01, term: 12, activity: term-conversion, prior-months: 9}
  working: 9 + 3 full months, waived; total = 0
  expect: {total: 0.00}

- name: Fast Packet for as long as the old term
  command: terminate --on 2020-08-01 --reason fast-packet --new-term 24
  order: {state: KY, date: 2019-02-01, term: 24}
  working: 24 is at least 24, waived; total = 0
  expect: {total: 0.00}

- name: Fast Packet for a month less
  command: terminate --on 2020-08-01 --reason fast-packet --new-term 23
  order: {state: KY, date: 2019-02-01, term: 24}
  working: 0.5×6×(130 + 375 + 0.20)
  expect: {total: 1515.60}

- name: A conversion for 24 months
  command: terminate --on 2020-08-01 --reason conversion --new-term 24
  order: {state: KY, date: 2019-02-01, term: 24}
  working: 24 covers the minimum and the 6 left, waived; total = 0
  expect: {total: 0.00}

- name: A conversion for 23 months
  command: terminate --on 2020-08-01 --reason conversion --new-term 23
  order: {state: KY, date: 2019-02-01, term: 24}
  working: 0.5×6×(130 + 375 + 0.20)
  expect: {total: 1515.60}

- name: A conversion that covers the months left
  command: terminate --on 2019-08-01 --reason conversion --new-term 30
  order: {state: KY, date: 2019-02-01, term: 36}
  working: 30 covers the 30 left, waived; total = 0
  expect: {total: 0.00}

- name: A conversion one month short of the months left
  command: terminate --on 2019-08-01 --reason conversion --new-term 29
  order: {state: KY, date: 2019-02-01, term: 36}
  working: 0.5×30×(130 + 375 + 0.20)
  expect: {total: 7578.00}

- name: A move
  command: terminate --on 2019-08-01 --reason move
  order: {state: KY, date: 2019-02-01, term: 24}
  working: waived; total = 0
  expect: {total: 0.00}

- name: An ERS rearrangement
  command: terminate --on 2019-08-01 --reason ers-rearrangement
  order: {state: KY, date: 2019-02-01, term: 24, option: ers-dedicated}
  working: waived; total = 0
  expect: {total: 0.00}

- name: An unknown reason
  command: terminate --on 2019-08-01 --reason boredom
  order: {state: KY, date: 2019-02-01, term: 24}
  expect: {status: invalid}

- name: No date to leave on
  command: terminate
  order: {state: KY, date: 2019-02-01, term: 24}
  working: the day is today, long after the term; total = 0
  expect: {total: 0.00}

# --- BRI

- name: BRI one day short of three months
  command: terminate --on 2019-04-30
  order: {state: KY, date: 2019-02-01, service: bri, lines: 3}
  working: 3×300
  expect: {total: 900.00}

- name: BRI after three full months
  command: terminate --on 2019-05-01
  order: {state: KY, date: 2019-02-01, service: bri, lines: 3}
  working: the minimum period is met; total = 0
  expect: {total: 0.00}

- name: BRI from November 30 is still short on February 27
  command: terminate --on 2019-02-27
  order: {state: KY, date: 2019-02-01, service: bri, contract-start: 2018-11-30}
  working: 1×300
  expect: {total: 300.00}

- name: BRI from November 30 is free on February 28
  command: terminate --on 2019-02-28
  order: {state: KY, date: 2019-02-01, service: bri, contract-start: 2018-11-30}
  working: the minimum period is met; total = 0
  expect: {total: 0.00}

- name: A Rate Stability Plan with one month left
  command: terminate --on 2019-05-01
  order: {state: KY, date: 2019-02-01, service: bri, lines: 2, term: 120, contract-start: 2009-06-01}
  working: 119 months used; total = 2×100
  expect: {total: 200.00}

- name: A Rate Stability Plan in its last month
  command: terminate --on 2019-05-02
  order: {state: KY, date: 2019-02-01, service: bri, lines: 2, term: 120, contract-start: 2009-06-01}
  working: no month remains; total = 0
  expect: {total: 0.00}

- name: An upgrade for as long as the plan
  command: terminate --on 2019-03-01 --reason upgrade --new-term 120
  order: {state: KY, date: 2019-02-01, service: bri, lines: 2, term: 120, contract-start: 2009-06-01}
  working: 120 is at least 120, waived; total = 0
  expect: {total: 0.00}

- name: An upgrade for a month less
  command: terminate --on 2019-03-01 --reason upgrade --new-term 119
  order: {state: KY, date: 2019-02-01, service: bri, lines: 2, term: 120, contract-start: 2009-06-01}
  working: 2×100
  expect: {total: 200.00}

- name: Tennessee termination charges
  command: terminate --on 2020-03-01
  order: {state: TN, date: 2020-01-15, service: bri, term: 120, contract-start: 2011-01-01}
  expect: {status: not-on-file}

- name: PRI and BRI charges add up
  command: terminate --on 2019-04-01
  order: {state: KY, date: 2019-02-01, services: [{term: 12}, {service: bri}]}
  working: 0.5×10×(135 + 400 + 0.20) + 300
  expect: {total: 2976.00}

- name: renewal years are counted from the end of a 15-month term
  command: terminate --on 2019-09-15
  order: {state: KY, date: 2018-11-15, term: 18, contract-start: 2018-01-15, auto-renew: true}
  working: 50% × 10 × (135 + 400 + 0.20)
  expect: {total: 2676.00}

- name: A conversion to a term that is closed is forbidden
  command: terminate --on 2025-06-01 --reason conversion --new-term 60
  order: {state: GA, date: 2025-06-01, term: 36, contract-start: 2024-04-01}
  working: no term over 36 months has been open since 2013-10-01
  expect: {status: forbidden, cites: A42.3.4 Note 1}

- name: Renewal years count from the end of a 15-month term
  command: terminate --on 2019-06-01
  order: {state: KY, date: 2019-02-01, term: 15, contract-start: 2017-11-01, auto-renew: true}
  working: 0.5×8×(135 + 400 + 0.20)
  expect: {total: 2140.80}
