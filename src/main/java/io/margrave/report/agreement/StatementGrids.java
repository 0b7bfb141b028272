package io.margrave.report.agreement;

import io.margrave.basics.Money;
import io.margrave.csa.CreditSupport;
import io.margrave.margin.AmountDue;
import io.margrave.margin.CashRate;
import io.margrave.margin.CollateralLine;
import io.margrave.margin.DueDate;
import io.margrave.margin.Elections;
import io.margrave.margin.Holding;
import io.margrave.margin.Instruction;
import io.margrave.margin.Items;
import io.margrave.margin.PendingCall;
import io.margrave.margin.Reply;
import io.margrave.margin.Statement;
import io.margrave.margin.Status;
import io.margrave.margin.Step;
import io.margrave.margin.ValuedHolding;
import io.margrave.report.agreement.TradeValues.TradeValue;
import io.margrave.report.format.Digits;
import io.margrave.report.format.Grid;
import io.margrave.report.format.Notation;
import io.margrave.valuation.Valuation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Sets out a group's {@link Statement}. A notice and {@code explain} show the same tables. */
public final class StatementGrids {
    private static final String ANNEX = "MA ";

    private final Wording words;
    private final Notation notation;

    public StatementGrids(Wording words) {
        this.words = words;
        this.notation = words.notation();
    }

    /** The calculation, and then each kind of item that it has. */
    public List<Grid> of(Statement statement, AgreementDay.Group group) {
        List<Grid> grids = new ArrayList<>(List.of(
                calculation(statement),
                holdings(statement.items()),
                balances(statement.items()),
                amountsDue(statement.items()),
                pending(statement.items()),
                trades(statement.items().trades(), group),
                sides(group)));
        grids.removeIf(Grid::isEmpty);
        return grids;
    }

    private Grid calculation(Statement statement) {
        Grid grid = statement.basis() instanceof CreditSupport support
                ? new CreditSupportGrid(words, statement).of(support)
                : steps(statement);
        grid.note(why(statement));
        return AgreementDay.callsOf(statement).isEmpty() ? grid : grid.note(dueDate(statement));
    }

    private Grid steps(Statement statement) {
        Grid grid = words.grid("calculation", "LLR");
        for (Step step : statement.steps()) {
            String[] cells = {words.say("step", step.kind()), clauseOf(step), notation.amount(step.amount())};
            if (step.kind().role() == Step.Role.TOTAL) {
                grid.total(cells);
            } else {
                grid.add(cells);
            }
        }
        return grid;
    }

    private String why(Statement statement) {
        Status status = statement.call().status();
        Reply reply = statement.reply();
        if (status == Status.CALL && reply != null && !reply.agreed().isZero()) {
            return words.say("why.THEIR_CALL");
        }
        if (status == Status.RETURN_ALL && statement.items().trades().hasObligations()) {
            return words.say("why.ONE_PARTY");
        }
        boolean byMarketValue = statement.call().excess() != null
                && statement.agreement().elections().minimumBasis() == Elections.MinimumBasis.MARKET_VALUE;
        return words.say(byMarketValue ? "why.MARKET_VALUE" : "why", status);
    }

    /** MA 1(3): what each party owes under each live repo or loan. */
    private Grid sides(AgreementDay.Group group) {
        Grid grid = words.grid("sides", "LRR");
        for (TradeValue trade : group.trades().largestFirst()) {
            if (trade.method() == Valuation.Method.CONTRACT) {
                grid.add(
                        trade.id(),
                        notation.amount(trade.value().plus(trade.ourLiabilities())),
                        notation.amount(trade.ourLiabilities()));
            }
        }
        return grid;
    }

    private String clauseOf(Step step) {
        String clause = step.kind().clause();
        return clause.startsWith(ANNEX) ? clause.substring(ANNEX.length()) : words.say("special-provisions");
    }

    private String dueDate(Statement statement) {
        DueDate due = statement.dueDate();
        return words.say(
                "due",
                due.rule(),
                notation.date(due.date()),
                notation.date(due.notice().toLocalDate()),
                due.notice().toLocalTime().toString(),
                String.valueOf(statement.agreement().transferDays()));
    }

    private Grid holdings(Items items) {
        Grid grid = words.grid("holdings", "LLRRRRRRR");
        for (ValuedHolding holding : items.holdings()) {
            CollateralLine line = holding.line();
            CashRate rate = holding.cashRate();
            grid.add(
                    words.say("party", line.holder()),
                    line.asset(),
                    notation.quantity(line.quantity()),
                    rate == null ? notation.number(Digits.of(holding.unitValue().price())) : "",
                    notation.number(Digits.of(holding.unitValue().exchangeRate())),
                    notation.amount(line.marketValue()),
                    rate == null ? "" : notation.money(line.interest()),
                    notation.percent(line.valuationPercentage()),
                    notation.amount(line.marginValue()));
            if (rate != null) {
                grid.note(words.say("holdings.interest", line.asset(), notation.date(line.interestFrom()), of(rate)));
            }
            if (line.needsSubstitution()) {
                grid.note(words.say(line.eligible() ? "holdings.special-event" : "holdings.ineligible", line.asset()));
            }
        }
        return grid;
    }

