package isdnquote.audit.charge;

import isdnquote.core.Place;
import isdnquote.pricing.Notice;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The bills that were read from the customer's files.
 *
 * @param bills whoever takes them may empty the queue, to free their rows
 * @param notices what the user should know of the reading
 * @param read what the rows of each file and sheet were taken for
 * @param itemized where the sums stand that a service record's lines have replaced
 * @param lumps the sums that none has, each with the reason
 * @param leftOut how many printed bills are not here, because their totals do not prove them
 */
public record Paper(
    Deque<Bill> bills,
    List<Notice> notices,
    List<RowCounts> read,
    Set<Place> itemized,
    Map<BillRow, String> lumps,
    int leftOut) {}
