package isdnquote.inventory;

import isdnquote.audit.charge.AccountBills;
import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillTiming;
import isdnquote.audit.charge.Paper;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Status;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The inventory that some bills or service records show.
 *
 * @param leftOut the accounts that gave no order, by name
 * @param unprovedBills how many printed bills were not used, because their totals do not prove them
 */
public record DerivedInventory(
    List<AccountInventory> accounts,
    Map<String, Refusal> leftOut,
    int unprovedBills,
    List<Notice> notices) {
  /**
   * Works out an order for each account.
   *
   * @throws Refusal if no account gives one
   */
  public static DerivedInventory of(Paper paper, BillTiming timing, Pricer pricer) {
    if (paper.bills().isEmpty()) {
      throw new Refusal(
          Fault.UNPROVED_BILL,
          paper.notices().stream()
                  .map(notice -> notice.message() + " ")
                  .collect(Collectors.joining())
              + "That leaves no bill to make an inventory from",
          Place.of("PAPER"));
    }

    List<AccountInventory> accounts = new ArrayList<>();
    Map<String, Refusal> leftOut = new LinkedHashMap<>();
    for (List<Bill> account : AccountBills.takeFrom(paper.bills())) {
      try {
        accounts.add(AccountInventory.of(account, timing, pricer));
      } catch (Refusal refusal) {
        leftOut.put(account.get(0).account(), refusal);
      }
    }
    if (accounts.isEmpty()) {
      throw new Refusal(
          leftOut.values().stream().flatMap(refusal -> refusal.problems().stream()).toList());
    }
    return new DerivedInventory(
        accounts,
        leftOut,
        paper.leftOut(),
        Stream.concat(
                paper.notices().stream(),
                accounts.stream().flatMap(account -> account.notices().stream()))
            .distinct()
            .toList());
  }

  public List<Proof> proofs() {
    return accounts.stream().flatMap(account -> account.proofs().stream()).toList();
  }

  public List<Problem> obstacles() {
    return accounts.stream().flatMap(account -> account.obstacles().stream()).toList();
  }

  /**
   * A service that the tariff forbids is a finding for the audit. One not on file is a gap here.
   */
  public Status status() {
    boolean gap =
        unprovedBills > 0
            || obstacles().stream()
                .anyMatch(problem -> problem.fault().status() == Status.NOT_ON_FILE);
    return leftOut.values().stream()
        .map(Refusal::status)
        .reduce(gap ? Status.NOT_ON_FILE : Status.OK, Status::and);
  }
}
