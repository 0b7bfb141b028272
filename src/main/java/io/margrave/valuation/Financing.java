package io.margrave.valuation;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.TradeCode;
import io.margrave.market.Market;
import io.margrave.market.Securities;
import io.margrave.market.Security;
import io.margrave.payment.Working;
import io.margrave.trade.Delivery;
import io.margrave.trade.Repo;
import io.margrave.trade.SecuritiesLoan;
import io.margrave.trade.Trade;
import java.util.List;

/** MA 1(3), "Liabilities": what each party owes under a repo or a securities loan. Each item is rounded once. */
record Financing(Market market, Currency base, Working working) {
    private static final String CLAUSE = "MA 1(3)";

    /** The Seller owes the Repurchase Price times the Margin Ratio, and the Buyer the securities' Market Value. */
    Valuation of(Trade trade, Repo repo) {
        if (!repo.delivery().isLive(market.date())) {
            return notLive(trade, repo.delivery());
        }
        Real marginRatio = repo.marginRatio();
        if (marginRatio == null) {
            throw new Refusal(
                    TradeCode.MISSING_MARGIN_RATIO,
                    "margin_ratio",
                    "A live repo needs its Margin Ratio. Give margin_ratio, haircut or initial_market_value.");
        }
        working.figure(CLAUSE, "Margin Ratio", marginRatio);
        Money ofSeller =
                inBase("The Seller's Liabilities", repurchasePrice(repo).times(marginRatio), repo.currency());
        Money ofBuyer = marketValue("The Buyer's Liabilities", repo.delivery(), Real.ONE);
        return live(trade, repo.buyer(), ofBuyer, ofSeller);
    }

    /** The Borrower owes the securities' Market Value times the Margin Ratio. */
    Valuation of(Trade trade, SecuritiesLoan loan) {
        if (!loan.delivery().isLive(market.date())) {
            return notLive(trade, loan.delivery());
        }
        working.figure(CLAUSE, "Margin Ratio", loan.marginRatio());
        Money ofBorrower = marketValue("The Borrower's Liabilities", loan.delivery(), loan.marginRatio());
        return live(trade, loan.borrower(), ofBorrower, Money.zero(base));
    }

    /** As if today were the Repurchase Date. */
    private Real repurchasePrice(Repo repo) {
        int start = Days.of(repo.delivery().start());
        Real fraction = repo.dayCount().fraction(start, market.today());
        working.accrual(start, market.today(), repo.dayCount(), fraction);
        Real price = Real.of(repo.purchasePrice())
                .times(Real.ONE.plus(Real.of(repo.rate()).times(fraction)));
        Real rounded = Money.of(repo.currency(), price).toReal();
        working.figure(CLAUSE, "Repurchase Price", rounded);
        return rounded;
    }

    private Money marketValue(String name, Delivery delivery, Real ratio) {
        Security security = market.securities()
                .find(delivery.securityId())
                .orElseThrow(() -> Securities.unknown(delivery.securityId()).inColumn("security_id"));
        Real value = market.securities().unitValue(security).times(Real.of(delivery.quantity()));
        working.figure(CLAUSE, "Market Value of the securities", value);
        return inBase(name, value.times(ratio), security.currency());
    }

    private Money inBase(String name, Real amount, Currency currency) {
        Real rate = market.fxRates().today(currency, base);
        working.exchangeRate(currency, base, rate);
        Money converted = Money.of(base, amount.times(rate));
        working.figure(CLAUSE, name, converted.toReal());
        return converted;
    }

    private static Valuation live(Trade trade, Party party, Money ofParty, Money ofOther) {
        Money ours = party == Party.US ? ofParty : ofOther;
        Money theirs = party == Party.US ? ofOther : ofParty;
        return new Valuation(
                trade, Valuation.Method.CONTRACT, theirs.minus(ours), true, ours, theirs, List.of(), List.of());
    }

    private Valuation notLive(Trade trade, Delivery delivery) {
        boolean ended = delivery.hasEnded(market.date());
        working.note(CLAUSE, ended ? "The securities have come back" : "The securities have not been transferred yet");
        Money zero = Money.zero(base);
        return new Valuation(trade, Valuation.Method.NOT_LIVE, zero, !ended, zero, zero, List.of(), List.of());
    }
}
