# Every heading, label and word that the readers of orders and bills know. docs/layouts.md gives the
# format, and a user's layout is laid over this one.
#
# Case, spaces and punctuation never count. Under `names`, `like` and `words`, | divides phrases,
# (a|b) is a choice, ? makes a choice optional, * ends a word's stem, and a phrase after ! is one
# in which the others do not count.

# Columns that never matter, and so get no notice.
ignore: ["#", "No", Row, Line No, Seq, Zip, Zip Code, Postal Code, Note, Notes, Comment, Comments, Remark, Remarks, Memo,
  Address, City, County, Country, Contact, Contact Name, Email, Vendor, Carrier, Currency, Cost Center, GL Code,
  Department, PO Number, Due Date]

# Before a value, on a page or in a heading row. The names of columns serve as labels too.
labels:
  as-of: [Date, As of, As of date, Record date, Date of record]
  date: [Date of bill, Bill dated]

# Titles of sections that give the same money again.
skip: [Revenue amounts, Serv & equip account summary, Service & equipment account summary]

# The headings of each key, the best first. An order key's own name ranks with the first.
names:
  orders:
    id: order id | ban | (billing)? (account|acct) (number|num|nbr|no|id)?
    customer: customer name
    state: st
    name:
      - service name
      - site (name)?
      - location (name)?
    term: (contract)? (term|length) months | contract (term|length) | term length
    circuit: circuit (id|ids) | circuits | ckt id
    disconnected: (disconnect|disconnected|disconnection) date
    contract-start: contract start date | term start (date)?
    contract-end: contract end date | term end (date)? | contract (expiry|expiration) (date)? | contract expires
    since: since date | counts since
    contract-rates: negotiated rates
    signaling: signalling
    interfaces: pris | (pri|interface) (count|qty) | (number|no)? of (pris|interfaces)
    lines: bris | bri (count|qty|lines) | (number|no)? of bris
    numbers: dids | did (numbers|count|qty) | (number|no)? of dids
    miles: mileage | airline miles
    # The interfaces of a PRI, and the lines of a BRI.
    quantity: qty | quantity
  bills:
    usoc:
      - usoc (s|code|cd|id)?
      - row labels | (service|billing|product) code
    quantity:
      - (billed|usoc)? (quantity|qty) | qnty | quan
      - units | count
    rate: (unit|monthly|billed)? (rate|price) (each|per unit)? | unit (cost|charge) | (cost|charge) per unit
    monthly: (total)? (mrc|monthly|recurring|monthly recurring) (s|charge|charges|chg|chgs|cost)?
      (amount|amt|billed|total)? (mrc)?
    one-time: (total)? (nrc|nonrecurring|one time|install|installation) (s|charge|charges|chg|chgs|cost)?
      (amount|amt|billed|total)? (nrc)?
    discount: (volume|total)? (discount|disc|volume credit) (s|charge|charges)? (amount|amt|total)?
    credit: credit (s|charge|charges)? (amount|amt|total)?
    adjustment: (adjustment|refund|adj) (s|charge|charges)? (amount|amt|total)?
    usage: usage (charge|charges|chg|chgs|cost)? (amount|amt|billed|total)?
    total: (line|row|item|grand)? total (charge|charges|amount|amt|billed|due|cost|with tax|incl tax)?
      | net (amount|amt|charge|charges|total)? | amount due
    amount:
      - (billed|charge|chg|line|debit|pretax)? (amount|amt) (billed)? | charge | charges | billed | debit | debits
        | (ext|extended) (price|amount|amt|charge|cost)?
      - cost
    description:
      - (item|usoc|service|charge|line|product)? (description|desc)
      - item
    account: ban | (billing|bill)? (account|acct) (number|num|nbr|no|id|code)?
    # The account, where nothing else gives one.
    btn: btn | billing telephone number
    customer: customer (name)? | (account|acct) name
    invoice: (invoice|inv) (number|num|nbr|no|id|code)? | (bill|statement) (number|num|nbr|no|id)
    circuit: (circuit|ckt) (number|num|nbr|no|id|code)? | ecckt | ckid | cls
    date:
      - (bill|billing|bill period|invoice|inv|statement|stmt) (date|dt)
      - date
    # The bill's date, where nothing else gives one.
    as-of: (bill|billing|invoice|statement)? month
    from: (svc|service|bill|billing|billed|charge|chg|coverage)? (period|date|dt)? from (date|dt)?
    # A period's first day, but only beside its last.
    start: (svc|service|bill|billing|billed|charge|chg|coverage)? (period|date|dt)? (start|begin) (date|dt)?
    thru: (svc|service|bill|billing|billed|charge|chg|coverage)? (period|date|dt)? (thru|through|to|end) (date|dt)?
    period: (svc|service|bill|billing|billed|charge|chg|coverage)? (period|period dates|dates|date range|from thru|from to)
      (covered)?
    kind: kind | (charge|chg|transaction|line|record|item) (type|kind|category|class)
    sign: sign | (dr cr|cr dr|db cr|d c|c d|debit credit|credit debit|debit or credit) (ind|indicator|flag)?
    contract-rate: (contract|contracted|negotiated) (unit)? (rate|price)
    term: (contract)? term (months|length)? | contract length
    contract-start: (contract|term) (start|begin) (date|dt)?
    contract-end: (contract|term) (end|expiry|expiration|expires) (date|dt)?
    disconnected: (service|svc|circuit)? ((disconnect|disconnected|disconnection) (date|dt|on)?|(disc|disco) (date|dt))
    state: state
    activity: activity
    extensions: extensions
    auto-renew: auto renew
    prior-months: prior months
    suspended: suspended
    contract-rates: contract rates
    other-interfaces: other interfaces
    other-b-channels: other b channels
    # The tool's own tables, which read back as bills.
    id: id
    service: service
    paragraph: paragraph
    basis: basis
    inferred: inferred
    filing: filing
    effective: effective
    explanation: explanation
    status: status
    notices: notices
    message: message
    file: file
    place: place
  # Further headings over the columns of a printed page.
  pages:
    usoc: code
    rate: each | unit
    amount: extension | extended | ext
    quantity: qt | qnt | no of units
    numbering: (line|item|order) (no)? | ln | seq | ref | term

