package io.margrave.input.margin;

import io.margrave.basics.code.FileCode;
import io.margrave.input.job.Spelling;
import io.margrave.input.table.Column;
import io.margrave.input.table.Row;
import io.margrave.margin.ValuationDates;
import java.time.DayOfWeek;
import java.util.Set;

/** Reads {@code valuation_dates}: DAILY, MONTH_END, weekdays, or dates. */
final class ValuationDatesCell {
    private static final int SHORTEST_WEEKDAY = 3;

    private ValuationDatesCell() {}

    static ValuationDates read(Row row, Column column) {
        String key = Spelling.key(row.text(column));
        if (key.equals("daily")) {
            return new ValuationDates.Daily();
        }
        if (key.equals("monthend")) {
            return new ValuationDates.MonthEnd();
        }
        return key.chars().anyMatch(Character::isDigit)
                ? new ValuationDates.Listed(Set.copyOf(row.list(column, MarginCells::date)))
                : new ValuationDates.Weekly(Set.copyOf(row.list(column, ValuationDatesCell::weekday)));
    }

    private static DayOfWeek weekday(Row row, Column column) {
        String key = Spelling.key(row.text(column));
        for (DayOfWeek day : DayOfWeek.values()) {
            if (key.length() >= SHORTEST_WEEKDAY && Spelling.key(day.name()).startsWith(key)) {
                return day;
            }
        }
        throw row.refusal(
                column,
                FileCode.BAD_KEYWORD,
                "is not known here. Use DAILY, MONTH_END, a weekday such as FRIDAY, or a list of weekdays or of dates.");
    }
}
