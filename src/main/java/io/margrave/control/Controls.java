package io.margrave.control;

import io.margrave.basics.Currency;
import io.margrave.basics.code.ControlCode;
import io.margrave.collateral.Carryover;
import io.margrave.margin.Agreements;
import io.margrave.margin.Asset;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupResult;
import io.margrave.margin.Statement;
import io.margrave.margin.ValuedHolding;
import io.margrave.market.Market;
import io.margrave.market.RateIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The controls of one date. Each trade is checked as it is valued, then compared with the previous date, and what that
 * notes of a group meets the group's call here. Threads may share it.
 */
public final class Controls {
    private final ControlTerms terms;
    private final Agreements agreements;
    private final @Nullable Yesterday yesterday;
    private final Levels levels;
    private final MarketChecks marketChecks;
    private final QuotationSlips quotationSlips;
    private final TradeChecks tradeChecks;
    private final MarginChecks marginChecks;

    public Controls(
            ControlTerms terms,
            Market market,
            MarginKeeping keeping,
            Carryover carryover,
            @Nullable Yesterday yesterday) {
        this.terms = terms;
        this.agreements = carryover.book().agreements();
        this.yesterday = yesterday;
        this.levels = Levels.of(market, agreements);
        this.marketChecks = new MarketChecks(terms, market, levels, yesterday);
        this.quotationSlips = new QuotationSlips(terms, market, !marketChecks.suspectsExchangeRates());
        this.tradeChecks =
                new TradeChecks(terms, market, levels, marketChecks, tradesAwaiting(ControlCode.IMPLAUSIBLE));
        this.marginChecks = new MarginChecks(
                terms,
                keeping,
                carryover,
                yesterday == null ? null : yesterday.date(),
                carryover.book().overdueFromThem(terms.date()));
    }

    private Set<String> tradesAwaiting(ControlCode code) {
        return yesterday == null
                ? Set.of()
                : yesterday.findings().values().stream()
                        .flatMap(List::stream)
                        .filter(finding -> finding.code() == code && !finding.isApproved())
                        .flatMap(finding -> Stream.ofNullable(finding.tradeId()))
                        .collect(Collectors.toSet());
    }

    public boolean isOff() {
        return terms.mode() == ControlTerms.Mode.OFF;
    }

    public Levels levels() {
        return levels;
    }

    public TradeChecks tradeChecks() {
        return tradeChecks;
    }

    /** Only if there is a previous date. */
    public TradeComparison tradeComparison(Function<GroupKey, GroupNotes> notes) {
        return new TradeComparison(
                terms,
                agreements,
                quotationSlips,
                Objects.requireNonNull(yesterday).date(),
                tradesAwaiting(ControlCode.OUTSIZED_TRADE),
                notes);
    }

    /** The groups that have to be checked even if nothing falls in them today. */
    public Set<GroupKey> groupsAwaiting() {
        return yesterday == null ? Set.of() : yesterday.findings().keySet();
    }

    /**
     * Checks a group, and holds its call if a finding has to be approved first.
     *
     * @param result absent if nothing falls in the group today
     * @param before absent if nothing fell in it on the previous date
     * @param ofNothing gives the result of a group in which nothing falls
     */
    public CheckedGroup check(
            GroupKey key,
            @Nullable GroupResult result,
            Yesterday.@Nullable Group before,
            GroupNotes notes,
            Supplier<GroupResult> ofNothing) {
        List<Finding> earlier =
                yesterday == null ? List.of() : yesterday.findings().getOrDefault(key, List.of());
        List<Finding> found = new ArrayList<>(0);
        if (agreements.find(key.agreementId()) != null) {
            // Even a group that has gone may have left margin or a call behind.
            marginChecks.check(key, result != null ? result : ofNothing.get(), before, earlier, found);
        }
        addOfMarket(key, result, notes, earlier, found);
        addOutsized(key, notes, earlier, found);
        if (yesterday != null
                && notes.repeated == notes.quoted
                && terms.reaches((double) notes.quoted, Limit.STALE_FIGURES)) {
            found.add(terms.raise(
                    key,
                    ControlCode.STALE_MARKET,
                    "All " + notes.quoted + " quotations are what they were on " + yesterday.date()
                            + ". Check that today's file came."));
        }
        if (result != null && result.statement() == null) {
            // A HELD group's trades and figures cannot all be seen, so what it waited for still waits.
            earlier.stream()
                    .filter(old -> found.stream().noneMatch(finding -> isSame(finding, old)))
                    .filter(old -> !old.isApproved() && !isListed(old, notes))
                    .forEach(found::add);
        }
        found.replaceAll(terms::signed);
        addOfTrades(notes, found);
        found.replaceAll(finding -> stillAccepted(finding, earlier));
        found.sort(Finding.ORDER);

        boolean holds = terms.mode() == ControlTerms.Mode.HOLD
                && !found.isEmpty()
                && !found.get(0).isApproved();
        GroupResult today =
                result == null && holds && agreements.find(key.agreementId()) != null ? ofNothing.get() : result;
        found.replaceAll(finding -> finding.saying(FindingText.inFull(finding, today, holds, terms.date())));
        ExposureMove move = yesterday == null
                ? ExposureMove.NONE
                : ExposureMove.of(
                        key, before == null ? null : before.exposure(), today == null ? null : today.exposure(), notes);
        return new CheckedGroup(
                key,
                holds && today != null && today.statement() != null ? today.underReview() : today,
                found,
                move.changes(),
                move.movers());
    }

