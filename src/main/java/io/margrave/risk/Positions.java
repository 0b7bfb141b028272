package io.margrave.risk;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.margin.AmountDue;
import io.margrave.margin.Asset;
import io.margrave.margin.CollateralLine;
import io.margrave.margin.Items;
import io.margrave.margin.ValuedHolding;
import io.margrave.market.Market;
import io.margrave.market.Quotation;
import io.margrave.risk.term.TermRecorder;
import io.margrave.trade.Repo;
import io.margrave.trade.SecuritiesLoan;
import io.margrave.trade.Trade;
import io.margrave.valuation.Correction;
import io.margrave.valuation.Valuation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Enters the items that are not payments: each is an amount of a currency, or follows a security's Market Value. */
record Positions(Market market, TermRecorder recorder) {

    /** A quotation moves only with its currency. */
    void ofQuoted(Trade trade) {
        List<Quotation> quotations = market.quotations().of(trade.id());
        for (Quotation quotation : quotations) {
            recorder.position(quotation.currency(), null, quotation.mid().toDouble() / quotations.size());
        }
    }

    /** MA 1(3): the Liabilities under a live repo or loan. */
    void ofFinancing(Valuation valuation) {
        if (valuation.trade().product() instanceof Repo repo) {
            ofSecurity(repo.delivery().securityId(), owedBy(repo.buyer(), valuation));
            add(repo.currency(), null, owedBy(repo.buyer().other(), valuation));
        } else if (valuation.trade().product() instanceof SecuritiesLoan loan) {
            ofSecurity(loan.delivery().securityId(), owedBy(loan.borrower(), valuation));
        }
    }

    private static Money owedBy(Party party, Valuation valuation) {
        return party == Party.US ? valuation.ourLiabilities().negated() : valuation.theirLiabilities();
    }

    private void ofSecurity(String id, Money value) {
        add(market.securities().named(id).currency(), id, value);
    }

    void ofCorrections(Valuation valuation) {
        for (Correction correction : valuation.corrections()) {
            add(correction.difference().currency(), null, correction.amountDue());
        }
    }

    /** Margin held, and amounts due. */
    void ofMargin(Items items) {
        for (ValuedHolding holding : items.holdings()) {
            CollateralLine line = holding.line();
            add(
                    line.currency(),
                    holding.holding().asset() instanceof Asset.Securities ? line.asset() : null,
                    line.marginValue().times(-line.holder().sign()));
        }
        for (AmountDue.Valued due : items.amountsDue()) {
            add(due.amountDue().currency(), null, due.value());
        }
    }

    /** {@code value} is in the Base Currency, and positive in our favour. */
    private void add(Currency currency, @Nullable String securityId, Money value) {
        if (!value.isZero()) {
            recorder.position(
                    currency,
                    securityId,
                    value.toDouble()
                            / market.fxRates().today(currency, value.currency()).toDouble());
        }
    }
}
