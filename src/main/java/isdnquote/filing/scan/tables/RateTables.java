package isdnquote.filing.scan.tables;

import isdnquote.tariff.Element;
import isdnquote.tariff.Provision;
import java.util.List;
import java.util.Set;

/**
 * What the tables of a filing's text hold.
 *
 * @param rows those read, illegible or withdrawn, in the order of their lines
 * @param unread what looks like a rate and could not be placed
 * @param lines the numbers of the lines that belong to tables, and so are not prose
 * @param looseMarks whether the text has change marks apart from the lines that they belong to
 */
public record RateTables(
    List<Element> rows,
    List<Provision> discounts,
    List<String> unread,
    Set<Integer> lines,
    boolean looseMarks,
    List<String> remarks) {}