    private static boolean isSame(Finding one, Finding other) {
        return one.code() == other.code()
                && Objects.equals(one.tradeId(), other.tradeId())
                && Objects.equals(one.subject(), other.subject());
    }

    private static boolean isListed(Finding finding, GroupNotes notes) {
        GroupNotes.Listed listed = notes.findings.get(finding.code());
        return listed != null && listed.first.stream().anyMatch(other -> isSame(finding, other));
    }

    /** A price or a rate that was accepted as true need not be accepted again each day, unless it doubles or halves. */
    private static Finding stillAccepted(Finding finding, List<Finding> earlier) {
        for (Finding old :
                finding.code() == ControlCode.IMPLAUSIBLE && !finding.isApproved() ? earlier : List.<Finding>of()) {
            if (isSame(finding, old) && old.current() != null && finding.current() != null) {
                double was = old.current().doubleValue();
                double is = finding.current().doubleValue();
                if (Math.abs(is - was) <= Math.min(Math.abs(is), Math.abs(was))) {
                    return finding.approvedBy(old.approvedBy());
                }
            }
        }
        return finding;
    }

    private void addOfMarket(
            GroupKey key, @Nullable GroupResult result, GroupNotes notes, List<Finding> earlier, List<Finding> found) {
        if (result == null || !marketChecks.hasSuspects()) {
            return;
        }
        Set<String> subjects = new TreeSet<>(notes.subjects);
        subjects.addAll(marketChecks.suspectsOf(agreements.of(key)));
        Currency base = result.exposure().baseCurrency();
        Statement statement = result.statement();
        if (statement != null) {
            for (ValuedHolding held : statement.items().holdings()) {
                RateIndex index =
                        held.cashRate() == null ? null : held.cashRate().index();
                subjects.addAll(marketChecks.suspectsOf(
                        uses(base, held.line().asset(), held.line().currency(), index)));
            }
            statement
                    .items()
                    .amountsDue()
                    .forEach(due -> subjects.addAll(marketChecks.suspectsOf(
                            uses(base, "", due.amountDue().currency(), null))));
            Asset preferred = statement.agreement().collateralTerms().preferredAsset();
            if (preferred != null
                    && result.instructions().stream()
                            .anyMatch(leg -> leg.asset().equals(preferred.name()))) {
                subjects.addAll(marketChecks.suspectsOf(uses(base, preferred.name(), preferred.currency(), null)));
            }
        }
        subjects.forEach(subject -> found.addAll(marketChecks.judge(key, subject, earlier)));
    }

    private static MarketChecks.Uses uses(Currency base, String asset, Currency currency, @Nullable RateIndex index) {
        return new MarketChecks.Uses(
                base, List.of(currency), index == null ? List.of() : List.of(index), asset, false, false, null);
    }

    /** A few trades say too little about what is usual. */
    private void addOutsized(GroupKey key, GroupNotes notes, List<Finding> earlier, List<Finding> found) {
        if (notes.knownTrades >= 5 && terms.reaches(notes.largestNew / notes.largestKnown, Limit.NEW_TRADE_FACTOR)) {
            Finding finding = terms.raise(
                            key,
                            ControlCode.OUTSIZED_TRADE,
                            "The new trade " + notes.largestNewId + " has a size of about "
                                    + Finding.shown(notes.largestNew)
                                    + " in the Base Currency, and the largest of the others "
                                    + Finding.shown(notes.largestKnown) + ".")
                    .ofTrade(notes.largestNewId)
                    .from(notes.largestKnown, notes.largestNew);
            found.add(earlier.stream()
                    .filter(old -> isSame(finding, old))
                    .findFirst()
                    .map(old -> finding.since(old.since()))
                    .orElse(finding));
        }
    }

    /** Those that wait come first in a list, so the last one listed says whether any of the rest may. */
    private void addOfTrades(GroupNotes notes, List<Finding> found) {
        notes.findings.forEach((code, listed) -> {
            found.addAll(listed.first);
            Finding last = listed.first.last();
            if (listed.count > listed.first.size()) {
                found.add(terms.raise(
                                last.group(),
                                code,
                                "Of " + listed.count + " trades with this finding, " + listed.first.size()
                                        + " are listed.")
                        .from(Double.NaN, (double) listed.count)
                        .approvedBy(last.approvedBy()));
            }
        });
    }
}
