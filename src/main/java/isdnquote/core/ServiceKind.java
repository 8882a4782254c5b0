package isdnquote.core;

import java.util.List;

/** The two services of section A42. */
public enum ServiceKind implements Choice {
  PRI,
  BRI;

  @Override
  public String title() {
    return name();
  }

  @Override
  public List<String> aliases() {
    return this == PRI
        ? List.of("primary rate", "primary rate isdn")
        : List.of("ibs", "basic rate", "isdn business service");
  }
}
