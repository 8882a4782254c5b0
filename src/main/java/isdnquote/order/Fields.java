package isdnquote.order;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Choice;
import isdnquote.core.Place;
import isdnquote.core.ServiceKind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The typed values written at one level of an order: its top, or one service. */
public final class Fields implements Places {
  private final Place place;
  private final @Nullable String ignoredColumns;
  private final OrderKeyMap<Written> values = new OrderKeyMap<>();

  /** Where a value came from, the weakest first. */
  public enum Origin {
    /** Nobody wrote it here: it is the key's default, or follows from other keys or rows. */
    IMPLIED,
    ORDER_DEFAULT,
    WRITTEN,
    OVERRIDE
  }

  private record Written(Object value, Place place, Origin origin) {}

  public Fields(Place place) {
    this(place, null);
  }

  public Fields(Place place, @Nullable String ignoredColumns) {
    this.place = place;
    this.ignoredColumns = ignoredColumns;
  }

  @Override
  public @Nullable String ignoredColumns() {
    return ignoredColumns;
  }

  /** Whether another has the same keys and values, wherever they were written. */
  public boolean agreesWith(Fields other) {
    return Stream.of(keys(), other.keys())
        .flatMap(List::stream)
        .allMatch(
            key ->
                text(key).equalsIgnoreCase(other.text(key))
                    || (key == OrderKey.CIRCUIT
                        && ContractRows.keys(this).equals(ContractRows.keys(other))));
  }

  /** Sets a key to a value of the type that its shape stands for. */
  public void put(OrderKey key, Object value, Place where) {
    put(key, value, where, Origin.WRITTEN);
  }

  public void put(OrderKey key, Object value, Place where, Origin origin) {
    values.put(key, new Written(value, where, origin));
  }

  public Origin origin(OrderKey key) {
    Written written = values.get(key);
    return written == null ? Origin.IMPLIED : written.origin;
  }

  public void remove(OrderKey key) {
    values.remove(key);
  }

  /** A copy with only the keys that pass a test. */
  public Fields copy(Predicate<OrderKey> kept) {
    Fields copy = new Fields(place, ignoredColumns);
    keys().stream().filter(kept).forEach(key -> copy.take(key, this, origin(key)));
    return copy;
  }

  /** Takes a key from another level, if that has it. */
  void take(OrderKey key, Fields other, Origin origin) {
    Written written = other.values.get(key);
    if (written != null) {
      put(key, written.value, written.place, origin);
    }
  }

  /** A copy of the keys, so that values may be changed while going through it. */
  public List<OrderKey> keys() {
    return Arrays.asList(values.keys());
  }

  @Override
  public boolean has(OrderKey key) {
    return values.has(key);
  }

  @Override
  public Place of(OrderKey key) {
    Written written = values.get(key);
    return (written == null ? place : written.place).at(key.key());
  }

  /** The value written, or else the key's default. */
  public @Nullable Object get(OrderKey key) {
    Written written = values.get(key);
    return written == null ? defaultOf(key) : written.value;
  }

  /** The value of a key that has a default. */
  public <T> T get(OrderKey key, Class<T> type) {
    return type.cast(requireNonNull(get(key)));
  }

  public <T> @Nullable T find(OrderKey key, Class<T> type) {
    return type.cast(get(key));
  }

  /** A whole number. A term that is a range counts as its shortest. */
  public int count(OrderKey key) {
    Object value = requireNonNull(get(key));
    return value instanceof TermRange range ? range.shortest() : (Integer) value;
  }

  public @Nullable TermRange termRange() {
    return get(OrderKey.TERM) instanceof TermRange range ? range : null;
  }

  public boolean flag(OrderKey key) {
    return get(key, Boolean.class);
  }

  public <T> List<T> list(OrderKey key, Class<T> type) {
    if (!(get(key) instanceof List<?> items)) {
      return List.of();
    }
    List<T> typed = new ArrayList<>();
    for (Object item : items) {
      typed.add(type.cast(item));
    }
    return List.copyOf(typed);
  }

  public ServiceKind service() {
    return get(OrderKey.SERVICE, ServiceKind.class);
  }

  public PriService.Option option() {
    return get(OrderKey.OPTION, PriService.Option.class);
  }

  public Activity activity() {
    return get(OrderKey.ACTIVITY, Activity.class);
  }

  /** What a key means when it is left out, given the other keys. */
  private @Nullable Object defaultOf(OrderKey key) {
    return switch (key) {
      case ACTIVITY ->
          has(OrderKey.CONTRACT_START) || has(OrderKey.CONTRACT_END) || termRange() != null
              ? Activity.EXISTING
              : Activity.NEW;
      case CALL_TYPES ->
          List.of(option().isInward() ? PriService.CallType.INWARD : PriService.CallType.TWO_WAY);
      case FINAL_NUMBERS -> option() == PriService.Option.ERS_FINAL ? 1 : 0;
      case PROFILES_PER_LINE -> count(OrderKey.B_CHANNELS_PER_LINE);
      default -> key.defaultValue();
    };
  }

  /** A key's value as it would be typed in a cell; empty if it has none. */
  public String text(OrderKey key) {
    Object value = get(key);
    return value == null
        ? ""
        : key == OrderKey.TERM && value.equals(0) ? Agreement.title(0) : spelling(value);
  }

  /** Any typed value in the spelling that reads back as it. */
  public static String spelling(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Fields::spelling).collect(Collectors.joining("; "));
    }
    if (value instanceof Item item) {
      return item.name() + (item.quantity() == null ? "" : "=" + item.quantity());
    }
    return value instanceof Choice choice
        ? choice.key()
        : value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
  }

  /** Whether a key asks for anything. One at its default counts as absent. */
  public boolean says(OrderKey key) {
    Object value = get(key);
    if (value instanceof BigDecimal decimal) {
      return decimal.signum() != 0;
    }
    return value != null
        && !value.equals(defaultOf(key))
        && !(value instanceof List<?> list && list.isEmpty());
  }
}