    /** Where the ledger's cash has changed since its interest was last paid, the quantity alone does not explain that. */
    private Grid balances(Items items) {
        Grid grid = words.grid("balances", "LLLR");
        for (ValuedHolding valued : items.holdings()) {
            Holding.Balances balances = valued.holding().balances();
            CollateralLine line = valued.line();
            LocalDate from = line.interestFrom();
            if (balances == null || from == null) {
                continue;
            }
            TreeMap<LocalDate, BigDecimal> changes = new TreeMap<>();
            balances.changes()
                    .forEach(change -> changes.merge(
                            change.date().isAfter(from) ? change.date() : from, change.quantity(), BigDecimal::add));
            if (changes.keySet().equals(Set.of(from))
                    && balances.broughtForward().signum() == 0) {
                continue;
            }
            String holder = words.say("party", line.holder());
            Money balance = Money.zero(line.currency());
            for (Map.Entry<LocalDate, BigDecimal> change : changes.entrySet()) {
                balance = balance.plus(Money.of(line.currency(), change.getValue()));
                grid.add(holder, line.asset(), notation.date(change.getKey()), notation.amount(balance));
            }
            if (balances.broughtForward().signum() != 0) {
                grid.note(words.say(
                        "balances.brought-forward",
                        notation.money(Money.of(line.currency(), balances.broughtForward())),
                        holder));
            }
        }
        return grid;
    }

    private String of(CashRate rate) {
        String dayCount = rate.dayCount() == null ? "" : " (" + rate.dayCount() + ")";
        if (rate.index() == null) {
            return notation.percent(rate.rate()) + dayCount;
        }
        return rate.index().name()
                + (rate.rate().signum() < 0 ? " − " : " + ")
                + notation.percent(rate.rate().abs())
                + dayCount;
    }

    private Grid amountsDue(Items items) {
        Grid grid = words.grid("amounts-due", "LLRRRRR");
        for (AmountDue.Valued item : items.amountsDue()) {
            AmountDue due = item.amountDue();
            grid.add(
                    words.say("amounts-due", due.kind()),
                    notation.date(due.dueDate()),
                    notation.money(Money.of(due.currency(), due.amount())),
                    due.interestRate() == null ? "" : notation.percent(due.interestRate()),
                    due.interestRate() == null ? "" : notation.number(item.days()),
                    notation.number(Digits.of(item.exchangeRate())),
                    notation.amount(item.value()));
        }
        Items.TradeTotals trades = items.trades();
        for (Money corrections : List.of(
                trades.correctionsDueToUs(), trades.correctionsDueToThem().negated())) {
            if (!corrections.isZero()) {
                grid.add(words.say("amounts-due.corrections"), "", "", "", "", "", notation.amount(corrections));
            }
        }
        return grid;
    }

    private Grid pending(Items items) {
        Grid grid = words.grid("pending", "LLLR");
        for (PendingCall call : items.pending()) {
            grid.add(
                    words.say("party", call.provider()),
                    notation.date(call.callDate()),
                    notation.date(call.dueDate()),
                    notation.amount(call.amount().abs()));
        }
        return grid;
    }

    private Grid trades(Items.TradeTotals totals, AgreementDay.Group group) {
        Grid grid = words.grid("trades", "LLLR");
        Money total = totals.derivatives().plus(totals.theirLiabilities()).minus(totals.ourLiabilities());
        Money unlisted = total;
        List<TradeValue> listed = group.trades().largestFirst();
        for (TradeValue trade : listed) {
            grid.add(
                    trade.id(),
                    words.product(trade.product()),
                    words.say("method", trade.method()),
                    notation.amount(trade.value()));
            unlisted = unlisted.minus(trade.value());
        }
        long others = group.result().exposure().tradeCount() - listed.size();
        if (others > 0) {
            grid.add(words.say("trades.others", notation.number(others)), "", "", notation.amount(unlisted));
        }
        return listed.size() > 1 ? grid.total(words.say("total"), "", "", notation.amount(total)) : grid;
    }

    /** Transfers of any of the agreement's groups. */
    public Grid instructions(String key, List<Instruction> instructions) {
        Grid grid = words.grid(key, "LLLLRRLL");
        for (Instruction instruction : instructions) {
            grid.add(
                    words.group(instruction.key().groupId()),
                    words.say("party", instruction.provider()),
                    words.say("action", instruction.action()),
                    instruction.asset(),
                    notation.quantity(instruction.quantity()),
                    notation.amount(instruction.marginValue()),
                    notation.date(instruction.dueDate()),
                    instruction.id());
        }
        return grid;
    }
}
