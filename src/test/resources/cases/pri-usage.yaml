# Local usage on usage-sensitive PRI. With 8 B-channels the allowance is 200.00 and the cap 160.00.

- name: Usage-sensitive service has its own channel and number USOCs
  order: {state: KY, date: 2019-02-01, billing: usage-sensitive, b-channels: 8, term: 24, numbers: 10, outward-numbers: 2}
  working: one-time = 875 + 110 + 8×5; monthly = 130 + 375 + 8×55 + 10×0.20; usage = 0
  expect: {one-time: 1025.00, monthly: 947.00, usage: 0.00, quantities: {PR7BS: 8, PR7TL: 10, PR7TM: 2, PR7BV: 0, PR7TF: 0}}

- name: Usage equal to the allowance is free
  order: {state: KY, date: 2019-02-01, billing: usage-sensitive, b-channels: 8, usage-abc: 400}
  working: min(max(0, round(400/2 − 8×25)), 8×20)
  expect: {usage: 0.00}

- name: The first cent over the allowance
  order: {state: KY, date: 2019-02-01, billing: usage-sensitive, b-channels: 8, usage-abc: 400.02}
  working: min(max(0, round(400.02/2 − 8×25)), 8×20)
  expect: {usage: 0.01}

- name: One cent under the cap
  order: {state: KY, date: 2019-02-01, billing: usage-sensitive, b-channels: 8, usage-abc: 719.98}
  working: min(max(0, round(719.98/2 − 8×25)), 8×20)
  expect: {usage: 159.99}

- name: Exactly at the cap
  order: {state: KY, date: 2019-02-01, billing: usage-sensitive, b-channels: 8, usage-abc: 720}
  working: min(max(0, round(720/2 − 8×25)), 8×20)
  expect: {usage: 160.00}

- name: One cent over the cap
  order: {state: KY, date: 2019-02-01, billing: usage-sensitive, b-channels: 8, usage-abc: 720.02}
  working: min(max(0, round(720.02/2 − 8×25)), 8×20)
  expect: {usage: 160.00}

- name: Resold service passes the cap
  order: {state: KY, date: 2019-02-01, billing: usage-sensitive, b-channels: 8, usage-abc: 720.02, resold: true}
  working: max(0, round(720.02/2 − 8×25))
  expect: {usage: 160.01}

- name: Resold service keeps the allowance
  order: {state: KY, date: 2019-02-01, billing: usage-sensitive, b-channels: 8, usage-abc: 300, resold: true}
  working: max(0, round(300/2 − 8×25))
  expect: {usage: 0.00}

- name: Unused allowance does not reduce other bands
  order: {state: KY, date: 2019-02-01, billing: usage-sensitive, b-channels: 8, usage-abc: 100, usage-other: 90}
  working: min(max(0, round(100/2 − 8×25)), 8×20) + 90/2
  expect: {usage: 45.00}

- name: The cap does not limit other bands
  order: {state: KY, date: 2019-02-01, billing: usage-sensitive, b-channels: 8, usage-abc: 2000, usage-other: 1000}
  working: min(max(0, round(2000/2 − 8×25)), 8×20) + 1000/2
  expect: {usage: 660.00}

- name: Each kind of usage is rounded on its own
  order: {state: KY, date: 2019-02-01, billing: usage-sensitive, b-channels: 8, usage-abc: 500.01, usage-other: 10.01}
  working: min(max(0, round(500.01/2 − 8×25)), 8×20) + round(10.01/2)
  expect: {usage: 55.02}

- name: The allowance grows with the channels
  order: {state: KY, date: 2019-02-01, billing: usage-sensitive, interfaces: 2, signaling: nfas, usage-abc: 3000}
  working: min(max(0, round(3000/2 − 47×25)), 47×20)
  expect: {usage: 325.00}

- name: Georgia sells flat rate only
  order: {state: GA, date: 2024-09-01, term: 24, billing: usage-sensitive, usage-abc: 100}
  expect: {status: forbidden}
