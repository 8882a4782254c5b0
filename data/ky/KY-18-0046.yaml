# Model-labelled transcription of the BRI pages of the 2018 guidebook.
# A page that shows no filing number is cited by the edition.
version: 1
filing: KY-18-0046
state: KY
effective: 2018-09-15
purpose: Raises BRI month-to-month rates
covers: [bri-terms, bri-lines, bri-usage, bri-packages, bri-termination, bri-features]
known-defects:
  - {code: table-gap, subject: 13-23, note: "The termination table for 60-120 month plans has no row for months 13-23."}
pages:
  - title: General
    filing: KY-15-0042
    effective: 2015-04-26
    page: 1
    rules:
      threshold: A42.1.1.A
      usage-plans-national: A42.1.1.A
      one-plan: A42.1.1.A
      bri-minimum-period: A42.1.1.A
  - title: Components and terms
    filing: KY-guidebook-2018
    rules:
      bri-channels: A42.1.1.C
      bri-profiles: A42.1.1.F
      suspension: {paragraph: A42.1.2.D, percent: 50}
      service-charges: A42.1.2.E
      residence-transfer: A42.1.2.F
      bri-ansa: A42.1.2.I
      multiserv-mileage: A42.1.2.I
      federal-line-charges: A42.1.2.J
      multiserv-charges: A42.1.2.K
      multiserv-term: A42.1.2.K
  - title: Mileage and lines
    page: 3.1
    # The scan merges these rows, and prints LQTEB as LOTEB.
    columns: [one-time, month-to-month, 24-59, 60-120]
    rows:
      - {usoc: M1GNC, paragraph: A42.1.4.A.1.(a), rates: [240.00, 115.00, 105.00, 95.00]}
      - {usoc: M1GNM, paragraph: A42.1.4.A.1.(b), rates: [none, 0.45, 0.40, 0.35]}
      - {usoc: LQTTB, paragraph: A42.1.4.B.1.a.(1).(e), rates: [130.00, 551.70, 55.00, 55.00], marks: [I]}
      - {usoc: LQTEB, paragraph: A42.1.4.B.1.a.(1).(f), rates: [130.00, 551.70, 55.00, 55.00], marks: [I]}
      - {usoc: LQ1AA, paragraph: A42.1.4.B.1.a.(2).(a), rates: [130.00, 699.80, 69.95, 69.95], marks: [I]}
      - {usoc: LQ1AC, paragraph: A42.1.4.B.1.a.(2).(b), rates: [130.00, 699.80, 69.95, 69.95], marks: [I]}
      - {usoc: LQ1BA, paragraph: A42.1.4.B.1.a.(3).(a), rates: [130.00, 2501.80, 249.95, 249.95], marks: [I]}
      - {usoc: LQ1BC, paragraph: A42.1.4.B.1.a.(3).(b), rates: [130.00, 2501.80, 249.95, 249.95], marks: [I]}
    rules:
      rate-stability: A42.1.4 Note 1
      bri-mileage: {paragraph: A42.1.4.A.1, inferred: "the scan lost the wording, and in Tennessee M1GNC includes the first mile"}
  - title: Channels
    columns: [one-time, month-to-month, 24-59, 60-120]
    rows:
      - {usoc: LQGFX, paragraph: A42.1.4.B.2.a.(1).(c), rates: [none, 164.60, 13.25, 11.25], marks: [I], note: the scan has its mark apart from the row}
      - {usoc: LQLAX, paragraph: A42.1.4.B.2.a.(1).(d), rates: [none, none, none, none]}
      - {usoc: LQLBX, paragraph: A42.1.4.B.2.a.(1).(e), rates: [none, none, none, none]}
      - {usoc: LQGMB, paragraph: A42.1.4.B.2.a.(2).(c), rates: [none, 12.25, 9.35, 7.25]}
    rules:
      network-access-registers: A42.1.4.B.2 Note 2
  - title: Profiles
    filing: KY-guidebook-2018
    # The scan merges each EWSD pair: installation is on Voice, not on Data.
    columns: [one-time, month-to-month, 24-59, 60-120]
    rows:
      - {usoc: EWSTQ, paragraph: A42.1.4.C.1.a.(1), rates: [none, none, none, none]}
      - {usoc: LQAFX, paragraph: A42.1.4.C.1.b.(1), rates: [10.00, none, none, none]}
      - {usoc: LQAVX, paragraph: A42.1.4.C.1.b.(2), rates: [10.00, none, none, none]}
      - {usoc: LQADX, paragraph: A42.1.4.C.1.b.(2), rates: [none, none, none, none]}
      - {usoc: LQWAE, paragraph: A42.1.4.C.1.b.(6).(a), rates: [10.00, none, none, none]}
      - {usoc: LQWAV, paragraph: A42.1.4.C.1.b.(7).(a), rates: [10.00, none, none, none]}
      - {usoc: LQWAD, paragraph: A42.1.4.C.1.b.(7).(b), rates: [none, none, none, none]}
      - {usoc: LQWOE, paragraph: A42.1.4.C.1.b.(8).(a), rates: [10.00, none, none, none]}
      - {usoc: LQWOV, paragraph: A42.1.4.C.1.b.(9).(a), rates: [10.00, none, none, none]}
      - {usoc: LQWOD, paragraph: A42.1.4.C.1.b.(9).(b), rates: [none, none, none, none]}
  - title: Usage and packages
    filing: KY2006-079
    effective: 2007-06-29
    rows:
      - {paragraph: A42.1.4.D.2.(a), rates: {monthly: 0.01}, role: bri.usage.flat}
      - {paragraph: A42.1.4.D.2.(b), rates: {monthly: 0.05}, role: bri.usage.usage-a}
      - {paragraph: A42.1.4.D.3.a.(1).(a), rates: {monthly: 0.09}, role: bri.usage.usage-b}
      - {usoc: LPEO1, paragraph: A42.1.4.E.3.a.(1).(a), rates: {one-time: none, monthly: 7.60}}
      - {usoc: LPE1A, paragraph: A42.1.4.E.3.a.(1).(b), rates: {one-time: none, monthly: 8.10}}
      - {usoc: LPEO2, paragraph: A42.1.4.E.3.a.(1).(c), rates: {one-time: none, monthly: 8.10}}
      - {usoc: LPE2A, paragraph: A42.1.4.E.3.a.(1).(d), rates: {one-time: none, monthly: 9.60}}
    rules:
      packages: A42.1.4.E.1
  - title: Termination
    filing: KY-guidebook-2018
    rows:
      - {usoc: LPEB2, paragraph: A42.1.4.F.1.(a), rates: {one-time: 300.00}, plan: 24-59, months: 1-12}
      - {usoc: LPEB3, paragraph: A42.1.4.F.1.(b), rates: {one-time: 200.00}, plan: 24-59, months: 13-23}
      - {usoc: LPEB4, paragraph: A42.1.4.F.1.(c), rates: {one-time: 100.00}, plan: 24-59, months: 24-58}
      - {usoc: LPEB5, paragraph: A42.1.4.F.2.(a), rates: {one-time: 300.00}, plan: 60-120, months: 1-12}
      - {usoc: LPEB6, paragraph: A42.1.4.F.2.(b), rates: {one-time: 200.00}, plan: 60-120, months: 24-59}
      - {usoc: LPEB7, paragraph: A42.1.4.F.2.(c), rates: {one-time: 100.00}, plan: 60-120, months: 60-119}
    rules:
      upgrade-waiver: A42.1.4.F
  - title: Optional features
    filing: KY-guidebook-2018
    # The scan prints each heading one line above its figures.
    columns: [one-time, month-to-month, 24-59, 60-120]
    rows:
      - {usoc: DS1FJ, paragraph: A42.1.5.B.1.a.(1).(a), rates: [2.00, 4.00, 2.75, 1.50]}
      - {usoc: LLDSF, paragraph: A42.1.5.B.1.a.(2).(a), rates: [2.00, 4.00, 2.75, 1.50]}
      - {usoc: DS1F1, paragraph: A42.1.5.B.1.a.(3).(a), rates: [2.00, 4.00, 2.75, 1.50]}
      - {usoc: DS1KS, paragraph: A42.1.5.B.1.a.(4).(a), rates: [2.00, none, none, none]}
      - {usoc: DS1MH, paragraph: A42.1.5.B.1.a.(5).(a), rates: [2.00, none, none, none]}
      - {usoc: DOE, paragraph: A42.1.5.B.1.a.(6).(a), rates: [2.00, 4.00, 2.75, 1.50]}
      - {usoc: DS1FU, paragraph: A42.1.5.B.1.a.(7).(a), rates: [2.00, 0.50, 0.40, 0.25]}
      - {usoc: DS1FM, paragraph: A42.1.5.B.1.a.(8).(a), rates: [2.00, 0.50, 0.40, 0.25]}
      - {usoc: DS1FE, paragraph: A42.1.5.B.1.a.(9).(a), rates: [2.00, 3.00, 2.05, 1.10]}
      - {usoc: DS1FD, paragraph: A42.1.5.B.1.a.(10).(a), rates: [2.00, 3.00, 2.05, 1.10]}
      - {usoc: M61FX, paragraph: A42.1.5.B.1.a.(11).(a), rates: [2.00, 3.00, 2.05, 1.10]}
      - {paragraph: A42.1.5.B.1.a.(12), rates: {monthly: none}, role: bri.feature.redirecting-number, note: the scan cuts off its USOC}
      - {usoc: LLNCV, paragraph: A42.1.5.B.1.b.(1).(a), rates: [2.00, 3.00, 2.05, 1.10]}
      - {usoc: LLOCD, paragraph: A42.1.5.B.1.b.(1).(b), rates: [2.00, 3.00, 2.05, 1.10]}
      - {usoc: GJXCF, paragraph: A42.1.5.B.1.b.(2).(a), rates: [2.00, 3.00, 2.05, 1.10]}
      - {usoc: LLPCD, paragraph: A42.1.5.B.1.b.(2).(b), rates: [2.00, 3.00, 2.05, 1.10]}
      - {usoc: LLQCV, paragraph: A42.1.5.B.1.b.(3).(a), rates: [2.00, 2.50, 1.55, 0.60]}
      - {usoc: LLRCD, paragraph: A42.1.5.B.1.b.(3).(b), rates: [2.00, 2.50, 1.55, 0.60]}
      - {usoc: M6AVA, paragraph: A42.1.5.B.1.b.(4).(a), rates: [2.00, 2.50, 1.55, 0.60]}
      - {usoc: M6ADF, paragraph: A42.1.5.B.1.b.(4).(b), rates: [2.00, 2.50, 1.55, 0.60]}
      - {usoc: M6BVA, paragraph: A42.1.5.B.1.b.(5).(a), rates: [2.00, 2.50, 1.55, 0.60]}
      - {usoc: M6BDF, paragraph: A42.1.5.B.1.b.(5).(b), rates: [2.00, 2.50, 1.55, 0.60]}
      - {usoc: M6CV5, paragraph: A42.1.5.B.1.b.(6).(a), rates: [2.00, 3.00, 2.05, 1.10]}
      - {usoc: M6CD5, paragraph: A42.1.5.B.1.b.(6).(b), rates: [2.00, 3.00, 2.05, 1.10]}
      - {usoc: LLSCV, paragraph: A42.1.5.B.1.b.(7).(a), rates: [2.00, 2.50, 1.55, 0.60]}
      - {usoc: LLUCD, paragraph: A42.1.5.B.1.b.(7).(b), rates: [2.00, 2.50, 1.55, 0.60]}
      - {usoc: LLVCG, paragraph: A42.1.5.B.1.b.(8).(a), rates: [2.00, 4.00, 2.75, 1.50]}
      - {usoc: LLXCM, paragraph: A42.1.5.B.1.b.(8).(b), rates: [2.00, 2.00, 1.00, 0.50]}
      - {usoc: DS1FN, paragraph: A42.1.5.B.1.b.(9).(a), rates: [2.00, 3.00, 2.05, 1.10]}
      - {usoc: LLY6P, paragraph: A42.1.5.B.1.b.(10).(a), rates: [2.00, 12.00, 9.50, 7.00]}
      - {usoc: HTG, paragraph: A42.1.5.B.1.b.(11).(a), rates: [none, none, none, none]}
      - {usoc: HTGME, paragraph: A42.1.5.B.1.b.(12).(a), rates: [none, none, none, none]}
      - {usoc: HTGSD, paragraph: A42.1.5.B.1.b.(13).(a), rates: [none, none, none, none]}
      - {usoc: LLZSU, paragraph: A42.1.5.B.1.b.(14).(a), rates: [2.00, 4.00, 2.75, 1.50]}
      - {usoc: LLAVP, paragraph: A42.1.5.B.1.b.(15).(a), rates: [2.00, 0.50, 0.40, 0.25]}
      - {usoc: MWW, paragraph: A42.1.5.B.1.b.(16).(a), rates: [2.00, 0.50, 0.40, 0.25]}
      - {usoc: DS1FG, paragraph: A42.1.5.B.1.b.(17).(a), rates: [2.00, 2.00, 1.00, 0.50]}
      - {usoc: NST, paragraph: A42.1.5.B.1.b.(18).(a), rates: [2.00, 4.50, 3.25, 2.00]}
      - {usoc: NSS, paragraph: A42.1.5.B.1.b.(19).(a), rates: [2.00, 4.00, 2.75, 1.50]}
      - {usoc: NCE, paragraph: A42.1.5.B.1.b.(20).(a), rates: [2.00, 3.00, 2.05, 1.10]}
      - {usoc: NSY, paragraph: A42.1.5.B.1.b.(21).(a), rates: [2.00, 4.00, 2.75, 1.50]}
      - {usoc: NSK, paragraph: A42.1.5.B.1.b.(22).(a), rates: [2.00, 3.00, 2.05, 1.10]}
      - {usoc: NSQ, paragraph: A42.1.5.B.1.b.(23).(a), rates: [2.00, 4.00, 2.75, 1.50]}
      - {usoc: M6GN9, paragraph: A42.1.5.B.1.b.(24).(a), rates: [2.00, 1.00, 0.75, 0.50]}
      - {usoc: M6MPD, paragraph: A42.1.5.B.1.b.(25).(a), rates: [1.00, 1.00, 0.75, 0.50]}
      - {usoc: M6K16, paragraph: A42.1.5.B.1.b.(26).(a), rates: [1.00, 3.00, 2.05, 1.10]}
      - {usoc: M6LOA, paragraph: A42.1.5.B.1.b.(27).(a), rates: [1.00, 1.00, 0.75, 0.50]}
      - {usoc: M6LTA, paragraph: A42.1.5.B.1.b.(28).(a), rates: [1.00, 1.00, 0.75, 0.50]}
      - {usoc: M6HP6, paragraph: A42.1.5.B.1.b.(29).(a), rates: [2.00, 1.00, 0.75, 0.50], note: the scan spells its USOC in Cyrillic letters}
      - {usoc: M6QTD, paragraph: A42.1.5.B.1.b.(30).(a), rates: [1.00, 1.00, 0.75, 0.50]}
      - {usoc: M6JNF, paragraph: A42.1.5.B.1.b.(31).(a), rates: [1.00, 1.00, 0.75, 0.50]}
      - {usoc: M6MGD, paragraph: A42.1.5.B.1.b.(32).(a), rates: [1.00, 1.00, 0.75, 0.50]}
    rules:
      busy-forwarding-limit: A42.1.5.B.1.b.(4) Note 4
      no-answer-forwarding-limit: A42.1.5.B.1.b.(5) Note 5
      forwarding-paths: A42.1.5.B.1.b.(6) Note 6
      conference-limit: A42.1.5.B.1.b.(9) Note 4
