package io.margrave.calibration;

import com.opengamma.strata.product.ResolvedTrade;
import com.opengamma.strata.product.TradeInfo;
import com.opengamma.strata.product.deposit.ResolvedTermDeposit;
import com.opengamma.strata.product.deposit.ResolvedTermDepositTrade;
import io.margrave.market.Curve;
import io.margrave.market.Market;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** One unit at the start grows to so much at the end, on the curve that is sought. */
final class Deposit extends Instrument {
    private final LocalDate start;
    private final LocalDate end;
    private final double growth;

    Deposit(LocalDate start, LocalDate end, double growth) {
        this.start = start;
        this.end = end;
        this.growth = growth;
    }

    @Override
    public LocalDate node() {
        return end;
    }

    @Override
    ResolvedTrade forStrata(Market market) {
        double years = ChronoUnit.DAYS.between(start, end) / 365d;
        ResolvedTermDeposit deposit = ResolvedTermDeposit.builder()
                .currency(StrataCalibrator.SOUGHT)
                .notional(1)
                .startDate(start)
                .endDate(end)
                .yearFraction(years)
                .rate((growth - 1) / years)
                .build();
        return ResolvedTermDepositTrade.of(TradeInfo.empty(), deposit);
    }

    @Override
    double value(Market market, Curve curve) {
        return growth * curve.discountFactor(end) - curve.discountFactor(start);
    }
}
