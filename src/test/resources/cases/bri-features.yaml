# BRI packages and optional features, and the switches and counts that limit them.

# --- Packages

- name: EZ1 on 5ESS uses the forwarding button
  order: {state: KY, date: 2019-02-01, service: bri, package: EZ1}
  working: one-time = 130 + 2×10 + 4×2; monthly = 551.70 + 2×164.60 + 2×2 + 3 + 3 − 7.60
  expect: {one-time: 158.00, monthly: 883.30, quantities: {DS1FG: 2, DS1FN: 1, GJXCF: 1, LLNCV: 0}}

- name: EZ1A on DMS uses plain variable forwarding
  order: {state: KY, date: 2019-02-01, service: bri, package: EZ1A, switch: dms}
  working: one-time = 130 + 2×10 + 7×2; monthly = 551.70 + 2×164.60 + 2×2 + 3 + 3 + 0.50 + 2.50 + 2.50 − 8.10
  expect: {one-time: 164.00, monthly: 888.30, quantities: {LLNCV: 1, GJXCF: 0, LLAVP: 1, LLQCV: 1, LLSCV: 1}}

- name: EZ2 on two EWSD lines
  order: {state: KY, date: 2019-02-01, service: bri, package: EZ2, switch: ewsd, lines: 2}
  working: one-time = 2×(130 + 2×10 + 6×2); monthly = 2×(551.70 + 2×164.60 + 2×2 + 3 + 3 + 2×4 − 8.10)
  expect: {one-time: 324.00, monthly: 1781.60, quantities: {LLDSF: 4, LLNCV: 2}}

- name: EZ2A on Plan B
  order: {state: KY, date: 2019-02-01, service: bri, package: EZ2A, plan: usage-b}
  working: one-time = 130 + 2×10 + 9×2; monthly = 2501.80 + 2×2 + 3 + 3 + 2×4 + 0.50 + 2.50 + 2.50 − 9.60
  expect: {one-time: 168.00, monthly: 2515.70}

- name: Listed features come on top of the package
  order: {state: KY, date: 2019-02-01, service: bri, package: EZ1, features: {DS1FG: 1}}
  working: one-time = 130 + 2×10 + 5×2; monthly = 551.70 + 2×164.60 + 2×2 + 3 + 3 + 2 − 7.60
  expect: {one-time: 160.00, monthly: 885.30, quantities: {DS1FG: 3}}

- name: A package on a Rate Stability Plan keeps its full credit
  order: {state: KY, date: 2019-02-01, service: bri, package: EZ1, term: 120, contract-start: 2010-01-01}
  working: one-time = 0; monthly = 55 + 2×11.25 + 2×0.50 + 1.10 + 1.10 − 7.60
  expect: {one-time: 0.00, monthly: 73.10}

- name: A package with one B channel
  order: {state: KY, date: 2019-02-01, service: bri, package: EZ2, b-channels-per-line: 1, profiles-per-line: 2}
  expect: {status: forbidden, cites: A42.1.4.E}

- name: A package with one profile
  order: {state: KY, date: 2019-02-01, service: bri, package: EZ2, profiles-per-line: 1}
  expect: {status: forbidden, cites: A42.1.4.E}

- name: A package with three profiles
  order: {state: KY, date: 2019-02-01, service: bri, package: EZ2, profiles-per-line: 3}
  expect: {status: forbidden, cites: A42.1.4.E}

- name: A package with Custom ISDN
  order: {state: KY, date: 2019-02-01, service: bri, package: EZ2, isdn-type: custom}
  expect: {status: forbidden, cites: A42.1.4.E}

- name: A package with MultiServ
  order: {state: KY, date: 2019-02-01, service: bri, package: EZ2, multiserv: multiserv}
  expect: {status: forbidden, cites: A42.1.4.E}

- name: Tennessee packages
  order: {state: TN, date: 2020-01-15, service: bri, package: EZ1}
  expect: {status: not-on-file}

# --- Feature rates

