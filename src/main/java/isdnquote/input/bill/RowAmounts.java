package isdnquote.input.bill;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.BillRow.Figures;
import isdnquote.audit.charge.BillRow.Nature;
import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.format.Limits;
import isdnquote.format.table.Row;
import isdnquote.format.table.RowSource;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.Wording;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the money on a row of a bill: one amount, or several in columns of their own. */
final class RowAmounts {
  /** One amount of a row, and what it is. */
  record Part(Line.@Nullable Kind kind, Nature nature, Figures figures, Calling calling) {
    Part(Line.@Nullable Kind kind, Nature nature, Figures figures) {
      this(kind, nature, figures, Calling.SURE);
    }

    Money amount() {
      return requireNonNullElse(figures.amount(), Money.ZERO);
    }
  }

  /** How far the rows beside a part may change what it is called. */
  enum Calling {
    SURE,
    /** Only its description sets it aside, and that never outranks a USOC. */
    DESCRIPTION,
    /** Its kind makes it a discount, which may be one that is given back. */
    DISCOUNT_KIND
  }

  private record RowWords(String kind, String description, boolean hasUsoc) {}

  private final RowSource table;
  private final Layout layout;
  private final List<String> taxes;
  private final Map<RowWords, ChargeWording> wordings = new HashMap<>();

  /** The column of a row's main amount. */
  private final String main;

  /** Whether a total stands beside the amounts that it adds up. */
  private final boolean totalIsCheck;

  /** Whether there are further charges or credits in columns of their own, so that 0 means none. */
  private final boolean split;

  /** Whether the main amount has the tax in it; null if the rows do not show. */
  private final @Nullable Boolean includesTax;

  RowAmounts(RowSource table, Layout layout) {
    this.layout = layout;
    this.table = table;
    taxes =
        table.columns().keySet().stream().filter(name -> name.startsWith(BillColumns.TAX)).toList();
    boolean byFrequency = has(BillColumns.MONTHLY) || has(BillColumns.ONE_TIME);
    main =
        has(BillColumns.MONTHLY)
            ? BillColumns.MONTHLY
            : has(BillColumns.AMOUNT) || byFrequency ? BillColumns.AMOUNT : BillColumns.TOTAL;
    totalIsCheck =
        !main.equals(BillColumns.TOTAL)
            && (has(BillColumns.TOTAL) || (has(BillColumns.MONTHLY) && has(BillColumns.AMOUNT)));
    split =
        BillColumns.FURTHER_AMOUNTS.stream().anyMatch(this::has)
            || (has(BillColumns.MONTHLY) && totalIsCheck);
    includesTax = (totalIsCheck || byFrequency) ? null : showsTaxIncluded();
  }

  /**
   * Rows that are right show it: quantity times rate is the amount with the tax, or without. Null
   * if they do not settle it.
   */
  private @Nullable Boolean showsTaxIncluded() {
    Set<Boolean> shown = new HashSet<>();
    for (Row row : taxes.isEmpty() ? List.<Row>of() : table.sample()) {
      try {
        BillCells cells = new BillCells(table, row, Map.of(), layout);
        BigDecimal rate = cells.decimal(BillColumns.RATE);
        Money amount = cells.money(main);
        if (rate != null && amount != null && !tax(cells).isZero()) {
          Money stated = Money.of(requireNonNullElse(cells.quantity(Limits.MINUTES), 1L), rate);
          Money before =
              amount.plus(main.equals(BillColumns.TOTAL) ? cells.discount() : Money.ZERO);
          if (stated.equals(before)
              || stated.equals(before.minus(tax(cells)))
              || new Money(rate).equals(before.minus(tax(cells)))) {
            shown.add(!stated.equals(before));
          }
        }
      } catch (Refusal reportedWhenTheRowIsRead) {
        // It shows nothing either way.
      }
    }
    if (shown.isEmpty() && main.equals(BillColumns.AMOUNT)) {
      return false;
    }
    return shown.size() == 1 ? shown.iterator().next() : null;
  }

  private Money tax(BillCells cells) {
    return taxes.isEmpty() ? Money.ZERO : Money.sum(taxes, cells::moneyOrZero);
  }

  private boolean has(String column) {
    return table.column(column) >= 0;
  }

  /** The row's charges and credits. There is always at least one. */
  List<Part> of(BillCells cells, boolean hasUsoc) {
    ChargeWording wording = wording(cells, hasUsoc);
    boolean credit =
        wording.credit() || ChargeWording.isCredit(layout, cells.text(BillColumns.SIGN));
    Money tax = signed(tax(cells), credit);
    Part first = mainPart(cells, wording, credit, hasUsoc);
    List<Part> parts = new ArrayList<>();
    if (!split || !first.amount().isZero()) {
      parts.add(first);
    }
    if (split) {
      addOwnColumns(parts, first, cells, wording, credit);
    }
    if (totalIsCheck) {
      crossCheck(cells, parts, tax, credit);
    }
    add(parts, null, Nature.TAX, tax);
    if (parts.isEmpty()) {
      parts.add(new Part(first.kind, Nature.DISCOUNT, new Figures(0, true, null, Money.ZERO)));
    }
    return parts;
  }

