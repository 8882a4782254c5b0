package isdnquote.order;

import isdnquote.core.Spelling;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a service appears on bills, and when it leaves them.
 *
 * @param ids the circuit IDs, as the order spells them
 * @param disconnected the first day without service
 * @param replacedOn the day on which a later contract for the same circuits begins
 * @param succeeds whether this contract follows an earlier one for the same circuits
 */
public record Circuits(
    List<String> ids,
    @Nullable LocalDate disconnected,
    @Nullable LocalDate replacedOn,
    boolean succeeds) {
  public static final Circuits NONE = new Circuits(List.of(), null, null, false);

  /** What makes two spellings one circuit: case, spaces and punctuation do not count. */
  public static String key(String id) {
    return Spelling.fold(id);
  }

  public List<String> keys() {
    return ids.stream().map(Circuits::key).toList();
  }

  public boolean isDisconnectedOn(LocalDate day) {
    return disconnected != null && !day.isBefore(disconnected);
  }

  public boolean isReplacedOn(LocalDate day) {
    return replacedOn != null && !day.isBefore(replacedOn);
  }

  /** Whether nothing is yet arranged to end this contract. */
  public boolean continues() {
    return disconnected == null && replacedOn == null;
  }

  public Circuits disconnectedOn(@Nullable LocalDate day) {
    return new Circuits(ids, day, replacedOn, succeeds);
  }
}
