package io.margrave.basics;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.ReferenceDataId;
import com.opengamma.strata.basics.ReferenceDataNotFoundException;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Strata's calendars by name, with the user's one-off closures and openings. */
public final class Calendars {
    private static final Calendars STANDARD = new Calendars(List.of());
    private static final Map<String, String> ALIASES = Map.of("TARGET", "EUTA", "TARGET2", "EUTA", "PRAGUE", "CZPR");

    /** Closes one centre on a date, or, if {@code open}, cancels its holiday. */
    public record Holiday(String calendar, LocalDate date, boolean open) {}

    private final Map<HolidayCalendarId, Map<LocalDate, Boolean>> changes = new HashMap<>();
    private final Map<String, BusinessCalendar> byName = new ConcurrentHashMap<>();
    private final ReferenceData referenceData = new Amended();

    private Calendars(List<Holiday> holidays) {
        for (Holiday holiday : holidays) {
            changes.computeIfAbsent(centre(holiday.calendar()), unused -> new HashMap<>())
                    .put(holiday.date(), holiday.open());
        }
    }

    public static Calendars standard() {
        return STANDARD;
    }

    public static Calendars with(List<Holiday> holidays) {
        return holidays.isEmpty() ? STANDARD : new Calendars(holidays);
    }

    /** The standard name of one centre. Refuses a name that is unknown, or joins several. */
    public static String centreName(String name) {
        return centre(name).getName();
    }

    private static HolidayCalendarId centre(String name) {
        String upper = name.strip().toUpperCase(Locale.ROOT);
        try {
            HolidayCalendarId id = HolidayCalendarId.of(ALIASES.getOrDefault(upper, upper));
            if (!HolidayCalendarId.isCompositeCalendar(id)) {
                return id.resolve(ReferenceData.standard()).getId();
            }
        } catch (IllegalArgumentException | ReferenceDataNotFoundException unknown) {
            // Refused below.
        }
        throw new Refusal(
                "UNKNOWN_CALENDAR",
                "'" + name
                        + "' is not the calendar of a known centre. Use a code such as CZPR, EUTA, USNY, USGS or GBLO.");
    }

    /** One centre, such as {@code CZPR}, or the days on which several are all open, such as {@code CZPR+EUTA}. */
    public BusinessCalendar named(String name) {
        BusinessCalendar known = byName.get(name);
        if (known != null) {
            return known;
        }
        HolidayCalendarId id = HolidayCalendarId.of("NoHolidays");
        for (String centre : name.split("[+|]", -1)) {
            id = id.combinedWith(centre(centre));
        }
        BusinessCalendar calendar = of(id);
        byName.put(name, calendar);
        return calendar;
    }

    public BusinessCalendar of(HolidayCalendarId id) {
        return byName.computeIfAbsent(id.getName(), name -> new BusinessCalendar(name, id.resolve(referenceData)));
    }

    /** These calendars, for Strata's index conventions and calibrator. */
    public ReferenceData referenceData() {
        return referenceData;
    }

    private final class Amended implements ReferenceData {
        @Override
        public <T> @Nullable T queryValueOrNull(ReferenceDataId<T> id) {
            T standard = ReferenceData.standard().queryValueOrNull(id);
            return standard instanceof HolidayCalendar calendar && changes.containsKey(calendar.getId())
                    ? id.getReferenceDataType().cast(new AmendedCalendar(calendar, changes.get(calendar.getId())))
                    : standard;
        }
    }

    private record AmendedCalendar(HolidayCalendar standard, Map<LocalDate, Boolean> open) implements HolidayCalendar {
        @Override
        public boolean isHoliday(LocalDate date) {
            Boolean changed = open.get(date);
            return changed == null ? standard.isHoliday(date) : !changed;
        }

        @Override
        public HolidayCalendarId getId() {
            return standard.getId();
        }
    }
}