  /** The charges and credits that stand in columns of their own, beside the row's main amount. */
  private void addOwnColumns(
      List<Part> parts, Part first, BillCells cells, ChargeWording wording, boolean credit) {
    Money charged = first.amount();
    Nature nature = wording.nature();
    boolean adjusts = nature == Nature.ADJUSTMENT;
    Money once = signed(cells.moneyOrZero(BillColumns.ONE_TIME), credit);
    if (!once.isZero()) {
      Figures figures = first.figures;
      BigDecimal rate = figures.rate();
      // Beside a monthly amount, the row's rate is the monthly one.
      boolean ownRate =
          rate != null && charged.isZero() && Money.of(figures.quantity(), rate).equals(once);
      boolean plain =
          nature.isProrated() || nature == Nature.DISCOUNT || (adjusts && once.signum() > 0);
      Figures own = new Figures(figures.quantity(), figures.counted(), ownRate ? rate : null, once);
      parts.add(
          new Part(
              Line.Kind.ONE_TIME,
              plain ? Nature.CHARGE : nature,
              own,
              plain ? Calling.SURE : calling(cells, wording)));
    }
    Money discount = discountOn(charged, cells, signed(tax(cells), credit));
    Money credited = cells.moneyOrZero(BillColumns.CREDIT).abs().negate();
    Money adjusted = cells.moneyOrZero(BillColumns.ADJUSTMENT);
    Nature ofDiscount = adjusts && charged.isZero() ? Nature.ADJUSTMENT : Nature.DISCOUNT;
    add(parts, Line.Kind.MONTHLY, ofDiscount, discount);
    add(parts, wording.kind(), nature == Nature.CHARGE ? Nature.CREDIT : nature, credited);
    add(parts, wording.kind(), nature.isOutside() ? nature : Nature.ADJUSTMENT, adjusted);
    add(parts, Line.Kind.USAGE, Nature.CHARGE, cells.moneyOrZero(BillColumns.USAGE));
  }

  private static Money signed(Money amount, boolean credit) {
    return credit ? amount.abs().negate() : amount;
  }

  private static void add(List<Part> parts, Line.@Nullable Kind kind, Nature nature, Money amount) {
    if (!amount.isZero()) {
      parts.add(new Part(kind, nature, new Figures(1, false, null, amount)));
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
    // Beside tax and their total, a price that is the rest of that total is for the whole row.
    if (Boolean.TRUE.equals(includesTax)
        && rate != null
        && counted != null
        && Math.abs(counted) > 1
        && new Money(rate).equals(amount)) {
      rate = null;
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
        nature(wording, credit, requireNonNullElse(amount, Money.ZERO), cells),
        new Figures(Math.abs(quantity), counted != null || quantity != 1, rate, amount),
        calling(cells, wording));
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
    Money tax = tax(cells);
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

  private Nature nature(ChargeWording wording, boolean credit, Money amount, BillCells cells) {
    String description = cells.text(BillColumns.DESCRIPTION);
    if (wording.nature() == Nature.DISCOUNT) {
      // "Interface, net of discount" is a charge.
      return amount.signum() <= 0 || !layout.finds(description, Wording.NET_OF)
          ? Nature.DISCOUNT
          : Nature.CHARGE;
    }
    // A credit of nothing is not a unit of service.
    boolean emptyCredit =
        amount.isZero()
            && (wording.nature() == Nature.CREDIT
                || (wording.nature() == Nature.CHARGE
                    && (credit || cells.text(BillColumns.AMOUNT).matches("(?i).*(\\(|cr|-0).*"))));
    return emptyCredit ? Nature.DISCOUNT : wording.nature();
  }

  private void crossCheck(BillCells cells, List<Part> parts, Money tax, boolean credit) {
    Money total = total(cells);
    Money sum = Money.sum(parts, Part::amount);
    if (total != null
        && !signed(total, credit).equals(sum)
        && !signed(total, credit).equals(sum.plus(tax))) {
      table.warn(
          cells.row().place(),
          "the total is not the sum of the row's other amounts; those are audited, and the rest is"
              + " unchecked");
      add(parts, null, Nature.REMAINDER, signed(total, credit).minus(sum).minus(tax));
    }
  }

  private ChargeWording wording(BillCells cells, boolean hasUsoc) {
    if (wordings.size() > Limits.ITEMS) {
      wordings.clear();
    }
    String kind = cells.text(BillColumns.KIND);
    RowWords words = new RowWords(kind, cells.text(BillColumns.DESCRIPTION), hasUsoc);
    ChargeWording known = wordings.get(words);
    if (known != null) {
      return known;
    }
    ChargeWording wording = ChargeWording.of(layout, kind, words.description, hasUsoc);
    if (wording == null) {
      throw new Refusal(
          Fault.BAD_VALUE,
          Words.quoted(kind)
              + " is not a kind of charge; use monthly, one-time, prorated, discount, refund,"
              + " adjustment, usage or tax",
          cells.row().place().at(BillColumns.KIND));
    }
    wordings.put(words, wording);
    return wording;
  }

  private Calling calling(BillCells cells, ChargeWording wording) {
    if (wording.nature() != Nature.DISCOUNT && !wording.nature().isOutside()) {
      return Calling.SURE;
    }
    String kind = cells.text(BillColumns.KIND);
    if (layout.words(Wording.DISCOUNT).include(kind)) {
      return cells.text(BillColumns.SIGN).isEmpty() ? Calling.DISCOUNT_KIND : Calling.SURE;
    }
    boolean named =
        requireNonNull(ChargeWording.of(layout, kind, "", true)).nature() == wording.nature();
    return named || layout.finds(cells.text(BillColumns.DESCRIPTION), Wording.REVERSAL)
        ? Calling.SURE
        : Calling.DESCRIPTION;
  }

  /** A row's main amount, with the sign that it was written with. */
  Money written(BillCells cells) {
    return cells.moneyOrZero(main);
  }
}
