# What each rule says, and the settings that the states on file share. A rule binds a state only once
# one of its filings cites it; the filing may change any setting. See docs/filings.md.
pri-terms:
  fas: {about: B-channels on an interface with its own D-channel, max: 23}
  nfas: {about: Channels per interface and interfaces per group under NFAS, channels: 24, max: 20}
  nfas-backup: {about: A backup D-channel rides a second interface, min: 2}
  required-components: {about: Each PRI service needs a telephone number}
  other-transport: {about: No access line charge on other transport; ATM carries only flat-rate Voice/Data}
  airline-miles: {about: "Mileage is the airline distance between offices, rounded up"}
  ansa: {about: "No mileage when the Company picks the other office, except with ERS"}
  incoming-call-extension: {about: Incoming Call Extension is for present and former ANSA customers}
  inward-flat-rate: {about: The inward options are flat rate only}
  inward-only: {about: The inward options place no calls}
  inward-allowance: {about: Inward Data numbers at the standard rate for each interface, max: 1}
  ers-numbers: {about: "ERS needs a remote number, and its final route a final number"}
  data-call-types: {about: Digital Data Only does not mix 2-way with one-way call types}
  next-route-index: {about: Next Route Index is for Digital Data Only and the inward options}
  voice-data-overflow: {about: Overflow for Voice/Data arrangements}
  local-usage: {about: "Share of local usage billed, and the allowance and cap per B-channel", percent: 50, allowance: 25.00, cap: 20.00}
  term-lengths: {about: "Shortest and longest PRI term, and the lengths that plans are compared at", min: 12, max: 72, lengths: [12, 24, 36]}
  long-terms-closed: {about: Longest term that may begin from this date, from: 2013-10-01, max: 36}
  data-long-terms-closed: {about: Longest Digital Data Only term that may begin from this date, from: 2013-01-25, max: 23}
  data-closed: {about: Digital Data Only cannot be added or renewed from this date, from: 2014-05-01}
  pri-closed: {about: "No PRI may be ordered, added to, renewed or extended from this date"}
  pri-discontinued: {about: The first day without any PRI}
  extension: {about: "Term extensions: their lengths, when to sign and the notice to leave", lengths: [12, 24, 36], notice-days: 30}
  monthly-extension: {about: Rate after a contract that ends from this date, from: 2017-12-01, percent: 150}
  termination: {about: Share of the remaining monthly charges due on leaving early, percent: 50}
  channel-termination: {about: B-channels carry no termination charge}
  bvoip-waiver: {about: Months in service before a move to AT&T BVoIP is free, min: 12}
  fast-packet-waiver: {about: No termination charge on a change to Fast Packet for as long a term}
  conversion: {about: A conversion pays no installation; shortest new term that waives termination, min: 24}
  ers-rearrangement-waiver: {about: No termination charge on an ERS rearrangement that keeps every interface}
  pri-minimum-period: {about: Minimum months of month-to-month PRI service, min: 1}
  megalink-upgrade: {about: An upgrade from MegaLink pays a service change in place of line installation}
  pri-toll: {about: "Toll calls (A18)"}
  atm-charges: {about: "ATM connection and transport (A40.8)"}
  special-construction: {about: "Special construction, if the site needs any (A5)"}
  carrier-hotel: {about: PRI is not installed in carrier hotels or collocation space}
  late-acceptance: {about: "Unless the order is cancelled, billing starts on this day after the original service date even if service is not yet accepted", days: 46}
  order-cancellation: {about: "Cancelling an order before it is installed has a charge, which is not on file (B2.4.14)"}
  outage-allowance: {about: "An outage earns a credit allowance, whose amount is not on file (B2)"}
  installation-guarantee: {about: "A late installation falls under the Service Installation Guarantee, whose credit is not on file (B2.4.17)"}
  operator-calls: {about: "Operator-assisted local calls and their surcharges (A3.2.8)"}
  remote-number-offices: {about: An office with a 1AESS switch cannot supply ERS remote numbers}

pri-features:
  additional-listings: {about: "An additional listing for each secondary name (A6)"}

