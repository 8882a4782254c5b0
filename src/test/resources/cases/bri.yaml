# ISDN Business Service lines: plans, switches, profiles, mileage, usage, old term plans and suspension.

# --- What is on file

- name: The day before the Kentucky BRI pages
  order: {state: KY, date: 2018-09-14, service: bri}
  expect: {status: not-on-file}

- name: The first day of the Kentucky BRI pages
  order: {state: KY, date: 2018-09-15, service: ibs, plan: threshold, lines: 2}
  working: one-time = 2×(130 + 2×10); monthly = 2×(551.70 + 2×164.60)
  expect: {one-time: 300.00, monthly: 1761.80, quantities: {LQTTB: 2, LQGFX: 4, LQAFX: 4, EWSTQ: 0}}

- name: Exactly a year after the Kentucky BRI filing
  order: {state: KY, date: 2019-09-15, service: bri}
  working: 551.70 + 2×164.60
  expect: {monthly: 880.90, no-notices: [newer-filings-likely]}

- name: BRI goes stale on its own date, ahead of PRI
  order: {state: KY, date: 2019-09-16, service: bri}
  working: 551.70 + 2×164.60
  expect: {monthly: 880.90, notices: [newer-filings-likely]}

- name: The day before the Tennessee filing
  order: {state: TN, date: 2019-08-31, service: bri}
  expect: {status: not-on-file}

- name: The first day of the Tennessee filing
  order: {state: TN, date: 2019-09-01, service: bri, switch: dms}
  working: one-time = 0; monthly = 729.70 + 2×217.70
  expect: {one-time: 0.00, monthly: 1165.10, quantities: {LTBLB: 1, LTQ8Y: 2}}

- name: Strict accepts Tennessee for a year
  command: quote --strict
  order: {state: TN, date: 2020-09-01, service: bri}
  working: 729.70 + 2×217.70
  expect: {monthly: 1165.10}

- name: Strict refuses Tennessee after a year
  command: quote --strict
  order: {state: TN, date: 2020-09-02, service: bri}
  expect: {status: not-on-file}

- name: Georgia BRI the day before it was withdrawn
  order: {state: GA, date: 2021-08-31, service: bri}
  expect: {status: not-on-file}

- name: Georgia BRI the day it was withdrawn
  order: {state: GA, date: 2021-09-01, service: bri}
  expect: {status: forbidden, cites: A42.1}

- name: Existing Georgia BRI is priced in a section not on file
  order: {state: GA, date: 2021-09-01, service: bri, activity: existing}
  expect: {status: not-on-file}

# --- Kentucky plans and switches

- name: Flat rate on EWSD has three USOCs per profile
  order: {state: KY, date: 2019-02-01, service: bri, switch: ewsd, profiles-per-line: 3}
  working: one-time = 130 + 3×10; monthly = 551.70 + 2×164.60
  expect: {one-time: 160.00, monthly: 880.90, quantities: {LQTEB: 1, LQAVX: 3, LQADX: 3, EWSTQ: 3, LQAFX: 0}}

- name: Plan A takes outward-only profiles and bills every minute
  order: {state: KY, date: 2019-02-01, service: bri, plan: usage-a, switch: dms, lines: 2, minutes-per-line: 301}
  working: one-time = 2×(130 + 2×10); monthly = 2×699.80; usage = 2×301×0.05
  expect: {one-time: 300.00, monthly: 1399.60, usage: 30.10, quantities: {LQ1AA: 2, LQLAX: 4, LQWOE: 4, LQWAE: 0}}

- name: Plan A on EWSD
  order: {state: KY, date: 2019-02-01, service: bri, plan: usage-a, switch: ewsd}
  working: one-time = 130 + 2×10; monthly = 699.80; usage = 0
  expect: {one-time: 150.00, monthly: 699.80, usage: 0.00, quantities: {LQ1AC: 1, LQWOV: 2, LQWOD: 2, EWSTQ: 2}}

- name: Plan B bills toll minutes once for the service
  order: {state: KY, date: 2019-02-01, service: bri, plan: usage-b, lines: 2, minutes-per-line: 30000, toll-minutes: 150}
  working: one-time = 2×(130 + 2×10); monthly = 2×2501.80; usage = 150×0.09
  expect: {one-time: 300.00, monthly: 5003.60, usage: 13.50, quantities: {LQ1BA: 2, LQLBX: 4, LQWAE: 4}}

