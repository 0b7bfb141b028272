package io.margrave.collateral;

import io.margrave.basics.Warnings;
import io.margrave.margin.CashInterest;
import io.margrave.market.Market;
import java.time.LocalDate;

/**
 * What the groups' ledgers share on one date.
 *
 * @param from the date of the opening balance, at its start
 */
public record LedgerDay(
        Market market, CashInterest interest, LocalDate from, boolean assumeSettled, Warnings warnings) {
    LocalDate today() {
        return market.date();
    }
}
