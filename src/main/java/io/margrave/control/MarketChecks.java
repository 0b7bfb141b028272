package io.margrave.control;

import io.margrave.basics.Currency;
import io.margrave.basics.code.ControlCode;
import io.margrave.margin.Agreement;
import io.margrave.margin.GroupKey;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import io.margrave.market.Price;
import io.margrave.market.RateIndex;
import io.margrave.market.Security;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for slips in the market data and in the agreements' amounts. The few suspects are found once, and then each
 * group is asked only whether it uses one.
 */
final class MarketChecks {
    private static final double DAYS_IN_YEAR = 365;
    private static final double SAME = 1e-11;
    private static final int DATE_LENGTH = " 2026-04-09".length();

    /** A shorter curve with fixed dates may halve as time passes. */
    private static final double SHORT_CURVE_YEARS = 2;

    private static final GroupKey ANY_GROUP = new GroupKey("", "");

    /** All that decides which market figures a trade or a holding uses. */
    record Uses(
            Currency base,
            List<Currency> currencies,
            List<RateIndex> indices,
            @Nullable String security,
            boolean curves,
            boolean volatilities,
            @Nullable Currency collateral) {}

    private final ControlTerms terms;
    private final Market market;
    private final Levels today;
    private final @Nullable Yesterday yesterday;
    private final Set<String> staleKinds = new HashSet<>();
    private final Set<String> suspects = new HashSet<>();
    private final Map<Uses, List<String>> suspectsByUse = new ConcurrentHashMap<>();

    MarketChecks(ControlTerms terms, Market market, Levels today, @Nullable Yesterday yesterday) {
        this.terms = terms;
        this.market = market;
        this.today = today;
        this.yesterday = yesterday;
        Set<String> subjects = today.subjects();
        if (yesterday != null) {
            subjects.addAll(yesterday.levels().values().keySet());
            yesterday
                    .findings()
                    .values()
                    .forEach(findings -> findings.forEach(finding -> suspects.add(subjectOf(finding))));
            suspects.remove("");
            noteIfStale(
                    Levels.FX,
                    yesterday,
                    market.fxRates().latestMids().keySet().stream().filter(pair -> market.fxRates()
                            .fixing(pair, terms.date(), null)
                            .isPresent()));
            noteIfStale(
                    Levels.PRICE,
                    yesterday,
                    market.securities().latestPrices().stream()
                            .filter(price -> price.date().equals(terms.date()))
                            .map(Price::securityId));
        }
        subjects.stream()
                .filter(subject -> !judge(ANY_GROUP, subject, List.of()).isEmpty())
                .forEach(suspects::add);
    }

    /** One figure may well stand still, but a whole file does only if it is an old one under today's date. */
    private void noteIfStale(String kind, Yesterday before, Stream<?> datedToday) {
        List<String> subjects = datedToday.map(name -> kind + name).toList();
        if (terms.reaches(subjects.size(), Limit.STALE_FIGURES)
                && subjects.stream()
                        .allMatch(
                                subject -> today.of(subject) == before.levels().of(subject))) {
            staleKinds.add(kind);
        }
    }

    private static String kindOf(String subject) {
        return subject.substring(0, subject.indexOf(' ') + 1);
    }

    /** A jump in a curve also names the date at which it was seen. */
    private static String subjectOf(Finding finding) {
        String subject = Objects.toString(finding.subject(), "");
        return subject.startsWith(Levels.CURVE) && finding.code() == ControlCode.MARKET_JUMP
                ? subject.substring(0, subject.length() - DATE_LENGTH)
                : subject;
    }

    boolean hasSuspects() {
        return !suspects.isEmpty();
    }

    boolean suspectsExchangeRates() {
        return suspects.stream().anyMatch(subject -> subject.startsWith(Levels.FX));
    }

    List<String> suspectsOf(Agreement agreement) {
        return Levels.TERMS.keySet().stream()
                .map(column -> Levels.term(column, agreement.id()))
                .filter(suspects::contains)
                .toList();
    }

    List<String> suspectsOf(Uses uses) {
        return suspectsByUse.computeIfAbsent(
                uses,
                unused -> subjectsOf(uses).stream().filter(suspects::contains).toList());
    }