- name: Key telephone features on 5ESS
  order: {state: KY, date: 2019-02-01, service: bri, features: [DS1FJ, LLDSF, DS1F1, DOE, DS1FU, DS1FM, DS1FE, DS1FD, M61FX]}
  working: one-time = 130 + 2×10 + 2 + 2 + 2 + 2 + 2 + 2 + 2 + 2 + 2; monthly = 551.70 + 2×164.60 + 4 + 4 + 4 + 4 + 0.50 + 0.50 + 3 + 3 + 3
  expect: {one-time: 168.00, monthly: 906.90}

- name: Voice forwarding features
  order: {state: KY, date: 2019-02-01, service: bri, features: [LLNCV, LLQCV, LLSCV, M6CV5]}
  working: one-time = 130 + 2×10 + 2 + 2 + 2 + 2; monthly = 551.70 + 2×164.60 + 3 + 2.50 + 2.50 + 3
  expect: {one-time: 158.00, monthly: 891.90}

- name: Data forwarding features on EWSD
  order: {state: KY, date: 2019-02-01, service: bri, switch: ewsd, features: [LLOCD, LLRCD, LLUCD, M6CD5]}
  working: one-time = 130 + 2×10 + 2 + 2 + 2 + 2; monthly = 551.70 + 2×164.60 + 3 + 2.50 + 2.50 + 3
  expect: {one-time: 158.00, monthly: 891.90}

- name: Programmable and button forwarding on 5ESS
  order: {state: KY, date: 2019-02-01, service: bri, features: [GJXCF, LLPCD, M6AVA, M6ADF, M6BVA, M6BDF]}
  working: one-time = 130 + 2×10 + 2 + 2 + 2 + 2 + 2 + 2; monthly = 551.70 + 2×164.60 + 3 + 3 + 2.50 + 2.50 + 2.50 + 2.50
  expect: {one-time: 162.00, monthly: 896.90}

- name: Call handling features on 5ESS
  order: {state: KY, date: 2019-02-01, service: bri, features: [LLVCG, LLXCM, LLY6P, LLZSU, LLAVP, DS1FG, M6GN9, M6K16, M6HP6, M6JNF]}
  working: one-time = 130 + 2×10 + 2 + 2 + 2 + 2 + 2 + 2 + 2 + 1 + 2 + 1; monthly = 551.70 + 2×164.60 + 4 + 2 + 12 + 4 + 0.50 + 2 + 1 + 3 + 1 + 1
  expect: {one-time: 168.00, monthly: 911.40}

- name: Screening features on EWSD
  order: {state: KY, date: 2019-02-01, service: bri, switch: ewsd, features: [NST, NSS, NCE, NSY, NSK, NSQ, MWW, M6LOA, M6LTA]}
  working: one-time = 130 + 2×10 + 2 + 2 + 2 + 2 + 2 + 2 + 2 + 1 + 1; monthly = 551.70 + 2×164.60 + 4.50 + 4 + 3 + 4 + 3 + 4 + 0.50 + 1 + 1
  expect: {one-time: 166.00, monthly: 905.90}

- name: Features found only on DMS
  order: {state: KY, date: 2019-02-01, service: bri, switch: dms, features: [DS1KS, DS1MH, M6MPD]}
  working: one-time = 130 + 2×10 + 2 + 2 + 1; monthly = 551.70 + 2×164.60 + 1
  expect: {one-time: 155.00, monthly: 881.90}

- name: Features found only on DMS with MultiServ
  order: {state: KY, date: 2019-02-01, service: bri, switch: dms, multiserv: multiserv, features: [M6QTD, M6MGD]}
  working: one-time = 130 + 2×10 + 1 + 1; monthly = 551.70 + 2×164.60 + 1 + 1
  expect: {one-time: 152.00, monthly: 882.90}

- name: Hunting adds nothing here
  order: {state: KY, date: 2019-02-01, service: bri, lines: 2, features: {HTG: 2}}
  working: one-time = 2×(130 + 2×10); monthly = 2×(551.70 + 2×164.60)
  expect: {one-time: 300.00, monthly: 1761.80}

- name: Only the added features pay installation
  order: {state: KY, date: 2019-02-01, service: bri, activity: existing, lines: 3, features: {LLZSU: 3}, added: {LLZSU: 2}}
  working: one-time = 2×2; monthly = 3×(551.70 + 2×164.60) + 3×4
  expect: {one-time: 4.00, monthly: 2654.70}

