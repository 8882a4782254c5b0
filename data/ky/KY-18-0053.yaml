# Model-labelled transcription of the PRI pages of the 2018 guidebook that no earlier file holds.
# A page that shows no filing number is cited by the edition.
version: 1
filing: KY-18-0053
state: KY
effective: 2018-11-01
purpose: Raises PRI month-to-month rates
covers: [pri-terms, pri-lines, pri-numbers]
known-defects:
  - {code: bad-reference, subject: A42.3.2.EE, note: "A42.3.1.E points to A42.3.2.EE for ATM, but those terms are lettered AD."}
  - {code: bad-reference, subject: A42.3.4.5.D, note: "A42.3.1.B points to A42.3.4.5.D for Calling Name Delivery, which is at A42.3.4.D.5."}
pages:
  - title: General
    filing: KY-17-0074
    effective: 2017-12-01
    page: 23
    rules:
      carrier-hotel: A42.3.1.B
      special-construction: A42.3.1.D
      other-transport: A42.3.1.E
      airline-miles: A42.3.1.G
      required-components: A42.3.1.H
      incoming-call-extension: A42.3.1.I
      inward-flat-rate: A42.3.1.L
  - title: General, continued
    filing: KY-guidebook-2018
    rules:
      inward-only: A42.3.1.M
  - title: Terms C to P
    filing: KY-guidebook-2018
    rules:
      conversion: A42.3.2.C
      ers-rearrangement-waiver: A42.3.2.D
      pri-minimum-period: A42.3.2.F
      outage-allowance: A42.3.2.K
  - title: Terms Q to Z
    filing: KY-guidebook-2018
    rules:
      ansa: A42.3.2.Q
      pri-toll: A42.3.2.U
      local-usage: A42.3.2.V
      operator-calls: A42.3.2.V.5
      next-route-index: A42.3.2.W
      data-call-types: A42.3.2.X
      installation-guarantee: A42.3.2.Z
  - title: Terms AA to AE, first definitions
    filing: KY-guidebook-2018
    rules:
      late-acceptance: A42.3.2.AB
      order-cancellation: A42.3.2.AB
      fast-packet-waiver: A42.3.2.AC
      atm-charges: A42.3.2.AD.1
      voice-data-overflow: A42.3.2.AE
      nfas-backup: A42.3.3
  - title: Lines, interfaces and channels
    page: 29
    columns: [one-time, month-to-month, 12-23, 24-48, 49-72]
    rows:
      - {usoc: 1LD1F, paragraph: A42.3.4.A, rates: {monthly: none}}
      - {usoc: 1LD1E, paragraph: A42.3.4.A.1.(a), rates: [875.00, 453.00, 135.00, 130.00, 120.00], marks: [I]}
      - {usoc: 1LN1A, paragraph: A42.3.4.B.1.(a), rates: [125.00, 75.00, 70.00, 65.00, 60.00], note: shares a scanned line with 1LN1B}
      - {usoc: 1LN1B, paragraph: A42.3.4.B.1.(b), rates: [none, 24.00, 23.00, 22.00, 20.00]}
      - {usoc: PR71V, paragraph: A42.3.4.C.1.(a), rates: [110.00, 1283.00, 400.00, 375.00, 350.00], marks: [I]}
      - {usoc: PR71D, paragraph: A42.3.4.C.1.(b), rates: [110.00, 1283.00, 400.00, 375.00, 350.00], marks: [I]}
      - {usoc: PR71E, paragraph: A42.3.4.C.1.(c), rates: [110.00, 1283.00, 400.00, 375.00, 350.00], marks: [I]}
      - {usoc: PR71C, paragraph: A42.3.4.C.1.(d), rates: [110.00, 1283.00, 400.00, 375.00, 350.00], marks: [I]}
      - {usoc: PR71U, paragraph: A42.3.4.C.1.(e), rates: [110.00, 1283.00, 400.00, 375.00, 350.00], marks: [I]}
      - {usoc: PR7BV, paragraph: A42.3.4.C.2.(a), rates: [5.00, 239.00, 60.00, 55.00, 50.00], marks: [I], note: "the month-to-month rate is printed one line down, and the 220.00 above it is scanner noise"}
      - {usoc: PR7BT, paragraph: A42.3.4.C.2.(b), rates: [5.00, 38.00, 34.00, 32.00, 30.00], note: its figures are printed one line up}
      - {usoc: PR7BF, paragraph: A42.3.4.C.2.(c), rates: [5.00, 26.65, 25.50, 24.00, 22.75]}
      - {usoc: PR7BD, paragraph: A42.3.4.C.2.(d), rates: [5.00, 41.00, 39.50, 36.05, 33.49]}
      - {usoc: PR7BE, paragraph: A42.3.4.C.2.(e), rates: [5.00, 50.00, 48.00, 46.00, 42.00]}
      - {usoc: PR7BL, paragraph: A42.3.4.C.2.(f), rates: [5.00, 67.00, 65.00, 62.00, 57.00]}
    rules:
      data-long-terms-closed: A42.3.4.C.1 Note 1
      long-terms-closed: A42.3.4 Note 2
      data-closed: A42.3.4.C.1 Note 3
  - title: Usage-sensitive channels and numbers
    page: 30
    columns: [one-time, month-to-month, 12-23, 24-48, 49-72]
    rows:
      - {usoc: PR7BS, paragraph: A42.3.4.C.3.(a), rates: [5.00, 239.00, 60.00, 55.00, 50.00], marks: [I], note: the scan has its mark apart from the row}
      - {usoc: PR7BU, paragraph: A42.3.4.C.3.(b), rates: [5.00, 26.65, 25.00, 24.00, 22.75]}
      - {usoc: PR7EX, paragraph: A42.3.4.C.4, rates: {monthly: none}}
      - {usoc: PR7OE, paragraph: A42.3.4.C.5, rates: {monthly: none}}
      - {usoc: PR7C1, paragraph: A42.3.4.C.6, rates: {monthly: none}}
      - {usoc: PR7CO, paragraph: A42.3.4.C.6, rates: {monthly: none}}
      - {usoc: PR7CC, paragraph: A42.3.4.C.6, rates: {monthly: none}}
      - {usoc: PR7TL, paragraph: A42.3.4.C.7.(a), rates: {one-time: none, monthly: 0.20}}
      - {usoc: PR7TM, paragraph: A42.3.4.C.7.(b), rates: {one-time: none, monthly: none}}
      - {usoc: PR7TF, paragraph: A42.3.4.C.8.(a), rates: {one-time: none, monthly: 0.20}, role: pri.number.flat}
      - {usoc: PR7TO, paragraph: A42.3.4.C.8.(b), rates: {one-time: none, monthly: none}}
      - {usoc: PR7TF, paragraph: A42.3.4.C.9.(a), rates: {one-time: none, monthly: 0.20}, role: pri.number.within-allowance}
      - {usoc: PR7ZT, paragraph: A42.3.4.C.9.(b), rates: {one-time: none, monthly: 20.00}}
      - {usoc: PR7T1, paragraph: A42.3.4.C.9.(c), rates: {one-time: none, monthly: 20.00}}
      - {usoc: PR7L2, paragraph: A42.3.4.C.9.(d), rates: {one-time: none, monthly: 20.00}}
      - {usoc: PR7RM, paragraph: A42.3.4.C.9.(e), rates: {one-time: none, monthly: 20.00}}
    rules:
      inward-allowance: A42.3.4.C.9 Note 4
      ers-numbers: A42.3.4.C.9 Note 5
