package io.margrave.report.explain;

import io.margrave.basics.Party;
import io.margrave.trade.CapFloor;
import io.margrave.trade.Fra;
import io.margrave.trade.FxForward;
import io.margrave.trade.FxOption;
import io.margrave.trade.FxSwap;
import io.margrave.trade.Ndf;
import io.margrave.trade.Product;
import io.margrave.trade.Repo;
import io.margrave.trade.SecuritiesLoan;
import io.margrave.trade.Swap;
import io.margrave.trade.Swaption;
import io.margrave.trade.Unmodelled;

/** What a trade is under the contract, in one sentence. */
final class ProductClause implements Product.Visitor<String> {
    @Override
    public String visit(Swap swap) {
        return "A swap (IR 3(1)), in which we pay the pay leg and receive the other.";
    }

    @Override
    public String visit(Fra fra) {
        return "A Forward Rate Agreement (IR 3(2))" + whose("Buyer", fra.buyer());
    }

    @Override
    public String visit(CapFloor capFloor) {
        return (capFloor.cap() ? "A cap" : "A floor") + " (IR 3(3))" + whose("Buyer", capFloor.buyer());
    }

    @Override
    public String visit(Swaption swaption) {
        return "A swaption (IR 3(4))" + whose("Buyer", swaption.option().buyer());
    }

    @Override
    public String visit(FxForward fxForward) {
        return "An exchange of currencies (FX 3(1))" + whose("Buyer", fxForward.buyer());
    }

    @Override
    public String visit(FxSwap fxSwap) {
        return "Two opposite exchanges of currencies (FX 3(1))" + whose("first Buyer", fxSwap.buyer());
    }

    @Override
    public String visit(Ndf ndf) {
        return "A non-deliverable forward (FX 3(2))" + whose("Buyer", ndf.buyer());
    }

    @Override
    public String visit(FxOption fxOption) {
        return "A currency option (FX 3(3), 3(4))"
                + whose("Buyer", fxOption.option().buyer());
    }

    @Override
    public String visit(Repo repo) {
        return "A Repurchase Transaction (MA 1(3))" + whose("Buyer", repo.buyer());
    }

    @Override
    public String visit(SecuritiesLoan securitiesLoan) {
        return "A Securities Loan (MA 1(3))" + whose("Borrower", securitiesLoan.borrower());
    }

    @Override
    public String visit(Unmodelled unmodelled) {
        return "Only a quotation can value " + unmodelled.what() + " (MA 1(3)).";
    }

    private static String whose(String role, Party party) {
        return ", whose " + role + (party == Party.US ? " we are." : " they are.");
    }
}