# Words that may mean a key, too loosely to be taken for it. A column with one of them in its heading
# stops a table that lacks the key.
like:
  orders:
    date: start date
    contract-start: start date | signed
    contract-end: expires | expiry | expiration | end date
    disconnected: disconnect
    interfaces: circuits
    b-channels: channels
    miles: distance
    minutes-per-line: minutes
    profiles-per-line: profiles
    auto-renew: evergreen
    replacement-monthly: (sip|voip|replacement) (monthly|mrc|price|cost|quote)
    replacement-setup: (sip|voip|replacement) (install|installation|setup|nrc)
    replacement-from: (sip|voip|replacement) (ready|date|start) | cutover
  bills:
    date: dt | service month
    adjustment: occ | other | prorate | prorated | partial | fractional
    tax: tax | taxes

words:
  # Totals, in tables and on pages.
  total: (sub|grand)? (total|totals) | sum | !lump sum
  subtotal: sub (total|totals)
  grand-total: grand (total|totals)
  # What may stand beside one of those in a label that is plainly a total's.
  total-of: for | all | due | amount | billed | monthly | current | new | charges | sites | orders | this | account | invoice
    | mrc | nrc | bill | circuit | site | order | page | running | section | state | report
  # A page's other names for a sum.
  sum: charges (for)? this (bill|month|period) | (amount|balance|payment|now) (due|owed) | please pay
    | pay this | amount (enclosed|payable|to pay)  | new balance | (carried|brought) forward | if paid
    | due (by|after)
  sum-of-page: page | forward | !see page
  sum-of-bill: (current|new) charges | grand total | (invoice|bill|statement) (total|amount) | total (invoice|bill)
  whole-bill: this (bill|invoice|statement|period)
  sum-due: due | balance | owe | owed | pay | paid | payable | enclosed
  sum-of-anything: (total|totals) (charges|amount|billed)?
  sum-of-section: monthly | recurring | nonrecurring | time | onetime | other | service* | tax* | usage | credit* | adjust*
  not-money: total (minutes|calls|messages|miles|savings) | year to date | ytd | you saved
  summary: summary | recap | totals | overview | pivot

  # Earlier bills.
  payment: payment | payments | paid | !payment (plan|option|period|term)
  balance: balance | past due | (last|previous|prior) (bill|month|statement|invoice|charges|amount|total)
  earlier: previous | prior | last | past | payments | balance (brought|carried)
  penalty: late | returned | fee
  account-activity: balance | late (fee*|charge*|pay*) | past due | amount due | deposit*
  open-items: balance | open | outstanding | past | !balance due
  not-open-items: account | acct | previous
  invoice: invoice | inv
  # Beside one of these, a label on a line with an amount is still the bill's own.
  beside-a-sum: due | (current|new) charges | !past due

  # What a charge is.
  one-time: install | installation | non recurring | one time | nrc
  monthly: monthly | recurring | mrc | !non recurring
  back-billed: back bill* | retro*
  usage: usage | toll | call | calls
  usage-of-usoc: (local|toll|measured|metered)? usage | !usage (plan|option|sensitive)
  tax: tax | taxes | surcharge | surcharges | !(before|pre|plus|with|without|excl|incl|excluding|including) (tax|taxes)
  fee: fee | fees | regulatory
  foreign: federal | universal service | usf | e911 | 911 | long distance | directory | internet | equipment | wireless
  outage: outage* | interruption* | out of service | downtime | sla
  discount: discount* | volume | promo* | suspension credit
  net-of: net of | after | less | with | incl* | discounted
  reversal: revers*
  missed: missing | missed | omitted
  removed: (service|channel|channels|line|lines|circuit) (removed|disconnected|discontinued)
  refund: refund*
  adjustment: adjust* | adj | correction* | dispute* | overcharge* | rate (change*|increase*|difference*)
  prorated: pro rat* | part month | partial | fractional | service added
  credit: credit*
  credit-mark: credit | credits | cr | c
  debit-mark: debit | dr | db | d | charge | charges
  plain-kind: service | other* | occ | late*
  no-charge: n c | no charge | included | incl
  interface: interface*
  channel: (b)? channel*
  lump: monthly | recurring | mrc | (local|basic|isdn|pri|bri) (exchange|voice|phone|telephone|pri|bri|isdn)? (service|services)
    | (service|services) (and)? equipment
  service-name: isdn | pri | bri | primary | basic | rate
  # With those, what tells no element of the tariff from another in a description.
  filler: monthly | recurring | (charge|service) (s)? | telephone | phone | did | dids | per | each | for | of | the | and
    | prorated | partial | month | added | removed | installation | install | one | time | nonrecurring | mrc | nrc

  # Titles.
  section: charges | credits | discounts | promotions | fees | taxes | surcharges | adjustments | activity | summary | detail
    | details | equipment | services | (monthly|local) service | one time | nonrecurring | recurring | monthly | usage
  charges: charges | credits
  section-number: section | part
  section-qualifier: for | from | billed
  mixed-section: other | prorat* | partial | fraction*
  irregular-section: other (charges|credits) | pro rat* | partial | fraction* | adjust* | additions | changes
  activity-section: activity | !current activity
  account-section: account
  record: service (and)? (equipment)? record | csr
  record-section: listings | s e | revenue amounts
  document: record | statement | invoice
  of-a-bill: at t | bellsouth | isdn | monthly | bill | billing | invoice | statement | charges | detail | details | dated
    | month | of | for
  period-title: period | monthly | service | charge | charges | added | removed | prorat*
  other-period: contract | term | agreement | commitment | usage | call | calls

  # Labels that only pages use.
  billing-number: (main)? (billing|main) (tel|telephone)? (number|no)
  customer-number: customer (number|no|id)
  sub-account: sub account (number|no)?
  bill-date: billed on | date of (invoice|statement) | date billed | (invoice|statement) dated
  record-date: (csr|report) date
  issue-date: date (issued|of issue) | issue date | issued (on)?
  print-date: date (printed|of request) | (print|printed) (date|on)? | run date | (prepared|generated) (on)?
  customer-name: (customer|account) name
  class-of-service: cls (of)? svc
  circuit: circuit | ckt
  # On a service record, after a slash.
  circuit-field: cls | ckt
  term-field: ta
  # On AT&T's invoice, before a telephone number. A page that has one of the marks may have two columns.
  charges-for-number: charges for | total billed for
  two-column-mark: bill at a glance | total billed for
  quantity: qty | quantity
  usoc: usoc
  unit: to | mo | month | months | year | years | way | wire | k | m | kb | mb | kbps | mbps
  per-unit: each | per | ea | mo
  speech: will | is | are | you | we | our
  page: page | !(see|on|from|to) page
  continued: continued | cont d
  continued-on: continued on
  end-mark: end of

  # What shows a date, an account or a circuit to be some other one.
  other-date: print* | generat* | export* | run | creat* | due | retriev* | download* | prepar* | report* | updat* | revis*
    | copyright | pay*
  made-on: (download*|export*|print*|generat*|creat*|retriev*|run)
  elsewhere: next | previous | prior | last | original | master | parent | old | from | to | on | of | see | per | bank
  connective: for | to | with | of | from
  cross-reference: back up (for|to|of) | associated | related | (overflow|overflows) to | replaces | replacing | replaced by
    | formerly | same as | (paired|shared) with | (old|previous) (circuit|ckt)

  # Headings of tables.
  heading-trimming: usd | sum of
  tax-heading: (tax|taxes|surcharge|surcharges|fees) (amount|amt|total)?
  not-tax-heading: rate | percent | pct | id | code | exempt* | jurisdiction | type | name | desc*
  kind-heading: type | category
  sign-heading: type | ind | indicator | flag
  prose-heading: desc* | note* | comment* | remark* | memo | name
  pivot-caption: column labels
  sheet-title: sheet
  report-heading: citation
