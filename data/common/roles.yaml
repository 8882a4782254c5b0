# What each rate element is, whichever state prints it, grouped by the part that holds it.
# The pricer asks for a role; a filing's row finds its role here by USOC. See docs/filings.md.
pri-lines:
  pri.access-line: {usocs: [1LD1E], description: Access line, once-per-circuit: true}
  pri.access-line.other-transport: {usocs: [1LD1F], description: Access over other transport, no-charge: true}
  pri.interoffice.fixed: {usocs: [1LN1A], description: "Interoffice channel, fixed", once-per-circuit: true}
  pri.interoffice.mile: {usocs: [1LN1B], description: "Interoffice channel, per mile"}
  pri.interface.voice-data: {usocs: [PR71V], description: "Interface, Voice/Data", once-per-circuit: true, discount: interface-discount-voice-data}
  pri.interface.digital-data-only: {usocs: [PR71D], description: "Interface, Digital Data Only", once-per-circuit: true, discount: interface-discount-digital-data}
  pri.interface.inward-data: {usocs: [PR71E], description: "Interface, Inward Data", once-per-circuit: true, discount: interface-discount-inward-data}
  pri.interface.ers-dedicated: {usocs: [PR71C], description: "Interface, ERS dedicated route", once-per-circuit: true, discount: interface-discount-inward-data}
  pri.interface.ers-final: {usocs: [PR71U], description: "Interface, ERS final route", once-per-circuit: true, discount: interface-discount-inward-data}
  pri.b-channel.voice-data: {usocs: [PR7BV], description: "B-channel, Voice/Data", discount: channel-discount-voice-data}
  pri.b-channel.voice-data.atm: {usocs: [PR7BT], description: "B-channel, Voice/Data over ATM", discount: channel-discount-voice-data}
  pri.b-channel.digital-data-only: {usocs: [PR7BF], description: "B-channel, Digital Data Only", discount: channel-discount-digital-data}
  pri.b-channel.inward-data: {usocs: [PR7BD], description: "B-channel, Inward Data", discount: channel-discount-inward-data}
  pri.b-channel.ers-dedicated: {usocs: [PR7BE], description: "B-channel, ERS dedicated route", discount: channel-discount-inward-data}
  pri.b-channel.ers-final: {usocs: [PR7BL], description: "B-channel, ERS final route", discount: channel-discount-inward-data}

pri-numbers:
  pri.b-channel.voice-data.usage-sensitive: {usocs: [PR7BS], description: "B-channel, Voice/Data, usage-sensitive", discount: channel-discount-voice-data}
  pri.b-channel.digital-data-only.usage-sensitive: {usocs: [PR7BU], description: "B-channel, Digital Data Only, usage-sensitive", discount: channel-discount-digital-data}
  pri.d-channel: {usocs: [PR7EX], description: D-channel, no-charge: true}
  pri.interoffice.ers-dedicated: {usocs: [PR7OE], description: "Interoffice channel, ERS dedicated route", no-charge: true}
  pri.call-type.inward: {usocs: [PR7C1], description: "Call type, inward", no-charge: true}
  pri.call-type.outward: {usocs: [PR7CO], description: "Call type, outward", no-charge: true}
  pri.call-type.two-way: {usocs: [PR7CC], description: "Call type, 2-way", no-charge: true}
  pri.number.usage-sensitive: {usocs: [PR7TL], description: "Number, inward and 2-way, usage-sensitive"}
  pri.number.usage-sensitive.outward: {usocs: [PR7TM], description: "Number, outward only, usage-sensitive", no-charge: true}
  pri.number.flat: {usocs: [PR7TF], description: "Number, inward and 2-way"}
  pri.number.flat.outward: {usocs: [PR7TO], description: "Number, outward only", no-charge: true}
  pri.number.within-allowance: {usocs: [PR7TF], description: "Inward Data number, within allowance"}
  pri.number.above-allowance: {usocs: [PR7ZT], description: "Inward Data number, above allowance"}
  pri.number.remote.ers-dedicated: {usocs: [PR7T1], description: "Remote number, ERS dedicated route"}
  pri.number.final: {usocs: [PR7L2], description: "Final number, ERS"}
  pri.number.remote.ers-final: {usocs: [PR7RM], description: "Remote number, ERS final route"}

