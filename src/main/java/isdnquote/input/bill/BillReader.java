package isdnquote.input.bill;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.Bill;
import isdnquote.audit.BillRow;
import isdnquote.audit.BilledContract;
import isdnquote.core.Choice;
import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.format.InputFile;
import isdnquote.format.Limits;
import isdnquote.format.Node;
import isdnquote.format.Numbers;
import isdnquote.format.Scalars;
import isdnquote.format.table.Row;
import isdnquote.format.table.Table;
import isdnquote.input.Overrides;
import isdnquote.money.Money;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Line;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table of charges into bills, one for each account and date. */
public final class BillReader {
  private static final Map<String, Choice> KINDS = Scalars.spellings(List.of(Line.Kind.values()));
  private static final Pattern ONE_TIME =
      Pattern.compile("(?i)\\b(install(ation)?|non-?recurring|one[- ]time|NRC)\\b");
  private static final Pattern SECTION =
      Pattern.compile(
          "(?i)(?:account|acct|ban)\\b[ .:#]*(?:(?:no|number)\\b[ .:#]*)?(\\S*\\d.{0,40})");
  private static final Pattern CREDIT = Pattern.compile("(?i)credit|cr\\.?|c|-");
  private static final Pattern REDUCTION =
      Pattern.compile("(?i)credit|discount|promo|refund|adjust");
  private static final int MOST_PROBLEMS = 100;

  private final Table table;
  private final BillContracts contracts;
  private final Map<List<Object>, Bill> bills = new LinkedHashMap<>();
  private final Set<Problem> problems = new LinkedHashSet<>();
  private final int accountColumn;
  private final int serviceColumn;
  private final Shared<String> texts = new Shared<>();
  private final Shared<BigDecimal> rates = new Shared<>();
  private final Shared<Money> amounts = new Shared<>();
  private String account = "";
  private Money sum = Money.ZERO;
  private Money accountSum = Money.ZERO;

  /**
   * One copy of each recent value. A long bill repeats a few, and is held whole until it is sorted
   * by account.
   */
  private static final class Shared<T> {
    private static final int MOST = 10_000;
    private final Map<T, T> values = new HashMap<>();

    T of(T value) {
      if (values.size() > MOST) {
        values.clear();
      }
      return values.computeIfAbsent(value, same -> same);
    }
  }

  private BillReader(Table table, BillContracts contracts) {
    this.table = table;
    this.contracts = contracts;
    // Only in a quote's own CSV are `id` and `service` sure to mean the order and its service.
    boolean quote = table.column("paragraph") >= 0;
    this.accountColumn =
        Stream.of("account", "btn", quote ? "id" : "")
            .mapToInt(table::column)
            .filter(column -> column >= 0)
            .findFirst()
            .orElse(-1);
    this.serviceColumn = quote ? table.column("service") : -1;
  }

  /**
   * The overrides replace the bill's own contract columns. With an order, they have already changed
   * that.
   */
  public static Deque<Bill> read(
      InputFile source,
      Overrides overrides,
      @Nullable Order order,
      LocalDate today,
      Consumer<String> warnings) {
    for (OrderKey key : OrderKey.values()) {
      if (order == null && overrides.sets(key) && !BillColumns.CONTRACT.contains(key)) {
        warnings.accept(
            "--set: `"
                + key.key()
                + "` has no effect without --order, since the bill's own rows give the service");
      }
    }
    Deque<Bill> bills = new ArrayDeque<>();
    try (BufferedInputStream in = source.open()) {
      Table.read(
          source,
          in,
          new BillColumns(),
          warnings,
          table ->
              bills.addAll(
                  new BillReader(table, new BillContracts(table, overrides, order, today))
                      .bills()));
    } catch (IOException e) {
      throw source.unreadable(e);
    }
    if (bills.isEmpty()) {
      throw new Refusal(
          Fault.UNREADABLE,
          "the bill has no charges; put one on each row under the header",
          source.place());
    }
    return bills;
  }

  private Collection<Bill> bills() {
    problems.addAll(table.problems());
    if (table.column("usoc") < 0 || (table.column("amount") < 0 && table.column("rate") < 0)) {
      problems.add(
          new Problem(
              Fault.MISSING_KEY,
              "a bill needs a `usoc` column, and `amount` or `rate`; add or rename them",
              table.place()));
    }
    Refusal.throwIfAny(List.copyOf(problems));
    for (Row row = table.next();
        row != null && problems.size() < MOST_PROBLEMS;
        row = table.next()) {
      try {
        add(row);
      } catch (Refusal refusal) {
        problems.addAll(refusal.problems());
      }
    }
    Refusal.throwIfAny(List.copyOf(problems));
    return bills.values();
  }

