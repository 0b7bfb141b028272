package io.margrave.collateral;

import static io.margrave.margin.Day.plain;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Party;
import io.margrave.margin.Day;
import io.margrave.margin.DeskTest;
import io.margrave.margin.Quantity;
import java.math.BigDecimal;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("NullAway.Init")
class DisputesTest extends DeskTest {
    private LedgerDesk dates;

    @BeforeEach
    void carryForward() {
        dates = new LedgerDesk(desk.job("carry-forward: true").agreement("dispute_tolerance=10 transfer_days=1"));
    }

    private String disputes() {
        return dates.disputes().stream()
                .map(dispute -> dispute.raisedBy() + " " + plain(dispute.amount()) + " for " + dispute.businessDays())
                .collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @CsvSource({
        "-100, 90, CALL -90, ''",
        "-100, 110, CALL -110, ''",
        "-100, 111, CALL -100, US 11 for 0",
        "0, 50, FLAT 0, US 50 for 0",
        "100, 5, CALL 100, US 5 for 0",
        "-100, 0, CALL -100, ''"
    })
    void weAgreeUpToOurFigureAndTheTolerance(String value, String asked, String call, String disputes) {
        desk.derivative(value).row("their-calls", "date=2026-05-11 amount=" + asked);

        assertThat(dates.run("2026-05-11").call()).isEqualTo(call);
        assertThat(disputes()).isEqualTo(disputes);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-05-18, 5, false, false",
        "2026-05-19, 6, true, false",
        "2026-06-01, 15, true, false",
        "2026-06-02, 16, true, true"
    })
    void aDisputeAgesByBusinessDays(String date, int days, boolean pastFive, boolean reportable) {
        // EUR 15,000,001.
        desk.derivative("0")
                .row("fx-rates", "pair=EUR/CZK rate=25")
                .row("their-calls", "date=2026-05-11 amount=375000025");
        dates.run("2026-05-11");
        dates.run(date);

        assertThat(disputes()).isEqualTo("US 375000025 for " + days);
        assertThat(dates.disputes().get(0).isPastFiveDays()).isEqualTo(pastFive);
        assertThat(dates.disputes().get(0).reportable()).isEqualTo(reportable);
    }

    @Test
    void ourDisputedCallIsMadeAgainAndCarriedUntilItIsMet() {
        desk.derivative("100");
        dates.run("2026-05-11");
        desk.row("settlements", "call_date=2026-05-11 date=2026-05-12 status=DISPUTED");

        assertThat(dates.run("2026-05-12").call()).isEqualTo("CALL 100");
        dates.run("2026-05-13");
        assertThat(disputes()).isEqualTo("THEM 100 for 1");
        desk.row("settlements", "call_date=2026-05-12 date=2026-05-14").held("US", "CZK", "100");
        Day met = dates.run("2026-05-14");
        assertThat(met.call()).isEqualTo("FLAT 0");
        assertThat(disputes()).isEmpty();
        assertThat(dates.last().settledSince(met.only().exposure().key()))
                .containsExactly(new Quantity(Party.US, "CZK", new BigDecimal("100.00")));
    }
}
