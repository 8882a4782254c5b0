# The parts of the tariff. A filing that `covers` a part holds all of it, so whatever it leaves out
# is not offered. Of a part that no filing covers, nothing is known.
pri-terms: {service: pri, section: A42.3.2, title: PRI terms and conditions}
pri-lines: {service: pri, section: A42.3.4.A, title: "PRI access lines, mileage, interfaces and flat-rate B-channels"}
pri-numbers: {service: pri, section: A42.3.4.C, title: "PRI usage-sensitive channels, call types and numbers"}
pri-features: {service: pri, section: A42.3.4.D, title: PRI optional features}
pri-discounts: {service: pri, section: A42.3.4.E, title: PRI volume discounts}
pri-changes: {service: pri, section: A42.3.4.G, title: "PRI moves, changes and expedites"}
pri-renewal: {service: pri, section: B2.4.9, title: Automatic renewal and credit for earlier service}
bri-terms: {service: bri, section: A42.1.2, title: BRI terms and conditions}
bri-lines: {service: bri, section: A42.1.4.B, title: "BRI lines, mileage, channels and profiles"}
bri-usage: {service: bri, section: A42.1.4.D, title: BRI usage rates}
bri-packages: {service: bri, section: A42.1.4.E, title: BRI packages}
bri-termination: {service: bri, section: A42.1.4.F, title: BRI termination charges}
bri-features: {service: bri, section: A42.1.5, title: BRI optional features}
regionserv-usage: {service: bri, section: A3, title: RegionServ usage rates}