pri-features:
  pri.interoffice.ansa: {usocs: [2LHLM], description: Interoffice mileage under ANSA, no-charge: true}
  pri.feature.ice-low-use: {usocs: [PR7N1], description: "Incoming Call Extension, other rate center, low use", expects-ansa: true}
  pri.feature.ice-high-use: {usocs: [PR7N2], description: "Incoming Call Extension, other rate center, first path", expects-ansa: true}
  pri.feature.ice-additional-path: {usocs: [PR7N3], description: "Incoming Call Extension, additional path", expects-ansa: true, needs: pri.feature.ice-high-use}
  pri.feature.ice-same-rate-center: {usocs: [PR7TF], description: "Incoming Call Extension, same rate center (ICE-SRC)", expects-ansa: true}
  pri.feature.ice-different-rate-center: {usocs: [PR7NZ], description: "Incoming Call Extension, different rate center", expects-ansa: true, installed-free-on-term: true}
  pri.feature.next-route-analog: {usocs: [PR7GX], description: "Next Route Index, analog", only-with: [digital-data-only, inward-data, ers-dedicated, ers-final], rule: next-route-index}
  pri.feature.next-route-digital: {usocs: [PR7GY], description: "Next Route Index, analog and digital", only-with: [digital-data-only, inward-data, ers-dedicated, ers-final], rule: next-route-index}
  pri.feature.ers-overflow: {usocs: [PR7AU], description: "Overflow, ERS dedicated route", per: remote-number, only-with: [ers-dedicated]}
  pri.feature.calling-name: {usocs: [PR7CN], description: Calling Name Delivery, per: interface, once-per-circuit: true}
  pri.feature.redirecting-number: {usocs: [PR7RN], description: Redirecting Number, per: interface, no-charge: true}
  pri.feature.overflow: {usocs: [PR7OF], description: "Overflow, Voice/Data", only-with: [voice-data], rule: voice-data-overflow}
  pri.feature.secondary-calling-name: {usocs: [PR7SN], description: Secondary Calling Name Delivery, also: additional-listings}

pri-changes:
  pri.change.redesign: {usocs: [NRCPM], description: "Service change, inside move or redesign"}
  pri.change.translation: {usocs: [NRCPB], description: "Service change, translation or other"}
  pri.change.record-order: {usocs: [NRCPT], description: Record order or transfer of responsibility}
  pri.change.premises-visit: {usocs: [NRCPC], description: Premises visit}
  pri.change.ers-rearrangement: {usocs: [NRCPE], description: ERS rearrangement}
  pri.change.due-date-change: {usocs: [PR7DD], description: Due date change}
  pri.change.expedite: {usocs: [PR7EP], description: Expedite request}

bri-lines:
  bri.interoffice.fixed: {usocs: [M1GNC], description: "Interoffice circuit, with the first mile", once-per-circuit: true}
  bri.interoffice.mile: {usocs: [M1GNM], description: "Interoffice circuit, further mile"}
  bri.dsl.flat: {usocs: [LQTTB, LTBLB], description: "DSL access, 5ESS/DMS", once-per-circuit: true}
  bri.dsl.flat.ewsd: {usocs: [LQTEB, LTBEB], description: "DSL access, EWSD", once-per-circuit: true}
  bri.dsl.usage-a: {usocs: [LQ1AA], description: "DSL access, Plan A, 5ESS/DMS", once-per-circuit: true}
  bri.dsl.usage-a.ewsd: {usocs: [LQ1AC], description: "DSL access, Plan A, EWSD", once-per-circuit: true}
  bri.dsl.usage-b: {usocs: [LQ1BA], description: "DSL access, Plan B, 5ESS/DMS", once-per-circuit: true}
  bri.dsl.usage-b.ewsd: {usocs: [LQ1BC], description: "DSL access, Plan B, EWSD", once-per-circuit: true}
  bri.b-channel.flat: {usocs: [LQGFX, LPRFX], description: "B channel, flat rate"}
  bri.b-channel.measured: {usocs: [LPSMX], description: "B channel, measured"}
  bri.b-channel.usage-a: {usocs: [LQLAX], description: "B channel, Plan A"}
  bri.b-channel.usage-b: {usocs: [LQLBX], description: "B channel, Plan B"}
  bri.b-channel.flat.plus: {usocs: [LQGMB, MNCCF], description: "B channel, MultiServ PLUS, flat rate"}
  bri.b-channel.measured.plus: {usocs: [MNCCR], description: "B channel, MultiServ PLUS, measured"}
  bri.profile.terminal: {usocs: [EWSTQ, EWSTP], description: "Terminal Service Profile, EWSD"}
  bri.profile.flat: {usocs: [LQAFX, LTQ8Y], description: "User profile, flat rate"}
  bri.profile.flat.voice: {usocs: [LQAVX, LTQVB], description: "User profile, flat rate, voice"}
  bri.profile.flat.data: {usocs: [LQADX, LTQDB], description: "User profile, flat rate, data"}
  bri.profile.measured: {usocs: [LTQ86], description: "User profile, measured"}
  bri.profile.measured.voice: {usocs: [LTQV6], description: "User profile, measured, voice"}
  bri.profile.measured.data: {usocs: [LTQD6], description: "User profile, measured, data"}
  bri.profile.discount-usage: {usocs: [LTQ87], description: "User profile, Discount Usage"}
  bri.profile.discount-usage.voice: {usocs: [LTQV7], description: "User profile, Discount Usage, voice"}
  bri.profile.discount-usage.data: {usocs: [LTQD7], description: "User profile, Discount Usage, data"}
  bri.profile.usage-b: {usocs: [LQWAE], description: "User profile, usage plan"}
  bri.profile.usage-b.voice: {usocs: [LQWAV], description: "User profile, usage plan, voice"}
  bri.profile.usage-b.data: {usocs: [LQWAD], description: "User profile, usage plan, data"}
  bri.profile.usage-a: {usocs: [LQWOE], description: "User profile, outward only"}
  bri.profile.usage-a.voice: {usocs: [LQWOV], description: "User profile, outward only, voice"}
  bri.profile.usage-a.data: {usocs: [LQWOD], description: "User profile, outward only, data"}

