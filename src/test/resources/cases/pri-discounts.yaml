# Volume credits. Interfaces and B-channels each have their own tier, counted over the whole account.

# --- Voice/Data

- name: Five interfaces earn nothing
  order: {state: KY, date: 2019-02-01, term: 12, interfaces: 5, b-channels: 115}
  working: one-time = 5×(875 + 110) + 115×5; monthly = 5×135 + 5×400 + 115×60 + 0.20
  expect: {one-time: 5500.00, monthly: 9575.20}

- name: Six interfaces earn a credit but 137 B-channels do not
  order: {state: KY, date: 2019-02-01, term: 12, interfaces: 6, b-channels: 137}
  working: one-time = 6×(875 + 110) + 137×5; monthly = 6×135 + 6×400×0.96 + 137×60 + 0.20
  expect: {one-time: 6595.00, monthly: 11334.20}

- name: 138 B-channels earn the first channel tier
  order: {state: KY, date: 2019-02-01, term: 12, interfaces: 6, b-channels: 138}
  working: one-time = 6×(875 + 110) + 138×5; monthly = 6×135 + 6×400×0.96 + 138×60×0.96 + 0.20
  expect: {one-time: 6600.00, monthly: 11063.00}

- name: Ten interfaces are still in the first tier
  order: {state: KY, date: 2019-02-01, term: 12, interfaces: 10, b-channels: 230}
  working: one-time = 10×(875 + 110) + 230×5; monthly = 10×135 + 10×400×0.96 + 230×60×0.96 + 0.20
  expect: {one-time: 11000.00, monthly: 18438.20}

- name: Eleven interfaces move up while 252 B-channels do not
  order: {state: KY, date: 2019-02-01, term: 12, interfaces: 11, b-channels: 252}
  working: one-time = 11×(875 + 110) + 252×5; monthly = 11×135 + 11×400×0.93 + 252×60×0.96 + 0.20
  expect: {one-time: 12095.00, monthly: 20092.40}

- name: 253 B-channels earn the second channel tier
  order: {state: KY, date: 2019-02-01, term: 12, interfaces: 11, b-channels: 253}
  working: one-time = 11×(875 + 110) + 253×5; monthly = 11×135 + 11×400×0.93 + 253×60×0.93 + 0.20
  expect: {one-time: 12100.00, monthly: 19694.60}

- name: Fifteen interfaces are still in the second tier
  order: {state: KY, date: 2019-02-01, term: 12, interfaces: 15, b-channels: 345}
  working: one-time = 15×(875 + 110) + 345×5; monthly = 15×135 + 15×400×0.93 + 345×60×0.93 + 0.20
  expect: {one-time: 16500.00, monthly: 26856.20}

- name: Sixteen interfaces reach the top while 367 B-channels do not
  order: {state: KY, date: 2019-02-01, term: 12, interfaces: 16, b-channels: 367}
  working: one-time = 16×(875 + 110) + 367×5; monthly = 16×135 + 16×400×0.90 + 367×60×0.93 + 0.20
  expect: {one-time: 17595.00, monthly: 28398.80}

- name: 368 B-channels earn the top channel tier
  order: {state: KY, date: 2019-02-01, term: 12, interfaces: 16, b-channels: 368}
  working: one-time = 16×(875 + 110) + 368×5; monthly = 16×135 + 16×400×0.90 + 368×60×0.90 + 0.20
  expect: {one-time: 17600.00, monthly: 27792.20}

# --- Inward Data and Digital Data Only, with the rest of the account counted

- name: Inward Data on an account of 5 interfaces and 115 B-channels
  order: {state: KY, date: 2019-02-01, option: inward-data, other-interfaces: 4, other-b-channels: 92}
  working: 453 + 1283 + 23×41 + 0.20
  expect: {monthly: 2679.20}

- name: Inward Data on an account of 6 interfaces and 137 B-channels
  order: {state: KY, date: 2019-02-01, option: inward-data, other-interfaces: 5, other-b-channels: 114}
  working: 453 + 1283×0.97 + 23×41 + 0.20
  expect: {monthly: 2640.71}

- name: Inward Data on an account of 10 interfaces and 138 B-channels
  order: {state: KY, date: 2019-02-01, option: inward-data, other-interfaces: 9, other-b-channels: 115}
  working: 453 + 1283×0.97 + 23×41×0.97 + 0.20
  expect: {monthly: 2612.42}

- name: Inward Data on an account of 11 interfaces and 252 B-channels
  order: {state: KY, date: 2019-02-01, option: inward-data, other-interfaces: 10, other-b-channels: 229}
  working: 453 + 1283×0.96 + 23×41×0.97 + 0.20
  expect: {monthly: 2599.59}

- name: Inward Data on an account of 15 interfaces and 253 B-channels
  order: {state: KY, date: 2019-02-01, option: inward-data, other-interfaces: 14, other-b-channels: 230}
  working: 453 + 1283×0.96 + 23×41×0.96 + 0.20
  expect: {monthly: 2590.16}