    private Set<String> subjectsOf(Uses uses) {
        Set<String> subjects = new HashSet<>();
        Set<Currency> currencies = new HashSet<>(uses.currencies);
        if (uses.security != null) {
            subjects.add(Levels.PRICE + uses.security);
            market.securities().find(uses.security).ifPresent(security -> currencies.add(security.currency()));
        }
        for (Currency currency : currencies) {
            subjects.add(Levels.pair(currency, uses.base));
            for (Currency other : currencies) {
                subjects.add(Levels.pair(currency, other));
                if (uses.volatilities) {
                    subjects.add(Levels.VOLATILITY + currency + "/" + other);
                }
            }
            if (uses.curves) {
                market.curves()
                        .behindDiscounting(currency, uses.collateral)
                        .forEach(id -> subjects.addAll(List.of(Levels.CURVE + id, CurveMarks.YEARS + id)));
            }
        }
        for (RateIndex index : uses.indices) {
            subjects.add(Levels.FIXING + index);
            if (uses.curves) {
                subjects.addAll(List.of(Levels.CURVE + index, CurveMarks.YEARS + index));
            }
            if (uses.volatilities) {
                subjects.add(Levels.VOLATILITY + index);
            }
        }
        return subjects;
    }

    /** A figure that jumped earlier, and was not approved for this group, is still held against what it was before. */
    List<Finding> judge(GroupKey group, String subject, List<Finding> earlier) {
        Finding lasting = earlier.stream()
                .filter(finding -> finding.code() != ControlCode.IMPLAUSIBLE
                        && subjectOf(finding).equals(subject))
                .findFirst()
                .orElse(null);
        List<Finding> found = new ArrayList<>(0);
        if (subject.startsWith(Levels.CURVE)) {
            judgeCurve(group, subject, lasting, found);
            return found;
        }
        double now = subject.startsWith(Levels.TERM) ? today.values().getOrDefault(subject, 0.0) : today.of(subject);
        double before = lasting != null
                ? previous(lasting)
                : yesterday != null ? yesterday.levels().of(subject) : Double.NaN;
        if (hasJumped(subject, before, now)) {
            ControlCode code = subject.startsWith(Levels.TERM) ? ControlCode.TERMS_CHANGED : ControlCode.MARKET_JUMP;
            found.add(jump(group, code, subject, describe(subject), before, now, lasting));
        }
        if (staleKinds.contains(kindOf(subject)) && !Double.isNaN(now)) {
            String others = subject.startsWith(Levels.FX) ? "exchange rate" : "price";
            found.add(stale(
                            group,
                            subject,
                            describe(subject) + " is " + Finding.shown(now) + ". Every " + others + " is what it was")
                    .from(now, now));
        }
        if (isBond(subject)
                && (now < terms.limit(Limit.LOWEST_BOND_PRICE) || now > terms.limit(Limit.HIGHEST_BOND_PRICE))) {
            found.add(terms.raise(
                            group,
                            ControlCode.IMPLAUSIBLE,
                            describe(subject) + " is " + Finding.shown(now) + ", which is read as per 100 of nominal.")
                    .about(subject)
                    .from(before, now));
        }
        return found;
    }

    private Finding stale(GroupKey group, String subject, String seen) {
        return terms.raise(
                        group,
                        ControlCode.STALE_MARKET,
                        seen + " on " + Objects.requireNonNull(yesterday).date() + ". Check that today's file came.")
                .about(subject);
    }

    private boolean isBond(String subject) {
        return subject.startsWith(Levels.PRICE)
                && market.securities()
                        .find(Levels.nameIn(subject))
                        .filter(security -> security.kind() == Security.Kind.BOND)
                        .isPresent();
    }

    /** False if either is NaN. */
    private boolean hasJumped(String subject, double before, double now) {
        double relative = Math.abs(now / before - 1);
        return switch (kindOf(subject)) {
            case Levels.FX -> terms.reaches(relative, Limit.EXCHANGE_RATE_MOVE);
            case Levels.PRICE -> terms.reaches(relative, isBond(subject) ? Limit.BOND_MOVE : Limit.SHARE_MOVE);
            case Levels.VOLATILITY -> terms.differBy(before, now, Limit.VOLATILITY_FACTOR);
            case Levels.TERM -> terms.differBy(before, now, Limit.TERMS_FACTOR);
            case CurveMarks.YEARS ->
                before >= SHORT_CURVE_YEARS && terms.reaches(before / now, Limit.CURVE_LENGTH_FACTOR);
            case CurveMarks.QUOTES -> false;
            default -> terms.reaches(Math.abs(now - before), Limit.INTEREST_RATE_MOVE);
        };
    }

