package isdnquote.inventory;

import isdnquote.order.OrderKey;
import java.util.List;

/** What paper does not show, and the user may have to add. Its codes are public. */
public enum Need {
  CONTRACT(
      "Rates show a term's column, and not its length or first day. Replace the range with the"
          + " contract's months, and add its start.",
      "compare schedule terminate portfolio change audit",
      OrderKey.TERM,
      OrderKey.CONTRACT_START),
  EXPIRED_CONTRACT(
      "The rates are those of Monthly Extension, so the term is taken to have expired. Its length"
          + " and start show whether it has, and earlier service may lower a renewal's rates.",
      "audit compare portfolio",
      OrderKey.TERM,
      OrderKey.CONTRACT_START),
  POSSIBLE_CONTRACT(
      "No term's rates are billed, so the row is month-to-month. If a contract was signed, give it,"
          + " or the overcharge cannot be found.",
      "audit terminate",
      OrderKey.TERM,
      OrderKey.CONTRACT_START),
  RENEWALS(
      "Bills do not show a signed extension or an automatic renewal. Add any that the contract"
          + " has.",
      "compare schedule terminate portfolio audit",
      OrderKey.EXTENSIONS,
      OrderKey.AUTO_RENEW),
  NEGOTIATED_RATES(
      "A rate matches no column. Add it only if the contract grants it; otherwise it is a billing"
          + " error.",
      "quote audit",
      OrderKey.CONTRACT_RATES),
  SERVICE_START(
      "Leaving BRI in its first months carries a charge. Add the day that the service began.",
      "terminate change",
      OrderKey.CONTRACT_START),
  PRI_USAGE(
      "Local calls are billed by use. Add a usual month's, or totals leave them out.",
      "quote compare change",
      OrderKey.USAGE_ABC,
      OrderKey.USAGE_OTHER),
  BRI_USAGE(
      "Calls are billed by the minute. Add a usual month's, or totals leave them out.",
      "quote compare change",
      OrderKey.MINUTES_PER_LINE,
      OrderKey.TOLL_MINUTES),
  CHANGED_COUNTS(
      "Other months have other counts, which the bills do not settle. Add a row for each change, or"
          + " an audit of those months reports it as an error.",
      "audit",
      OrderKey.SINCE),
  ENDED_SERVICE(
      "These circuits are billed only in earlier months, and have no row. Add one with its first"
          + " day without service before auditing those months.",
      "audit",
      OrderKey.DISCONNECTED),
  SHARED_CIRCUIT(
      "One circuit ID covers unlike services, and only the first row has it. Give the others their"
          + " own.",
      "audit",
      OrderKey.CIRCUIT);

  private final String advice;
  private final String commands;

  @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
  private final List<OrderKey> keys;

  Need(String advice, String commands, OrderKey... keys) {
    this.advice = advice;
    this.commands = commands;
    this.keys = List.of(keys);
  }

  public String advice() {
    return advice;
  }

  /** The commands that refuse, or may be wrong, without it. */
  public List<String> commands() {
    return List.of(commands.split(" ", -1));
  }

  public List<OrderKey> keys() {
    return keys;
  }
}
