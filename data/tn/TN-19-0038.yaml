# Model-labelled transcription of the filing package.
version: 1
filing: TN-19-0038
state: TN
effective: 2019-09-01
purpose: Raises BRI month-to-month rates
covers: [bri-terms, bri-lines]
known-defects:
  - {code: date-conflict, subject: 2011-08-01, note: "Page 3 closes Rate Stability Plans on August 31, 2011 and page 4 on August 1. August 31 is used, as in Kentucky."}
pages:
  - title: General
    page: 1
    revision: 3
    rules:
      usage-plans-national: A42.1.1.B
      one-plan: A42.1.1.C
      bri-channels: A42.1.1.D
      bri-profiles: A42.1.1.H
  - title: Terms
    page: 2
    revision: 4
    rules:
      suspension: A42.1.2.D  # its rates are in section A2
      service-charges: A42.1.2.E
      regionserv-usage: A42.1.2.F
      federal-line-charges: A42.1.2.I
      multiserv-charges: A42.1.2.J
      multiserv-term: A42.1.2.J
      bri-ansa: {paragraph: A42.1.2.K, caveat: "The tariff charges mileage only where the customer asks for the other office, so none is charged here. It does not name ANSA"}
  - title: Mileage, lines and channels
    page: 3
    revision: 4
    columns: [one-time, month-to-month, 24-59, 60-120]
    rows:
      - {usoc: M1GNC, paragraph: A42.1.4.A.1.(a), rates: [240.00, 115.00, 105.00, 95.00]}
      - {usoc: M1GNM, paragraph: A42.1.4.A.1.(b), rates: [none, 0.45, 0.40, 0.35]}
      - {usoc: LTBLB, paragraph: A42.1.4.B.1.a.(1).(a), rates: [none, 729.70, 55.00, 55.00], marks: [I]}
      - {usoc: LTBEB, paragraph: A42.1.4.B.1.a.(1).(b), rates: [none, 729.70, 55.00, 55.00], marks: [I]}
      - {usoc: LQ1AA, paragraph: A42.1.4.B.1.a.(2).(a), rates: [none, 925.50, 69.95, 69.95], marks: [I]}
      - {usoc: LQ1AC, paragraph: A42.1.4.B.1.a.(2).(b), rates: [none, 925.50, 69.95, 69.95], marks: [I]}
      - {usoc: LQ1BA, paragraph: A42.1.4.B.1.a.(3).(a), rates: [none, 3308.70, 249.95, 249.95], marks: [I]}
      - {usoc: LQ1BC, paragraph: A42.1.4.B.1.a.(3).(b), rates: [none, 3308.70, 249.95, 249.95], marks: [I]}
      - {usoc: LPRFX, paragraph: A42.1.4.B.2.a.(1).(a), rates: [none, 217.70, 13.25, 11.25], marks: [I]}
      - {usoc: LPSMX, paragraph: A42.1.4.B.2.a.(1).(b), rates: [none, 6.50, 5.30, 4.10]}
      - {usoc: LQLAX, paragraph: A42.1.4.B.2.a.(1).(c), rates: [none, none, none, none]}
      - {usoc: LQLBX, paragraph: A42.1.4.B.2.a.(1).(d), rates: [none, none, none, none]}
      - {usoc: MNCCF, paragraph: A42.1.4.B.2.a.(2).(a), rates: [none, 12.25, 9.35, 7.25]}
      - {usoc: MNCCR, paragraph: A42.1.4.B.2.a.(2).(b), rates: [none, 2.50, 1.30, 0.10]}
    rules:
      rate-stability: A42.1.4 Note 1
      bri-mileage: A42.1.4.A.1.(a)
      network-access-registers: A42.1.4.B.2 Note 3
  - title: Profiles
    page: 4
    revision: 3
    columns: [one-time, month-to-month, 24-59, 60-120]
    rows:
      - {usoc: EWSTP, paragraph: A42.1.4.C.1.a.(1).(a), rates: [none, none, none, none]}
      - {usoc: LTQ8Y, paragraph: A42.1.4.C.1.b.(1).(a), rates: [none, none, none, none]}
      - {usoc: LTQVB, paragraph: A42.1.4.C.1.b.(2).(a), rates: [none, none, none, none]}
      - {usoc: LTQDB, paragraph: A42.1.4.C.1.b.(2).(b), rates: [none, none, none, none]}
      - {usoc: LTQ86, paragraph: A42.1.4.C.1.b.(3).(a), rates: [none, none, none, none]}
      - {usoc: LTQ87, paragraph: A42.1.4.C.1.b.(3).(b), rates: [1.00, 1.00, 1.00, 1.00]}
      - {usoc: LTQV6, paragraph: A42.1.4.C.1.b.(4).(a), rates: [none, none, none, none]}
      - {usoc: LTQD6, paragraph: A42.1.4.C.1.b.(4).(b), rates: [none, none, none, none]}
      - {usoc: LTQV7, paragraph: A42.1.4.C.1.b.(4).(a), rates: [1.00, 1.00, 1.00, 1.00]}
      - {usoc: LTQD7, paragraph: A42.1.4.C.1.b.(4).(b), rates: [1.00, 1.00, 1.00, 1.00]}
      - {usoc: LQWAE, paragraph: A42.1.4.C.1.b.(5).(a), rates: [none, none, none, none]}
      - {usoc: LQWAV, paragraph: A42.1.4.C.1.b.(6).(a), rates: [none, none, none, none]}
      - {usoc: LQWAD, paragraph: A42.1.4.C.1.b.(6).(b), rates: [none, none, none, none]}
      - {usoc: LQWOE, paragraph: A42.1.4.C.1.b.(7).(a), rates: [none, none, none, none]}
      - {usoc: LQWOV, paragraph: A42.1.4.C.1.b.(8).(a), rates: [none, none, none, none]}
      - {usoc: LQWOD, paragraph: A42.1.4.C.1.b.(8).(b), rates: [none, none, none, none]}
