package isdnquote.input.bill;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.BillRow;
import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.format.Limits;
import isdnquote.format.table.RowSource;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the money on a row of a bill: one amount, or several in columns of their own. */
final class RowAmounts {
  /** One amount of a row, and what it is. */
  record Part(Line.@Nullable Kind kind, BillRow.Nature nature, BillRow.Figures figures) {
    Money amount() {
      return orZero(figures.amount());
    }
  }

  private static final Pattern NET_OF =
      Pattern.compile("(?i)\\b(net of|after|less|with|incl\\w*|discounted)\\b");

  private final RowSource table;
  private final TaxColumns taxes;
  private final Map<List<String>, ChargeWording> wordings = new HashMap<>();

  /** The column of a row's main amount. */
  private final String main;

  /** Whether a total stands beside the amounts that it adds up. */
  private final boolean totalIsCheck;

  /** Whether there are further charges or credits in columns of their own, so that 0 means none. */
  private final boolean split;

  /** Whether the main amount has the tax in it; null if the rows do not show. */
  private final @Nullable Boolean includesTax;

  RowAmounts(RowSource table) {
    this.table = table;
    taxes = new TaxColumns(table);
    boolean byFrequency = has(BillColumns.MONTHLY) || has(BillColumns.ONE_TIME);
    main =
        has(BillColumns.MONTHLY)
            ? BillColumns.MONTHLY
            : has(BillColumns.AMOUNT) || byFrequency ? BillColumns.AMOUNT : BillColumns.TOTAL;
    totalIsCheck =
        !main.equals(BillColumns.TOTAL)
            && (has(BillColumns.TOTAL) || (has(BillColumns.MONTHLY) && has(BillColumns.AMOUNT)));
    split =
        Stream.of(
                    BillColumns.ONE_TIME,
                    BillColumns.DISCOUNT,
                    BillColumns.CREDIT,
                    BillColumns.ADJUSTMENT,
                    BillColumns.USAGE)
                .anyMatch(this::has)
            || (has(BillColumns.MONTHLY) && totalIsCheck);
    includesTax = (totalIsCheck || byFrequency) ? null : taxes.areIncludedIn(main, table);
  }

  private boolean has(String column) {
    return table.column(column) >= 0;
  }

  private static Money orZero(@Nullable Money amount) {
    return requireNonNullElse(amount, Money.ZERO);
  }

  /** Whether the row has no figure in any column of money. */
  boolean areAbsent(BillCells cells) {
    return Stream.concat(
            taxes.names().stream(),
            Stream.of(
                main,
                BillColumns.RATE,
                BillColumns.TOTAL,
                BillColumns.AMOUNT,
                BillColumns.ONE_TIME,
                BillColumns.DISCOUNT,
                BillColumns.CREDIT,
                BillColumns.ADJUSTMENT,
                BillColumns.USAGE))
        .allMatch(column -> cells.text(column).isEmpty());
  }

  /** The row's charges and credits. There is always at least one. */
  List<Part> of(BillCells cells, boolean hasUsoc) {
    ChargeWording wording = wording(cells, hasUsoc);
    boolean credit = wording.credit() || ChargeWording.isCredit(cells.text(BillColumns.SIGN));
    Money tax = signed(taxes.sum(cells), credit);
    Part first = mainPart(cells, wording, credit, hasUsoc);
    Money charged = orZero(first.figures.amount());
    List<Part> parts = new ArrayList<>();
    if (!split || !charged.isZero()) {
      parts.add(first);
    }
    if (split) {
      addOwnColumns(parts, first, cells, wording, credit);
    }
    if (totalIsCheck) {
      crossCheck(cells, parts, tax, credit);
    }
    add(parts, null, BillRow.Nature.TAX, tax);
    return parts.isEmpty()
        ? List.of(
            new Part(
                first.kind,
                BillRow.Nature.DISCOUNT,
                new BillRow.Figures(0, true, null, Money.ZERO)))
        : parts;
  }