bri-usage:
  bri.usage.flat: {description: Minutes above the threshold, per: minute}
  bri.usage.usage-a: {description: "Minutes, Plan A", per: minute}
  bri.usage.usage-b: {description: "IntraLATA toll minutes, Plan B", per: minute}

regionserv-usage:
  bri.usage.measured: {description: "Minutes, RegionServ", per: minute}

bri-packages:
  bri.package.EZ1: {usocs: [LPEO1], description: Package EZ1 credit, credit: true, includes: {call-appearance: 2, conference: 1, forward-button: 1}}
  bri.package.EZ1A: {usocs: [LPE1A], description: Package EZ1A credit, credit: true, includes: {call-appearance: 2, conference: 1, forward-button: 1, visual-message-waiting: 1, forward-busy: 1, forward-no-answer: 1}}
  bri.package.EZ2: {usocs: [LPEO2], description: Package EZ2 credit, credit: true, includes: {call-appearance: 2, conference: 1, forward-button: 1, secondary-dn: 2}}
  bri.package.EZ2A: {usocs: [LPE2A], description: Package EZ2A credit, credit: true, includes: {call-appearance: 2, conference: 1, forward-button: 1, secondary-dn: 2, visual-message-waiting: 1, forward-busy: 1, forward-no-answer: 1}}

bri-termination:
  bri.termination.short-plan.early: {usocs: [LPEB2], description: "Termination, minimum period or early in the shorter plan"}
  bri.termination.short-plan.middle: {usocs: [LPEB3], description: "Termination, midway in the shorter plan"}
  bri.termination.short-plan.late: {usocs: [LPEB4], description: "Termination, late in the shorter plan"}
  bri.termination.long-plan.early: {usocs: [LPEB5], description: "Termination, early in the longer plan"}
  bri.termination.long-plan.middle: {usocs: [LPEB6], description: "Termination, midway in the longer plan"}
  bri.termination.long-plan.late: {usocs: [LPEB7], description: "Termination, late in the longer plan"}