- name: Plan B on EWSD
  order: {state: KY, date: 2019-02-01, service: bri, plan: usage-b, switch: ewsd}
  working: one-time = 130 + 2×10; monthly = 2501.80
  expect: {one-time: 150.00, monthly: 2501.80, quantities: {LQ1BC: 1, LQWAV: 2, LQWAD: 2}}

- name: 320 hours a line are included
  order: {state: KY, date: 2019-02-01, service: bri, lines: 3, minutes-per-line: 19200}
  working: 3×(19200 − 19200)×0.01
  expect: {usage: 0.00}

- name: The first minute over is billed on each line
  order: {state: KY, date: 2019-02-01, service: bri, lines: 3, minutes-per-line: 19201}
  working: 3×(19201 − 19200)×0.01
  expect: {usage: 0.03}

- name: Kentucky has no measured plan
  order: {state: KY, date: 2019-02-01, service: bri, plan: measured}
  expect: {status: forbidden}

- name: Custom ISDN may be flat rate
  order: {state: KY, date: 2019-02-01, service: bri, isdn-type: custom}
  working: one-time = 130 + 2×10; monthly = 551.70 + 2×164.60
  expect: {one-time: 150.00, monthly: 880.90}

- name: Plan A needs National ISDN
  order: {state: KY, date: 2019-02-01, service: bri, plan: usage-a, isdn-type: custom}
  expect: {status: forbidden, cites: A42.1.1.A}

- name: Plan B needs National ISDN in Tennessee too
  order: {state: TN, date: 2020-01-15, service: bri, plan: usage-b, isdn-type: custom}
  expect: {status: forbidden, cites: A42.1.1.B}

- name: One account cannot mix plans
  order: {state: TN, date: 2020-01-15, services: [{service: bri}, {service: bri, plan: usage-b}]}
  expect: {status: forbidden, cites: A42.1.1.C}

- name: One account may mix switches
  order: {state: KY, date: 2019-02-01, services: [{service: bri}, {service: bri, switch: ewsd}]}
  working: 2×(551.70 + 2×164.60)
  expect: {monthly: 1761.80}

# --- Channels and profiles

- name: One B channel brings one profile
  order: {state: KY, date: 2019-02-01, service: bri, b-channels-per-line: 1}
  working: one-time = 130 + 10; monthly = 551.70 + 164.60
  expect: {one-time: 140.00, monthly: 716.30, quantities: {LQAFX: 1}}

- name: No B channel
  order: {state: KY, date: 2019-02-01, service: bri, b-channels-per-line: 0, profiles-per-line: 1}
  expect: {status: forbidden}

- name: Three B channels
  order: {state: KY, date: 2019-02-01, service: bri, b-channels-per-line: 3}
  expect: {status: forbidden}

- name: Eight profiles
  order: {state: KY, date: 2019-02-01, service: bri, profiles-per-line: 8}
  working: one-time = 130 + 8×10; monthly = 551.70 + 2×164.60
  expect: {one-time: 210.00, monthly: 880.90}

- name: Nine profiles
  order: {state: KY, date: 2019-02-01, service: bri, profiles-per-line: 9}
  expect: {status: forbidden, cites: A42.1.1.F}

- name: No profile
  order: {state: TN, date: 2020-01-15, service: bri, profiles-per-line: 0}
  expect: {status: forbidden, cites: A42.1.1.H}

- name: MultiServ keeps the ordinary B channel
  order: {state: KY, date: 2019-02-01, service: bri, multiserv: multiserv}
  working: 551.70 + 2×164.60
  expect: {monthly: 880.90, quantities: {LQGFX: 2, LQGMB: 0}}

- name: MultiServ PLUS has its own B channel
  order: {state: KY, date: 2019-02-01, service: bri, multiserv: plus}
  working: one-time = 130 + 2×10; monthly = 551.70 + 2×12.25
  expect: {one-time: 150.00, monthly: 576.20, quantities: {LQGMB: 2, LQGFX: 0}}

- name: MultiServ PLUS on a usage plan
  order: {state: KY, date: 2019-02-01, service: bri, multiserv: plus, plan: usage-a}
  expect: {status: forbidden}

# --- Tennessee plans and switches