  /** The charges and credits that stand in columns of their own, beside the row's main amount. */
  private void addOwnColumns(
      List<Part> parts, Part first, BillCells cells, ChargeWording wording, boolean credit) {
    Money charged = orZero(first.figures.amount());
    boolean adjusts = wording.nature() == BillRow.Nature.ADJUSTMENT;
    Money once = signed(cells.moneyOrZero(BillColumns.ONE_TIME), credit);
    if (!once.isZero()) {
      BillRow.Figures figures = first.figures;
      BigDecimal rate = figures.rate();
      // Beside a monthly amount, the row's rate is the monthly one.
      boolean ownRate =
          rate != null && charged.isZero() && Money.of(figures.quantity(), rate).equals(once);
      parts.add(
          new Part(
              Line.Kind.ONE_TIME,
              wording.nature().isProrated()
                      || wording.nature() == BillRow.Nature.DISCOUNT
                      || (adjusts && once.signum() > 0)
                  ? BillRow.Nature.CHARGE
                  : wording.nature(),
              new BillRow.Figures(
                  figures.quantity(), figures.counted(), ownRate ? rate : null, once)));
    }
    add(
        parts,
        Line.Kind.MONTHLY,
        adjusts && charged.isZero() ? BillRow.Nature.ADJUSTMENT : BillRow.Nature.DISCOUNT,
        discountOn(charged, cells, signed(taxes.sum(cells), credit)));
    add(
        parts,
        wording.kind(),
        wording.nature() == BillRow.Nature.CHARGE ? BillRow.Nature.CREDIT : wording.nature(),
        cells.moneyOrZero(BillColumns.CREDIT).abs().negate());
    add(
        parts,
        wording.kind(),
        wording.nature().isOutside() ? wording.nature() : BillRow.Nature.ADJUSTMENT,
        cells.moneyOrZero(BillColumns.ADJUSTMENT));
    add(parts, Line.Kind.USAGE, BillRow.Nature.CHARGE, cells.moneyOrZero(BillColumns.USAGE));
  }

  private static Money signed(Money amount, boolean credit) {
    return credit ? amount.abs().negate() : amount;
  }

  private static void add(
      List<Part> parts, Line.@Nullable Kind kind, BillRow.Nature nature, Money amount) {
    if (!amount.isZero()) {
      parts.add(new Part(kind, nature, new BillRow.Figures(1, false, null, amount)));
    }
  }

  /** A discount is a credit whatever its sign, except that a credited charge gives its own back. */
  private Money discountOn(Money charged, BillCells cells, Money tax) {
    Money discount = cells.discount();
    Money total = totalIsCheck ? total(cells) : null;
    boolean takenOff =
        total != null
            && (total.equals(charged.minus(discount))
                || total.equals(charged.minus(discount).plus(tax)));
    return charged.signum() < 0 && !takenOff ? discount : discount.negate();
  }

  private static @Nullable Money total(BillCells cells) {
    return cells.money(cells.has(BillColumns.TOTAL) ? BillColumns.TOTAL : BillColumns.AMOUNT);
  }

  private Part mainPart(BillCells cells, ChargeWording wording, boolean credit, boolean hasUsoc) {
    Money amount = cells.money(main);
    BigDecimal rate =
        amount != null && cells.text(BillColumns.RATE).endsWith("%")
            ? null
            : cells.decimal(BillColumns.RATE);
    Long counted =
        hasUsoc || amount == null
            ? cells.quantity(wording.kind() == Line.Kind.USAGE ? Limits.MINUTES : Limits.COUNT)
            : describedQuantity(cells, wording);
    if (amount != null && !totalIsCheck) {
      amount = withoutOtherColumns(amount, cells);
    }
    long quantity = counted == null ? impliedQuantity(amount, rate, cells) : counted;
    if (amount == null && rate != null && !(split && has(main))) {
      amount = Money.of(quantity, rate);
    }
    amount = amount == null ? null : signed(amount, credit);
    if (rate != null && amount != null && amount.signum() < 0) {
      rate = rate.abs().negate();
    }
    Line.Kind kind =
        main.equals(BillColumns.MONTHLY)
                && has(BillColumns.ONE_TIME)
                && wording.kind() != Line.Kind.USAGE
            ? Line.Kind.MONTHLY
            : wording.kind();
    return new Part(
        kind,
        nature(wording, credit, orZero(amount), cells),
        new BillRow.Figures(Math.abs(quantity), counted != null || quantity != 1, rate, amount));
  }

  /**
   * A charge with no USOC may gain one from its description. Beside a tax or a fee, the cell may
   * hold anything.
   */
  private static @Nullable Long describedQuantity(BillCells cells, ChargeWording wording) {
    try {
      return wording.nature().isForService() ? cells.quantity(Limits.COUNT) : null;
    } catch (Refusal notACount) {
      return null;
    }
  }