- name: Tennessee feature rates
  order: {state: TN, date: 2020-01-15, service: bri, features: [LLZSU]}
  expect: {status: not-on-file}

# --- Features on the wrong switch

- name: DS1KS is not offered on EWSD
  order: {state: KY, date: 2019-02-01, service: bri, switch: ewsd, features: [DS1KS]}
  expect: {status: forbidden, cites: A42.1.5}

- name: DS1MH is not offered on 5ESS
  order: {state: KY, date: 2019-02-01, service: bri, switch: 5ess, features: [DS1MH]}
  expect: {status: forbidden, cites: A42.1.5}

- name: M6MPD is not offered on 5ESS
  order: {state: KY, date: 2019-02-01, service: bri, switch: 5ess, features: [M6MPD]}
  expect: {status: forbidden, cites: A42.1.5}

- name: GJXCF is not offered on DMS
  order: {state: KY, date: 2019-02-01, service: bri, switch: dms, features: [GJXCF]}
  expect: {status: forbidden, cites: A42.1.5}

- name: LLPCD is not offered on EWSD
  order: {state: KY, date: 2019-02-01, service: bri, switch: ewsd, features: [LLPCD]}
  expect: {status: forbidden, cites: A42.1.5}

- name: DS1FU is not offered on EWSD
  order: {state: KY, date: 2019-02-01, service: bri, switch: ewsd, features: [DS1FU]}
  expect: {status: forbidden, cites: A42.1.5}

- name: M6GN9 is not offered on EWSD
  order: {state: KY, date: 2019-02-01, service: bri, switch: ewsd, features: [M6GN9]}
  expect: {status: forbidden, cites: A42.1.5}

- name: M6K16 is not offered on EWSD
  order: {state: KY, date: 2019-02-01, service: bri, switch: ewsd, features: [M6K16]}
  expect: {status: forbidden, cites: A42.1.5}

- name: M6HP6 is not offered on EWSD
  order: {state: KY, date: 2019-02-01, service: bri, switch: ewsd, features: [M6HP6]}
  expect: {status: forbidden, cites: A42.1.5}

- name: LLOCD is not offered on DMS
  order: {state: KY, date: 2019-02-01, service: bri, switch: dms, features: [LLOCD]}
  expect: {status: forbidden, cites: A42.1.5}

- name: LLRCD is not offered on DMS
  order: {state: KY, date: 2019-02-01, service: bri, switch: dms, features: [LLRCD]}
  expect: {status: forbidden, cites: A42.1.5}

- name: M6ADF is not offered on DMS
  order: {state: KY, date: 2019-02-01, service: bri, switch: dms, features: [M6ADF]}
  expect: {status: forbidden, cites: A42.1.5}

- name: M6BDF is not offered on DMS
  order: {state: KY, date: 2019-02-01, service: bri, switch: dms, features: [M6BDF]}
  expect: {status: forbidden, cites: A42.1.5}

- name: LLUCD is not offered on DMS
  order: {state: KY, date: 2019-02-01, service: bri, switch: dms, features: [LLUCD]}
  expect: {status: forbidden, cites: A42.1.5}

- name: HTGSD is not offered on DMS
  order: {state: KY, date: 2019-02-01, service: bri, switch: dms, features: [HTGSD]}
  expect: {status: forbidden, cites: A42.1.5}

- name: MWW is not offered on DMS
  order: {state: KY, date: 2019-02-01, service: bri, switch: dms, features: [MWW]}
  expect: {status: forbidden, cites: A42.1.5}

- name: NSS is not offered on DMS
  order: {state: KY, date: 2019-02-01, service: bri, switch: dms, features: [NSS]}
  expect: {status: forbidden, cites: A42.1.5}

- name: NSQ is not offered on DMS
  order: {state: KY, date: 2019-02-01, service: bri, switch: dms, features: [NSQ]}
  expect: {status: forbidden, cites: A42.1.5}

