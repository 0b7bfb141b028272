package io.margrave.input.market;

import static io.margrave.input.market.MarketColumns.DATE;

import io.margrave.basics.Calendars;
import io.margrave.basics.code.MarketCode;
import io.margrave.input.job.InputKind;
import io.margrave.input.table.Column;
import io.margrave.input.table.Schema;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** {@code holidays}: one-off closures, holidays that are cancelled, and the days of centres that are not built in. */
final class HolidayTable {
    private static final Column CALENDAR = Column.of("calendar");
    private static final Column OPEN = Column.of("open");

    static final Schema SCHEMA = Schema.of("holidays").required(CALENDAR, DATE).optional(OPEN);

    private record Key(String calendar, LocalDate date) {}

    private HolidayTable() {}

    static Calendars read(Loading loading) {
        Distinct<Key, Calendars.Holiday> holidays = new Distinct<>("the same calendar and date");
        loading.read(InputKind.HOLIDAYS, SCHEMA, row -> {
            Key key = new Key(row.parsed(CALENDAR, Calendars::builtInOrNewName), row.date(DATE));
            boolean open = row.has(OPEN) && row.yesNo(OPEN);
            holidays.put(key, new Calendars.Holiday(key.calendar(), key.date(), open), row);
        });
        warnOfOwnCentres(loading, holidays.values());
        return Calendars.with(holidays.values());
    }

    /** A mistyped code makes a centre too, and a list that has run out leaves only weekends. */
    private static void warnOfOwnCentres(Loading loading, List<Calendars.Holiday> holidays) {
        Map<String, LocalDate> lastDays = new TreeMap<>();
        for (Calendars.Holiday holiday : holidays) {
            if (!Calendars.isBuiltIn(holiday.calendar())) {
                lastDays.merge(holiday.calendar(), holiday.date(), (one, other) -> one.isAfter(other) ? one : other);
            }
        }
        lastDays.forEach((centre, last) -> loading.warnings()
                .add(
                        MarketCode.OWN_CALENDAR,
                        centre
                                + " is not a built-in centre, so it is shut only at weekends and on the days in holidays,"
                                + " which end on " + last + ". If you meant a built-in one, mend the code."));
    }
}