  /** With no quantity column, an amount that is a multiple of the rate is for that many. */
  private static long impliedQuantity(
      @Nullable Money amount, @Nullable BigDecimal rate, BillCells cells) {
    if (cells.has(BillColumns.QUANTITY) || amount == null || rate == null || rate.signum() == 0) {
      return 1;
    }
    BigDecimal[] units = amount.abs().amount().divideAndRemainder(rate.abs());
    return units[1].signum() == 0
            && units[0].signum() > 0
            && units[0].compareTo(BigDecimal.valueOf(Limits.COUNT)) <= 0
        ? units[0].longValue()
        : 1;
  }

  /** A total that is the only amount has the discount, and perhaps the tax, already in it. */
  private Money withoutOtherColumns(Money amount, BillCells cells) {
    Money tax = taxes.sum(cells);
    if (!tax.isZero()
        && includesTax == null
        && !main.equals(BillColumns.MONTHLY)
        && !has(BillColumns.ONE_TIME)) {
      throw new Refusal(
          Fault.AMBIGUOUS,
          "the quantities and rates do not show whether the total includes the tax; add a column of"
              + " amounts before tax, headed `monthly`",
          table.place().at(main));
    }
    Money untaxed = Boolean.TRUE.equals(includesTax) ? amount.minus(tax) : amount;
    if (!main.equals(BillColumns.TOTAL)) {
      return untaxed;
    }
    Money others =
        cells
            .moneyOrZero(BillColumns.ADJUSTMENT)
            .plus(cells.moneyOrZero(BillColumns.USAGE))
            .minus(cells.moneyOrZero(BillColumns.CREDIT).abs());
    Money rest = untaxed.minus(others);
    return rest.signum() < 0 && !rest.abs().equals(cells.discount())
        ? rest.minus(cells.discount())
        : rest.plus(cells.discount());
  }

  private static BillRow.Nature nature(
      ChargeWording wording, boolean credit, Money amount, BillCells cells) {
    String description = cells.text(BillColumns.DESCRIPTION);
    if (wording.nature() == BillRow.Nature.DISCOUNT) {
      // "Interface, net of discount" is a charge.
      return amount.signum() <= 0 || !NET_OF.matcher(description).find()
          ? BillRow.Nature.DISCOUNT
          : BillRow.Nature.CHARGE;
    }
    // A credit of nothing is not a unit of service.
    boolean emptyCredit =
        amount.isZero()
            && (wording.nature() == BillRow.Nature.CREDIT
                || (wording.nature() == BillRow.Nature.CHARGE
                    && (credit || cells.text(BillColumns.AMOUNT).matches("(?i).*(\\(|cr|-0).*"))));
    return emptyCredit ? BillRow.Nature.DISCOUNT : wording.nature();
  }

  private void crossCheck(BillCells cells, List<Part> parts, Money tax, boolean credit) {
    Money total = total(cells);
    Money sum = Money.sum(parts, part -> orZero(part.figures.amount()));
    if (total != null
        && !signed(total, credit).equals(sum)
        && !signed(total, credit).equals(sum.plus(tax))) {
      table.warn(
          cells.row().place(),
          "the total is not the sum of the row's other amounts; those are audited, and the rest is"
              + " unchecked");
      add(parts, null, BillRow.Nature.REMAINDER, signed(total, credit).minus(sum).minus(tax));
    }
  }

  private ChargeWording wording(BillCells cells, boolean hasUsoc) {
    if (wordings.size() > Limits.ITEMS) {
      wordings.clear();
    }
    String kind = cells.text(BillColumns.KIND);
    ChargeWording wording =
        wordings.computeIfAbsent(
            List.of(kind, cells.text(BillColumns.DESCRIPTION), hasUsoc ? "usoc" : ""),
            words -> ChargeWording.of(words.get(0), words.get(1), !words.get(2).isEmpty()));
    if (wording == null) {
      throw new Refusal(
          Fault.BAD_VALUE,
          Words.quoted(kind)
              + " is not a kind of charge; use monthly, one-time, prorated, discount, refund,"
              + " adjustment, usage or tax",
          cells.row().place().at(BillColumns.KIND));
    }
    return wording;
  }
}
