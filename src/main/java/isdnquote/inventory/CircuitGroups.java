package isdnquote.inventory;

import isdnquote.audit.charge.BillRow;
import isdnquote.audit.ledger.Posting;
import isdnquote.core.Groups;
import isdnquote.core.ServiceKind;
import isdnquote.order.Agreement;
import isdnquote.pricing.Worksheet;
import isdnquote.pricing.pri.PriRoles;
import isdnquote.tariff.Role;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sorts a month's charges into services: one for each circuit, unless it cannot stand alone. */
final class CircuitGroups {
  private CircuitGroups() {}

  static List<BilledService> of(List<Posting> month, Worksheet sheet) {

    List<BilledService> services = new ArrayList<>();
    List<BilledService> parts = new ArrayList<>();
    for (List<Posting> group : Groups.of(month, ServiceKey::of)) {
      BilledService billed = new BilledService(group);
      (billed.quantity(BilledService::isLine) > 0 ? services : parts).add(billed);
    }
    joinSharedDChannels(services, sheet);
    List<BilledService> alone = new ArrayList<>();
    for (BilledService part : parts) {
      int owner = owner(part, services);
      if (owner < 0) {
        alone.add(part);
      } else {
        services.set(owner, services.get(owner).plus(part));
      }
    }
    services.addAll(alone);
    return services;
  }

  /** Where no circuit tells services apart, their contracts do. */
  private record ServiceKey(
      ServiceKind kind, String circuitKey, String name, @Nullable Agreement agreement) {
    static ServiceKey of(Posting posting) {
      BillRow row = posting.row();
      ServiceKind kind = posting.role().service();
      return row.circuitKey().isEmpty()
          ? new ServiceKey(kind, "", row.reference().service(), row.contract().agreement())
          : new ServiceKey(kind, row.circuitKey(), "", null);
    }
  }

  /**
   * The service that charges with no interface or line belong to; -1 if that is not known. Numbers
   * and features that are billed to the account cost the same on any service, and go to the first.
   */
  private static int owner(BilledService part, List<BilledService> services) {
    int[] alike =
        IntStream.range(0, services.size())
            .filter(i -> services.get(i).kind() == part.kind())
            .filter(i -> part.circuits().isEmpty() || services.get(i).mayJoin(part))
            .toArray();
    boolean extras = part.circuits().isEmpty() && part.quantity(role -> !isExtra(role)) == 0;
    boolean ownService =
        !part.circuits().isEmpty()
            && part.quantity(PriRoles.ACCESS_LINE::includes) > 0
            && part.quantity(PriRoles.B_CHANNEL::includes) > 0;
    return !ownService && (alike.length == 1 || (alike.length > 1 && extras)) ? alike[0] : -1;
  }

  private static boolean isExtra(Role role) {
    return role.inFamily(Role.Family.NUMBER) || role.inFamily(Role.Family.FEATURE);
  }

  /**
   * A PRI whose every channel is a B-channel uses another's D-channel (NFAS). It joins the nearest
   * one above it, or else below it, that has the same option and contract, and a channel to spare.
   */
  private static void joinSharedDChannels(List<BilledService> services, Worksheet sheet) {
    for (int i = 0; i < services.size(); i++) {
      BilledService service = services.get(i);
      if (service.kind() != ServiceKind.PRI
          || spareChannels(service, sheet) != 0
          || service.quantity(PriRoles.D_CHANNEL::includes) > 0) {
        continue;
      }
      int at = i;
      OptionalInt primary =
          IntStream.concat(
                  IntStream.iterate(at - 1, j -> j >= 0, j -> j - 1),
                  IntStream.range(at + 1, services.size()))
              .filter(j -> services.get(j).lead().usoc().equals(service.lead().usoc()))
              .filter(j -> spareChannels(services.get(j), sheet) > 0)
              .filter(j -> services.get(j).mayJoin(service))
              .findFirst();
      if (primary.isPresent()) {
        services.set(primary.getAsInt(), services.get(primary.getAsInt()).plus(service));
        services.remove(i--);
      }
    }
  }

  private static long spareChannels(BilledService pri, Worksheet sheet) {
    return pri.quantity(BilledService::isLine)
            * sheet.inForce().findOrAssume(Rule.NFAS).count(Setting.CHANNELS)
        - pri.quantity(PriRoles.B_CHANNEL::includes);
  }
}
