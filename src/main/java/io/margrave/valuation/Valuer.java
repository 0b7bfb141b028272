package io.margrave.valuation;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.TradeCode;
import io.margrave.market.Market;
import io.margrave.market.Quotation;
import io.margrave.payment.Ledger;
import io.margrave.payment.PaymentList;
import io.margrave.payment.Working;
import io.margrave.payment.fx.FxPayments;
import io.margrave.payment.interest.CapFloorPayments;
import io.margrave.payment.interest.FraPayments;
import io.margrave.payment.interest.SwapPayments;
import io.margrave.trade.CapFloor;
import io.margrave.trade.Fra;
import io.margrave.trade.FxForward;
import io.margrave.trade.FxOption;
import io.margrave.trade.FxSwap;
import io.margrave.trade.Ndf;
import io.margrave.trade.Product;
import io.margrave.trade.ProductType;
import io.margrave.trade.Repo;
import io.margrave.trade.SecuritiesLoan;
import io.margrave.trade.Swap;
import io.margrave.trade.Swaption;
import io.margrave.trade.Trade;
import io.margrave.trade.Unmodelled;
import io.margrave.valuation.Valuation.Method;
import java.util.List;
import java.util.Optional;

/** Values trades against one market. Safe to share between threads. A trade that it cannot value, it refuses. */
public final class Valuer {
    private final Market market;
    private final CashflowScope scope;

    public Valuer(Market market, CashflowScope scope) {
        this.market = market;
        this.scope = scope;
    }

    public Valuation value(Trade trade, Currency base) {
        return value(trade, base, Working.NONE);
    }

    /** Gives the same result, and tells {@code working} each step. */
    public Valuation value(Trade trade, Currency base, Working working) {
        List<Quotation> quotations = market.quotations().of(trade.id());
        if (!quotations.isEmpty()) {
            return derivative(
                    trade, Method.QUOTATION, quoted(trade, quotations, base, working), List.of(), PaymentList.NONE);
        }
        ByProduct calculation = new ByProduct(trade, base, working);
        return trade.product().accept(calculation).orElseGet(calculation::discounted);
    }

    /**
     * The model value of a derivative, with no forecast amount rounded. It moves smoothly with the market, so that the
     * difference of two such values is not lost in rounding.
     */
    public double unrounded(Trade trade, Currency base) {
        UnroundedValue value =
                new UnroundedValue(market.securedIn(trade.defaults().collateralCurrency()), base);
        ByProduct calculation = new ByProduct(trade, base, value);
        if (trade.product().accept(calculation).isPresent()) {
            throw new IllegalArgumentException(trade.id() + " is not a derivative");
        }
        calculation.ledger.addFees(trade.fees());
        return value.sum();
    }

    /** A derivative enters its payments, which are then discounted. A repo or loan is valued by the contract. */
    private final class ByProduct implements Product.Visitor<Optional<Valuation>> {
        private final Trade trade;
        private final Currency base;
        private final Working working;
        private final Market secured;
        private final Ledger ledger;

        ByProduct(Trade trade, Currency base, Working working) {
            this.trade = trade;
            this.base = base;
            this.working = working;
            this.secured = market.securedIn(trade.defaults().collateralCurrency());
            this.ledger = Caplets.ledger(secured, scope.firstDay(market.today()), working);
        }

        @Override
        public Optional<Valuation> visit(Swap swap) {
            SwapPayments.enter(swap, ledger);
            return Optional.empty();
        }

        @Override
        public Optional<Valuation> visit(Fra fra) {
            FraPayments.enter(fra, ledger);
            return Optional.empty();
        }

        @Override
        public Optional<Valuation> visit(CapFloor capFloor) {
            CapFloorPayments.enter(capFloor, ledger, new Caplets(market, working));
            return Optional.empty();
        }

        @Override
        public Optional<Valuation> visit(Swaption swaption) {
            Swaptions.enter(swaption, ledger);
            return Optional.empty();
        }

        @Override
        public Optional<Valuation> visit(FxForward fxForward) {
            FxPayments.enter(fxForward, ledger);
            return Optional.empty();
        }

        @Override
        public Optional<Valuation> visit(FxSwap fxSwap) {
            FxPayments.enter(fxSwap, ledger);
            return Optional.empty();
        }

        @Override
        public Optional<Valuation> visit(Ndf ndf) {
            FxPayments.enter(ndf, ledger);
            return Optional.empty();
        }

        @Override
        public Optional<Valuation> visit(FxOption fxOption) {
            FxOptions.enter(fxOption, ledger);
            return Optional.empty();
        }

        @Override
        public Optional<Valuation> visit(Repo repo) {
            return Optional.of(new Financing(market, base, working).of(trade, repo));
        }

        @Override
        public Optional<Valuation> visit(SecuritiesLoan securitiesLoan) {
            return Optional.of(new Financing(market, base, working).of(trade, securitiesLoan));
        }

        @Override
        public Optional<Valuation> visit(Unmodelled unmodelled) {
            throw unmodelled.refusal();
        }

        private Valuation discounted() {
            ledger.addFees(trade.fees());
            PaymentList payments = ledger.entered();
            Discounting discounting = new Discounting(secured, base, working);
            Money value = discounting.value(payments);
            List<Cashflow> cashflows = scope == CashflowScope.NONE ? List.of() : discounting.cashflows(payments);
            return value == null
                    ? derivative(trade, Method.NOT_LIVE, Money.zero(base), cashflows, payments)
                    : derivative(trade, Method.MODEL, value, cashflows, payments);
        }
    }

    /** MA 1(3): the mean of bid and offer, and over several dealers the mean of those. */
    private Money quoted(Trade trade, List<Quotation> quotations, Currency base, Working working) {
        if (trade.product().type().family() != ProductType.Family.DERIVATIVES) {
            throw new Refusal(
                    TradeCode.QUOTED_FINANCING,
                    "product",
                    "A repo or loan is valued by the contract, but " + trade.id()
                            + " has a quotation. Remove it from quotations.");
        }
        Real sum = Real.ZERO;
        for (Quotation quotation : quotations) {
            Real rate = market.fxRates().today(quotation.currency(), base);
            working.quotation(quotation);
            working.exchangeRate(quotation.currency(), base, rate);
            sum = sum.plus(quotation.mid().times(rate));
        }
        return Money.of(base, sum.dividedBy(Real.of(quotations.size())));
    }

    private Valuation derivative(
            Trade trade, Method method, Money value, List<Cashflow> cashflows, PaymentList payments) {
        Money zero = Money.zero(value.currency());
        List<Correction> corrections = Corrections.of(trade, value.currency(), market);
        return new Valuation(
                trade, method, value, method != Method.NOT_LIVE, zero, zero, cashflows, corrections, payments);
    }
}
