package io.margrave.collateral;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.margin.Day;
import io.margrave.margin.Desk;
import io.margrave.margin.Instruction;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IsdaLedgerTest {
    @TempDir
    Path folder;

    private Desk isda(String cells) {
        return new Desk(folder)
                .agreement("margin_terms=ISDA transfer_days=1 " + cells)
                .job("ledger-from: 2026-05-11");
    }

    private static List<String> held(Day day) {
        return day.only().collateral().stream()
                .map(line -> line.holder() + " "
                        + line.quantity().stripTrailingZeros().toPlainString() + " " + line.asset())
                .toList();
    }

    @Test
    void anOverdueCallIsMadeAgainAndWhatComesTwiceGoesBack() {
        Desk desk = isda("").derivative("500");
        LedgerDesk ledger = new LedgerDesk(desk);
        assertThat(ledger.run("2026-05-11").call()).isEqualTo("CALL 500");
        assertThat(ledger.run("2026-05-12").call()).isEqualTo("FLAT 0");

        Day late = ledger.run("2026-05-13");
        assertThat(late.call()).isEqualTo("CALL 500");
        assertThat(late.warnings()).anyMatch(warning -> warning.message().contains("may move twice"));

        desk.row("settlements", "date=2026-05-14 call_date=2026-05-11")
                .row("settlements", "date=2026-05-14 call_date=2026-05-13");
        assertThat(ledger.run("2026-05-14").legs()).containsExactly("US RETURN 500 CZK = 500");
    }

    @Test
    void anOverdueReturnIsCalledAgainFromTheSameHolding() {
        LedgerDesk ledger = new LedgerDesk(isda("").derivative("0")
                .share("S", "10", "")
                .row("eligibility", "asset=S")
                .held("THEM", "S", "30"));

        assertThat(ledger.run("2026-05-11").legs()).containsExactly("THEM RETURN 30 S = 300");
        assertThat(ledger.run("2026-05-12").legs()).isEmpty();
        assertThat(ledger.run("2026-05-13").legs()).containsExactly("THEM RETURN 30 S = 300");
    }

    @Test
    void aBalanceTooSmallToReturnStaysBesideADelivery() {
        LedgerDesk ledger = new LedgerDesk(isda("rounding=100 transfer_days=2")
                .job("assume-settled: true")
                .derivative("500")
                .held("THEM", "CZK", "30"));

        assertThat(ledger.run("2026-05-11").legs()).containsExactly("THEM DELIVER 500 CZK = 500");
        assertThat(ledger.run("2026-05-12").legs()).isEmpty();
        Day settled = ledger.run("2026-05-13");
        assertThat(settled.legs()).isEmpty();
        assertThat(held(settled)).containsExactly("US 500 CZK", "THEM 30 CZK");
    }

    @Test
    void twoReturnsThatNetToNothingAreNotRepeatedUntilOverdueAndThenWithAWarning() {
        LedgerDesk ledger = new LedgerDesk(
                isda("").derivative("100").held("US", "CZK", "150").held("THEM", "CZK", "50"));

        assertThat(ledger.run("2026-05-11").legs()).hasSize(2);
        assertThat(ledger.run("2026-05-12").legs()).isEmpty();
        Day late = ledger.run("2026-05-13");
        assertThat(late.legs()).hasSize(2);
        assertThat(late.warnings()).anyMatch(warning -> warning.message().contains("may move twice"));
    }

    @Test
    void callsAreCarriedWithoutTheLedgerToo() {
        Desk desk = new Desk(folder)
                .agreement("margin_terms=ISDA transfer_days=2")
                .job("carry-forward: true")
                .derivative("100")
                .held("US", "CZK", "150")
                .held("THEM", "CZK", "70");
        LedgerDesk days = new LedgerDesk(desk);
        assertThat(days.run("2026-05-11").call()).isEqualTo("CALL 20");
        assertThat(days.run("2026-05-12").call()).isEqualTo("FLAT 0");

        desk.row("settlements", "date=2026-05-13 call_date=2026-05-11")
                .clear("collateral")
                .held("US", "CZK", "100");
        assertThat(days.run("2026-05-13").call()).isEqualTo("FLAT 0");
    }

    @Test
    void aBondMovesToTheNextBandAsItAges() {
        LedgerDesk ledger = new LedgerDesk(isda("minimum_transfer=100")
                .derivative("980")
                .row("securities", "security_id=BOND kind=BOND currency=CZK coupon=0 maturity_date=2027-05-12")
                .row("prices", "security_id=BOND price=100")
                .row("eligibility", "maturity_up_to=1Y valuation_percentage=99%")
                .row("eligibility", "maturity_over=1Y valuation_percentage=98%")
                .held("US", "BOND", "1000"));

        assertThat(Day.plain(ledger.run("2026-05-11").holding().marginValue())).isEqualTo("980");
        assertThat(Day.plain(ledger.run("2026-05-12").holding().marginValue())).isEqualTo("990");
    }

    @Test
    void aDisputeIsCarriedUntilNothingIsCalled() {
        Desk desk = isda("").derivative("500");
        LedgerDesk ledger = new LedgerDesk(desk);
        ledger.run("2026-05-11");
        desk.row("settlements", "date=2026-05-12 call_date=2026-05-11 quantity=300")
                .row("settlements", "date=2026-05-12 call_date=2026-05-11 status=DISPUTED");

        assertThat(ledger.run("2026-05-12").call()).isEqualTo("CALL 200");
        desk.revalue("450");
        assertThat(ledger.run("2026-05-14").call()).isEqualTo("CALL 150");
        assertThat(ledger.disputes())
                .extracting(dispute -> Day.plain(dispute.amount()))
                .containsExactly("150");
        desk.revalue("300");
        ledger.run("2026-05-18");
        assertThat(ledger.disputes()).isEmpty();
    }

    /** The model settles each transfer at once, so it knows nothing of what is pending. */
    @ParameterizedTest
    @CsvSource({"1, 1", "2, 2", "3, 3", "4, 2"})
    void theCallsOfAMonthAreThoseOfAPlainModel(long seed, int transferDays) {
        Random random = new Random(seed);
        long[] held = {random.nextInt(900), random.nextInt(900)};
        long[] threshold = {100L * random.nextInt(3), 100L * random.nextInt(3)};
        long[] minimum = {50L * random.nextInt(3), 50L * random.nextInt(3)};
        Desk desk =
                isda("rounding=20 independent_amount_us=30 transfer_days=%d threshold_us=%d threshold_them=%d minimum_transfer_us=%d minimum_transfer_them=%d"
                                .formatted(transferDays, threshold[0], threshold[1], minimum[0], minimum[1]))
                        .job("assume-settled: true")
                        .derivative("0")
                        .held("US", "CZK", "" + held[0])
                        .held("THEM", "CZK", "" + held[1]);
        LedgerDesk ledger = new LedgerDesk(desk);
        long value = 0;
        for (LocalDate date : LocalDate.parse("2026-05-11")
                .datesUntil(LocalDate.parse("2026-06-13"))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .toList()) {
            value = random.nextInt(4) == 0 ? value : random.nextInt(1600) - 800;
            long call = 0;
            for (int party = 0; party < 2; party++) {
                int sign = 1 - 2 * party;
                long gap = Math.max(0, sign * (value + 30) - threshold[party]) - held[party];
                long moved =
                        Math.abs(gap) < minimum[gap > 0 ? 1 - party : party] ? 0 : 20 * (long) Math.ceil(gap / 20.0);
                held[party] += moved;
                call += sign * moved;
            }
            desk.revalue("" + value);
            Day day = ledger.run(date.toString());

            assertThat(Day.plain(day.only().exposure().callAmount()))
                    .as("%s", date)
                    .isEqualTo("" + call);
            assertThat(day.instructions().stream()
                            .map(Instruction::receivedByUs)
                            .mapToLong(money -> money.minorUnits())
                            .sum())
                    .isEqualTo(100 * call);
        }
    }
}
