package io.margrave.margin;

import io.margrave.basics.Money;
import io.margrave.basics.Refusal;
import io.margrave.basics.Reject;
import io.margrave.basics.code.FileCode;
import io.margrave.margin.Exposure.Figures;
import io.margrave.market.Market;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One group's way through the annex: value its items, find the Net Exposure, decide the call, and instruct it. */
final class GroupCalculation {

    /** What all groups of a date share. */
    record Shared(
            Market market,
            LocalDateTime notice,
            CashInterest cashInterest,
            Composition composition,
            MarginWarnings warnings) {}

    private final GroupKey key;
    private final Agreement agreement;
    private final GroupSums sums;
    private final GroupRows rows;
    private final Shared shared;
    private final LocalDate today;
    private final List<Reject> rejects = new ArrayList<>();

    GroupCalculation(GroupKey key, Agreement agreement, GroupSums sums, GroupRows rows, Shared shared) {
        this.key = key;
        this.agreement = agreement;
        this.sums = sums;
        this.rows = rows;
        this.shared = shared;
        this.today = shared.market().date();
    }

    /** Even a group that {@code rejected} rows hold has its items valued, so that one run names all that is missing. */
    GroupResult result(long rejected) {
        List<ValuedHolding> holdings =
                valued(rows.holdings, Holding::origin, this::value, ValuedHolding.ORDER_OF_RETURN);
        List<AmountDue.Valued> amountsDue = valued(rows.amountsDue, AmountDue::origin, this::value, AmountDue.ORDER);
        List<Substitution.Priced> requests =
                valued(rows.substitutions, SubstitutionRequest::origin, this::price, Substitution.ORDER);
        if (sums.overflowed()) {
            rejectGroup(tooLarge());
        }
        if (rejected == 0 && rejects.isEmpty()) {
            try {
                Items.TradeTotals trades = Items.TradeTotals.of(sums, agreement.baseCurrency());
                return calculated(new Items(trades, holdings, amountsDue, rows.pending), requests);
            } catch (Refusal refusal) {
                rejectGroup(refusal);
            } catch (ArithmeticException overflow) {
                rejectGroup(tooLarge());
            }
        }
        Exposure held = exposure(rejected + rejects.size(), Status.HELD, null, null, null);
        return new GroupResult(held, List.of(), lines(holdings), rejects, null);
    }

    private GroupResult calculated(Items items, List<Substitution.Priced> requests) {
        CallTerms terms = rows.callTerms != null ? rows.callTerms : agreement.callTermsOf(key.groupId());
        NetExposure netExposure =
                NetExposure.of(key, items, agreement.valuationAgent(), rows.theirNetExposure, terms, today);
        Figures figures = netExposure.figures();
        DueDate dueDate = DueDate.of(shared.notice(), agreement);
        Instructions instructions = new Instructions(key, agreement, today, dueDate.date());
        Lots lots = freeLots(items);

        Call call = call(items, figures, terms, lots, instructions);
        List<Substitution.Decision> decisions = substitute(requests, lots, instructions);
        if (!items.holdings().isEmpty() && agreement.valuationDates().lastOfMonthIs(today, agreement.calendar())) {
            lots.all().forEach(instructions::payMonthsInterest);
        }

        figures.requireWithinLimit();
        Statement statement = new Statement(agreement, terms, items, netExposure, call, dueDate, decisions, rows.open);
        shared.warnings().of(key, statement);
        LocalDate due = call.amount().isZero() ? null : dueDate.date();
        Exposure exposure = exposure(0, call.status(), figures, call.amount().requireWithinLimit(), due);
        return new GroupResult(exposure, instructions.list(), lines(items.holdings()), rejects, statement);
    }

    /** Finds the first {@link Status} that applies, and instructs what it calls for. */
    private Call call(Items items, Figures figures, CallTerms terms, Lots lots, Instructions instructions) {
        Money nothing = Money.zero(agreement.baseCurrency());
        if (ReturnOfMargin.appliesTo(items) && isValuationDate()) {
            return Call.of(
                    Status.RETURN_ALL, ReturnOfMargin.instruct(figures.pending(), rows.open, lots, instructions));
        }
        if (!items.holdings().isEmpty()) {
            lots.setAside(items.pending());
        }
        if (!isValuationDate()) {
            return Call.of(Status.NOT_VALUATION_DATE, nothing);
        }
        if (!items.hasObligations()) {
            return Call.of(Status.FLAT, nothing);
        }
        Call call = Call.on(figures.adjustedNetExposure(), terms);
        if (call.status() == Status.CALL) {
            shared.composition().meet(call.amount(), agreement, lots, instructions);
        }
        return call;
    }

    private boolean isValuationDate() {
        return agreement.valuationDates().include(today, agreement.calendar());
    }

    private Lots freeLots(Items items) {
        Lots lots = new Lots(items.holdings(), shared.cashInterest(), today);
        for (Instruction open : rows.open) {
            if (!lots.setAside(open)) {
                shared.warnings().ofMarginAlreadyGone(open);
            }
        }
        return lots;
    }

    private List<Substitution.Decision> substitute(
            List<Substitution.Priced> requests, Lots lots, Instructions instructions) {
        Substitution substitution = new Substitution(agreement, lots, instructions);
        List<Substitution.Decision> decisions = new ArrayList<>(requests.size());
        for (Substitution.Priced priced : requests) {
            decisions.add(new Substitution.Decision(priced.request(), substitution.onRequest(priced, rows.open)));
        }
        substitution.onSpecialEvents(shared.composition());
        return decisions;
    }

    private ValuedHolding value(Holding holding) {
        return ValuedHolding.of(holding, key, agreement, shared.market(), shared.cashInterest());
    }

    private AmountDue.Valued value(AmountDue amountDue) {
        return amountDue.valued(shared.market(), agreement.baseCurrency());
    }

    private Substitution.Priced price(SubstitutionRequest request) {
        return new Substitution.Priced(request, UnitValue.ofNew(request.newAsset(), agreement, shared.market()));
    }

    /** Values each row that can be valued, and rejects the others. */
    private <R, V> List<V> valued(List<R> all, Function<R, Origin> origin, Function<R, V> value, Comparator<V> order) {
        if (all.isEmpty()) {
            return List.of();
        }
        List<V> valued = new ArrayList<>(all.size());
        for (R row : all) {
            try {
                valued.add(value.apply(row));
            } catch (Refusal missing) {
                rejects.add(origin.apply(row).reject(missing, agreement.id()));
            }
        }
        valued.sort(order);
        return valued;
    }

    private static List<CollateralLine> lines(List<ValuedHolding> holdings) {
        List<CollateralLine> lines = new ArrayList<>(holdings.size());
        for (ValuedHolding holding : holdings) {
            lines.add(holding.line());
        }
        return lines;
    }

    private Exposure exposure(
            long rejectCount, Status status, @Nullable Figures figures, @Nullable Money call, @Nullable LocalDate due) {
        return new Exposure(
                key,
                agreement.counterparty(),
                agreement.baseCurrency(),
                sums.tradeCount(),
                rejectCount,
                status,
                figures,
                call,
                due);
    }

    /** A fault of the group as a whole has no row of its own, so it is laid at the agreement's. */
    private void rejectGroup(Refusal refusal) {
        Refusal named = refusal.saying("In " + key + ": " + refusal.getMessage());
        rejects.add(agreement.origin().reject(named, agreement.id()));
    }

    private static Refusal tooLarge() {
        return new Refusal(FileCode.TOO_LARGE, "A sum is far beyond 10^15, the limit. Check the largest amounts.");
    }
}