- name: Tennessee flat rate on EWSD has no threshold
  order: {state: TN, date: 2020-01-15, service: bri, switch: ewsd, minutes-per-line: 25000}
  working: one-time = 0; monthly = 729.70 + 2×217.70; usage = 0
  expect: {one-time: 0.00, monthly: 1165.10, usage: 0.00, quantities: {LTBEB: 1, LTQVB: 2, LTQDB: 2, EWSTP: 2}}

- name: Measured service uses the flat-rate line
  order: {state: TN, date: 2020-01-15, service: bri, plan: measured}
  working: one-time = 0; monthly = 729.70 + 2×6.50
  expect: {one-time: 0.00, monthly: 742.70, quantities: {LTBLB: 1, LTQ86: 2}}

- name: The discount option is charged per profile
  order: {state: TN, date: 2020-01-15, service: bri, plan: measured, discount-usage: true, profiles-per-line: 3}
  working: one-time = 3×1; monthly = 729.70 + 2×6.50 + 3×1
  expect: {one-time: 3.00, monthly: 745.70, quantities: {LTQ87: 3, LTQ86: 0}}

- name: Measured MultiServ PLUS on EWSD
  order: {state: TN, date: 2020-01-15, service: bri, plan: measured, multiserv: plus, switch: ewsd}
  working: 729.70 + 2×2.50
  expect: {monthly: 734.70, quantities: {MNCCR: 2, LTQV6: 2, LTQD6: 2}}

- name: Flat MultiServ PLUS in Tennessee
  order: {state: TN, date: 2020-01-15, service: bri, multiserv: plus}
  working: 729.70 + 2×12.25
  expect: {monthly: 754.20, quantities: {MNCCF: 2}}

- name: Tennessee Plan A without minutes
  order: {state: TN, date: 2020-01-15, service: bri, plan: usage-a}
  working: one-time = 0; monthly = 925.50
  expect: {one-time: 0.00, monthly: 925.50, quantities: {LQWOE: 2}}

- name: Tennessee Plan B with local minutes only
  order: {state: TN, date: 2020-01-15, service: bri, plan: usage-b, switch: ewsd, minutes-per-line: 900}
  working: monthly = 3308.70; usage = 0
  expect: {monthly: 3308.70, usage: 0.00, quantities: {LQ1BC: 1}}

- name: Tennessee Plan A minutes
  order: {state: TN, date: 2020-01-15, service: bri, plan: usage-a, minutes-per-line: 1}
  expect: {status: not-on-file}

- name: Tennessee measured minutes
  order: {state: TN, date: 2020-01-15, service: bri, plan: measured, minutes-per-line: 1}
  expect: {status: not-on-file}

- name: Tennessee toll minutes
  order: {state: TN, date: 2020-01-15, service: bri, plan: usage-b, toll-minutes: 1}
  expect: {status: not-on-file}

# --- Mileage

- name: The first mile comes with the circuit
  order: {state: KY, date: 2019-02-01, service: bri, miles: 1}
  working: one-time = 130 + 2×10 + 240; monthly = 551.70 + 2×164.60 + 115
  expect: {one-time: 390.00, monthly: 995.90, quantities: {M1GNC: 1, M1GNM: 0}}

- name: A fraction more is a second mile on each line
  order: {state: TN, date: 2020-01-15, service: bri, lines: 3, miles: 1.1}
  working: one-time = 3×240; monthly = 3×(729.70 + 2×217.70 + 115 + 0.45)
  expect: {one-time: 720.00, monthly: 3841.65, quantities: {M1GNM: 3}, no-notices: [ansa-assumed]}

- name: Kentucky waives mileage when it picks the office
  order: {state: KY, date: 2019-02-01, service: bri, miles: 9, ansa: true}
  working: one-time = 130 + 2×10; monthly = 551.70 + 2×164.60
  expect: {one-time: 150.00, monthly: 880.90, no-notices: [ansa-assumed]}

- name: Kentucky MultiServ lines pay mileage regardless
  order: {state: KY, date: 2019-02-01, service: bri, miles: 9, ansa: true, multiserv: multiserv}
  working: one-time = 130 + 2×10 + 240; monthly = 551.70 + 2×164.60 + 115 + 8×0.45
  expect: {one-time: 390.00, monthly: 999.50}

