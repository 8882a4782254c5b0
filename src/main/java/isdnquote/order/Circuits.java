package isdnquote.order;

import isdnquote.core.Spelling;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a service appears on bills, and on which days. A contract whose counts changed has several
 * rows, each of which is a service of the order.
 *
 * @param ids the circuit IDs, as the order spells them
 * @param since the first day of this row's counts; null if they date from the contract's start
 * @param replacedOn the day on which the contract's next row, or a later contract, takes over
 * @param amends whether an earlier row of the same contract gives the counts before {@code since}
 */
public record Circuits(
    List<String> ids,
    @Nullable LocalDate since,
    @Nullable LocalDate replacedOn,
    boolean amends,
    Contract contract) {
  public static final Circuits NONE =
      new Circuits(List.of(), null, null, false, new Contract(List.of(), null, null, false));

  /**
   * What the rows of one contract share.
   *
   * @param firstKeys the circuits that it began with
   * @param disconnected the first day without service
   * @param succeededOn the day on which a later contract for the same circuits begins
   * @param succeeds whether it follows an earlier contract for the same circuits
   */
  public record Contract(
      List<String> firstKeys,
      @Nullable LocalDate disconnected,
      @Nullable LocalDate succeededOn,
      boolean succeeds) {}

  /** What makes two spellings one circuit: case, spaces and punctuation do not count. */
  public static String key(String id) {
    return Spelling.fold(id);
  }

  public List<String> keys() {
    return ids.stream().map(Circuits::key).toList();
  }

  public @Nullable LocalDate disconnected() {
    return contract.disconnected;
  }

  /** Whether this row's contract follows an earlier contract. */
  public boolean succeeds() {
    return contract.succeeds;
  }

  public boolean isDisconnectedOn(LocalDate day) {
    return contract.disconnected != null && !day.isBefore(contract.disconnected);
  }

  public boolean isReplacedOn(LocalDate day) {
    return replacedOn != null && !day.isBefore(replacedOn);
  }

  /** Whether this row's counts are still to come. */
  public boolean isPendingOn(LocalDate day) {
    return since != null && day.isBefore(since);
  }

  /** Whether the contract's counts change to this row's on that very day. */
  public boolean amendsOn(LocalDate day) {
    return amends && day.equals(since);
  }

  /** True for just one row of a contract on any day, whether or not the contract is running. */
  public boolean standsForContractOn(LocalDate day) {
    boolean last = Objects.equals(replacedOn, contract.succeededOn);
    return !(amends && isPendingOn(day)) && (last || !isReplacedOn(day));
  }

  /** Whether nothing is yet arranged to end this contract. A change of counts does not end it. */
  public boolean continues() {
    return contract.disconnected == null && contract.succeededOn == null;
  }

  public Circuits disconnectedOn(@Nullable LocalDate day) {
    return new Circuits(
        ids,
        since,
        replacedOn,
        amends,
        new Contract(contract.firstKeys, day, contract.succeededOn, contract.succeeds));
  }
}