- name: M6JNF is not offered on DMS
  order: {state: KY, date: 2019-02-01, service: bri, switch: dms, features: [M6JNF]}
  expect: {status: forbidden, cites: A42.1.5}

- name: M6CD5 is not offered on DMS
  order: {state: KY, date: 2019-02-01, service: bri, switch: dms, features: [LLNCV, M6CD5]}
  expect: {status: forbidden, cites: A42.1.5}

- name: M6QTD needs MultiServ
  order: {state: KY, date: 2019-02-01, service: bri, switch: dms, features: [M6QTD]}
  expect: {status: forbidden, cites: A42.1.5}

- name: M6QTD needs DMS even with MultiServ
  order: {state: KY, date: 2019-02-01, service: bri, multiserv: multiserv, features: [M6QTD]}
  expect: {status: forbidden, cites: A42.1.5}

- name: M6MGD needs MultiServ
  order: {state: KY, date: 2019-02-01, service: bri, switch: dms, features: [M6MGD]}
  expect: {status: forbidden, cites: A42.1.5}

- name: M6MGD needs DMS even with MultiServ
  order: {state: KY, date: 2019-02-01, service: bri, multiserv: multiserv, features: [M6MGD]}
  expect: {status: forbidden, cites: A42.1.5}

# --- Limits that the counts decide

- name: Two users may each have a different conference feature
  order: {state: KY, date: 2019-02-01, service: bri, features: [DS1FN, LLY6P]}
  working: one-time = 130 + 2×10 + 2 + 2; monthly = 551.70 + 2×164.60 + 3 + 12
  expect: {one-time: 154.00, monthly: 895.90}

- name: One user cannot have both conference features
  order: {state: KY, date: 2019-02-01, service: bri, b-channels-per-line: 1, features: [DS1FN, LLY6P]}
  expect: {status: forbidden, cites: A42.1.5}

- name: Two numbers may split fixed and programmable forwarding
  order: {state: KY, date: 2019-02-01, service: bri, features: [LLQCV, M6AVA]}
  working: one-time = 130 + 2×10 + 2 + 2; monthly = 551.70 + 2×164.60 + 2.50 + 2.50
  expect: {one-time: 154.00, monthly: 885.90}

- name: One number cannot have both kinds of busy forwarding
  order: {state: KY, date: 2019-02-01, service: bri, b-channels-per-line: 1, features: [LLQCV, M6AVA]}
  expect: {status: forbidden, cites: A42.1.5}

- name: One number cannot have both kinds of no-answer forwarding
  order: {state: KY, date: 2019-02-01, service: bri, b-channels-per-line: 1, features: [LLSCV, M6BVA]}
  expect: {status: forbidden, cites: A42.1.5}

- name: Nine extra paths on one forwarding feature
  order: {state: KY, date: 2019-02-01, service: bri, features: {LLNCV: 1, M6CV5: 9}}
  working: one-time = 130 + 2×10 + 10×2; monthly = 551.70 + 2×164.60 + 3 + 9×3
  expect: {one-time: 170.00, monthly: 910.90}

- name: Ten extra paths on one forwarding feature
  order: {state: KY, date: 2019-02-01, service: bri, features: {LLNCV: 1, M6CV5: 10}}
  expect: {status: forbidden, cites: A42.1.5}

- name: a secondary DN makes room for a second kind of busy forwarding
  order: {state: KY, date: 2018-11-15, service: bri, profiles-per-line: 1, features: [LLDSF, LLQCV, M6AVA]}
  working: 551.70 + 2×164.60 + 4.00 + 2.50 + 2.50
  expect: {monthly: 889.90}

- name: more conferences of one kind than profiles are priced, with a notice
  order: {state: KY, date: 2018-11-15, service: bri, features: {DS1FN: 3}}
  working: 551.70 + 2×164.60 + 3×3.00
  expect: {monthly: 889.90, notices: [quantity-unusual]}

- name: inferred BRI mileage is pointed out
  order: {state: KY, date: 2018-11-15, service: bri, miles: 2}
  working: 551.70 + 2×164.60 + 115 + 0.45
  expect: {monthly: 996.35, notices: [inferred-rate]}
