# Model-labelled transcription of the filing package.
version: 1
filing: KY-17-0066
state: KY
effective: 2017-12-01
purpose: Introduces Monthly Extension rates for PRI
covers: [pri-lines, pri-numbers, pri-features, pri-renewal]
pages:
  - title: Terms A and B
    page: 24.1
    revision: 8
    rules:
      term-lengths: A42.3.2.A
      termination: A42.3.2.A.2
      channel-termination: A42.3.2.A.3
      extension: {paragraph: A42.3.2.A.4, days: 90}
      monthly-extension: A42.3.2.A.5
      bvoip-waiver: A42.3.2.A.6
      megalink-upgrade: A42.3.2.B
  - title: Lines, interfaces and channels
    page: 29
    revision: 14
    columns: [one-time, month-to-month, 12-23, 24-48, 49-72]
    rows:
      - {usoc: 1LD1F, paragraph: A42.3.4.A, rates: {monthly: none}}
      - {usoc: 1LD1E, paragraph: A42.3.4.A.1.(a), rates: [875.00, 394.00, 135.00, 130.00, 120.00]}
      - {usoc: 1LN1A, paragraph: A42.3.4.B.1.(a), rates: [125.00, 75.00, 70.00, 65.00, 60.00]}
      - {usoc: 1LN1B, paragraph: A42.3.4.B.1.(b), rates: [none, 24.00, 23.00, 22.00, 20.00]}
      - {usoc: PR71V, paragraph: A42.3.4.C.1.(a), rates: [110.00, 1116.00, 400.00, 375.00, 350.00]}
      - {usoc: PR71D, paragraph: A42.3.4.C.1.(b), rates: [110.00, 1116.00, 400.00, 375.00, 350.00]}
      - {usoc: PR71E, paragraph: A42.3.4.C.1.(c), rates: [110.00, 1116.00, 400.00, 375.00, 350.00]}
      - {usoc: PR71C, paragraph: A42.3.4.C.1.(d), rates: [110.00, 1116.00, 400.00, 375.00, 350.00]}
      - {usoc: PR71U, paragraph: A42.3.4.C.1.(e), rates: [110.00, 1116.00, 400.00, 375.00, 350.00]}
      - {usoc: PR7BV, paragraph: A42.3.4.C.2.(a), rates: [5.00, 208.00, 60.00, 55.00, 50.00]}
      - {usoc: PR7BT, paragraph: A42.3.4.C.2.(b), rates: [5.00, 38.00, 34.00, 32.00, 30.00]}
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
    revision: 11
    columns: [one-time, month-to-month, 12-23, 24-48, 49-72]
    rows:
      - {usoc: PR7BS, paragraph: A42.3.4.C.3.(a), rates: [5.00, 208.00, 60.00, 55.00, 50.00]}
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
      remote-number-offices: A42.3.4.C.9 Note 5
  - title: Optional features
    page: 30.1
    revision: 5
    columns: [one-time, month-to-month, 12-23, 24-48, 49-72]
    rows:
      - {usoc: 2LHLM, paragraph: A42.3.4.D.1, rates: {monthly: none}}
      - {usoc: PR7N1, paragraph: A42.3.4.D.2.(a), rates: [2.00, 0.30, 0.28, 0.27, 0.25]}
      - {usoc: PR7N2, paragraph: A42.3.4.D.2.(b), rates: [25.00, 10.00, 9.50, 9.00, 8.50]}
      - {usoc: PR7N3, paragraph: A42.3.4.D.2.(c), rates: [25.00, 8.00, 7.60, 7.20, 6.80]}
      - {usoc: PR7TF, paragraph: A42.3.4.D.2.(d), rates: {one-time: none, monthly: 0.20}, role: pri.feature.ice-same-rate-center}
      - {usoc: PR7GX, paragraph: A42.3.4.D.3.(a), rates: [100.00, 30.00, 28.50, 27.00, 25.00]}
      - {usoc: PR7GY, paragraph: A42.3.4.D.3.(b), rates: [100.00, 30.00, 28.50, 27.00, 25.00]}
      - {usoc: PR7AU, paragraph: A42.3.4.D.4.(a), rates: [100.00, 54.00, 52.00, 50.00, 46.00]}
      - {usoc: PR7CN, paragraph: A42.3.4.D.5.(a), rates: [none, 100.00, 85.00, 75.00, 69.00]}
      - {usoc: PR7RN, paragraph: A42.3.4.D.6, rates: {monthly: none}}
      - {usoc: PR7OF, paragraph: A42.3.4.D.7.(a), rates: [100.00, 30.00, 28.50, 27.00, 25.00]}
      - {usoc: PR7SN, paragraph: A42.3.4.D.8.(a), rates: [10.00, 4.00, 4.00, 4.00, 4.00]}
    rules:
      additional-listings: A42.3.4.D.8 Note 4
  - title: Renewal options, Private Line Guidebook
    section: B2
    page: 10.2
    revision: 3
    rules:
      auto-renewal: B2.4.9.A.7.a.(4)
      recognition: B2.4.9.A.7.g
      transfer-waiver: B2.4.9.A.8
