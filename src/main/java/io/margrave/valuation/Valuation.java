package io.margrave.valuation;

import io.margrave.basics.Money;
import io.margrave.payment.PaymentList;
import io.margrave.trade.Trade;
import java.util.List;

/**
 * What a trade is worth to us. Value and Liabilities are in the Base Currency.
 *
 * @param outstanding the trade is live, or yet to start (MA 2(7))
 * @param ourLiabilities under a repo or loan (MA 1(3)), whose value is their Liabilities less ours; else zero
 * @param cashflows those that the job asks for
 * @param payments all that the model calculated, whether or not they are listed
 */
public record Valuation(
        Trade trade,
        Method method,
        Money value,
        boolean outstanding,
        Money ourLiabilities,
        Money theirLiabilities,
        List<Cashflow> cashflows,
        List<Correction> corrections,
        PaymentList payments) {

    public Valuation(
            Trade trade,
            Method method,
            Money value,
            boolean outstanding,
            Money ourLiabilities,
            Money theirLiabilities,
            List<Cashflow> cashflows,
            List<Correction> corrections) {
        this(
                trade,
                method,
                value,
                outstanding,
                ourLiabilities,
                theirLiabilities,
                cashflows,
                corrections,
                PaymentList.NONE);
    }

    /** Where the value comes from. */
    public enum Method {
        MODEL,
        QUOTATION,
        CONTRACT,
        NOT_LIVE
    }
}
