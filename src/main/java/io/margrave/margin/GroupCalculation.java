package io.margrave.margin;

import io.margrave.basics.Currency;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One group's way through the annex: value its items, find the Net Exposure, decide the call, and instruct it. */
final class GroupCalculation {

    /** What all groups of a date share. */
    record Shared(
            Market market,
            LocalDateTime notice,
            CashInterest cashInterest,
            Composition composition,
            MarginWarnings warnings,
            boolean instructs) {}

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
        List<AmountDue.Valued> amountsDue = valued(amountsDue(), AmountDue::origin, this::value, AmountDue.ORDER);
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
        CallDay day = new CallDay(key, agreement, items, sums, rows, shared);
        Figures figures = day.netExposure().figures();
        DueDate dueDate = day.dueDate();
        Instructions instructions = day.instructions();
        Lots lots = day.lots();
        CallRule.Decision decision = agreement.callRule().decide(day);
        Call call = decision.call();
        for (Distribution coupon : coupons()) {
            instructions.passOn(
                    coupon,
                    value(coupon.asAmountDue(agreement.origin())).value().abs());
        }
        List<Substitution.Decision> decisions = substitute(requests, lots, instructions);
        if (!items.holdings().isEmpty() && agreement.valuationDates().lastOfMonthIs(today, agreement.calendar())) {
            lots.all().forEach(instructions::payMonthsInterest);
        }

        figures.requireWithinLimit();
        Statement statement = new Statement(
                agreement,
                day.terms(),
                items,
                day.netExposure(),
                call,
                dueDate,
                decisions,
                rows.open,
                decision.reply(),
                decision.basis());
        shared.warnings().of(key, statement);
        LocalDate due = call.amount().isZero() ? null : dueDate.date();
        Exposure exposure = exposure(0, call.status(), figures, call.amount().requireWithinLimit(), due);
        return new GroupResult(
                exposure,
                shared.instructs() ? instructions.list() : List.of(),
                lines(items.holdings()),
                rejects,
                statement);
    }

    /** Those that are not yet instructed. */
    private List<Distribution> coupons() {
        return sums.coupons().isEmpty()
                ? rows.coupons
                : Stream.concat(rows.coupons.stream(), sums.coupons().stream())
                        .sorted(Comparator.comparing(Distribution::owedTo)
                                .thenComparing(
                                        coupon -> coupon.amount().currency().code()))
                        .toList();
    }

    /** A coupon is owed until its instruction is settled. */
    private List<AmountDue> amountsDue() {
        if (rows.open.isEmpty() && coupons().isEmpty()) {
            return rows.amountsDue;
        }
        List<AmountDue> all = new ArrayList<>(rows.amountsDue);
        coupons().forEach(coupon -> all.add(coupon.asAmountDue(agreement.origin())));
        for (Instruction open : rows.open) {
            if (open.action() == Instruction.Action.DISTRIBUTION) {
                Money amount = Money.of(Currency.of(open.asset()), open.quantity());
                all.add(new Distribution(open.provider().other(), amount, open.dueDate())
                        .asAmountDue(agreement.origin()));
            }
        }
        return all;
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
        return new Substitution.Priced(
                request, UnitValue.ofNew(request.newAsset(), request.holder(), agreement, shared.market()));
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
