package isdnquote.report.view;

import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.core.Groups;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.inventory.AccountInventory;
import isdnquote.inventory.DerivedInventory;
import isdnquote.inventory.Need;
import isdnquote.inventory.Proof;
import isdnquote.money.Money;
import isdnquote.order.Fields;
import isdnquote.order.OrderKey;
import isdnquote.order.TermRange;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import isdnquote.report.OrderDocument;
import isdnquote.report.Report;
import isdnquote.report.View;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An inventory that was worked out from paper. Its records are the orders, and its report their
 * proof.
 */
public record InventoryView(DerivedInventory inventory) implements View {
  private static final int MOST_NAMED = 4;

  /** Written even when empty, so that the user has the places to fill in. */
  private static final Set<OrderKey> ALWAYS = Set.of(OrderKey.CIRCUIT, OrderKey.CONTRACT_START);

  @Override
  public Report report() {
    Report report = new Report("Inventory");
    report.lead(verdict());
    report.list("Accounts left out", leftOut());
    report.table("The month as billed, beside the quote of each row", proof());
    Grid aside = new Grid("USOC", "Description", "Rows", "Amount", "Why");
    setAside()
        .forEach(each -> aside.row(each.usoc, each.description, each.rows, each.sum, each.why));
    report.table("Billed, with no place in an order", aside);
    report.list(
        "Still to add",
        needs().entrySet().stream().map(need -> advice(need.getKey(), need.getValue())).toList());
    report.paragraph(
        "The counts are the carrier's own. Check them against what is installed, since an audit"
            + " cannot otherwise find a charge for something that is not there.");
    OrderReportParts.notices(report, inventory.notices());
    return report;
  }

  private String verdict() {
    List<Proof> proofs = inventory.proofs();
    String billed = Money.sum(proofs, Proof::billed).dollars();
    String priced = Money.sum(proofs, Proof::priced).dollars();
    long services = inventory.accounts().stream().mapToLong(each -> each.services().size()).sum();
    String accounts = Words.count(inventory.accounts().size(), "account");
    return "The inventory has %s on %s. ".formatted(Words.count(services, "service"), accounts)
        + (proofs.stream().allMatch(Proof::agrees)
            ? "It prices at " + billed + " a month, exactly as billed."
            : "It prices at %s a month, and the paper charges %s. The differences are marked below."
                .formatted(priced, billed))
        + lacking(inventory.obstacles().size(), "billed service")
        + lacking(inventory.leftOut().size(), "account")
        + lacking(inventory.unprovedBills(), "unproved bill");
  }

  private static String lacking(int count, String noun) {
    return count == 0 ? "" : " It leaves out " + Words.count(count, noun) + ".";
  }

  private Grid proof() {
    Grid grid = new Grid("Circuit or USOC", "Description", "Qty", "Billed", "Priced", "Difference");
    for (AccountInventory account : inventory.accounts()) {
      grid.section(
          account.id() + " (" + account.keys().text(OrderKey.STATE) + "), " + account.month());
      for (Proof proof : account.proofs()) {
        grid.total(
            proof.circuits().isEmpty() ? "No circuit" : String.join("; ", proof.circuits()),
            null,
            null,
            proof.billed(),
            proof.priced(),
            proof.billed().minus(proof.priced()));
        grid.note(proof.summary());
        for (Proof.Charge charge : proof.charges()) {
          grid.row(
              charge.usoc() == null ? null : "  " + charge.usoc(),
              charge.description(),
              charge.billedQuantity() == 0 ? null : charge.billedQuantity(),
              charge.billed(),
              charge.priced(),
              charge.billed().minus(charge.priced()));
          grid.note(charge.reason());
          grid.detailIf(charge.reason() == null);
        }
      }
    }
    return grid;
  }

  /** Rows with no place in an order. Those that are alike on every circuit stand once. */
  private record SetAside(String usoc, String description, int rows, Money sum, String why) {
    static SetAside of(List<UncheckedRow> alike) {
      BillRow row = alike.get(0).row();
      Money sum = Money.sum(alike, UncheckedRow::sum);
      return new SetAside(
          row.usoc(), row.item().description(), alike.size(), sum, alike.get(0).reason());
    }

    Object json() {
      return Json.object("usoc", usoc, "description", description, "amount", sum, "reason", why);
    }
  }

  private List<SetAside> setAside() {
    List<UncheckedRow> rows =
        inventory.accounts().stream().flatMap(account -> account.setAside().stream()).toList();
    return Groups.of(
            rows,
            item -> List.of(item.row().usoc(), item.row().item().description(), item.reason()))
        .stream()
        .map(SetAside::of)
        .toList();
  }

  private List<String> leftOut() {
    return inventory.leftOut().entrySet().stream()
        .map(account -> account.getKey() + ": " + account.getValue().getMessage())
        .toList();
  }

