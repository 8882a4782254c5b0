package isdnquote.planning;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Refusal;
import isdnquote.core.Status;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.pricing.Notice;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every contract of an inventory on one day, gathered account by account. */
public final class Portfolio {
  /** An order that could not be read or priced. */
  public record Unpriced(@Nullable String id, Refusal refusal) {}

  /** Those that lose money each day come first, and those with nothing to decide last. */
  private static final Comparator<ContractOutlook> NEAREST_DECISION_FIRST =
      Comparator.comparing(
              (ContractOutlook contract) ->
                  contract.gainsBySigningNow()
                      ? LocalDate.MIN
                      : requireNonNullElse(contract.position().nextDeadline(), LocalDate.MAX))
          .thenComparing(ContractOutlook::saving, Comparator.reverseOrder());

  private final LocalDate day;
  private final List<ContractOutlook> contracts = new ArrayList<>();
  private final List<Unpriced> unpriced = new ArrayList<>();
  private final List<Money> asIs;
  private final List<Money> advised;
  private final Set<Notice> notices = new LinkedHashSet<>();
  private long notInService;

  public Portfolio(LocalDate day, int months) {
    this.day = day;
    this.asIs = new ArrayList<>(Collections.nCopies(months, Money.ZERO));
    this.advised = new ArrayList<>(asIs);
  }

  public void add(AccountOutlook account) {
    contracts.addAll(account.contracts());
    notices.addAll(account.notices());
    notInService += account.notInService();
    for (int month = 0; month < asIs.size(); month++) {
      asIs.set(month, asIs.get(month).plus(account.asIs().get(month)));
      advised.set(month, advised.get(month).plus(account.advised().get(month)));
    }
  }

  public void add(Unpriced order) {
    unpriced.add(order);
  }

  public LocalDate day() {
    return day;
  }

  public List<ContractOutlook> contracts() {
    return contracts.stream().sorted(NEAREST_DECISION_FIRST).toList();
  }

  public List<Unpriced> unpriced() {
    return Collections.unmodifiableList(unpriced);
  }

  /** The monthly bill over the horizon if nothing is done, for the contracts that have advice. */
  public List<Money> asIs() {
    return Collections.unmodifiableList(asIs);
  }

  public List<Money> advised() {
    return Collections.unmodifiableList(advised);
  }

  public List<Notice> notices() {
    Notice leftOut =
        new Notice(
            Notice.Topic.NOT_IN_SERVICE,
            "Left out as disconnected, replaced or not yet begun: "
                + Words.count(notInService, "service")
                + ".");
    return Stream.concat(notInService == 0 ? Stream.empty() : Stream.of(leftOut), notices.stream())
        .toList();
  }

  /** Null if no contract could be priced. */
  public @Nullable Money monthly() {
    return contracts.isEmpty() && !unpriced.isEmpty()
        ? null
        : Money.sum(contracts, ContractOutlook::monthly);
  }

  /** Null if that is not on file for some contract. */
  public @Nullable Money monthlyAfter() {
    return monthly() == null
            || contracts.stream().anyMatch(contract -> contract.monthlyAfter() == null)
        ? null
        : Money.sum(contracts, contract -> requireNonNull(contract.monthlyAfter()));
  }

  /** What the advice saves, where there is any; null if no contract has advice. */
  public @Nullable Money saving() {
    return contracts.stream().allMatch(contract -> contract.best() == null)
        ? null
        : Money.sum(contracts, ContractOutlook::saving);
  }

  /** The status of all the orders taken together. */
  public Status status() {
    return unpriced.stream().map(order -> order.refusal.status()).reduce(Status.OK, Status::and);
  }
}
