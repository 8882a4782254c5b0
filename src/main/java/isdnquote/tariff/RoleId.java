package isdnquote.tariff;

import isdnquote.core.Choice;
import java.util.EnumMap;
import java.util.Map;

/** The name by which code asks for a {@link Role}, such as {@code pri.interface.voice-data}. */
public record RoleId(String text) {
  /** A kind of this one: {@code pri.interface} and {@code voice-data} give the role of PR71V. */
  public RoleId variant(String name) {
    return new RoleId(text + "." + name);
  }

  public RoleId variant(Choice choice) {
    return variant(choice.key());
  }

  /** The variant for each choice. */
  public <C extends Enum<C> & Choice> Map<C, RoleId> variants(Class<C> choices) {
    Map<C, RoleId> variants = new EnumMap<>(choices);
    for (C choice : choices.getEnumConstants()) {
      variants.put(choice, variant(choice));
    }
    return variants;
  }

  /** Whether a role is this one or a variant of it. */
  public boolean includes(Role role) {
    return role.id().startsWith(text)
        && (role.id().length() == text.length() || role.id().charAt(text.length()) == '.');
  }
}
