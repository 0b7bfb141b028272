package io.margrave.margin;

import static io.margrave.margin.Day.plain;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MA 2(4). On 3,600,000 at Actual/360, each per cent is 100 a day. */
class CashInterestTest extends DeskTest {
    private static final String CASH = "holder=US quantity=3600000 ";
    private static final String NO_CALL = " threshold_us=999999999 threshold_them=999999999";

    private void fixings(String index, String... dateEqualsRate) {
        for (String fixing : dateEqualsRate) {
            desk.row("fixings", "index=" + index + " date=" + fixing.replace("=", " rate="));
        }
    }

    private String accrued() {
        return plain(desk.derivative("0").run().holding().interest());
    }

    @ParameterizedTest
    @CsvSource({"2%, '', 1600", "2%, 2026-03-30, 2000", "2%, 2026-04-09, 0", "2%, 2026-05-01, 0", "-0.5%, '', -400"})
    void anAgreedRateRunsFromTheFirstUnpaidDayUpToToday(String rate, String from, String interest) {
        desk.agreement("cash_interest_rate=" + rate).row("collateral", CASH + "asset=CZK interest_from=" + from);

        assertThat(accrued()).isEqualTo(interest);
    }

    @ParameterizedTest
    @CsvSource({"CZK, CZK-CZEONIA", "EUR, EUR-ESTR", "USD, USD-SOFR"})
    void byDefaultItIsTheInterbankRateLessATenthAndAHolidayTakesTheFixingBefore(String currency, String index) {
        desk.on("2026-04-14")
                .agreement("cash_interest_rate= base_currency=" + currency)
                .row("collateral", CASH + "interest_from=2026-04-11 asset=" + currency);
        fixings(index, "2026-04-10=3.1%", "2026-04-13=2.1%", "2026-04-14=9%");

        assertThat(plain(desk.run().holding().interest())).isEqualTo("" + (300 + 300 + 200));
    }

    /** 13,359,000 at 1% is 366 a day over 365 days, 365 a day over 366, and 371.083 over 360. */
    @ParameterizedTest
    @CsvSource({
        "ACT/365F, '', 1830",
        "ACT/360, '', 1855.42",
        "Actual/365, '', 1827",
        "ACT/360, cash_interest_day_count=ACT/365F, 1830",
        "ACT/365F, cash_interest_rate=2%, 3660"
    })
    void anAgreedDayCountGivesTheYear(String dayCount, String ownTerms, String interest) {
        desk.on("2028-01-04")
                .agreement("cash_interest_rate=1% cash_interest_day_count=" + dayCount)
                .row("eligibility", "asset=CZK " + ownTerms)
                .row("collateral", "holder=US asset=CZK quantity=13359000 interest_from=2027-12-30");

        assertThat(accrued()).isEqualTo(interest);
    }

    @Test
    void anAgreedDayCountComesBeforeThatOfTheIndex() {
        desk.agreement("cash_interest_rate= cash_interest_day_count=ACT/365F")
                .row("collateral", "holder=US asset=CZK quantity=3650000 interest_from=2026-04-08");
        fixings("CZK-CZEONIA", "2026-04-08=3.1%");

        assertThat(accrued()).isEqualTo("300");
    }

    @Test
    void anIndexBringsItsOwnBasisAndAppliesOnlyToItsOwnCurrency() {
        desk.agreement("cash_interest_rate= cash_interest_index=GBP-SONIA cash_interest_spread=0.5%")
                .row("fx-rates", "pair=GBP/CZK rate=28")
                .row("collateral", "holder=US asset=GBP quantity=3650000 interest_from=2026-04-08")
                .row("collateral", CASH + "asset=CZK interest_from=2026-04-08");
        fixings("GBP-SONIA", "2026-04-08=4%");
        fixings("CZK-CZEONIA", "2026-04-08=3%");

        assertThat(desk.run().only().collateral())
                .extracting(line -> line.interest().toString())
                .containsExactlyInAnyOrder("GBP 450.00", "CZK 350.00");
    }

    @ParameterizedTest
    @CsvSource({
        "cash_interest_rate=1%, 100",
        "cash_interest_spread=0, 300",
        "cash_interest_index=CZK-CZEONIA, 290",
        "'', 200"
    })
    void aCurrencysOwnTermsComeBeforeTheAgreements(String terms, String interest) {
        desk.agreement("cash_interest_rate=2%")
                .row("eligibility", "asset=CZK " + terms)
                .row("collateral", CASH + "asset=CZK interest_from=2026-04-08");
        fixings("CZK-CZEONIA", "2026-04-08=3%");

        assertThat(accrued()).isEqualTo(interest);
    }

    @Test
    void aDisruptedDayTakesTheFixingBefore() {
        desk.agreement("cash_interest_rate=")
                .row("collateral", CASH + "asset=CZK interest_from=2026-04-07")
                .row("disruptions", "index=CZK-CZEONIA date=2026-04-08");
        fixings("CZK-CZEONIA", "2026-04-07=3.1%");

        assertThat(accrued()).isEqualTo("600");
    }