- name: Inward Data on an account of 16 interfaces and 367 B-channels
  order: {state: KY, date: 2019-02-01, option: inward-data, other-interfaces: 15, other-b-channels: 344}
  working: 453 + 1283×0.95 + 23×41×0.96 + 0.20
  expect: {monthly: 2577.33}

- name: Inward Data on an account of 16 interfaces and 368 B-channels
  order: {state: KY, date: 2019-02-01, option: inward-data, other-interfaces: 15, other-b-channels: 345}
  working: 453 + 1283×0.95 + 23×41×0.95 + 0.20
  expect: {monthly: 2567.90}

- name: Digital Data Only on an account of 6 interfaces and 138 B-channels
  order: {state: KY, date: 2019-02-01, option: digital-data-only, activity: existing, other-interfaces: 5, other-b-channels: 115}
  working: 453 + 1283 − 1283×0.03 + 23×26.65 − round(23×26.65×0.03) + 0.20
  expect: {monthly: 2292.27}

- name: Digital Data Only on an account of 11 interfaces and 253 B-channels
  order: {state: KY, date: 2019-02-01, option: digital-data-only, activity: existing, other-interfaces: 10, other-b-channels: 230}
  working: 453 + 1283 − 1283×0.04 + 23×26.65 − round(23×26.65×0.04) + 0.20
  expect: {monthly: 2273.31}

- name: Digital Data Only on an account of 16 interfaces and 368 B-channels
  order: {state: KY, date: 2019-02-01, option: digital-data-only, activity: existing, other-interfaces: 15, other-b-channels: 345}
  working: 453 + 1283 − 1283×0.05 + 23×26.65 − round(23×26.65×0.05) + 0.20
  expect: {monthly: 2254.35}

# --- Which percentage a line gets

- name: Both ERS routes take the Inward Data percentage
  order: {state: KY, date: 2019-02-01, term: 24, services: [{option: ers-dedicated, interfaces: 3}, {option: ers-final, interfaces: 3}]}
  working: 6×130 + 6×375×0.97 + 69×46×0.97 + 69×62×0.97 + 3×20
  expect: {monthly: 10250.94}

- name: ATM and usage-sensitive channels take the Voice/Data percentage
  order: {state: KY, date: 2019-02-01, term: 24, services: [{transport: atm, interfaces: 3}, {billing: usage-sensitive, interfaces: 3}]}
  working: 3×130 + 6×375×0.96 + 69×32×0.96 + 69×55×0.96 + 2×0.20
  expect: {monthly: 8313.28}

- name: Mileage, numbers and features earn no credit
  order: {state: KY, date: 2019-02-01, interfaces: 6, miles: 2, numbers: 50, features: [PR7CN]}
  working: 6×(453 + 75 + 2×24 + 100) + 6×1283×0.96 + 138×239×0.96 + 50×0.20
  expect: {monthly: 43118.80}

- name: Monthly Extension keeps its credits
  order: {state: KY, date: 2019-02-01, term: 12, contract-start: 2018-01-01, interfaces: 6}
  working: 6×202.50 + 6×600×0.96 + 138×90×0.96 + 0.20
  expect: {monthly: 16594.40}

- name: A credit of an exact half cent rounds up
  order: {state: KY, date: 2019-02-01, term: 12, option: inward-data, other-interfaces: 5, other-b-channels: 115}
  working: 135 + 400×0.97 + 23×39.50 − round(23×39.50×0.03) + 0.20
  expect: {monthly: 1404.44}

- name: BRI channels do not count toward the tier
  order: {state: KY, date: 2019-02-01, services: [{term: 12, interfaces: 6, b-channels: 137}, {service: bri}]}
  working: 6×135 + 6×400×0.96 + 137×60 + 0.20 + 551.70 + 2×164.60
  expect: {monthly: 12215.10}

- name: The 2014 filing already has the credits
  order: {state: KY, date: 2014-06-01, interfaces: 6}
  working: 6×238 + 6×673×0.96 + 138×126×0.96 + 0.20
  expect: {monthly: 21997.16}

# --- Georgia

- name: Georgia credits on 6 full interfaces of two kinds
  order: {state: GA, date: 2024-09-01, term: 12, services: [{interfaces: 5}, {option: inward-data}]}
  working: 6×135 + (5×400 + 115×80)×0.96 + (400 + 23×28)×0.97 + 2×0.20
  expect: {monthly: 12575.08}

- name: Georgia credits on 11 full interfaces of two kinds
  order: {state: GA, date: 2024-09-01, term: 12, services: [{interfaces: 10}, {option: inward-data}]}
  working: 11×135 + (10×400 + 230×80)×0.93 + (400 + 23×28)×0.96 + 2×0.20
  expect: {monthly: 23319.64}

- name: Georgia credits on 16 full interfaces of two kinds
  order: {state: GA, date: 2024-09-01, term: 12, services: [{interfaces: 15}, {option: inward-data}]}
  working: 16×135 + (15×400 + 345×80)×0.90 + (400 + 23×28)×0.95 + 2×0.20
  expect: {monthly: 33392.20}
