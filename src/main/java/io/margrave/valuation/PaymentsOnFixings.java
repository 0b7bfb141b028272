package io.margrave.valuation;

import io.margrave.basics.Real;
import io.margrave.payment.Ledger;
import io.margrave.payment.Payment;
import io.margrave.payment.interest.CapFloorPayments;
import io.margrave.payment.interest.FraPayments;
import io.margrave.payment.interest.SwapPayments;
import io.margrave.trade.CapFloor;
import io.margrave.trade.Fra;
import io.margrave.trade.FxForward;
import io.margrave.trade.FxOption;
import io.margrave.trade.FxSwap;
import io.margrave.trade.Ndf;
import io.margrave.trade.OptionTerms;
import io.margrave.trade.Product;
import io.margrave.trade.Repo;
import io.margrave.trade.SecuritiesLoan;
import io.margrave.trade.Swap;
import io.margrave.trade.Swaption;
import io.margrave.trade.Unmodelled;
import java.util.List;

/** The payments of a product that a corrected interest fixing can change (IR 4(10)). */
record PaymentsOnFixings(Ledger ledger) implements Product.Visitor<List<Payment>> {
    /** Payments already made have no use for a model. */
    private static final CapFloorPayments.CapletModel NO_MODEL = (trade, period, forward, strike) -> Real.ZERO;

    @Override
    public List<Payment> visit(Swap swap) {
        SwapPayments.enter(swap, ledger);
        return ledger.payments();
    }

    @Override
    public List<Payment> visit(Fra fra) {
        FraPayments.enter(fra, ledger);
        return ledger.payments();
    }

    @Override
    public List<Payment> visit(CapFloor capFloor) {
        CapFloorPayments.enter(capFloor, ledger, NO_MODEL);
        return ledger.payments();
    }

    @Override
    public List<Payment> visit(Swaption swaption) {
        if (swaption.option().isExercised() && swaption.option().settlement() == OptionTerms.Settlement.PHYSICAL) {
            Swaptions.enter(swaption, ledger);
        }
        return ledger.payments();
    }

    @Override
    public List<Payment> visit(FxForward fxForward) {
        return List.of();
    }

    @Override
    public List<Payment> visit(FxSwap fxSwap) {
        return List.of();
    }

    @Override
    public List<Payment> visit(Ndf ndf) {
        return List.of();
    }

    @Override
    public List<Payment> visit(FxOption fxOption) {
        return List.of();
    }

    @Override
    public List<Payment> visit(Repo repo) {
        return List.of();
    }

    @Override
    public List<Payment> visit(SecuritiesLoan securitiesLoan) {
        return List.of();
    }

    @Override
    public List<Payment> visit(Unmodelled unmodelled) {
        return List.of();
    }
}
