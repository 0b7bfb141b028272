package io.margrave.batch.carry;

import static io.margrave.margin.Day.plain;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.batch.carry.Runs.Run;
import io.margrave.margin.Day;
import io.margrave.margin.DeskTest;
import io.margrave.margin.Exposure;
import io.margrave.margin.Instruction;
import io.margrave.margin.Status;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Ten Business Days across a month end, through the {@code run} command. We have lent 1,000 shares until 7 May. Cash
 * Margin bears 3.6%, which is 0.01% a day, and a transfer must exceed 10,000. 1 and 8 May are holidays.
 */
class TenDaysIT extends DeskTest {

    @Test
    void callLateSettlementInterestReversalMaturityAndReturn() throws IOException {
        desk.job("carry-forward: true")
                .job("report: false")
                .agreement("grouping=ALL cash_interest_rate=3.6% minimum_transfer=10000")
                .row("securities", "security_id=SHARE kind=EQUITY currency=CZK")
                .row(
                        "trades",
                        "trade_id=LOAN product=SECURITIES_LOAN side=LEND security_id=SHARE quantity=1000"
                                + " start_date=2026-04-24 end_date=2026-05-07");

        Run firstCall = day("2026-04-24", 1000);
        expect(firstCall, Status.CALL, 0, 0, 1_000_000, "THEM DELIVER 1000000 CZK = 1000000 by 2026-04-28");

        // The call is pending, so only the rise of 5,000 is exposure. On its due date it is not yet late.
        expect(day("2026-04-27", 1005), Status.BELOW_MINIMUM, 0, 1_000_000, 5_000);
        Run dueDate = day("2026-04-28", 1000);
        expect(dueDate, Status.FLAT, 0, 1_000_000, 0);
        assertThat(plain(dueDate.figures().overdue())).isEqualTo("0");

        Run secondCall = day("2026-04-29", 1200);
        expect(secondCall, Status.CALL, 0, 1_000_000, 200_000, "THEM DELIVER 200000 CZK = 200000 by 2026-05-04");
        assertThat(plain(secondCall.figures().overdue())).isEqualTo("1000000");
        assertThat(secondCall.warnings()).contains("was due from THEM on 2026-04-28");

        // The first call is met two days late, on the month's last day, whose interest is instructed.
        met(firstCall, "2026-04-30");
        cash("quantity=1000000 interest_from=2026-04-30");
        Run monthEnd = day("2026-04-30", 1200);
        expect(monthEnd, Status.FLAT, 1_000_000, 200_000, 0, "US INTEREST 100 CZK = 100 by 2026-05-05");

        // The second call is met. April's interest is still owed, with three days of May's.
        met(secondCall, "2026-05-04");
        cash("quantity=1000000 interest_from=2026-04-30", "quantity=200000 interest_from=2026-05-04");
        expect(day("2026-05-04", 1200), Status.BELOW_MINIMUM, 1_200_000 + 4 * 100, 0, -400);

        // The price falls, so we give back, and May's interest so far goes towards it. Two more days are paid.
        met(monthEnd, "2026-05-05");
        cash("quantity=1000000", "quantity=200000 interest_from=2026-05-04");
        int interest = 4 * 100 + 20;
        int givenBack = 300_000 + interest;
        Run reversal = day("2026-05-05", 900);
        expect(
                reversal,
                Status.CALL,
                1_200_000 + interest,
                0,
                -givenBack,
                "US INTEREST 660 CZK = 420 by 2026-05-07",
                "US RETURN 300000 CZK = 300000 by 2026-05-07");
        expect(day("2026-05-06", 900), Status.BELOW_MINIMUM, 1_200_000 + interest + 120, -givenBack, -120);

        // The loan ends. All goes back, with five days' interest, none of which has accrued yet.
        met(reversal, "2026-05-07");
        cash("quantity=900000 interest_from=2026-05-07");
        Run maturity = day("2026-05-07", 900);
        expect(
                maturity,
                Status.RETURN_ALL,
                900_000,
                0,
                -900_000,
                "US INTEREST 450 CZK = 0 by 2026-05-12",
                "US RETURN 900000 CZK = 900000 by 2026-05-12");

        // It arrives a day late, whose interest is the last that we owe.
        met(maturity, "2026-05-13");
        cash("quantity=900000 returned_on=2026-05-13");
        expect(day("2026-05-13", 900), Status.RETURN_ALL, 90, 0, -90, "US INTEREST 90 CZK = 90 by 2026-05-15");
    }

    private Run day(String date, int price) {
        return Runs.run(desk.row("prices", "security_id=SHARE date=" + date + " price=" + price), date);
    }

    private void met(Run run, String date) throws IOException {
        for (Instruction instruction : run.instructions()) {
            desk.row("settlements", "instruction_id=" + instruction.id() + " date=" + date);
        }
    }

    private void cash(String... rows) {
        desk.clear("collateral");
        for (String row : rows) {
            desk.row("collateral", "holder=US asset=CZK " + row);
        }
    }

    private static void expect(Run run, Status status, int marginBalance, int pending, int netExposure, String... legs)
            throws IOException {
        assertThat(run.exitCode()).as(run.printed()).isZero();
        Exposure.Figures figures = run.figures();
        assertThat(run.exposure().status()).isEqualTo(status);
        assertThat(Stream.of(figures.marginBalance(), figures.pending(), figures.netExposure())
                        .map(Day::plain))
                .containsExactly("" + marginBalance, "" + pending, "" + netExposure);
        boolean transfers = status == Status.CALL || status == Status.RETURN_ALL;
        assertThat(plain(run.exposure().callAmount())).isEqualTo("" + (transfers ? netExposure : 0));
        assertThat(run.instructions().stream().map(leg -> Day.leg(leg) + " by " + leg.dueDate()))
                .containsExactly(legs);
    }

    /** 100 a day, from 1 April up to the day before the return is due: 12 days. */
    @Test
    void cashThatIsOnItsWayBackIsNotPaidFurtherInterestInAdvance() throws IOException {
        desk.job("ledger-from: 2026-04-09")
                .job("report: false")
                .agreement("grouping=ALL cash_interest_rate=3.6%")
                .held("US", "CZK", "1000000");

        assertThat(Runs.run(desk, "2026-04-09").instructions().stream().map(Day::leg))
                .containsExactly("US INTEREST 1200 CZK = 800", "US RETURN 1000000 CZK = 1000000");
        assertThat(Runs.run(desk, "2026-04-10").instructions()).isEmpty();
        assertThat(Runs.run(desk, "2026-04-13").instructions()).isEmpty();
    }
}
