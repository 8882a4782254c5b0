package isdnquote.order;

import isdnquote.money.Money;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What would take a service's place.
 *
 * @param from the first day on which it can be ready; null if it is ready now
 * @param leaveBy the latest first day without ISDN; null if there is none
 */
public record Replacement(
    Money monthly, Money setup, @Nullable LocalDate from, @Nullable LocalDate leaveBy) {}
