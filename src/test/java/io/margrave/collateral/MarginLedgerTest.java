package io.margrave.collateral;

import static io.margrave.margin.Day.plain;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.margin.Day;
import io.margrave.margin.DeskTest;
import io.margrave.margin.Instruction;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ledger opens on Monday 11 May 2026. A million earns 100 a day, and a transfer takes one Business Day. */
@SuppressWarnings("NullAway.Init")
class MarginLedgerTest extends DeskTest {
    private static final String MONDAYS_CALL = "call_date=2026-05-11 ";
    private LedgerDesk ledger;

    @BeforeEach
    void open() {
        desk.job("ledger-from: 2026-05-11")
                .agreement("cash_interest_rate=3.6% transfer_days=1 minimum_transfer=50000")
                .derivative("5000000");
        ledger = new LedgerDesk(desk);
    }

    private static String position(Day day) {
        return "held " + plain(day.figures().marginBalance()) + ", pending "
                + plain(day.figures().pending());
    }

    private void bond(String maturity) {
        desk.row(
                        "securities",
                        "security_id=BOND kind=BOND currency=CZK coupon=3.6% coupon_frequency=1Y day_count=30E/360 maturity_date="
                                + maturity)
                .row("prices", "security_id=BOND price=100 accrued=0")
                .row("eligibility", "asset=BOND");
    }

    @Test
    void aRowThatComesLateEarnsFromItsOwnDateAndIsBookedOnce() {
        ledger.run("2026-05-11");
        assertThat(position(ledger.run("2026-05-13"))).isEqualTo("held 0, pending 5000000");
        desk.row("settlements", MONDAYS_CALL + "date=2026-05-12 quantity=2000000");

        assertThat(position(ledger.run("2026-05-14"))).isEqualTo("held 2000400, pending 3000000");
        assertThat(position(ledger.run("2026-05-15"))).isEqualTo("held 2000600, pending 3000000");
    }

    @Test
    void aFileThatIsWrittenAfreshEachDayLosesNothing() {
        ledger.run("2026-05-11");
        desk.row("settlements", MONDAYS_CALL + "date=2026-05-12 quantity=2000000");
        ledger.run("2026-05-12");
        desk.clear("settlements").row("settlements", MONDAYS_CALL + "date=2026-05-13 quantity=2000000");

        Day day = ledger.run("2026-05-13");
        assertThat(position(day)).isEqualTo("held 4000200, pending 1000000");
        assertThat(day.warningCodes()).contains("SETTLEMENT_CHANGED");
    }

    @Test
    void anEditedRowHoldsTheAgreementUntilItIsPutBack() {
        ledger.run("2026-05-11");
        desk.row("settlements", MONDAYS_CALL + "date=2026-05-12 quantity=2000000");
        ledger.run("2026-05-12");
        desk.tables.of("settlements").get(0).put("quantity", "2500000");

        assertThat(ledger.run("2026-05-13").rejected()).containsExactly("settlements.csv:2 SETTLEMENT_CHANGED");
        assertThat(ledger.run("2026-05-14").call()).isEqualTo("HELD");
        desk.tables.of("settlements").get(0).put("quantity", "2000000");
        assertThat(position(ledger.run("2026-05-15"))).isEqualTo("held 2000600, pending 3000000");
    }

    @Test
    void aLateFailureTakesBackWhatWasAssumed() {
        desk.job("assume-settled: true");
        ledger.run("2026-05-11");
        assertThat(position(ledger.run("2026-05-13"))).isEqualTo("held 5000500, pending 0");
        desk.row("settlements", MONDAYS_CALL + "date=2026-05-12 status=FAILED");
        assertThat(position(ledger.run("2026-05-14"))).isEqualTo("held 0, pending 5000000");
        desk.row("settlements", MONDAYS_CALL + "date=2026-05-15");
        assertThat(position(ledger.run("2026-05-18"))).isEqualTo("held 5001500, pending 0");
    }

    @Test
    void anotherAssetCountsByItsValue() {
        bond("2029-01-15");
        desk.tables.of("eligibility").get(0).put("valuation_percentage", "90%");
        ledger.run("2026-05-11");
        desk.row("settlements", MONDAYS_CALL + "date=2026-05-12 asset=BOND quantity=5000000");

        assertThat(position(ledger.run("2026-05-12"))).isEqualTo("held 4500000, pending 500000");
    }

