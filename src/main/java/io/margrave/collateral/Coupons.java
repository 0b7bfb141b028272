package io.margrave.collateral;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.basics.Real;
import io.margrave.basics.Refusal;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.MarginCode;
import io.margrave.margin.Distribution;
import io.margrave.market.Coupon;
import io.margrave.market.Security;
import io.margrave.trade.Delivery;
import io.margrave.trade.Product;
import io.margrave.trade.Repo;
import io.margrave.trade.SecuritiesLoan;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** The coupons that a bond's holder owes to the party that transferred it (MA 3). */
final class Coupons {
    private Coupons() {}

    /** Those dated after the day. Warns of a bond whose coupons are not known. */
    static List<Coupon.Due> after(LocalDate day, Security security, Warnings warnings) {
        if (security.kind() != Security.Kind.BOND) {
            return List.of();
        }
        try {
            return security.couponsAfter(day);
        } catch (Refusal unknown) {
            warnings.add(
                    MarginCode.COUPONS_UNKNOWN,
                    "The coupons of " + security.id()
                            + " are not known, so the ledger books none. Give its coupon terms in securities, or list them in amounts-due.");
            return List.of();
        }
    }

    /** A negative nominal, from a transfer that was reported late, turns it round. */
    static Distribution on(BigDecimal nominal, Party holder, Security bond, Coupon.Due coupon) {
        Money amount = Money.of(
                bond.currency(), Real.of(nominal).times(coupon.perHundred()).times(Real.ratio(1, 100)));
        return new Distribution(amount.signum() > 0 ? holder.other() : holder, amount.abs(), coupon.date());
    }

    /** Those after {@code since} and by today, of a repo or loan whose bonds were out on the eve of the ex-date. */
    static List<Distribution> of(Product product, LocalDate since, LedgerDay day) {
        if (product instanceof Repo repo) {
            return of(repo.delivery(), repo.buyer(), since, day);
        }
        return product instanceof SecuritiesLoan loan ? of(loan.delivery(), loan.borrower(), since, day) : List.of();
    }

    private static List<Distribution> of(Delivery delivery, Party holder, LocalDate since, LedgerDay day) {
        Security bond = day.market().securities().find(delivery.securityId()).orElse(null);
        if (bond == null) {
            return List.of();
        }
        boolean out = !delivery.hasEnded(since) && !delivery.start().isAfter(day.today());
        return after(since, bond, out ? day.warnings() : new Warnings()).stream()
                .filter(coupon -> !coupon.date().isAfter(day.today())
                        && delivery.isLive(coupon.exDate().minusDays(1)))
                .map(coupon -> on(delivery.quantity(), holder, bond, coupon))
                .filter(coupon -> !coupon.amount().isZero())
                .toList();
    }
}