    private static String describe(String subject) {
        String name = Levels.nameIn(subject);
        return switch (kindOf(subject)) {
            case Levels.FX -> "The " + name + " rate";
            case Levels.PRICE -> "The price of " + name;
            case Levels.VOLATILITY -> "The highest volatility of " + name;
            case Levels.TERM -> "The agreement's " + name.substring(0, name.indexOf(' '));
            case CurveMarks.YEARS -> "The length in years of the curve " + name;
            default -> "The latest fixing of " + name;
        };
    }

    private Finding jump(
            GroupKey group,
            ControlCode code,
            String subject,
            String what,
            double before,
            double now,
            @Nullable Finding lasting) {
        DoubleFunction<String> shown = subject.startsWith(Levels.CURVE) || subject.startsWith(Levels.FIXING)
                ? Finding::percent
                : Finding::shown;
        String when = lasting != null
                ? "before " + lasting.since()
                : "on " + Objects.requireNonNull(yesterday).date();
        return terms.raise(
                        group,
                        code,
                        what + " is " + shown.apply(now) + ", and was " + shown.apply(before) + " " + when + ".")
                .about(subject)
                .from(before, now)
                .since(lasting != null ? lasting.since() : terms.date());
    }

    private static double previous(Finding finding) {
        return Objects.requireNonNull(finding.previous()).doubleValue();
    }

    private void judgeCurve(GroupKey group, String subject, @Nullable Finding lasting, List<Finding> found) {
        Curve now = today.curve(subject);
        if (now == null || yesterday == null) {
            return;
        }
        Curve old = yesterday.levels().curve(subject);
        LocalDate oldDate = yesterday.date();
        String quotes = CurveMarks.QUOTES + now.name();
        if (old != null && isUnchanged(old, oldDate, now)) {
            found.add(stale(group, subject, "The curve " + now.name() + " has every node and value that it had"));
        } else if (today.of(quotes) == yesterday.levels().of(quotes)) {
            found.add(stale(group, subject, "The curve " + now.name() + " has every quote that it had"));
        }
        Map<LocalDate, Double> before = new TreeMap<>();
        if (lasting != null) {
            before.put(
                    LocalDate.parse(Objects.requireNonNull(lasting.subject()).substring(subject.length() + 1)),
                    previous(lasting));
        } else if (old != null) {
            Stream.concat(now.nodes().keySet().stream(), old.nodes().keySet().stream())
                    .forEach(date -> before.put(date, zeroRate(old, oldDate, date)));
        }
        before.entrySet().stream()
                .filter(node -> node.getKey().isAfter(terms.date()))
                .max(Comparator.comparingDouble(
                        node -> Math.abs(zeroRate(now, terms.date(), node.getKey()) - node.getValue())))
                .ifPresent(worst -> {
                    double rate = zeroRate(now, terms.date(), worst.getKey());
                    if (hasJumped(subject, worst.getValue(), rate)) {
                        found.add(jump(
                                group,
                                ControlCode.MARKET_JUMP,
                                subject + " " + worst.getKey(),
                                "The zero rate of " + now.name() + " to " + worst.getKey(),
                                worst.getValue(),
                                rate,
                                lasting));
                    }
                });
    }

    /** The same file gives the same discount factors, or the same zero rates. A node that has passed is left out. */
    private boolean isUnchanged(Curve old, LocalDate oldDate, Curve now) {
        Set<LocalDate> dates = now.nodes().keySet();
        return dates.equals(old.nodes().tailMap(terms.date().plusDays(1)).keySet())
                && (dates.stream()
                                .allMatch(date -> Math.abs(now.discountFactor(date) - old.discountFactor(date)) < SAME)
                        || dates.stream()
                                .allMatch(date ->
                                        Math.abs(zeroRate(now, terms.date(), date) - zeroRate(old, oldDate, date))
                                                < SAME));
    }

    private static double zeroRate(Curve curve, LocalDate from, LocalDate to) {
        return -StrictMath.log(curve.discountFactor(to)) * DAYS_IN_YEAR / ChronoUnit.DAYS.between(from, to);
    }
}
