package isdnquote.contract;

import isdnquote.core.Citation;
import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.money.ContractMonths;
import isdnquote.order.Agreement;
import isdnquote.order.Service;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Setting;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One way out of the termination charge, and how the service stands against its conditions. */
public record Waiver(
    WaiverReason reason, boolean claimed, List<Condition> conditions, Citation citation) {
  /**
   * Whether a condition holds. Some turn on facts that no order has, and are the customer's to
   * meet.
   */
  public enum Standing {
    MET,
    NOT_MET,
    NOT_CHECKED
  }

  /** One condition of a waiver. */
  public record Condition(String text, Standing standing) {}

  private static final Condition NO_LAPSE =
      unchecked("both orders are placed together, with no lapse in billing");

  public boolean isGranted() {
    return claimed
        && conditions.stream().noneMatch(condition -> condition.standing == Standing.NOT_MET);
  }

  /**
   * The waivers that the state has for the service, and the one claimed even if it is for the other
   * kind.
   */
  static List<Waiver> allFor(
      Service service,
      int monthsRemaining,
      WaiverRequest claim,
      @Nullable ChangeFacts facts,
      Worksheet sheet) {
    List<Waiver> waivers = new ArrayList<>();
    for (WaiverReason reason : WaiverReason.values()) {
      boolean claimed = reason == claim.reason();
      boolean applies = reason.service() == service.kind();
      if (claimed && applies) {
        sheet.require(reason.rule(), Place.of("--reason"));
      }
      Provision rule = sheet.inForce().find(reason.rule());
      if (rule != null && (applies || claimed)) {
        List<Condition> conditions =
            applies
                ? conditions(
                    reason,
                    rule,
                    service.agreement(),
                    monthsRemaining,
                    claim.newTerm(),
                    sheet.date())
                : List.of(checked("the service is " + reason.service(), false));
        List<Condition> all =
            Stream.concat(conditions.stream(), shownBy(facts, reason).stream()).toList();
        waivers.add(new Waiver(reason, claimed, all, rule.citation()));
      }
    }
    return waivers;
  }

  private static List<Condition> conditions(
      WaiverReason reason,
      Provision rule,
      Agreement agreement,
      int monthsRemaining,
      @Nullable Integer newTerm,
      LocalDate on) {
    return switch (reason) {
      case BVOIP -> {
        int served = ContractMonths.completed(agreement.termStart(), on) + agreement.priorMonths();
        yield List.of(
            checked(
                Words.count(rule.min(), "full month") + " in service (it has " + served + ")",
                served >= rule.min()),
            unchecked("AT&T accepts the BVoIP service at the same site as its replacement"));
      }
      case FAST_PACKET -> List.of(atLeast(agreement.term(), newTerm), NO_LAPSE);
      case CONVERSION ->
          List.of(atLeast(shortestConversion(rule, monthsRemaining), newTerm), NO_LAPSE);
      case MOVE ->
          List.of(
              unchecked(
                  "the move is finished within "
                      + Words.count(rule.count(Setting.DAYS), "day")
                      + " and before the term ends"),
              unchecked("it meets the conditions for moves in section B2, which are not on file"));
      case ERS_REARRANGEMENT ->
          List.of(
              unchecked(
                  "interfaces move between offices for Extended Reach Service, and none is"
                      + " dropped"));
      case UPGRADE ->
          List.of(
              atLeast(agreement.term(), newTerm),
              unchecked("the new service is an upgrade from the same Company"));
      case TRANSFER ->
          List.of(
              unchecked(
                  "a new customer at the same place agrees in writing beforehand to take over the"
                      + " contract as it stands"));
    };
  }

  /** The conditions that can be judged only by seeing the service before and after. */
  private static List<Condition> shownBy(@Nullable ChangeFacts facts, WaiverReason reason) {
    if (facts == null) {
      return List.of();
    }
    int dropped = facts.interfacesDropped();
    Condition noneDropped =
        checked(
            "the interfaces stay in place"
                + (dropped == 0 ? "" : " (the change drops " + dropped + ")"),
            dropped == 0);
    return switch (reason) {
      case CONVERSION ->
          List.of(checked("the service changes its `option`", facts.changesOption()), noneDropped);
      case ERS_REARRANGEMENT ->
          List.of(checked("the service has ERS", facts.hasErs()), noneDropped);
      case BVOIP, FAST_PACKET, MOVE, UPGRADE, TRANSFER -> List.of();
    };
  }

  /** The shortest new contract that makes a conversion free. */
  public static int shortestConversion(Provision conversion, int monthsRemaining) {
    return Math.max(conversion.min(), monthsRemaining);
  }

  private static Condition atLeast(int months, @Nullable Integer newTerm) {
    String text = "the new contract runs at least " + Words.count(months, "month");
    return newTerm == null
        ? unchecked(text)
        : checked(text + " (it runs " + newTerm + ")", newTerm >= months);
  }

  private static Condition checked(String text, boolean met) {
    return new Condition(text, met ? Standing.MET : Standing.NOT_MET);
  }

  private static Condition unchecked(String text) {
    return new Condition(text, Standing.NOT_CHECKED);
  }
}
