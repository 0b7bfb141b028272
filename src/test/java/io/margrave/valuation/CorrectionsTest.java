package io.margrave.valuation;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Currency;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * IR 4(10). The period fixes at 3% on 26 March 2026, and is paid in advance on 31 March.
 * Corrections count for ten days, to 5 April.
 */
class CorrectionsTest {
    private static final double N = 100_000_000;
    private static final double T = 91 / 360d;
    private static final String LEG = "notional=100000000 index=CZK-PRIBOR-3M start_date=2026-03-30"
            + " end_date=2026-06-29 payment_dates=2026-03-31 frequency=TERM ";
    private static final Desk DESK = Desk.empty()
            .withFixings("CZK-PRIBOR-3M", "2026-03-26=3%")
            .withSetting("correction-windows: {CZK-PRIBOR-3M: 10}");

    private static Desk corrected(String... publishedAndRate) {
        return DESK.with(
                "fixings",
                "index,date,published,rate",
                "CZK-PRIBOR-3M,2026-03-26," + String.join("\nCZK-PRIBOR-3M,2026-03-26,", publishedAndRate));
    }

    /** The entitled party's cost of funds is 4% for us and 6% for them, over the nine days since the payment. */
    @ParameterizedTest
    @CsvSource({"3.36%, 0.0336, 0.04", "2.64%, 0.0264, 0.06"})
    void theDifferenceIsOwedWithInterest(String rate, double newRate, double costOfFunds) {
        Correction correction = only(corrected("2026-04-02," + rate).leg(LEG).pays(N * newRate * T));
        double difference = N * (newRate - 0.03) * T;

        Valued.assertRounds(N * 0.03 * T, correction.oldAmount());
        Valued.assertRounds(N * newRate * T, correction.newAmount());
        Valued.assertRounds(difference, correction.difference());
        Valued.assertRounds(difference * costOfFunds * 9 / 360, correction.interest());
        Valued.assertRounds(difference * (1 + costOfFunds * 9 / 360), correction.amountDue());
        // After Sunday 5 April and Easter Monday: 7 to 10, 13 to 17, 20 to 24, and 27.
        assertThat(correction.noticeDue()).isEqualTo("2026-04-27");
    }

    @ParameterizedTest
    @CsvSource({
        "the window's last day, 2026-04-05, 2026-04-09, 0.0336, 1",
        "outside the window, 2026-04-06, 2026-04-09, 0.03, 0",
        "published today, 2026-04-02, 2026-04-02, 0.0336, 1",
        "not yet published, 2026-04-02, 2026-04-01, 0.03, 0",
        "in time for the payment, 2026-03-31, 2026-04-09, 0.0336, 0"
    })
    void itCountsFromItsPublicationIfThatIsInTheWindow(
            String when, String published, String today, double rate, int count) {
        Valued leg = corrected(published + ",3.36%").on(today).leg(LEG).pays(N * rate * T);

        assertThat(leg.valuation().corrections()).as(when).hasSize(count);
    }

    @Test
    void theOldAmountIsWhatWasKnownOnThePaymentDate() {
        Correction correction = only(corrected("2026-03-27,3.1%", "2026-04-01,3.2%", "2026-04-02,3.3%")
                .leg(LEG));

        Valued.assertRounds(N * 0.031 * T, correction.oldAmount());
        Valued.assertRounds(N * 0.033 * T, correction.newAmount());
    }

    @Test
    void aCorrectionThatRoundingRemovesChangesNothing() {
        assertThat(corrected("2026-04-02,3.0004%").leg(LEG).valuation().corrections())
                .isEmpty();
    }

    @Test
    void aPaymentStillToComeSimplyUsesTheNewRate() {
        Valued leg = corrected("2026-04-02,3.36%").withCurve("CZK", 0.03).leg(LEG + "payment_dates=");

        assertThat(leg.pays(N * 0.0336 * T).valuation().corrections()).isEmpty();
    }

    @Test
    void onceSettledNothingIsDue() {
        Desk desk = corrected("2026-04-02,3.36%").with("settled-corrections", "trade_id,payment_date", "T1,2026-03-31");

        assertThat(only(desk.leg(LEG)).amountDue().isZero()).isTrue();
        assertThat(only(desk.leg(LEG + "trade_id=T2")).amountDue().signum()).isPositive();
    }

    @Test
    void aMissingCostOfFundsIsNeverZero() {
        assertThat(corrected("2026-04-02,3.36%").withoutCostOfFunds().refusalOfLeg(LEG))
                .hasMessageContaining("cost_of_funds_us");
    }

    @ParameterizedTest
    @CsvSource({"product=FRA side=SELL, -91000", "product=CAP side=BUY, 45500", "product=FLOOR side=BUY, -45500"})
    void itIsFoundForEveryProductWhateverTheRunListsAndAlsoBesideAQuotation(String product, double difference) {
        Desk desk = corrected("2026-04-02,3.36%").withRate("EUR/CZK", 25);
        String terms = LEG + "currency=CZK day_count=Actual/360 fixed_rate=3.18% " + product;
        Desk quoted = desk.with("quotations", "trade_id,currency,bid,offer", "T1,EUR,1,1");
        double due = difference * (1 + (difference > 0 ? 0.04 : 0.06) * 9 / 360) / 25;

        Valued.assertRounds(
                due,
                only(desk.value(terms, Currency.EUR, CashflowScope.NONE).isNotLive())
                        .amountDue());
        Valued.assertRounds(
                due, only(quoted.value(terms, Currency.EUR, CashflowScope.NONE)).amountDue());
    }

    @Test
    void oneDayOfAnOvernightPeriodMayBeCorrectedAlsoInASuccessor() {
        Correction correction = only(Desk.empty()
                .withFixings("EUR-ESTR", "2026-03-30=2% 2026-03-31=2% 2026-04-01=2%")
                .with("fixings", "index,date,published,rate", "EUR-ESTR,2026-03-31,2026-04-07,2.9%")
                .with("successors", "index,from_date,successor,spread", "EUR-EONIA,2022-01-03,EUR-ESTR,8.5bp")
                .withSetting("correction-windows: {EUR-ESTR: 10}")
                .withRate("EUR/CZK", 25)
                .leg("currency=EUR index=EUR-EONIA start_date=2026-03-30 end_date=2026-04-02 averaging=WEIGHTED"));

        Valued.assertRounds(10_000_000 * 0.009 / 360, correction.difference());
        assertThat(correction.fixingDate()).isEqualTo("2026-03-31");
    }

    @Test
    void aPaidPeriodThatNoCorrectionTouchesNeedsNoFixings() {
        String terms =
                LEG + "product=FRA side=BUY currency=CZK day_count=Actual/360 fixed_rate=3% start_date=2026-03-31";

        assertThat(corrected("2026-04-02,3.36%")
                        .value(terms, Currency.CZK, CashflowScope.REMAINING)
                        .valuation()
                        .corrections())
                .isEmpty();
    }

    private static Correction only(Valued valued) {
        assertThat(valued.valuation().corrections()).hasSize(1);
        return valued.valuation().corrections().get(0);
    }
}
