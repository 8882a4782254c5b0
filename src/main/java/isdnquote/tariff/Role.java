package isdnquote.tariff;

import isdnquote.core.ServiceKind;
import isdnquote.core.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a rate element is for, whatever its USOC and paragraph in a given state.
 *
 * @param id service, family and name: {@code pri.interface.voice-data}
 * @param usocs the codes that the states on file use for it
 * @param discount the volume discount that applies to it
 * @param per what one unit is, where that sets a default quantity or is not a month
 */
public record Role(
    String id,
    Part part,
    List<String> usocs,
    String description,
    Set<Trait> traits,
    @Nullable Rule discount,
    @Nullable Unit per,
    FeatureTerms terms) {

  /** Yes-or-no facts about a role. */
  public enum Trait {
    NO_CHARGE,
    CREDIT,
    ONCE_PER_CIRCUIT,
    EXPECTS_ANSA,
    NEEDS_MULTISERV,
    INSTALLED_FREE_ON_TERM,
    /** Brought in by a filing; the common data does not have it. */
    UNLISTED
  }

  /** The second word of an id, for the families that some rule treats alike. */
  public enum Family {
    INTERFACE,
    DSL,
    B_CHANNEL,
    NUMBER,
    FEATURE,
    INTEROFFICE;

    private final String word = Spelling.code(this);
  }

  /** What one of an element counts. */
  public enum Unit {
    INTERFACE,
    REMOTE_NUMBER,
    PROFILE,
    MINUTE
  }

  /**
   * The conditions on a feature or package.
   *
   * @param onlyWith the PRI options or BRI switches that have it; empty for all
   * @param rule the paragraph that says so, where its own row does not
   * @param needs a role that must be ordered with it
   * @param substitute the role that a package takes in its place on other switches
   * @param also a charge outside section A42 that comes with it
   * @param pricedIn the section that holds its rate, where A42 does not
   * @param includes a package's features on each line
   */
  public record FeatureTerms(
      List<String> onlyWith,
      @Nullable Rule rule,
      @Nullable String needs,
      @Nullable String substitute,
      @Nullable Rule also,
      @Nullable String pricedIn,
      Map<String, Integer> includes) {
    public static final FeatureTerms NONE =
        new FeatureTerms(List.of(), null, null, null, null, null, Map.of());

    public boolean allows(String optionOrSwitch) {
      return onlyWith.isEmpty() || onlyWith.contains(optionOrSwitch);
    }
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public ServiceKind service() {
    return part.service();
  }

  public boolean inFamily(Family family) {
    return inFamily(family.word);
  }

  /** Whether the second word of the id is this one, as a rule's settings name it. */
  public boolean inFamily(String family) {
    int start = id.indexOf('.') + 1;
    int end = start + family.length();
    return id.startsWith(family, start) && (id.length() == end || id.charAt(end) == '.');
  }

  /** The last word of the id, which is how an order names a feature. */
  public String name() {
    return id.substring(id.lastIndexOf('.') + 1);
  }
}
