package isdnquote.planning;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Citation;
import isdnquote.money.Money;
import isdnquote.order.Circuits;
import isdnquote.pricing.AutoRenewal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where one service's contract stands on a day, and what is best done about it.
 *
 * @param monthlyAfter the monthly charge on the day after it ends; null if that is not on file
 * @param best null if the plans cannot be priced
 * @param message why a figure is missing, or else what a missed deadline means; null if neither
 */
public record ContractOutlook(
    Identity identity,
    Position position,
    Money monthly,
    @Nullable Money monthlyAfter,
    @Nullable Advice best,
    @Nullable String message) {

  /** Which service it is. {@code number} is its place in its order, from 1. */
  public record Identity(
      @Nullable String id, int number, @Nullable String name, @Nullable String circuits) {
    public String title() {
      String own = name != null ? name : circuits;
      return id == null
          ? requireNonNullElse(own, "Service " + number)
          : own != null ? id + " " + own : number == 1 ? id : id + " service " + number;
    }
  }

  /** The kinds of standing. Their codes are part of the public interface. */
  public enum Standing {
    IN_TERM,
    EXTENDED,
    AUTO_RENEWING,
    EXPIRED,
    MONTH_TO_MONTH
  }

  /**
   * The contract's standing and dates.
   *
   * @param ends the last day signed, or of the running automatic year; null for month-to-month
   * @param decideBy the deadline for stopping a renewal, else {@code ends}; null if nothing is
   *     running, or if what follows is already arranged
   * @param missed the automatic year that it is too late to stop, if any
   * @param circuits which say whether it is to be disconnected or has its next contract
   * @param citation the paragraph of the rate or rule that applies now
   */
  public record Position(
      Standing standing,
      @Nullable LocalDate ends,
      @Nullable LocalDate decideBy,
      @Nullable AutoRenewal missed,
      Circuits circuits,
      @Nullable Citation citation) {
    /** Whether a term is running whose length is known only as a range. */
    public boolean lacksEnd() {
      return standing == Standing.IN_TERM && ends == null;
    }

    public boolean isRunning() {
      return standing != Standing.EXPIRED && standing != Standing.MONTH_TO_MONTH;
    }

    /** The first deadline that can still be met; null if there is none. */
    public @Nullable LocalDate nextDeadline() {
      return missed == null ? decideBy : missed.following().deadline();
    }
  }

  /** What its best plan saves; zero if it has none. */
  public Money saving() {
    return best == null ? Money.ZERO : best.saving;
  }

  /** Whether it has a deadline, and its best plan keeps it until then. */
  public boolean reachesItsDeadline() {
    LocalDate deadline = position.nextDeadline();
    Departure leaving = best == null ? null : best.departure;
    return deadline != null && (leaving == null || leaving.on().isAfter(deadline));
  }

  /** Whether no contract is running, and signing one would cost less. */
  public boolean gainsBySigningNow() {
    return !position.isRunning()
        && saving().signum() > 0
        && requireNonNull(best).plan.choice() != Plan.Move.STAY;
  }

  /** The cheapest plan, and what it saves over the horizon against doing nothing. */
  public record Advice(
      Plan plan,
      Money saving,
      @Nullable LocalDate signableFrom,
      @Nullable Departure departure,
      List<PlanStep> steps) {}
}
