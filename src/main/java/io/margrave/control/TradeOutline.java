package io.margrave.control;

import io.margrave.basics.Currency;
import io.margrave.basics.Days;
import io.margrave.basics.Party;
import io.margrave.market.RateIndex;
import io.margrave.trade.CapFloor;
import io.margrave.trade.Delivery;
import io.margrave.trade.Fra;
import io.margrave.trade.FxForward;
import io.margrave.trade.FxOption;
import io.margrave.trade.FxSwap;
import io.margrave.trade.FxTerms;
import io.margrave.trade.Interest;
import io.margrave.trade.Leg;
import io.margrave.trade.Ndf;
import io.margrave.trade.OptionTerms;
import io.margrave.trade.Product;
import io.margrave.trade.Repo;
import io.margrave.trade.SecuritiesLoan;
import io.margrave.trade.Steps;
import io.margrave.trade.Swap;
import io.margrave.trade.Swaption;
import io.margrave.trade.Unmodelled;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A product's terms, boiled down to what the controls ask about. For one trade. */
final class TradeOutline implements Product.Visitor<TradeOutline> {
    final List<Currency> currencies = new ArrayList<>(2);
    final List<RateIndex> indices = new ArrayList<>(1);

    @Nullable
    String security;

    @Nullable
    FxTerms exchange;

    @Nullable
    OptionTerms option;

    @Nullable
    Repo repo;
    /** A floating leg that is exchanged for {@link #fixedRate} in the same currency. */
    @Nullable
    Leg against;

    boolean hasOptions;
    double size;
    double otherSize;
    double fixedRate;
    int direction;
    int end = TradeRecord.NO_END;

    static TradeOutline of(Product product) {
        return product.accept(new TradeOutline());
    }

    @Override
    public TradeOutline visit(Swap swap) {
        // The legs are taken in an order of their own, so that only the direction changes when they change places.
        direction = compare(swap.pay(), swap.receive()) <= 0 ? 1 : 0;
        Leg first = direction == 1 ? swap.pay() : swap.receive();
        Leg second = direction == 1 ? swap.receive() : swap.pay();
        size = add(first);
        otherSize = add(second);
        if (first.interest() instanceof Interest.FixedRate fixed) {
            fixedRate = fixed.rate().initial().doubleValue();
            against = first.currency().equals(second.currency()) ? second : null;
        }
        return this;
    }

    /** Fixed before floating, and then by currency, index and rate. */
    private static int compare(Leg one, Leg other) {
        int order = Boolean.compare(
                one.interest() instanceof Interest.Floating, other.interest() instanceof Interest.Floating);
        order = order != 0 ? order : one.currency().compareTo(other.currency());
        if (order == 0
                && one.interest() instanceof Interest.Floating a
                && other.interest() instanceof Interest.Floating b) {
            return a.index().name().compareTo(b.index().name());
        }
        return order == 0
                        && one.interest() instanceof Interest.FixedRate a
                        && other.interest() instanceof Interest.FixedRate b
                ? a.rate().initial().compareTo(b.rate().initial())
                : order;
    }

    /** Gives the leg's largest notional. */
    private double add(Leg leg) {
        currencies.add(leg.currency());
        if (leg.interest() instanceof Interest.Floating floating) {
            indices.add(floating.index());
        }
        int last = Days.of(leg.schedule().end());
        end = end == TradeRecord.NO_END ? last : Math.max(end, last);
        double largest = leg.notional().initial().doubleValue();
        for (Steps.Step step : leg.notional().changes()) {
            largest = Math.max(largest, step.value().doubleValue());
        }
        return largest;
    }

    private TradeOutline side(boolean side) {
        direction = direction * 2 + (side ? 1 : 0);
        return this;
    }

    @Override
    public TradeOutline visit(Fra fra) {
        size = add(fra.leg());
        fixedRate = fra.fixedRate().initial().doubleValue();
        against = fra.leg();
        return side(fra.buyer() == Party.US);
    }

    @Override
    public TradeOutline visit(CapFloor capFloor) {
        size = add(capFloor.leg());
        fixedRate = capFloor.fixedRate().initial().doubleValue();
        hasOptions = true;
        return side(capFloor.buyer() == Party.US);
    }

    @Override
    public TradeOutline visit(Swaption swaption) {
        visit(swaption.underlying());
        against = null;
        return option(swaption.option());
    }

    private TradeOutline option(OptionTerms terms) {
        option = terms;
        hasOptions = true;
        return side(terms.buyer() == Party.US);
    }

    /** The same whichever currency the row calls the Reference Currency. */
    private TradeOutline exchange(FxTerms terms, boolean buysReference) {
        boolean inOrder = terms.referenceCurrency().compareTo(terms.settlementCurrency()) < 0;
        exchange = terms;
        currencies.add(inOrder ? terms.referenceCurrency() : terms.settlementCurrency());
        currencies.add(inOrder ? terms.settlementCurrency() : terms.referenceCurrency());
        size = (inOrder ? terms.referenceAmount() : terms.settlementAmount()).toDouble();
        otherSize = (inOrder ? terms.settlementAmount() : terms.referenceAmount()).toDouble();
        end = Days.of(terms.settlementDate());
        return side(buysReference == inOrder);
    }

    @Override
    public TradeOutline visit(FxForward forward) {
        return exchange(forward.terms(), forward.buyer() == Party.US);
    }

    @Override
    public TradeOutline visit(FxSwap swap) {
        return exchange(swap.far(), swap.buyer() == Party.THEM);
    }

    @Override
    public TradeOutline visit(Ndf ndf) {
        return exchange(ndf.terms(), ndf.buyer() == Party.US);
    }

    @Override
    public TradeOutline visit(FxOption fxOption) {
        return exchange(fxOption.terms(), fxOption.call()).option(fxOption.option());
    }

    private TradeOutline delivery(Delivery delivery, Party taker) {
        security = delivery.securityId();
        otherSize = delivery.quantity().doubleValue();
        end = delivery.end() == null ? TradeRecord.NO_END : Days.of(delivery.end());
        return side(taker == Party.US);
    }

    @Override
    public TradeOutline visit(Repo terms) {
        repo = terms;
        currencies.add(terms.currency());
        size = terms.purchasePrice().doubleValue();
        return delivery(terms.delivery(), terms.buyer());
    }

    @Override
    public TradeOutline visit(SecuritiesLoan loan) {
        return delivery(loan.delivery(), loan.borrower());
    }

    @Override
    public TradeOutline visit(Unmodelled unmodelled) {
        return this;
    }
}
