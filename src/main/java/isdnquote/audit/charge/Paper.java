package isdnquote.audit.charge;

import isdnquote.pricing.Notice;
import java.util.Deque;
import java.util.List;

/**
 * The bills that were read from the customer's files.
 *
 * @param bills whoever takes them may empty the queue, to free their rows
 * @param notices what the user should know of the reading
 */
public record Paper(Deque<Bill> bills, List<Notice> notices) {}