  private void add(Row row) {
    if (row.problem() != null) {
      throw new Refusal(List.of(row.problem()));
    }
    String named = accountColumn >= 0 ? row.text(accountColumn) : sectionAccount(row);
    boolean sameAccount = named.isEmpty() || named.equals(account);
    account = sameAccount ? account : named;
    // A service record follows a USOC with its attributes: PR7BV/ZCN 1.
    String usoc = text(row, "usoc").toUpperCase(Locale.ROOT).split("/", -1)[0].strip();
    if ((usoc.isEmpty() || (accountColumn < 0 && !named.isEmpty()))
        && text(row, "amount").isEmpty()
        && text(row, "rate").isEmpty()) {
      // A heading or remark, which may still name the account and its contract for the rows below.
      contracts.note(row, sameAccount);
      return;
    }
    BigDecimal amount = cell(row, "amount", value -> Numbers.signed(value, table.dialect()));
    BigDecimal rate =
        amount != null && text(row, "rate").endsWith("%")
            ? null
            : cell(row, "rate", value -> Numbers.signed(value, table.dialect()));
    boolean credit =
        CREDIT.matcher(text(row, "sign")).matches() || CREDIT.matcher(text(row, "kind")).matches();
    boolean kindGiven = !text(row, "kind").matches("(?i)|credit|debit|cr|dr");
    Line.Kind kind =
        !kindGiven && ONE_TIME.matcher(text(row, "description")).find()
            ? Line.Kind.ONE_TIME
            : kindGiven ? cell(row, "kind", BillReader::kind) : null;
    long quantity =
        usoc.isEmpty() && amount != null
            ? 1
            : requireNonNullElse(cell(row, "quantity", value -> quantity(value, kind)), 1L);
    Money billed =
        amount != null ? new Money(amount) : rate == null ? null : Money.of(quantity, rate);
    if (credit && billed != null) {
      billed = billed.abs().negate();
    }
    // A credit of nothing is not a unit of service.
    if (billed != null
        && billed.isZero()
        && (credit
            || REDUCTION.matcher(text(row, "description")).find()
            || text(row, "amount").matches("(?i).*(\\(|cr).*"))) {
      quantity = 0;
    }
    if (rate != null && billed != null && billed.signum() < 0) {
      rate = rate.abs().negate();
    }
    if (usoc.isEmpty()
        && text(row, "description").isEmpty()
        && billed != null
        && !billed.isZero()
        && (sum.equals(billed) || accountSum.equals(billed))) {
      table.skipAsTotal(row);
      return;
    }
    sum = sum.plus(requireNonNullElse(billed, Money.ZERO));
    accountSum =
        (sameAccount ? accountSum : Money.ZERO).plus(requireNonNullElse(billed, Money.ZERO));
    BilledContract contract = contracts.of(row, sameAccount);
    Order order = contract.order();
    Bill bill =
        bills.computeIfAbsent(
            List.of(account, contracts.billingDay(order)),
            key -> new Bill(account, order.date(), new ArrayList<>()));
    bill.rows()
        .add(
            new BillRow(
                row.place(),
                texts.of(usoc),
                texts.of(text(row, "description")),
                kind,
                Math.abs(quantity),
                rate == null ? null : rates.of(rate),
                billed == null ? null : amounts.of(billed),
                texts.of(text(row, "circuit")),
                texts.of(row.text(serviceColumn)),
                contract));
    Order first = bill.order();
    if (first.state() != order.state()
        || first.otherInterfaces() != order.otherInterfaces()
        || first.otherBChannels() != order.otherBChannels()) {
      throw new Refusal(
          Fault.CONTRADICTION,
          "its state or other-PRI counts differ from row "
              + bill.rows().get(0).place().line()
              + " of the same account and date; make them agree, or add an `account` column",
          row.place());
    }
  }

  /**
   * The account that a row like "Account 502-1" begins, in a bill with no such column; else empty.
   */
  private static String sectionAccount(Row row) {
    Matcher section = SECTION.matcher(String.join(" ", row.cells()).strip());
    return section.matches() ? section.group(1) : "";
  }

  /** A credit may carry its sign on the quantity. */
  private long quantity(Node.Scalar value, Line.@Nullable Kind kind) {
    boolean negative = value.text().startsWith("-") && value.text().length() > 1;
    long count =
        Numbers.count(
            negative
                ? new Node.Scalar(value.text().substring(1), value.place(), value.exact())
                : value,
            table.dialect(),
            kind == Line.Kind.USAGE ? Limits.MINUTES : Limits.COUNT);
    return negative ? -count : count;
  }

  private static Line.Kind kind(Node.Scalar value) {
    if (KINDS.get(Spelling.fold(value.text())) instanceof Line.Kind kind) {
      return kind;
    }
    throw Scalars.bad(value, "is not a kind of charge; use monthly or one-time");
  }

  private String text(Row row, String column) {
    return row.text(table.column(column));
  }

  private <T> @Nullable T cell(Row row, String column, Function<Node.Scalar, T> reader) {
    try {
      return text(row, column).isEmpty() ? null : reader.apply(row.scalar(table.column(column)));
    } catch (Refusal refusal) {
      problems.addAll(Scalars.under(column, refusal));
      return null;
    }
  }
}
