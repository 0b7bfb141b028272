package io.margrave.input.fpml;

import io.margrave.basics.Days;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.TradeCode;
import io.margrave.input.table.cell.Words;
import io.margrave.input.xml.Element;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An element of one trade. Asking for a child marks it as understood, and {@link #requireAllUnderstood} refuses
 * whatever nobody asked for. So the readers of this package are the list of the terms that we honour.
 */
final class Term {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d{1,20}(\\.\\d{0,30})?|\\.\\d{1,30})");
    private static final Pattern DATE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(Z|[+-]\\d\\d:\\d\\d)?");
    private static final int LARGEST_COUNT = 99_999;

    private final Element element;
    private final Set<Element> understood;
    private final Map<String, Element> byId;

    private Term(Element element, Set<Element> understood, Map<String, Element> byId) {
        this.element = element;
        this.understood = understood;
        this.byId = byId;
        understood.add(element);
    }

    static Term ofTrade(Element trade) {
        Term term = new Term(trade, new HashSet<>(), new HashMap<>());
        term.index(trade);
        return term;
    }

    private void index(Element each) {
        String id = each.attribute("id");
        if (!id.isEmpty() && byId.put(id, each) != null) {
            throw of(each).invalid("has the id " + Words.quoted(id) + ", as another element does");
        }
        each.children().forEach(this::index);
    }

    private Term of(Element other) {
        return new Term(other, understood, byId);
    }

    String name() {
        return element.name();
    }

    boolean has(String child) {
        return !element.children(child).isEmpty();
    }

    /** The first of that name. A second is left, and so is refused. */
    Optional<Term> find(String child) {
        return element.children(child).stream().findFirst().map(this::of);
    }

    /** The first of these that it has. */
    Optional<Term> findAny(String... children) {
        return Stream.of(children).filter(this::has).findFirst().map(this::get);
    }

    Term get(String child) {
        return find(child).orElseThrow(() -> {
            String others = element.children().stream()
                    .map(Element::name)
                    .distinct()
                    .limit(20)
                    .collect(Collectors.joining(", "));
            return unsupported("has no " + child + (others.isEmpty() ? "" : ", only " + others));
        });
    }

    List<Term> all(String child) {
        return element.children(child).stream().map(this::of).toList();
    }

    /** Passes over children, with all that is in them, that have no bearing on what is paid. */
    Term skip(String... children) {
        for (String child : children) {
            element.children(child).forEach(this::markWhole);
        }
        return this;
    }

    void skipAll() {
        markWhole(element);
    }

    private void markWhole(Element each) {
        understood.add(each);
        each.children().forEach(this::markWhole);
    }

    boolean isLeaf() {
        return element.children().isEmpty();
    }

    String href() {
        return element.attribute("href");
    }

    /** What this reference points to. */
    Term target() {
        Element target = byId.get(href());
        if (target == null) {
            throw invalid("points to " + Words.quoted(href()) + ", which is not in this trade");
        }
        return of(target);
    }

    /** Whether this reference points to that term, or to a part of it. */
    boolean pointsInto(Term term) {
        Element at = byId.get(href());
        while (at != null && !at.equals(term.element)) {
            at = at.parent();
        }
        return at != null;
    }

    void requirePointsInto(Term term) {
        if (!pointsInto(term)) {
            throw unsupported("does not point to its own " + term.name());
        }
    }

    String text() {
        if (element.text().isEmpty()) {
            throw invalid("is empty");
        }
        return element.text();
    }

    void require(String value) {
        oneOf(Map.of(value, value));
    }

    <T> T oneOf(Map<String, T> meanings) {
        T meaning = meanings.get(text());
        if (meaning == null) {
            throw unsupported(
                    "is " + Words.quoted(text()) + ", not " + String.join(" or ", new TreeSet<>(meanings.keySet())));
        }
        return meaning;
    }

    boolean isTrue() {
        return oneOf(Map.of("true", true, "1", true, "false", false, "0", false));
    }

    BigDecimal decimal() {
        if (!DECIMAL.matcher(text()).matches()) {
            throw invalid("is " + Words.quoted(text()) + ", not a number");
        }
        return new BigDecimal(text());
    }

    int integer() {
        BigDecimal number = decimal();
        if (number.scale() > 0 || Math.abs(number.doubleValue()) > LARGEST_COUNT) {
            throw invalid("is " + text() + ", not a whole number of a usual size");
        }
        return number.intValue();
    }

    LocalDate date() {
        Matcher date = DATE.matcher(text());
        try {
            return Days.requireCovered(LocalDate.parse(date.matches() ? date.group(1) : ""));
        } catch (DateTimeParseException | Refusal unusable) {
            throw invalid("is " + Words.quoted(text()) + ", not a date from 1950 to 2099");
        }
    }

    /** FpML's rates are fractions, so one of 100% or more is a slip, as it is in a table. */
    BigDecimal rate() {
        if (decimal().abs().compareTo(BigDecimal.ONE) >= 0) {
            throw invalid("is " + text() + ", which would be " + TradeCells.percent(decimal())
                    + ", since FpML's rates are fractions");
        }
        return decimal();
    }

    /** The first element within that nobody has asked for. */
    Optional<Term> firstLeft() {
        for (Element child : element.children()) {
            Optional<Term> left = understood.contains(child) ? of(child).firstLeft() : Optional.of(of(child));
            if (left.isPresent()) {
                return left;
            }
        }
        return Optional.empty();
    }

    void requireAllUnderstood() {
        firstLeft().ifPresent(left -> {
            throw left.unsupported("is a term that Margrave cannot honour");
        });
    }

    /** For what FpML allows, but we cannot value. */
    Refusal unsupported(String finding) {
        return new Refusal(
                TradeCode.UNSUPPORTED_TERM,
                this + " " + finding + ". Enter the trade as a row of trades instead: as OTHER"
                        + " with a quotation, if no columns fit.");
    }

    /** For what cannot be right. */
    Refusal invalid(String finding) {
        return new Refusal(TradeCode.BAD_FPML, this + " " + finding + ". Have the confirmation mended.");
    }

    @Override
    public String toString() {
        Element parent = element.parent();
        return (parent == null ? "" : parent.name() + "/") + name() + " (line " + element.line() + ")";
    }
}
