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
  private final Set<String> customers = new LinkedHashSet<>();
  private Spending asIs;
  private Spending advised;
  private final Set<Notice> notices = new LinkedHashSet<>();
  private long notInService;
  private int accounts;

  public Portfolio(LocalDate day, int months) {
    this.day = day;
    this.asIs = Spending.none(months);
    this.advised = asIs;
  }

  public void add(AccountOutlook account) {
    contracts.addAll(account.contracts());
    notices.addAll(account.notices());
    accounts++;
    notInService += account.notInService();
    asIs = asIs.plus(account.asIs());
    advised = advised.plus(account.advised());
    if (account.customer() != null) {
      customers.add(account.customer());
    }
  }

  public List<String> customers() {
    return List.copyOf(customers);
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

  /** What is spent over the horizon if nothing is done, on the contracts that have advice. */
  public Spending asIs() {
    return asIs;
  }

  public Spending advised() {
    return advised;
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
        : asIs.total().minus(advised.total());
  }

  /** The status of all the orders taken together. */
  public Status status() {
    return unpriced.stream().map(order -> order.refusal.status()).reduce(Status.OK, Status::and);
  }

  public int accounts() {
    return accounts;
  }
}
