package io.margrave.control;

import io.margrave.basics.Currency;
import io.margrave.basics.CurrencyPair;
import io.margrave.basics.Days;
import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.Refusal;
import io.margrave.basics.code.ControlCode;
import io.margrave.margin.GroupKey;
import io.margrave.market.Market;
import io.margrave.market.Quotation;
import io.margrave.payment.Payment;
import io.margrave.payment.PaymentList;
import io.margrave.trade.Interest;
import io.margrave.trade.Leg;
import io.margrave.trade.Trade;
import io.margrave.valuation.Valuation;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Checks each valued trade by itself, and makes the record that is compared from date to date. Threads may share it. */
public final class TradeChecks {
    private final ControlTerms terms;
    private final LocalDate eve;
    private final Market market;
    private final Levels levels;
    private final MarketChecks marketChecks;
    /** A new trade's rate is checked for a few days only, but for longer while its finding is not approved. */
    private final Set<String> lasting;

    TradeChecks(ControlTerms terms, Market market, Levels levels, MarketChecks marketChecks, Set<String> lasting) {
        this.terms = terms;
        this.eve = terms.date().minusDays(1);
        this.market = market;
        this.levels = levels;
        this.marketChecks = marketChecks;
        this.lasting = lasting;
    }

    /**
     * Notes what it finds, which for most trades is nothing.
     *
     * @param digest of the trade's row
     * @param statedEnd asked for only if the terms have no model: the last date that the row gives
     */
    public TradeRecord check(
            GroupKey group,
            Valuation valuation,
            int digest,
            IntSupplier statedEnd,
            Function<GroupKey, GroupNotes> notes) {
        Trade trade = valuation.trade();
        TradeOutline outline = TradeOutline.of(trade.product());
        Currency base = valuation.value().currency();
        boolean quoted = valuation.method() == Valuation.Method.QUOTATION;
        TradeShape shape = shape(trade, outline, base, quoted);
        if (valuation.outstanding()) {
            Finding finding = terms.isTerminatedBy(trade.id(), eve)
                    ? terms.raise(
                            group,
                            ControlCode.TRADE_TERMINATED,
                            "Trade " + trade.id() + " was terminated on "
                                    + terms.terminations().get(trade.id()) + ", but is still in the book at "
                                    + Finding.shown(valuation.value()) + ".")
                    : implausible(group, valuation, outline);
            finding = finding != null ? finding : overvalued(group, valuation, shape);
            if (finding != null) {
                notes.apply(group).add(terms.signed(finding.ofTrade(trade.id())));
            }
            List<String> suspects =
                    marketChecks.hasSuspects() ? marketChecks.suspectsOf(uses(valuation, outline)) : List.of();
            if (!suspects.isEmpty()) {
                notes.apply(group).subjects.addAll(suspects);
            }
        }
        PaymentList payments = valuation.payments();
        int lastPayment = payments.isEmpty() ? outline.end : Integer.MIN_VALUE;
        List<TradeRecord.Due> upcoming = List.of();
        for (int i = 0; i < payments.size(); i++) {
            int day = payments.day(i);
            lastPayment = Math.max(lastPayment, day);
            if (day > market.today()
                    && day <= market.today() + TradeRecord.DAYS_AHEAD
                    && payments.get(i).kind() != Payment.Kind.OPTION) {
                upcoming = upcoming.isEmpty() ? new ArrayList<>(2) : upcoming;
                upcoming.add(new TradeRecord.Due(day, inBase(payments.amount(i), trade, base)));
            }
        }
        int lastDay =
                outline.end == TradeRecord.NO_END && quoted ? statedEnd.getAsInt() : lastDay(outline, lastPayment);
        TradeRecord.State state = quoted
                ? TradeRecord.State.QUOTED
                : valuation.outstanding() ? TradeRecord.State.MODELLED : TradeRecord.State.RUN_OUT;
        return new TradeRecord(
                trade.id(), group, state, valuation.value().minorUnits(), digest, shape, lastDay, upcoming, 0);
    }

    private MarketChecks.Uses uses(Valuation valuation, TradeOutline outline) {
        Currency base = valuation.value().currency();
        if (valuation.method() == Valuation.Method.QUOTATION) {
            List<Currency> quoted = market.quotations().of(valuation.trade().id()).stream()
                    .map(Quotation::currency)
                    .toList();
            return new MarketChecks.Uses(base, quoted, List.of(), null, false, false, null);
        }
        return new MarketChecks.Uses(
                base,
                outline.currencies,
                outline.indices,
                outline.security,
                valuation.method() == Valuation.Method.MODEL,
                outline.hasOptions,
                valuation.trade().defaults().collateralCurrency());
    }

