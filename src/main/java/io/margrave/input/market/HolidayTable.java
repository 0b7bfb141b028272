package io.margrave.input.market;

import static io.margrave.input.market.MarketColumns.DATE;

import io.margrave.basics.Calendars;
import io.margrave.input.job.InputKind;
import io.margrave.input.table.Column;
import io.margrave.input.table.Schema;
import java.time.LocalDate;

/** {@code holidays}: one-off closures, and holidays that are cancelled. */
final class HolidayTable {
    private static final Column CALENDAR = Column.of("calendar");
    private static final Column OPEN = Column.of("open");

    static final Schema SCHEMA = Schema.of("holidays").required(CALENDAR, DATE).optional(OPEN);

    private record Key(String calendar, LocalDate date) {}

    private HolidayTable() {}

    static Calendars read(Loading loading) {
        Distinct<Key, Calendars.Holiday> holidays = new Distinct<>("the same calendar and date");
        loading.read(InputKind.HOLIDAYS, SCHEMA, row -> {
            Key key = new Key(row.parsed(CALENDAR, Calendars::centreName), row.date(DATE));
            boolean open = row.has(OPEN) && row.yesNo(OPEN);
            holidays.put(key, new Calendars.Holiday(key.calendar(), key.date(), open), row);
        });
        return Calendars.with(holidays.values());
    }
}