bri-features:
  bri.feature.shared-primary-dn: {usocs: [DS1FJ], description: Shared primary DN}
  bri.feature.secondary-dn: {usocs: [LLDSF], description: Secondary-only DN}
  bri.feature.shared-secondary-dn: {usocs: [DS1F1], description: Shared secondary-only DN}
  bri.feature.key-short-hunt: {usocs: [DS1KS], description: Key Short Hunt, only-with: [dms]}
  bri.feature.music-on-hold: {usocs: [DS1MH], description: Key Set Music on Hold, only-with: [dms]}
  bri.feature.shared-non-isdn-dn: {usocs: [DOE], description: Shared non-ISDN DN}
  bri.feature.privacy-release: {usocs: [DS1FU], description: Privacy Release, only-with: [5ess, dms]}
  bri.feature.manual-exclusion: {usocs: [DS1FM], description: Manual Exclusion}
  bri.feature.intercom-dial: {usocs: [DS1FE], description: "EKTS intercom, dial"}
  bri.feature.intercom-automatic: {usocs: [DS1FD], description: "EKTS intercom, automatic"}
  bri.feature.intercom-call-appearance: {usocs: [M61FX], description: "EKTS intercom, call appearance"}
  bri.feature.redirecting-number: {description: Redirecting Number Delivery, no-charge: true}
  bri.feature.forward-variable: {usocs: [LLNCV], description: Call Forwarding Variable}
  bri.feature.forward-variable-data: {usocs: [LLOCD], description: "Call Forwarding Variable, data", only-with: [5ess, ewsd]}
  bri.feature.forward-button: {usocs: [GJXCF], description: Call Forwarding button, only-with: [5ess], substitute: bri.feature.forward-variable}
  bri.feature.forward-button-data: {usocs: [LLPCD], description: "Call Forwarding button, data", only-with: [5ess]}
  bri.feature.forward-busy: {usocs: [LLQCV], description: Call Forwarding Busy Line}
  bri.feature.forward-busy-data: {usocs: [LLRCD], description: "Call Forwarding Busy Line, data", only-with: [5ess, ewsd]}
  bri.feature.forward-busy-programmable: {usocs: [M6AVA], description: "Call Forwarding Busy Line, programmable"}
  bri.feature.forward-busy-programmable-data: {usocs: [M6ADF], description: "Call Forwarding Busy Line, programmable, data", only-with: [5ess, ewsd]}
  bri.feature.forward-no-answer-programmable: {usocs: [M6BVA], description: "Call Forwarding Don't Answer, programmable"}
  bri.feature.forward-no-answer-programmable-data: {usocs: [M6BDF], description: "Call Forwarding Don't Answer, programmable, data", only-with: [5ess, ewsd]}
  bri.feature.forward-path: {usocs: [M6CV5], description: "Call Forwarding, additional path"}
  bri.feature.forward-path-data: {usocs: [M6CD5], description: "Call Forwarding, additional path, data", only-with: [5ess, ewsd]}
  bri.feature.forward-no-answer: {usocs: [LLSCV], description: Call Forwarding Don't Answer}
  bri.feature.forward-no-answer-data: {usocs: [LLUCD], description: "Call Forwarding Don't Answer, data", only-with: [5ess, ewsd]}
  bri.feature.pickup-group: {usocs: [LLVCG], description: "Call Pickup, group"}
  bri.feature.pickup-member: {usocs: [LLXCM], description: "Call Pickup, member"}
  bri.feature.conference: {usocs: [DS1FN], description: "Conference, Drop, Hold, Transfer", per: profile}
  bri.feature.six-way-conference: {usocs: [LLY6P], description: "Six-way Conference, Drop, Hold, Transfer", per: profile}
  bri.feature.hunting: {usocs: [HTG], description: "Hunting, flat-rate line", priced-in: A3.19}
  bri.feature.hunting-measured: {usocs: [HTGME], description: "Hunting, measured line", priced-in: A3.19}
  bri.feature.hunting-data: {usocs: [HTGSD], description: "Hunting, data", priced-in: A3.19, only-with: [5ess, ewsd]}
  bri.feature.speed-calling: {usocs: [LLZSU], description: Speed Calling, per: profile}
  bri.feature.visual-message-waiting: {usocs: [LLAVP], description: Visual Message Waiting}
  bri.feature.audible-message-waiting: {usocs: [MWW], description: Audible Message Waiting, only-with: [5ess, ewsd]}
  bri.feature.call-appearance: {usocs: [DS1FG], description: Additional call appearance}
  bri.feature.call-tracing: {usocs: [NST], description: Call Tracing}
  bri.feature.call-return: {usocs: [NSS], description: Call Return, only-with: [5ess, ewsd]}
  bri.feature.preferred-forwarding: {usocs: [NCE], description: Preferred Call Forwarding}
  bri.feature.call-block: {usocs: [NSY], description: Call Block}
  bri.feature.call-selector: {usocs: [NSK], description: Call Selector}
  bri.feature.repeat-dialing: {usocs: [NSQ], description: Repeat Dialing, only-with: [5ess, ewsd]}
  bri.feature.direct-connect: {usocs: [M6GN9], description: Automatic Line/Direct Connect, only-with: [5ess, dms]}
  bri.feature.make-set-busy: {usocs: [M6MPD], description: Make Set Busy, only-with: [dms]}
  bri.feature.selective-call-acceptance: {usocs: [M6K16], description: Selective Call Acceptance, only-with: [5ess, dms]}
  bri.feature.denied-origination: {usocs: [M6LOA], description: "Station Restriction, no outgoing calls"}
  bri.feature.denied-termination: {usocs: [M6LTA], description: "Station Restriction, no incoming calls"}
  bri.feature.call-park: {usocs: [M6HP6], description: Call Park and Retrieve, only-with: [5ess, dms]}
  bri.feature.transfer-exception: {usocs: [M6QTD], description: Call Transfer System Exception, only-with: [dms], needs-multiserv: true}
  bri.feature.dial-call-waiting: {usocs: [M6JNF], description: Dial Call Waiting, only-with: [5ess, ewsd]}
  bri.feature.make-set-busy-intragroup: {usocs: [M6MGD], description: "Make Set Busy, intragroup", only-with: [dms], needs-multiserv: true}
