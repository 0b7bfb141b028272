package io.margrave.trade;

/** The products, by their names in the trades table. */
public enum ProductType {
    SWAP,
    CROSS_CURRENCY_SWAP,
    FRA,
    CAP,
    FLOOR,
    SWAPTION,
    FX_SPOT,
    FX_FORWARD,
    NDF,
    FX_OPTION,
    NDO,
    REPO,
    SECURITIES_LOAN,
    OTHER,
    FX_SWAP;

    /** MA 1(1)(d): the three kinds of Transaction, each by default a group of its own. */
    public enum Family {
        DERIVATIVES,
        REPOS,
        LOANS
    }

    public Family family() {
        return switch (this) {
            case REPO -> Family.REPOS;
            case SECURITIES_LOAN -> Family.LOANS;
            default -> Family.DERIVATIVES;
        };
    }
}
