package isdnquote.tariff;

import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.core.Spelling;
import isdnquote.core.UsState;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One state's filings through time. */
public final class Tariff {
  private final UsState state;
  private final Catalog catalog;
  private final List<Filing> filings;
  private final List<Snapshot> layers = new ArrayList<>();
  private final Map<ServiceKind, Filing> newest = new EnumMap<>(ServiceKind.class);
  private final List<RevisionGap> gaps;
  private final Map<ServiceKind, Map<String, Role>> features = new ConcurrentHashMap<>();
  private final LocalDate frozenAt;

  /**
   * Lays the filings in date order, a user's over a bundled one of the same day.
   *
   * @throws Refusal if two filings of one day and one origin disagree, since nothing ranks them
   */
  public Tariff(UsState state, Catalog catalog, List<Filing> filings) {
    this(state, catalog, filings, LocalDate.MAX);
  }

  private Tariff(UsState state, Catalog catalog, List<Filing> unsorted, LocalDate frozenAt) {
    List<Filing> sorted = new ArrayList<>(unsorted);
    sorted.sort(Tariff::layingOrder);
    Refusal.throwIfAny(Contradictions.between(sorted));
    this.state = state;
    this.catalog = catalog;
    this.filings = List.copyOf(sorted);
    this.frozenAt = frozenAt;
    this.gaps = RevisionGap.in(filings);
    Snapshot snapshot = Snapshot.EMPTY;
    for (Filing filing : filings) {
      snapshot = snapshot.with(filing);
      layers.add(snapshot);
      for (ServiceKind service : ServiceKind.values()) {
        if (filing.hasRatesFor(service) && !filing.effective().isAfter(frozenAt)) {
          newest.put(service, filing);
        }
      }
    }
  }

  private static int layingOrder(Filing a, Filing b) {
    int byDate = a.effective().compareTo(b.effective());
    int byOrigin = Boolean.compare(a.userFile() != null, b.userFile() != null);
    return byDate != 0 ? byDate : byOrigin != 0 ? byOrigin : a.number().compareTo(b.number());
  }

  /** This tariff as if nothing had changed after the day. */
  public Tariff frozenAt(LocalDate day) {
    return new Tariff(state, catalog, filings, day);
  }

  /**
   * This tariff with one more filing, in place of any copy of it that the user already supplied.
   */
  public Tariff with(Filing filing) {
    List<Filing> all = new ArrayList<>(filings);
    all.removeIf(other -> other.userFile() != null && other.number().equals(filing.number()));
    all.add(filing);
    return new Tariff(state, catalog, all);
  }

  public UsState state() {
    return state;
  }

  public Catalog catalog() {
    return catalog;
  }

  public List<Filing> filings() {
    return filings;
  }

  public List<RevisionGap> gaps() {
    return gaps;
  }

  public Snapshot at(LocalDate day) {
    LocalDate limit = day.isAfter(frozenAt) ? frozenAt : day;
    for (int i = filings.size() - 1; i >= 0; i--) {
      if (!filings.get(i).effective().isAfter(limit)) {
        return layers.get(i);
      }
    }
    return Snapshot.EMPTY;
  }

  /** The snapshot of the first day, then each that followed it up to the last day. */
  public List<Snapshot> between(LocalDate first, LocalDate last) {
    List<Snapshot> snapshots = new ArrayList<>(2);
    snapshots.add(at(first));
    for (Filing filing : filings) {
      if (filing.effective().isAfter(first) && !filing.effective().isAfter(last)) {
        snapshots.add(at(filing.effective()));
      }
    }
    return snapshots;
  }

  /** A rule as the snapshot has it, or where its page is missing as it was first filed. */
  public @Nullable Provision provision(Rule rule, Snapshot snapshot) {
    Provision provision = snapshot.provision(rule);
    return provision == null ? firstProvision(rule) : provision;
  }

  private @Nullable Provision firstProvision(Rule rule) {
    for (Snapshot layer : layers) {
      Provision provision = layer.provision(rule);
      if (provision != null) {
        return provision;
      }
    }
    return null;
  }

  /** The first filing that holds the part, or any rate in it. */
  public @Nullable Filing firstFilingOf(Part part) {
    return filings.stream()
        .filter(
            filing ->
                filing.covers().contains(part.id())
                    || filing.elements().stream()
                        .anyMatch(element -> element.role().part().id().equals(part.id())))
        .findFirst()
        .orElse(null);
  }

  /** Every feature known for a service, offered here or not, by its folded name and USOCs. */
  public Map<String, Role> features(ServiceKind service) {
    return features.computeIfAbsent(service, this::indexFeatures);
  }

  private Map<String, Role> indexFeatures(ServiceKind service) {
    Map<String, Role> index = new LinkedHashMap<>();
    for (Role role : catalog.roles().values()) {
      index(role, role.usocs(), service, index);
    }
    for (Filing filing : filings) {
      for (Element element : filing.elements()) {
        index(
            element.role(),
            element.usoc() == null ? List.of() : List.of(element.usoc()),
            service,
            index);
      }
    }
    return index;
  }

  private static void index(
      Role role, List<String> usocs, ServiceKind service, Map<String, Role> index) {
    if (role.service() == service && role.inFamily(Role.Family.FEATURE)) {
      index.put(Spelling.fold(role.name()), role);
      for (String usoc : usocs) {
        index.put(Spelling.fold(usoc), role);
      }
    }
  }

  public @Nullable Filing newestFor(ServiceKind service) {
    return newest.get(service);
  }

  /** A rule as the newest filing has it. A plan must respect an ending as soon as it is on file. */
  public @Nullable Provision announced(Rule rule) {
    return at(LocalDate.MAX).provision(rule);
  }

  /** The rule that ends a service altogether; null if none is on file. */
  public @Nullable Provision discontinuance(ServiceKind service) {
    return announced(service == ServiceKind.PRI ? Rule.PRI_DISCONTINUED : Rule.BRI_DISCONTINUED);
  }
}
