package isdnquote.input.paper;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillRow;
import isdnquote.core.Groups;
import isdnquote.core.Place;
import isdnquote.format.Phrases;
import isdnquote.input.bill.PaperSettings;
import isdnquote.input.layout.Wording;
import isdnquote.tariff.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * With no inventory, gives a charge with no USOC that of the one element of the tariff which it
 * names.
 */
final class NamedElements {
  private final PaperSettings settings;
  private final Map<Place, String> taken = new HashMap<>();
  private final Map<String, List<Role>> byDescription = new HashMap<>();

  NamedElements(PaperSettings settings) {
    this.settings = settings;
  }

  Map<Place, String> taken() {
    return taken;
  }

  /** Gives the words of a description that tell one element from another, each in the singular. */
  Function<String, Set<String>> telling() {
    Phrases filler = settings.words(Wording.FILLER);
    Phrases services = settings.words(Wording.SERVICE_NAME);
    return text ->
        Stream.of(text.toLowerCase(Locale.ROOT).split("[^a-z]+", -1))
            .filter(word -> !word.isEmpty() && !filler.include(word) && !services.include(word))
            .map(word -> word.replaceFirst("(?<=..[^s])s$", ""))
            .collect(Collectors.toSet());
  }

  Bill coded(Bill bill) {
    if (!bill.hasRow(BillRow::mayBeDescribed)) {
      return bill;
    }
    Map<String, List<BillRow>> circuits = Groups.by(bill.rows(), BillRow::circuitKey);
    return bill.with(
        bill.account(),
        bill.rows().stream()
            .map(row -> coded(row, requireNonNull(circuits.get(row.circuitKey()))))
            .toList());
  }

  private BillRow coded(BillRow row, List<BillRow> circuit) {
    // Beside rows that have USOCs, one that has none is more likely their summary, or of another
    // tariff.
    if (!row.mayBeDescribed() || circuit.stream().anyMatch(other -> !other.usoc().isEmpty())) {
      return row;
    }
    List<Role> named = roles(row);
    if (usocs(named).size() > 1) {
      // "B-channels" are those of the option that the circuit's interface has.
      Set<String> options =
          circuit.stream()
              .filter(BillRow::mayBeDescribed)
              .map(this::roles)
              .filter(roles -> roles.size() == 1 && roles.get(0).inFamily(Role.Family.INTERFACE))
              .map(roles -> option(roles.get(0)))
              .collect(Collectors.toSet());
      named = named.stream().filter(role -> options.equals(Set.of(option(role)))).toList();
    }
    List<String> usocs = usocs(named);
    if (usocs.size() != 1) {
      return row;
    }
    taken.put(row.place(), row.item().description());
    return row.withUsoc(usocs.get(0));
  }

  private static String option(Role role) {
    return role.id().substring(role.id().lastIndexOf('.'));
  }

  private static List<String> usocs(List<Role> roles) {
    return roles.stream().flatMap(role -> role.usocs().stream()).distinct().toList();
  }

  /** Those described in the very same words, or else all that have its words among theirs. */
  private List<Role> roles(BillRow row) {
    return byDescription.computeIfAbsent(
        row.item().description(),
        text -> {
          Set<String> words = telling().apply(text);
          List<Role> wider =
              settings.catalog().roles().values().stream()
                  .filter(
                      role ->
                          !words.isEmpty()
                              && telling().apply(role.description()).containsAll(words))
                  .toList();
          List<Role> same =
              wider.stream()
                  .filter(role -> telling().apply(role.description()).equals(words))
                  .toList();
          return same.isEmpty() ? wider : same;
        });
  }
}
