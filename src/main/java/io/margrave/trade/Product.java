package io.margrave.trade;

/** The terms of a trade. */
public sealed interface Product
        permits Swap, Fra, CapFloor, Swaption, FxForward, Ndf, FxOption, Repo, SecuritiesLoan, Unmodelled {

    ProductType type();
}
