package isdnquote.audit.charge;

import isdnquote.core.Place;
import isdnquote.pricing.Notice;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The bills that were read from the customer's files.
 *
 * @param bills whoever takes them may empty the queue, to free their rows
 * @param notices what the user should know of the reading
 * @param read what the rows of each file and sheet were taken for
 * @param itemized where the sums stand that a service record's lines have replaced
 * @param lumps the sums that none has, each with the reason
 * @param described where the charges stand that have a USOC only by their descriptions, with those
 * @param telling gives the words of a description that tell one element of the tariff from another
 * @param leftOut how many printed bills are not here, because their totals do not prove them
 */
public record Paper(
    Deque<Bill> bills,
    List<Notice> notices,
    List<RowCounts> read,
    Set<Place> itemized,
    Map<BillRow, String> lumps,
    Map<Place, String> described,
    Function<String, Set<String>> telling,
    int leftOut) {}
