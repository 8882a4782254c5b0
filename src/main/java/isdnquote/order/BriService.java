package isdnquote.order;

import isdnquote.core.Choice;
import isdnquote.core.ServiceKind;
import isdnquote.core.Words;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A group of like ISDN Business Service lines. */
public record BriService(
    ServiceDetails details,
    int lines,
    Plan plan,
    Switch officeSwitch,
    IsdnType isdnType,
    int channelsPerLine,
    int profilesPerLine,
    MultiServ multiServ,
    @Nullable FeaturePackage featurePackage,
    boolean discountUsage,
    long minutesPerLine,
    long tollMinutes,
    boolean suspended)
    implements Service {

  @Override
  public ServiceKind kind() {
    return ServiceKind.BRI;
  }

  @Override
  public BriService with(Agreement agreement) {
    return with(details.with(agreement));
  }

  @Override
  public BriService with(ServiceDetails other) {
    return new BriService(
        other,
        lines,
        plan,
        officeSwitch,
        isdnType,
        channelsPerLine,
        profilesPerLine,
        multiServ,
        featurePackage,
        discountUsage,
        minutesPerLine,
        tollMinutes,
        suspended);
  }

  public BriService asSuspended() {
    return new BriService(
        details,
        lines,
        plan,
        officeSwitch,
        isdnType,
        channelsPerLine,
        profilesPerLine,
        multiServ,
        featurePackage,
        discountUsage,
        minutesPerLine,
        tollMinutes,
        true);
  }

  public BriService withLines(int count) {
    return new BriService(
        details,
        count,
        plan,
        officeSwitch,
        isdnType,
        channelsPerLine,
        profilesPerLine,
        multiServ,
        featurePackage,
        discountUsage,
        minutesPerLine,
        tollMinutes,
        suspended);
  }

  public long profiles() {
    return (long) lines * profilesPerLine;
  }

  /** How usage is paid for. */
  public enum Plan implements Choice {
    FLAT("flat rate"),
    MEASURED("measured rate"),
    USAGE_A("Usage Option Plan A"),
    USAGE_B("Usage Option Plan B");

    private final String title;

    Plan(String title) {
      this.title = title;
    }

    @Override
    public String title() {
      return title;
    }

    @Override
    public List<String> aliases() {
      return this == FLAT ? List.of("threshold") : List.of();
    }

    public boolean isUsageOption() {
      return this == USAGE_A || this == USAGE_B;
    }
  }

  /** The make of the central office switch. */
  public enum Switch implements Choice {
    FIVE_ESS,
    DMS,
    EWSD;

    @Override
    public String key() {
      return this == FIVE_ESS ? "5ess" : Choice.super.key();
    }

    @Override
    public String title() {
      return key().toUpperCase(Locale.ROOT);
    }

    @Override
    public List<String> aliases() {
      return this == DMS ? List.of("dms-100") : List.of();
    }
  }

  /** The standard that the line follows. */
  public enum IsdnType implements Choice {
    NATIONAL,
    CUSTOM;

    @Override
    public String title() {
      return Words.capitalized(key()) + " ISDN";
    }
  }

  /** The MultiServ system, if any, that the lines belong to. */
  public enum MultiServ implements Choice {
    NONE,
    MULTISERV,
    PLUS;

    @Override
    public String title() {
      return this == NONE ? "no" : this == PLUS ? "MultiServ PLUS" : "MultiServ";
    }
  }

  /** A set of features sold with a credit. */
  public enum FeaturePackage implements Choice {
    EZ1,
    EZ1A,
    EZ2,
    EZ2A;

    @Override
    public String key() {
      return name();
    }
  }
}
