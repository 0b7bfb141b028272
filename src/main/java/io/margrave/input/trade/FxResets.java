package io.margrave.input.trade;

import io.margrave.basics.CalculationPeriod;
import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.MarketCode;
import io.margrave.input.table.Row;
import io.margrave.input.trade.LegTerm.Prefix;
import io.margrave.market.Market;
import io.margrave.trade.Interest;
import io.margrave.trade.Leg;
import io.margrave.trade.Steps;
import io.margrave.trade.Swap;
import io.margrave.trade.Swap.NotionalExchange;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads whether a swap's notional resets, and what of that the published exchange rates settle. */
record FxResets(Market market) {

    Swap swap(Terms terms, Leg pay, Leg receive, NotionalExchange exchange) {
        Swap.FxReset reset = fxReset(terms, pay, receive);
        return new Swap(
                reset == Swap.FxReset.PAY ? fixed(terms, pay, receive) : pay,
                reset == Swap.FxReset.RECEIVE ? fixed(terms, receive, pay) : receive,
                exchange,
                reset);
    }

    private static Swap.FxReset fxReset(Terms terms, Leg pay, Leg receive) {
        boolean paid = resets(terms.leg(Prefix.PAY), pay, receive);
        LegTerms received = terms.leg(Prefix.RECEIVE);
        if (!resets(received, receive, pay)) {
            return paid ? Swap.FxReset.PAY : Swap.FxReset.NONE;
        }
        if (paid) {
            throw received.refusal(
                    LegTerm.FX_RESET, "would reset both legs. Set one of pay_fx_reset and receive_fx_reset.");
        }
        return Swap.FxReset.RECEIVE;
    }

    private static boolean resets(LegTerms terms, Leg leg, Leg other) {
        if (!terms.optional(LegTerm.FX_RESET, Row::yesNo, false)) {
            return false;
        }
        if (leg.currency().equals(other.currency())) {
            throw terms.refusal(LegTerm.FX_RESET, "needs legs in two currencies. Check them, or clear it.");
        }
        if (!leg.notional().changes().isEmpty() || leg.interest() instanceof Interest.FixedAmount) {
            throw terms.refusal(
                    LegTerm.FX_RESET,
                    "does not go with notional_steps or fixed_amount on the same leg. Give it a rate, and step the other leg.");
        }
        return true;
    }

    /** The leg with its first notional. Later ones take the job's rate, so that must be the agreed source's. */
    private Leg fixed(Terms terms, Leg leg, Leg other) {
        CurrencyPair pair = new CurrencyPair(other.currency(), leg.currency());
        String source = terms.optional(
                TradeColumns.FX_SOURCE, (row, column) -> row.text(column).toUpperCase(Locale.ROOT));
        List<CalculationPeriod> periods = leg.schedule().periods();
        for (int i = 1; source != null && i < periods.size(); i++) {
            LocalDate date = fixingDate(leg, periods.get(i));
            Optional<Real> used = market.fxRates().fixing(pair, date, null);
            if (used.isPresent()
                    && used.get().minus(published(pair, date, source)).toDouble() != 0) {
                throw terms.refusal(
                        TradeColumns.FX_SOURCE,
                        "has another " + pair + " rate for " + date
                                + " than the job's first source, at which notionals reset. Put it first.");
            }
        }
        if (leg.notional().initial().signum() > 0) {
            return leg;
        }
        Real constant = Real.of(other.notional().on(periods.get(0).unadjustedStart()));
        Money first =
                Money.of(leg.currency(), constant.times(published(pair, fixingDate(leg, periods.get(0)), source)));
        return new Leg(
                leg.currency(),
                Steps.of(first.toDecimal()),
                leg.schedule(),
                leg.dayCount(),
                leg.rateDecimals(),
                leg.interest());
    }

    private static LocalDate fixingDate(Leg leg, CalculationPeriod period) {
        return Days.date(
                leg.schedule().calendar().shift(leg.schedule().adjusted(period.start()), -Swap.FxReset.FIXING_LAG));
    }

    private Real published(CurrencyPair pair, LocalDate date, @Nullable String source) {
        return market.fxRates()
                .fixing(pair, date, source)
                .orElseThrow(() -> new Refusal(
                        MarketCode.MISSING_FX_FIXING,
                        "The " + pair + " rate of " + date + (source == null ? "" : " from " + source)
                                + ", which sets the notional, is "
                                + (date.isAfter(market.date())
                                        ? "not published yet. Until then, state the leg's notional in a row."
                                        : "missing. Add it to fx-rates.")));
    }
}
