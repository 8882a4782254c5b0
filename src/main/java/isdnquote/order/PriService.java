package isdnquote.order;

import isdnquote.core.Choice;
import isdnquote.core.ServiceKind;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A Primary Rate ISDN arrangement.
 *
 * @param bChannels null for all that fit
 */
public record PriService(
    ServiceDetails details,
    Option option,
    int interfaces,
    Signaling signaling,
    @Nullable Integer bChannels,
    Billing billing,
    Transport transport,
    List<CallType> callTypes,
    Numbers numbers,
    Usage usage,
    Map<Change, Integer> changes)
    implements Service {

  @Override
  public ServiceKind kind() {
    return ServiceKind.PRI;
  }

  @Override
  public PriService with(Agreement agreement) {
    return with(details.with(agreement));
  }

  @Override
  public PriService with(ServiceDetails other) {
    return new PriService(
        other,
        option,
        interfaces,
        signaling,
        bChannels,
        billing,
        transport,
        callTypes,
        numbers,
        usage,
        changes);
  }

  public PriService withInterfaces(int count) {
    return new PriService(
        details, option, count, signaling, bChannels, billing, transport, callTypes, numbers, usage,
        changes);
  }

  /** Telephone numbers of each kind. */
  public record Numbers(int ordinary, int outward, int remote, int finalRoute) {}

  /** A month's dialed local usage in dollars, before any reduction. */
  public record Usage(BigDecimal bandsAbc, BigDecimal otherBands, boolean resold) {}

  /** What the interfaces carry. */
  public enum Option implements Choice {
    VOICE_DATA("Voice/Data"),
    DIGITAL_DATA_ONLY("Digital Data Only"),
    INWARD_DATA("Inward Data"),
    ERS_DEDICATED("ERS Dedicated Route"),
    ERS_FINAL("ERS Final Route");

    private final String title;

    Option(String title) {
      this.title = title;
    }

    @Override
    public String title() {
      return title;
    }

    public boolean isErs() {
      return this == ERS_DEDICATED || this == ERS_FINAL;
    }

    public boolean isInward() {
      return this == INWARD_DATA || isErs();
    }
  }

  /** How D-channels are shared among interfaces. */
  public enum Signaling implements Choice {
    FAS,
    NFAS,
    NFAS_BACKUP;

    @Override
    public String title() {
      return this == NFAS_BACKUP ? "NFAS with backup" : name();
    }
  }

  /** How local calls are paid for. */
  public enum Billing implements Choice {
    FLAT,
    USAGE_SENSITIVE;

    @Override
    public String title() {
      return this == FLAT ? "flat rate" : key();
    }
  }

  /** What carries the PRI to the premises. */
  public enum Transport implements Choice {
    ACCESS_LINE,
    OTHER,
    ATM;
  }

  /** The direction of calls in a signaling group. */
  public enum CallType implements Choice {
    TWO_WAY,
    INWARD,
    OUTWARD;

    @Override
    public List<String> aliases() {
      return List.of(this == TWO_WAY ? "2-way" : key() + " only");
    }
  }

  /** Work ordered on a service, apart from installing it. */
  public enum Change implements Choice {
    INSIDE_MOVE,
    PREMISES_MOVE,
    OFFICE_MOVE,
    REDESIGN,
    TRANSLATION,
    RECORD_ORDER,
    ERS_REARRANGEMENT,
    DUE_DATE_CHANGE,
    EXPEDITE;

    static Change of(String key) {
      return valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    public boolean isMove() {
      return this == INSIDE_MOVE || this == PREMISES_MOVE || this == OFFICE_MOVE;
    }
  }
}