    @Test
    void aCallUnderReviewIsNotMadeButWhatWasSettledStands() {
        desk.row("settlements", "date=2026-05-11 provider=THEM asset=CZK quantity=1000000");
        ledger.run("2026-05-11", true);

        Day day = ledger.run("2026-05-12");
        assertThat(position(day)).isEqualTo("held 1000100, pending 0");
        assertThat(day.call()).isEqualTo("CALL 3999900");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCouponIsInstructedOnceAndOwedUntilItIsPaid(boolean reviewed) {
        bond("2029-05-12");
        desk.held("US", "BOND", "10000000")
                .row("settlements", "date=2026-05-11 provider=THEM asset=BOND quantity=1000000")
                .revalue("11396000");
        desk.tables.of("agreements").get(0).put("minimum_transfer", "500000");
        ledger.run("2026-05-11");

        List<Instruction> given =
                new ArrayList<>(ledger.run("2026-05-12", reviewed).instructions());
        Day next = ledger.run("2026-05-13");
        given.addAll(next.instructions());
        assertThat(given).map(Day::leg).containsExactly("US DISTRIBUTION 396000 CZK = 396000");
        assertThat(plain(next.figures().amountsDue())).isEqualTo("-396000");
        desk.row("settlements", "date=2026-05-14 instruction_id=" + given.get(0).id());
        assertThat(plain(ledger.run("2026-05-14").figures().amountsDue())).isEqualTo("0");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void soIsOneOnTheBondsOfARepo(boolean reviewed) {
        bond("2029-05-12");
        desk.clear("trades")
                .clear("quotations")
                .row(
                        "trades",
                        "trade_id=R product=REPO side=SELL security_id=BOND quantity=1000000 currency=CZK purchase_price=1000000 repo_rate=0 margin_ratio=100% start_date=2026-05-01");
        ledger.run("2026-05-11");

        List<String> legs = new ArrayList<>(ledger.run("2026-05-12", reviewed).legs());
        legs.addAll(ledger.run("2026-05-13").legs());
        assertThat(legs).containsExactly("THEM DISTRIBUTION 36000 CZK = 36000");
    }

    @Test
    void aMaturedBondIsCashThatEarnsInterest() {
        bond("2026-05-12");
        desk.held("US", "BOND", "5000000");
        ledger.run("2026-05-11");
        desk.clear("prices");

        Day day = ledger.run("2026-05-14");
        assertThat(position(day)).isEqualTo("held 5001000, pending 0");
        assertThat(plain(day.figures().amountsDue())).isEqualTo("-180000");
    }

    @Test
    void theMonthsStatementAddsUpToItsPaymentAndLateNewsIsMadeGood() {
        desk.row("collateral", "holder=US asset=CZK quantity=5000000 interest_from=2026-05-11");
        ledger.run("2026-05-11");

        assertThat(ledger.run("2026-05-29").legs()).containsExactly("US INTEREST 10500 CZK = 10500");
        assertThat(ledger.last().interestStatement()).hasSize(21).allSatisfy(day -> assertThat(day.interest())
                .isEqualByComparingTo("500"));
        desk.row("settlements", "call_date=2026-05-29 date=2026-06-01");
        assertThat(plain(ledger.run("2026-06-02").holding().interest())).isEqualTo("500");
        // Two days on five million, and four on a million of which nobody knew.
        desk.row("settlements", "date=2026-05-30 provider=THEM asset=CZK quantity=1000000");
        assertThat(plain(ledger.run("2026-06-03").holding().interest())).isEqualTo("1400");
    }

    @ParameterizedTest
    @CsvSource({"'', 3000000, 0", "quantity=1000000, 1000000, 2000000"})
    void marginInTransitGoesBackOnceItHasCome(String part, String returned, String pending) {
        ledger.run("2026-05-11");
        desk.revalue("2000000");
        assertThat(ledger.run("2026-05-12").legs()).containsExactly("US RETURN 3000000 CZK = 3000000");
        desk.row("settlements", MONDAYS_CALL + "date=2026-05-13")
                .row("settlements", "call_date=2026-05-12 date=2026-05-13 " + part);

        Day day = ledger.run("2026-05-13");
        assertThat(day.holding().quantity()).isEqualByComparingTo("" + (5_000_000 - Integer.parseInt(returned)));
        assertThat(plain(day.figures().pending().negated())).isEqualTo(pending);
    }

    /** The model is a list of dated payments. Rows come in part and up to three runs late. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void whatIsHeldIsWhatWasPaidWithInterestOnIt(long seed) {
        record Payment(LocalDate date, LocalDate known, long amount) {}
        Random random = new Random(seed);
        List<Payment> payments = new ArrayList<>();
        desk.tables.of("agreements").get(0).put("minimum_transfer", "900000000");
        for (LocalDate date : LocalDate.parse("2026-05-11")
                .datesUntil(LocalDate.parse("2026-05-28"))
                .toList()) {
            payments.add(new Payment(
                    date,
                    date.plusDays(payments.isEmpty() ? 0 : random.nextInt(4)),
                    10_000L * (payments.isEmpty() ? 500 : 2 * random.nextInt(200) - 201)));
            long balance = 0;
            long interest = 0;
            for (Payment paid : payments) {
                if (paid.known().equals(date)) {
                    desk.row(
                            "settlements",
                            "date=" + paid.date() + " asset=CZK quantity=" + Math.abs(paid.amount()) + " provider="
                                    + (paid.amount() > 0 ? "THEM" : "US"));
                }
                if (!paid.known().isAfter(date)) {
                    balance += paid.amount();
                    interest += paid.amount()
                            / 10_000
                            * (date.toEpochDay() - paid.date().toEpochDay());
                }
            }
            assertThat(plain(ledger.run(date.toString()).figures().marginBalance()))
                    .isEqualTo("" + (balance + interest));
            assertThat(ledger.movements().stream()
                            .mapToLong(entry -> entry.quantity().longValueExact()
                                    * entry.holder().sign())
                            .sum())
                    .isEqualTo(balance);
        }
    }
}
