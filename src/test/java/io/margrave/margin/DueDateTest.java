package io.margrave.margin;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MA 2(2). Good Friday is 3 April 2026, and Easter Monday the 6th; 8 May is a holiday in Prague alone. */
class DueDateTest extends DeskTest {

    @ParameterizedTest
    @CsvSource({
        "2026-04-09, '',               '',                            2026-04-13",
        "2026-04-09, 10:59,            '',                            2026-04-10",
        "2026-04-09, 11:00,            '',                            2026-04-13",
        "2026-04-09, 2026-04-10T09:00, '',                            2026-04-13",
        "2026-04-10, 2026-04-11T09:00, '',                            2026-04-14",
        "2026-04-02, 10:00,            '',                            2026-04-07",
        "2026-05-07, '',               '',                            2026-05-12",
        "2026-05-07, '',               calendar=EUTA,                 2026-05-11",
        "2026-04-09, 09:00,            transfer_days=3,               2026-04-14",
        "2026-04-09, '',               transfer_days=1,               2026-04-10",
        "2026-04-09, '',               transfer_days=0,               2026-04-09",
        "2026-04-10, 2026-04-11T09:00, transfer_days=0,               2026-04-13",
        // 09:30 UTC is 10:30 in Prague's winter, and 11:30 in its summer.
        "2026-03-27, 2026-03-27T09:30Z, '',                           2026-03-30",
        "2026-03-30, 2026-03-30T09:30Z, '',                           2026-04-01",
        "2026-10-23, 2026-10-23T09:30Z, '',                           2026-10-27",
        "2026-10-26, 2026-10-26T09:30Z, '',                           2026-10-27"
    })
    void followsTheNotice(String date, String notice, String terms, LocalDate due) {
        desk.on(date).agreement(terms).derivative("100");
        if (!notice.isEmpty()) {
            desk.job("notice-time: '" + notice + "'");
        }
        Day day = desk.run();

        assertThat(day.only().exposure().dueDate()).isEqualTo(due);
        assertThat(day.instructions()).extracting(Instruction::dueDate).containsExactly(due);
    }

    @Test
    void aOneOffClosureCounts() {
        desk.agreement("").derivative("100").row("holidays", "calendar=CZPR date=2026-04-10");

        assertThat(desk.run().only().exposure().dueDate()).isEqualTo("2026-04-14");
    }
}