    private TradeShape shape(Trade trade, TradeOutline outline, Currency base, boolean quoted) {
        int kind = trade.product().type().name().hashCode() + Objects.hashCode(outline.security);
        for (Currency currency : outline.currencies) {
            kind = kind * 31 + currency.code().hashCode();
        }
        double baseSize =
                outline.currencies.isEmpty() ? 0 : outline.size * levels.rate(outline.currencies.get(0), base);
        return new TradeShape(
                kind | 1,
                (byte) outline.direction,
                outline.size,
                outline.otherSize,
                (float) outline.fixedRate,
                Double.isNaN(baseSize) ? 0 : (float) baseSize,
                quoted ? (float) market.quotations().of(trade.id()).get(0).mid().toDouble() : 0,
                outline.option == null && outline.security == null);
    }

    /** An option may drop out of the book when it expires, and any other trade with its last payment. */
    private int lastDay(TradeOutline outline, int lastPayment) {
        if (outline.option != null
                && !outline.option.isExercised()
                && outline.option.expiry().isAfter(terms.date())) {
            return Days.of(outline.option.expiry());
        }
        return lastPayment;
    }

    private long inBase(Money amount, Trade trade, Currency base) {
        return market.securedIn(trade.defaults().collateralCurrency())
                .inBase(amount.toReal(), amount.currency(), base)
                .minorUnits();
    }

    private @Nullable Finding implausible(GroupKey group, Valuation valuation, TradeOutline outline) {
        String id = valuation.trade().id();
        if (outline.exchange != null) {
            CurrencyPair pair = outline.exchange.pair();
            double own = outline.exchange.rate().toDouble();
            double spot = levels.rate(pair.unit(), pair.counter());
            return !terms.differBy(own, spot, Limit.FX_RATE_FACTOR)
                    ? null
                    : found(
                            group,
                            valuation,
                            "The " + pair + " rate of trade " + id + " is " + Finding.shown(own)
                                    + ", and the market's is " + Finding.shown(spot),
                            spot,
                            own);
        }
        if (outline.repo != null && valuation.method() == Valuation.Method.CONTRACT) {
            Money owed = outline.repo.buyer() == Party.US ? valuation.ourLiabilities() : valuation.theirLiabilities();
            double worth = owed.toDouble() * levels.rate(owed.currency(), outline.repo.currency());
            return !terms.differBy(worth, outline.size, Limit.REPO_FACTOR)
                    ? null
                    : found(
                            group,
                            valuation,
                            "The securities of repo " + id + " are worth " + Finding.shown(worth)
                                    + ", and its purchase price is " + Finding.shown(outline.size),
                            outline.size,
                            worth);
        }
        double forecast = outline.against == null ? Double.NaN : forecastIfNew(id, outline.against);
        double factor = terms.limit(Limit.FIXED_RATE_FACTOR);
        return terms.reaches(forecast, Limit.LOWEST_FORECAST)
                        && (outline.fixedRate < forecast / factor || outline.fixedRate > forecast * factor)
                ? found(
                        group,
                        valuation,
                        "The fixed rate of trade " + id + " is " + Finding.percent(outline.fixedRate)
                                + ", and the forecast rate is " + Finding.percent(forecast),
                        forecast,
                        outline.fixedRate)
                : null;
    }

    private @Nullable Finding overvalued(GroupKey group, Valuation valuation, TradeShape shape) {
        double worth = valuation.value().toDouble();
        return shape.baseSize() > 0 && terms.reaches(Math.abs(worth) / shape.baseSize(), Limit.TRADE_VALUE_FACTOR)
                ? found(
                        group,
                        valuation,
                        "Trade " + valuation.trade().id() + " is worth far more than its size of about "
                                + Finding.shown(shape.baseSize()) + " in the Base Currency",
                        shape.baseSize(),
                        worth)
                : null;
    }

    private Finding found(GroupKey group, Valuation valuation, String seen, double expected, double actual) {
        return terms.raise(
                        group,
                        ControlCode.IMPLAUSIBLE,
                        seen + ". The trade counts for " + Finding.shown(valuation.value()) + ".")
                .from(expected, actual);
    }

    /** NaN for an older trade, whose rate may well be far from today's. */
    private double forecastIfNew(String id, Leg leg) {
        int start = Days.of(leg.schedule().start());
        if (!(leg.interest() instanceof Interest.Floating floating)
                || (Math.abs(start - market.today()) > terms.limit(Limit.FIXED_RATE_DAYS) && !lasting.contains(id))) {
            return Double.NaN;
        }
        try {
            return market.source(floating.index())
                    .on(floating.index().calendar().shift(market.today(), 1))
                    .rate()
                    .toDouble();
        } catch (Refusal noCurve) {
            return Double.NaN;
        }
    }
}