  /** Each need with its circuits, or where the paper names none, its accounts. */
  private Map<Need, Set<String>> needs() {
    Map<Need, Set<String>> needs = new EnumMap<>(Need.class);
    for (AccountInventory account : inventory.accounts()) {
      account
          .needs()
          .forEach(
              (need, circuits) ->
                  needs
                      .computeIfAbsent(need, same -> new LinkedHashSet<>())
                      .addAll(circuits.isEmpty() ? List.of(account.id()) : circuits));
    }
    return needs;
  }

  private static String advice(Need need, Set<String> circuits) {
    List<String> named =
        circuits.size() <= MOST_NAMED
            ? List.copyOf(circuits)
            : Stream.concat(
                    circuits.stream().limit(MOST_NAMED - 1),
                    Stream.of((circuits.size() - MOST_NAMED + 1) + " more"))
                .toList();
    String keys =
        Words.list(need.keys().stream().map(key -> Words.quoted(key.key())).toList(), "and");
    String commands = Words.list(need.commands(), "and");
    return "%s, for %s. %s Needed by %s."
        .formatted(keys, Words.list(named, "and"), need.advice(), commands);
  }

  @Override
  public Grid records() {
    Set<OrderKey> used = EnumSet.copyOf(ALWAYS);
    for (AccountInventory account : inventory.accounts()) {
      used.addAll(account.keys().keys());
      account.services().forEach(service -> used.addAll(service.keys()));
    }
    List<OrderKey> keys =
        used.stream()
            .sorted(
                Comparator.comparing(
                    key -> key.scope() != OrderKey.Scope.ORDER && key != OrderKey.CIRCUIT))
            .toList();
    Grid grid = new Grid(keys.stream().map(OrderKey::key).toList());
    for (AccountInventory account : inventory.accounts()) {
      for (Fields service : account.services()) {
        grid.add(
            keys.stream()
                .<@Nullable Object>map(
                    key ->
                        cell(key.scope() == OrderKey.Scope.ORDER ? account.keys() : service, key))
                .toList());
      }
    }
    return grid;
  }

  private static @Nullable Object cell(Fields fields, OrderKey key) {
    Object value = fields.has(key) ? fields.get(key) : null;
    // A spreadsheet would take 12-23 for the 23rd of December.
    if (value instanceof TermRange range && range.shortest() <= Month.DECEMBER.getValue()) {
      return range.title();
    }
    return value == null
            || value instanceof LocalDate
            || (value instanceof Integer && key != OrderKey.TERM)
        ? value
        : fields.text(key);
  }

  /** The orders, as YAML or JSON holds them. */
  public List<JsonObject> orders() {
    return Json.each(
        inventory.accounts(),
        account -> OrderDocument.verbatim(account.keys(), account.services()));
  }

  @Override
  public JsonObject json() {
    List<Proof> proofs = inventory.proofs();
    Money billed = Money.sum(proofs, Proof::billed);
    Money priced = Money.sum(proofs, Proof::priced);

    List<Object> leftOut = new ArrayList<>();
    inventory
        .leftOut()
        .forEach((id, why) -> leftOut.add(Json.object("account", id, "message", why.getMessage())));
    return Json.result(inventory.status())
        .with("orders", orders())
        .with("totals", Json.object("billed", billed, "priced", priced))
        .with(
            "proof",
            inventory.accounts().stream()
                .flatMap(account -> account.proofs().stream().map(proof -> json(account, proof))))
        .with("no_place", Json.each(setAside(), SetAside::json))
        .with("needs", Json.each(needs().entrySet(), need -> json(need.getKey(), need.getValue())))
        .with("left_out", leftOut)
        .with("notices", OrderReportParts.json(inventory.notices()));
  }

  private static Object json(Need need, Set<String> circuits) {
    return Json.object()
        .with("code", Spelling.code(need))
        .with("keys", Json.each(need.keys(), OrderKey::key))
        .with("for", circuits)
        .with("commands", need.commands())
        .with("message", need.advice());
  }

  private static Object json(AccountInventory account, Proof proof) {
    return Json.object()
        .with("id", account.id())
        .with("from", account.month().from())
        .with("thru", account.month().thru())
        .with("circuits", proof.circuits())
        .with("summary", proof.summary())
        .with("billed", proof.billed())
        .with("priced", proof.priced())
        .with("charges", Json.each(proof.charges(), InventoryView::json));
  }

  private static Object json(Proof.Charge charge) {
    return Json.object()
        .with("usoc", charge.usoc())
        .with("description", charge.description())
        .with("billed_quantity", charge.billedQuantity())
        .with("billed", charge.billed())
        .with("priced_quantity", charge.pricedQuantity())
        .with("priced", charge.priced())
        .with("reason", charge.reason());
  }
}
