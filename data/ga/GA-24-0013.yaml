# Model-labelled transcription of the PRI pages of the 2024 guidebook.
# A page that shows no filing number is cited by the edition.
version: 1
filing: GA-24-0013
state: GA
effective: 2024-03-01
purpose: Raises PRI month-to-month rates
covers: [pri-terms, pri-lines, pri-numbers, pri-features, pri-discounts, pri-changes]
pages:
  - title: General
    filing: GA-guidebook-2024
    rules:
      carrier-hotel: A42.3.1.B
      special-construction: A42.3.1.D
      other-transport: A42.3.1.E
      airline-miles: A42.3.1.G
      required-components: A42.3.1.H
      incoming-call-extension: A42.3.1.I
      inward-flat-rate: A42.3.1.L
      inward-only: A42.3.1.M
  - title: Terms A and B
    filing: GA-19-0011
    page: 25.2
    rules:
      term-lengths: A42.3.2.A
      termination: A42.3.2.A.2
      channel-termination: A42.3.2.A.3
      extension: A42.3.2.A.4
      monthly-extension: A42.3.2.A.5
      bvoip-waiver: A42.3.2.A.6
      megalink-upgrade: A42.3.2.B
  - title: Terms C to J
    filing: GA-guidebook-2024
    page: 26
    revision: 2
    rules:
      conversion: A42.3.2.C
      ers-rearrangement-waiver: A42.3.2.D
      pri-minimum-period: A42.3.2.G
  - title: Terms K to W
    filing: GA-guidebook-2024
    page: 26.1
    revision: 5
    rules:
      outage-allowance: A42.3.2.L
      ansa: A42.3.2.R
      pri-toll: A42.3.2.V
      next-route-index: A42.3.2.W
  - title: Terms X to EE
    filing: GA-guidebook-2024
    effective: 2015-12-01
    page: 27
    revision: 4
    rules:
      data-call-types: A42.3.2.X
      installation-guarantee: A42.3.2.Z
      late-acceptance: A42.3.2.BB
      order-cancellation: A42.3.2.BB
      fast-packet-waiver: A42.3.2.CC
      atm-charges: A42.3.2.DD.1
      voice-data-overflow: A42.3.2.EE
  - title: Definitions
    filing: GA-guidebook-2024
    effective: 2015-12-01
    page: 28
    revision: 3
    rules:
      fas: A42.3.3
      nfas-backup: A42.3.3
  - title: Definitions, continued
    filing: GA-15-0094
    page: 29
    revision: 3
    rules:
      nfas: A42.3.3
  - title: Access lines and mileage
    page: 30
    revision: 23
    columns: [one-time, month-to-month, 12-23, 24-48, 49-72]
    rows:
      - {usoc: 1LD1F, paragraph: A42.3.4.A, rates: {monthly: none}}
      - {usoc: 1LD1E, paragraph: A42.3.4.A.1.(a), rates: [875.00, 3177.00, 135.00, 130.00, 120.00], marks: [I], inferred: {one-time: "the scan lost the cell, and Kentucky has this figure"}}
      - {usoc: 1LN1A, paragraph: A42.3.4.B.1.(a), rates: [125.00, 75.00, 70.00, 65.00, 60.00]}
      - {usoc: 1LN1B, paragraph: A42.3.4.B.1.(b), rates: [none, 24.00, 23.00, 22.00, 20.00]}
    rules:
      long-terms-closed: A42.3.4 Note 1
  - title: Interfaces and channels
    columns: [one-time, month-to-month, 12-23, 24-48, 49-72]
    rows:
      - {usoc: PR71V, paragraph: A42.3.4.C.1.(a), rates: [110.00, 8999.00, 400.00, 375.00, 350.00], marks: [I]}
      - {usoc: PR71D, paragraph: A42.3.4.C.1.(b), rates: [110.00, 8999.00, 400.00, 375.00, 350.00], marks: [I]}
      - {usoc: PR71E, paragraph: A42.3.4.C.1.(c), rates: [110.00, 8999.00, 400.00, 375.00, 350.00], marks: [I]}
      - {usoc: PR71C, paragraph: A42.3.4.C.1.(d), rates: [110.00, 8999.00, 400.00, 375.00, 350.00], marks: [I]}
      - {usoc: PR71U, paragraph: A42.3.4.C.1.(e), rates: [110.00, 8999.00, 400.00, 375.00, 350.00], marks: [I]}
      - {usoc: PR7BV, paragraph: A42.3.4.C.2.(a), rates: [5.00, 1678.00, 80.00, 75.00, 70.00], marks: [I]}
      - {usoc: PR7BT, paragraph: A42.3.4.C.2.(b), rates: [5.00, 38.00, 34.00, 32.00, 30.00]}
      - {usoc: PR7BF, paragraph: A42.3.4.C.2.(c), rates: [5.00, 26.65, 25.00, 24.00, 22.75], note: its figures are printed one line up}
      - {usoc: PR7BD, paragraph: A42.3.4.C.2.(d), rates: [5.00, illegible, 28.00, 26.40, 25.10], note: the scan prints noise from the row above over the month-to-month cell}
      - {usoc: PR7BE, paragraph: A42.3.4.C.2.(e), rates: [5.00, 38.00, 37.50, 35.00, 32.00], note: its figures are printed one line up}
      - {usoc: PR7BL, paragraph: A42.3.4.C.2.(f), rates: [5.00, 53.00, 52.00, 49.00, 45.00]}
      - {usoc: PR7EX, paragraph: A42.3.4.C.3, rates: {monthly: none}}
      - {usoc: PR7OE, paragraph: A42.3.4.C.4, rates: {monthly: none}}
      - {usoc: PR7C1, paragraph: A42.3.4.C.5, rates: {monthly: none}}
      - {usoc: PR7CO, paragraph: A42.3.4.C.5, rates: {monthly: none}}
      - {usoc: PR7CC, paragraph: A42.3.4.C.5, rates: {monthly: none}}
    rules:
      data-long-terms-closed: A42.3.4.C.1 Note 1
      data-closed: A42.3.4.C.1 Note 3
  - title: Numbers and Incoming Call Extension
    filing: GA-17-0063
    rows:
      - {usoc: PR7TF, paragraph: A42.3.4.C.6.(a), rates: {one-time: none, monthly: 0.20}, role: pri.number.flat}
      - {usoc: PR7TO, paragraph: A42.3.4.C.6.(b), rates: {one-time: none, monthly: none}}
      - {usoc: PR7TF, paragraph: A42.3.4.C.7.(a), rates: {one-time: none, monthly: 0.20}, role: pri.number.within-allowance}
      - {usoc: PR7ZT, paragraph: A42.3.4.C.7.(b), rates: {one-time: none, monthly: 20.00}}
      - {usoc: PR7T1, paragraph: A42.3.4.C.7.(c), rates: {one-time: none, monthly: 20.00}}
      - {usoc: PR7L2, paragraph: A42.3.4.C.7.(d), rates: {one-time: none, monthly: 20.00}}
      - {usoc: PR7RM, paragraph: A42.3.4.C.7.(e), rates: {one-time: none, monthly: 20.00}}
      - {usoc: 2LHLM, paragraph: A42.3.4.D.1, rates: {monthly: none}}
      - {usoc: PR7TF, paragraph: A42.3.4.D.2.(d), rates: {one-time: none, monthly: 0.20}, role: pri.feature.ice-same-rate-center}
      - {usoc: PR7NZ, paragraph: A42.3.4.D.3.(a), rates: {one-time: 10.00, month-to-month: 0.40}}
      - {usoc: PR7NZ, paragraph: A42.3.4.D.3.(b), rates: {12-23: 0.35, 24-48: 0.30, 49-72: 0.25}}
    rules:
      inward-allowance: A42.3.4.C.7 Note 1
      ers-numbers: A42.3.4.C.7 Note 2
      remote-number-offices: A42.3.4.C.7 Note 2
  - title: Optional features
    filing: GA-17-0063
    page: 31.1
    revision: 7
    columns: [one-time, month-to-month, 12-23, 24-48, 49-72]
    rows:
      - {usoc: PR7GX, paragraph: A42.3.4.D.4.(a), rates: [100.00, 30.00, 28.50, 27.00, 25.00]}
      - {usoc: PR7GY, paragraph: A42.3.4.D.4.(b), rates: [100.00, 30.00, 28.50, 27.00, 25.00], inferred: {one-time: "the scan lost the cell, and Kentucky has this figure"}}
      - {usoc: PR7AU, paragraph: A42.3.4.D.5.(a), rates: [100.00, 54.00, 52.00, 50.00, 46.00]}
      - {usoc: PR7CN, paragraph: A42.3.4.D.6.(a), rates: [none, 100.00, 85.00, 75.00, 69.00], inferred: {one-time: "the scan lost the cell, and Kentucky charges nothing"}}
      - {usoc: PR7RN, paragraph: A42.3.4.D.7, rates: {monthly: none}}
      - {usoc: PR7OF, paragraph: A42.3.4.D.8.(a), rates: [100.00, 30.00, 28.50, 27.00, 25.00]}
      - {usoc: PR7SN, paragraph: A42.3.4.D.9.(a), rates: [10.00, 4.00, 4.00, 4.00, 4.00]}
    rules:
      additional-listings: A42.3.4.D.9 Note 1
  - title: Volume discounts
    filing: GA-guidebook-2024
    page: 32
    revision: 2
    rules:
      interface-discount-voice-data: A42.3.4.E.1.a
      interface-discount-digital-data: A42.3.4.E.1.b
      interface-discount-inward-data: A42.3.4.E.1.c
      channel-discount-voice-data: A42.3.4.E.2.a
      channel-discount-digital-data: A42.3.4.E.2.b
      channel-discount-inward-data: A42.3.4.E.2.c
  - title: Moves
    filing: GA-guidebook-2024
    page: 33
    revision: 2
    rules:
      inside-move: A42.3.4.F.1
      premises-move: A42.3.4.F.3
      office-move: A42.3.4.F.4
      move-waiver: A42.3.4.F.6
  - title: Rearrangements, due dates and expedites
    filing: GA-11-0055
    effective: 2015-12-01
    page: 34
    revision: 1
    rows:
      - {usoc: NRCPM, paragraph: A42.3.4.G.1.(a), rates: {one-time: 160.00}}
      - {usoc: NRCPB, paragraph: A42.3.4.G.1.(b), rates: {one-time: 60.00}}
      - {usoc: NRCPT, paragraph: A42.3.4.G.2.(a), rates: {one-time: 8.00}}
      - {usoc: NRCPC, paragraph: A42.3.4.G.3.(a), rates: {one-time: 13.00}}
      - {usoc: NRCPE, paragraph: A42.3.4.G.4.(a), rates: {one-time: 225.00}}
      - {usoc: PR7DD, paragraph: A42.3.4.H.2.(a), rates: {one-time: 50.00}}
      - {usoc: PR7EP, paragraph: A42.3.4.I.2.(a), rates: {one-time: 350.00}}
    rules:
      free-due-date-changes: A42.3.4.H.1
