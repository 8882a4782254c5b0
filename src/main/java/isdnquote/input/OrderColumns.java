package isdnquote.input;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Place;
import isdnquote.core.ServiceKind;
import isdnquote.format.Dialect;
import isdnquote.format.Node;
import isdnquote.format.Numbers;
import isdnquote.format.table.GivenKeys;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.LayoutColumns;
import isdnquote.input.layout.Wording;
import isdnquote.order.OrderKey;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The headings of a table of orders: the order keys, under the names that the layout gives them.
 */
final class OrderColumns extends LayoutColumns {
  /** A column of counts that are a PRI's interfaces and a BRI's lines. */
  static final String QUANTITY = "quantity";

  private static final Set<OrderKey> MOVE_NO_MONEY =
      EnumSet.of(OrderKey.VERSION, OrderKey.NAME, OrderKey.CUSTOMER);

  private final Overrides overrides;

  OrderColumns(OrderSettings settings) {
    super(settings.layout().get(), Layout.TableKind.ORDERS, settings.isMainInput());
    this.overrides = settings.overrides();
  }

  /** The column of counts stands for the interfaces here. */
  private static OrderKey key(String column) {
    return column.equals(QUANTITY) ? OrderKey.INTERFACES : requireNonNull(KeyNames.find(column));
  }

  @Override
  public @Nullable String labelled(String before, String label) {
    String told = layout().labelled(label);
    String key =
        !before.isEmpty()
            ? null
            : told != null && keyFor(told) != null ? keyFor(told) : match(label);
    return QUANTITY.equals(key) ? null : key;
  }

  @Override
  protected boolean lacks(String column, GivenKeys given) {
    OrderKey key = key(column);
    Predicate<OrderKey> has = other -> given.hasAny(other.key()) || overrides.sets(other);
    boolean counted =
        given.hasAny(QUANTITY) || has.test(OrderKey.INTERFACES) || has.test(OrderKey.LINES);
    List<ServiceKind> kinds = kinds(given);
    if (has.test(key)
        || MOVE_NO_MONEY.contains(key)
        || (key.scope() != OrderKey.Scope.ORDER && kinds.stream().noneMatch(key::isFor))) {
      return false;
    }
    if (column.equals(QUANTITY)) {
      return !counted && kinds.size() > 1;
    }
    return switch (key) {
      case INTERFACES, LINES -> !counted;
      case TERM -> !(has.test(OrderKey.CONTRACT_START) && has.test(OrderKey.CONTRACT_END));
      case CONTRACT_START ->
          has.test(OrderKey.TERM)
              && !has.test(OrderKey.ACTIVITY)
              && !has.test(OrderKey.CONTRACT_END);
      case CONTRACT_END -> !(has.test(OrderKey.TERM) && has.test(OrderKey.CONTRACT_START));
      case MILES, VH -> !has.test(OrderKey.MILES) && !has.test(OrderKey.VH);
      default -> true;
    };
  }

  private List<ServiceKind> kinds(GivenKeys given) {
    String set = overrides.text(OrderKey.SERVICE);
    List<String> written =
        set != null || !given.hasAny(OrderKey.SERVICE.key())
            ? List.of(requireNonNullElse(set, ""))
            : given.of(OrderKey.SERVICE.key());
    return written.stream()
        .distinct()
        .map(text -> OrderValues.kind(new Node.Scalar(text, Place.of(""))))
        .distinct()
        .toList();
  }

  @Override
  protected boolean decides(String column, List<String> values) {
    return switch (key(column)) {
      case INTERFACES, LINES, TERM, CONTRACT_START -> true;
      default -> false;
    };
  }

  /** An order's id moves money only as an account, whose rows share their discounts. */
  @Override
  protected boolean hintsAt(String column, String name) {
    return key(column) != OrderKey.ID || !name.endsWith(OrderKey.ID.key());
  }

  @Override
  protected boolean isValid(String column, Node.Scalar value, Dialect dialect) {
    OrderValues.of(key(column), value, dialect);
    return key(column) != OrderKey.CIRCUIT || Numbers.hasDigit(value.text());
  }

  @Override
  public boolean onlyGroups(String column) {
    return key(column) == OrderKey.ID;
  }

  @Override
  public boolean isNumeric(String column) {
    OrderKey.Shape shape = key(column).shape();
    return shape == OrderKey.Shape.DECIMAL
        || shape == OrderKey.Shape.COUNT
        || shape == OrderKey.Shape.MINUTES;
  }

  @Override
  public String example() {
    return "id,state,date,term,interfaces";
  }

  @Override
  public boolean isDate(String column) {
    return key(column).shape() == OrderKey.Shape.DATE;
  }

  @Override
  public boolean isProperName(String column) {
    return column.equals(OrderKey.CUSTOMER.key());
  }

  @Override
  public String essential() {
    return OrderKey.STATE.key();
  }

  /** A bill's sheet may share many headings with an inventory's, and only it lists USOCs. */
  @Override
  public int sheetScore(List<String> cells) {
    return cells.stream().anyMatch(layout().words(Wording.USOC)::open)
        ? Math.min(1, matches(cells))
        : matches(cells);
  }
}
