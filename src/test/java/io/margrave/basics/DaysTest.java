package io.margrave.basics;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DaysTest {
    @Test
    void everyDayHasTheMonthAndNumberThatJavaGivesIt() {
        assertThat(IntStream.range(0, Days.SLOTS).map(Days::inSlot).filter(day -> {
                    LocalDate date = LocalDate.ofEpochDay(day);
                    return Days.month(day) != date.getYear() * 12 + date.getMonthValue() - 1
                            || Days.dayOfMonth(day) != date.getDayOfMonth()
                            || Days.of(date) != day;
                }))
                .isEmpty();
    }
}