- name: Tennessee waives it even for MultiServ
  order: {state: TN, date: 2020-01-15, service: bri, miles: 9, ansa: true, multiserv: multiserv}
  working: one-time = 0; monthly = 729.70 + 2×217.70
  expect: {one-time: 0.00, monthly: 1165.10, notices: [ansa-assumed]}

# --- Rate Stability Plans

- name: A plan begun on the last day it was sold
  order: {state: KY, date: 2019-02-01, service: bri, term: 120, contract-start: 2011-08-30, miles: 3}
  working: one-time = 0; monthly = 55 + 2×11.25 + 95 + 2×0.35
  expect: {one-time: 0.00, monthly: 173.20, notices: [rates-from-later-filing]}

- name: A plan begun the day it closed
  order: {state: KY, date: 2019-02-01, service: bri, term: 120, contract-start: 2011-08-31}
  expect: {status: forbidden}

- name: Tennessee closed on August 31 as well
  order: {state: TN, date: 2020-01-15, service: bri, term: 120, contract-start: 2011-08-30, plan: measured}
  working: 55 + 2×4.10
  expect: {monthly: 63.20}

- name: The last day of a plan
  order: {state: KY, date: 2019-02-01, service: bri, term: 96, contract-start: 2011-02-02, plan: usage-b}
  working: monthly = 249.95
  expect: {monthly: 249.95}

- name: The day after a plan is month to month, not 150%
  order: {state: KY, date: 2019-02-01, service: bri, term: 96, contract-start: 2011-02-01, plan: usage-b}
  working: monthly = 2501.80
  expect: {monthly: 2501.80}

- name: A plan of 23 months
  order: {state: KY, date: 2019-02-01, service: bri, term: 23, contract-start: 2011-01-01}
  expect: {status: forbidden}

- name: A plan of 24 months, long expired
  order: {state: KY, date: 2019-02-01, service: bri, term: 24, contract-start: 2011-01-01}
  working: 551.70 + 2×164.60
  expect: {monthly: 880.90}

- name: A plan of 121 months
  order: {state: KY, date: 2019-02-01, service: bri, term: 121, contract-start: 2011-01-01}
  expect: {status: forbidden}

- name: A MultiServ plan of 35 months
  order: {state: KY, date: 2019-02-01, service: bri, term: 35, contract-start: 2011-01-01, multiserv: multiserv}
  expect: {status: forbidden, cites: A42.1.2.K}

- name: A MultiServ plan of 36 months, long expired
  order: {state: KY, date: 2019-02-01, service: bri, term: 36, contract-start: 2011-01-01, multiserv: multiserv}
  working: 551.70 + 2×164.60
  expect: {monthly: 880.90}

- name: A new line cannot take a plan
  order: {state: TN, date: 2020-01-15, service: bri, term: 60}
  expect: {status: forbidden}

- name: A plan cannot be renewed
  order: {state: KY, date: 2019-02-01, service: bri, term: 60, activity: renewal}
  expect: {status: forbidden}

- name: A line cannot convert to a plan
  order: {state: KY, date: 2019-02-01, service: bri, term: 24, activity: term-conversion}
  expect: {status: forbidden}

# --- Transfers and suspension

- name: A Kentucky residence line transfers without installation
  order: {state: KY, date: 2019-02-01, service: bri, activity: residence-transfer, features: [NST]}
  working: one-time = 0; monthly = 551.70 + 2×164.60 + 4.50
  expect: {one-time: 0.00, monthly: 885.40}

- name: Tennessee has no residence transfer
  order: {state: TN, date: 2020-01-15, service: bri, activity: residence-transfer}
  expect: {status: forbidden}

- name: Suspension halves the channels and drops the features
  order: {state: KY, date: 2019-02-01, service: bri, activity: existing, multiserv: multiserv, suspended: true, features: [LLZSU]}
  working: one-time = 0; monthly = 551.70 + 2×164.60×0.5
  expect: {one-time: 0.00, monthly: 716.30}

- name: Only MultiServ lines can be suspended
  order: {state: KY, date: 2019-02-01, service: bri, activity: existing, suspended: true}
  expect: {status: forbidden, cites: A42.1.2.D}

- name: Tennessee suspension rates
  order: {state: TN, date: 2020-01-15, service: bri, activity: existing, multiserv: plus, suspended: true}
  expect: {status: not-on-file}