    @Test
    void itIsRoundedOnceAndAHalfGoesAwayFromZero() {
        // 100 × 0.225% × 8 / 360 = 0.005, though each day's is far less than a heller.
        desk.agreement("cash_interest_rate=0.225%").held("US", "CZK", "100");

        assertThat(accrued()).isEqualTo("0.01");
    }

    @Test
    void aMissingFixingOrRateHoldsTheGroup() {
        desk.agreement("cash_interest_rate=")
                .row("fx-rates", "pair=CHF/CZK rate=26")
                .row("collateral", CASH + "asset=CZK interest_from=2026-04-07")
                .held("US", "CHF", "5");
        fixings("CZK-CZEONIA", "2026-04-07=3%");
        Day day = desk.run();

        assertThat(day.call()).isEqualTo("HELD");
        assertThat(day.rejected())
                .containsExactly("collateral.csv:2 MISSING_FIXING", "collateral.csv:3 asset MISSING_INTEREST_TERMS");
    }

    @ParameterizedTest
    @CsvSource({
        "2%,  -5000, US INTEREST 2400 CZK = 1600; US RETURN 3400 CZK = 3400",
        "2%,  -1000, US INTEREST 2400 CZK = 1600",
        "-1%, -5000, THEM INTEREST 1200 CZK = 800; US RETURN 5800 CZK = 5800",
        "2%,   5000, THEM DELIVER 5000 CZK = 5000"
    })
    void itIsPaidWhenTheHolderMustTransferAndCountsTowardsThatCall(String rate, int call, String legs) {
        // Eight days have accrued, and twelve are paid, since the transfer is due on the 13th.
        int accrued = 800 * Integer.parseInt(rate.replace("%", ""));
        Day day = desk.agreement("cash_interest_rate=" + rate)
                .row("collateral", CASH + "asset=CZK")
                .derivative("" + (3_600_000 + accrued + call))
                .run();

        assertThat(day.call()).isEqualTo("CALL " + call);
        assertThat(String.join("; ", day.legs())).isEqualTo(legs);
    }

    @ParameterizedTest
    @CsvSource({
        "DAILY,   2026-05-28, '',         ''",
        "DAILY,   2026-05-29, 2026-06-02, US INTEREST 6200 CZK = 6200",
        "MONDAY,  2026-05-25, 2026-05-29, US INTEREST 6200 CZK = 6200",
        "MONDAY,  2026-05-29, '',         ''"
    })
    void theMonthsLastValuationDateInstructsItThroughTheMonthsLastDay(
            String dates, String date, String due, String legs) {
        Day day = desk.on(date)
                .agreement("cash_interest_rate=2% valuation_dates=" + dates + NO_CALL)
                .row("collateral", CASH + "asset=CZK")
                .derivative("0")
                .run();

        assertThat(String.join("; ", day.legs())).isEqualTo(legs);
        assertThat(day.instructions()).allSatisfy(interest -> {
            assertThat(interest.reason()).isEqualTo(Instruction.Reason.MONTH_END);
            assertThat(interest.interestThrough()).isEqualTo("2026-05-31");
            assertThat(interest.dueDate()).isEqualTo(due);
        });
    }

    @ParameterizedTest
    @CsvSource({"2026-05-27=9%, 1200", "2026-05-29=1.1%, 600"})
    void unpublishedDaysTakeTheLatestFixing(String otherFixing, String interest) {
        desk.on("2026-05-29")
                .agreement("cash_interest_rate=" + NO_CALL)
                .row("collateral", CASH + "asset=CZK interest_from=2026-05-28")
                .derivative("0");
        fixings("CZK-CZEONIA", "2026-05-28=3.1%", otherFixing);

        assertThat(desk.run().legs()).containsExactly("US INTEREST " + interest + " CZK = " + interest);
    }

    @Test
    void atMonthEndOnlyWhatHasAccruedCountsTowardsTheHoldersCall() {
        // 28 days have accrued. The transfer is due on 2 June, and takes 32.
        Day day = desk.on("2026-05-29")
                .agreement("cash_interest_rate=2%")
                .row("collateral", CASH + "asset=CZK")
                .derivative("3595600")
                .run();

        assertThat(day.call()).isEqualTo("CALL -10000");
        assertThat(day.legs()).containsExactly("US INTEREST 6400 CZK = 5600", "US RETURN 4400 CZK = 4400");
        assertThat(day.instructions()).extracting(Instruction::id).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "2026-04-01, 2026-04-07, A/DERIVATIVES RETURN_ALL -600",
        "2026-04-07, 2026-04-07, ''",
        "2026-04-01, 2026-04-10, A/DERIVATIVES RETURN_ALL -3600800"
    })
    void cashThatHasGoneBackIsOwedInterestUpToThatDay(String from, String returned, String calls) {
        desk.agreement("cash_interest_rate=1%")
                .row("collateral", CASH + "asset=CZK interest_from=" + from + " returned_on=" + returned);

        assertThat(String.join("", desk.run().calls())).isEqualTo(calls);
    }
}