pri-discounts:
  interface-discount-voice-data: {about: "Volume discount, Voice/Data interfaces", tiers: {6-10: 4, 11-15: 7, 16+: 10}}
  interface-discount-digital-data: {about: "Volume discount, Digital Data Only interfaces", tiers: {6-10: 3, 11-15: 4, 16+: 5}}
  interface-discount-inward-data: {about: "Volume discount, Inward Data interfaces", tiers: {6-10: 3, 11-15: 4, 16+: 5}}
  channel-discount-voice-data: {about: "Volume discount, Voice/Data B-channels", tiers: {138-252: 4, 253-367: 7, 368+: 10}}
  channel-discount-digital-data: {about: "Volume discount, Digital Data Only B-channels", tiers: {138-252: 3, 253-367: 4, 368+: 5}}
  channel-discount-inward-data: {about: "Volume discount, Inward Data B-channels", tiers: {138-252: 3, 253-367: 4, 368+: 5}}

pri-changes:
  inside-move: {about: An inside move pays a service change for each line and one premises visit}
  premises-move: {about: A move within the serving office pays access line installation}
  office-move: {about: A move to another serving office pays all installation again}
  move-waiver: {about: Days to finish a move without a termination charge, days: 90}
  free-due-date-changes: {about: Due date changes made at no charge, max: 1}

pri-renewal:
  auto-renewal: {about: Automatic renewal under a Letter of Election signed from this date, from: 2005-05-01, months: 12, notice-days: 60}
  transfer-waiver: {about: No termination charge when a new customer takes over the contract at the same place}
  recognition: {about: Earlier service counts toward the rate column; shortest renewal that qualifies, min: 24}

bri-terms:
  bri-closed: {about: BRI is obsolete and closed to new orders from this date}
  bri-discontinued: {about: The first day without any BRI}
  bri-channels: {about: B channels on a BRI line, min: 1, max: 2}
  bri-profiles: {about: User profiles on a BRI line, min: 1, max: 8}
  one-plan: {about: All BRI lines of an account share one plan}
  usage-plans-national: {about: The usage plans need National ISDN}
  threshold: {about: Minutes a month that a flat-rate line includes, max: 19200}
  rate-stability: {about: Rate Stability terms and the date they closed, from: 2011-08-31, min: 24, max: 120}
  multiserv-term: {about: Shortest Rate Stability term on a MultiServ line, min: 36}
  bri-mileage: {about: Miles that the fixed interoffice rate includes, max: 1}
  bri-ansa: {about: No mileage when the Company picks the other office}
  multiserv-mileage: {about: MultiServ lines pay mileage whoever picks the other office}
  residence-transfer: {about: No installation charge on a transfer from residence ISDN}
  suspension: {about: Only MultiServ lines may be suspended; share of the B channel rate then billed, reduced: [b-channel], unbilled: [feature]}
  bri-minimum-period: {about: Minimum months of BRI service, min: 3}
  service-charges: {about: "Service charges for each line (A4)"}
  federal-line-charges: {about: "Federal end user line charges (FCC No. 1)"}
  multiserv-charges: {about: "MultiServ service itself (A12.20, A12.21)"}
  network-access-registers: {about: Network Access Registers for MultiServ PLUS}
  regionserv-usage: {about: "RegionServ usage (A3)"}

bri-packages:
  packages: {about: B channels and profiles in a package; it needs National ISDN and no MultiServ, channels: 2, profiles: 2}

bri-termination:
  upgrade-waiver: {about: No termination charge on an upgrade to another service for as long a term}

bri-features:
  conference-limit: {about: A user has one kind of conference, features: [conference, six-way-conference]}
  busy-forwarding-limit: {about: A DN has one kind of busy-line forwarding, features: [forward-busy, forward-busy-programmable]}
  no-answer-forwarding-limit: {about: A DN has one kind of no-answer forwarding, features: [forward-no-answer, forward-no-answer-programmable]}
  forwarding-paths:
    about: Additional paths for each forwarding feature
    max: 9
    features: [forward-path, forward-path-data]
    per: [forward-variable, forward-variable-data, forward-button, forward-button-data, forward-busy, forward-busy-data, forward-busy-programmable, forward-busy-programmable-data, forward-no-answer, forward-no-answer-data, forward-no-answer-programmable, forward-no-answer-programmable-data, preferred-forwarding]
