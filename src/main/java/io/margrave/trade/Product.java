package io.margrave.trade;

/** The terms of a trade. */
public sealed interface Product
        permits Swap, Fra, CapFloor, Swaption, FxForward, FxSwap, Ndf, FxOption, Repo, SecuritiesLoan, Unmodelled {

    /** A calculation that differs by product. A new product does not compile until each of these handles it. */
    interface Visitor<R> {
        R visit(Swap swap);

        R visit(Fra fra);

        R visit(CapFloor capFloor);

        R visit(Swaption swaption);

        R visit(FxForward fxForward);

        R visit(FxSwap fxSwap);

        R visit(Ndf ndf);

        R visit(FxOption fxOption);

        R visit(Repo repo);

        R visit(SecuritiesLoan securitiesLoan);

        R visit(Unmodelled unmodelled);
    }

    ProductType type();

    <R> R accept(Visitor<R> visitor);
}
