package io.margrave.collateral;

import io.margrave.margin.CashInterest;
import java.time.LocalDate;
import io.margrave.market.Market;
import io.margrave.basics.Warnings;

/**
 * What the groups' ledgers share on one date.
 *
 * @param from the date of the opening balance, at its start
 */
public record LedgerDay(Market market, CashInterest interest, LocalDate from, boolean assumeSettled, Warnings warnings) {
    LocalDate today() {
        return market.date();
    }
}
