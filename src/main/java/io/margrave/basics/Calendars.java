package io.margrave.basics;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.ReferenceDataId;
import com.opengamma.strata.basics.ReferenceDataNotFoundException;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.date.HolidayCalendars;
import io.margrave.basics.code.MarketCode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Calendars by name: Strata's with our corrections, and on top of them the user's closures, openings and centres. */
public final class Calendars {
    private static final Calendars STANDARD = new Calendars(List.of());
    private static final Map<String, String> ALIASES = Map.of("TARGET", "EUTA", "TARGET2", "EUTA", "PRAGUE", "CZPR");

    /** Closes one centre on a date, or, if {@code open}, cancels its holiday. The centre may be a new one. */
    public record Holiday(String calendar, LocalDate date, boolean open) {}

    private final Map<HolidayCalendarId, Map<LocalDate, Boolean>> changes = new HashMap<>();
    private final Map<String, BusinessCalendar> byName = new ConcurrentHashMap<>();
    private final Map<HolidayCalendarId, HolidayCalendar> centres = new ConcurrentHashMap<>();
    private final ReferenceData referenceData = new Amended();

    private Calendars(List<Holiday> holidays) {
        for (Holiday holiday : holidays) {
            changes.computeIfAbsent(
                            HolidayCalendarId.of(builtInOrNewName(holiday.calendar())), unused -> new HashMap<>())
                    .put(holiday.date(), holiday.open());
        }
    }

    public static Calendars standard() {
        return STANDARD;
    }

    public static Calendars with(List<Holiday> holidays) {
        return holidays.isEmpty() ? STANDARD : new Calendars(holidays);
    }

    /** The standard name of one built-in centre. Refuses a name that is unknown, or joins several. */
    public static String centreName(String name) {
        return STANDARD.centre(name).getName();
    }

    /** As {@link #centreName}, but any code of four letters or digits, as FpML has them, can name a new centre. */
    public static String builtInOrNewName(String name) {
        String code = code(name);
        return code.matches("[A-Z]{2}[A-Z0-9]{2}") ? code : centreName(name);
    }

    /** Whether this standard name is of a centre whose holidays are known without the user's. */
    public static boolean isBuiltIn(String centre) {
        return ReferenceData.standard().containsValue(HolidayCalendarId.of(centre));
    }

    private static String code(String name) {
        String upper = name.strip().toUpperCase(Locale.ROOT);
        return ALIASES.getOrDefault(upper, upper);
    }

    private HolidayCalendarId centre(String name) {
        try {
            HolidayCalendarId id = HolidayCalendarId.of(code(name));
            if (!HolidayCalendarId.isCompositeCalendar(id)) {
                return id.resolve(referenceData).getId();
            }
        } catch (IllegalArgumentException | ReferenceDataNotFoundException unknown) {
            // Refused below.
        }
        throw new Refusal(
                MarketCode.UNKNOWN_CALENDAR,
                "'" + name
                        + "' is not the calendar of a known centre. Use a code such as CZPR, EUTA, USNY, USGS or GBLO,"
                        + " or list the centre's days in holidays under a code of four letters.");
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

    /** These calendars, for Strata's index conventions. */
    public ReferenceData referenceData() {
        return referenceData;
    }

    /** Null for a centre that neither Strata nor the user knows. */
    private @Nullable HolidayCalendar amended(HolidayCalendarId id) {
        HolidayCalendar standard = ReferenceData.standard().queryValueOrNull(id);
        Map<LocalDate, Boolean> users = changes.getOrDefault(id, Map.of());
        if (standard == null) {
            return users.isEmpty()
                    ? null
                    : new AmendedCalendar(id, HolidayCalendars.SAT_SUN, new CalendarCorrections(id.getName()), users);
        }
        CalendarCorrections ours = new CalendarCorrections(id.getName());
        return ours.isEmpty() && users.isEmpty() ? standard : new AmendedCalendar(id, standard, ours, users);
    }

    private final class Amended implements ReferenceData {
        @Override
        public <T> @Nullable T queryValueOrNull(ReferenceDataId<T> id) {
            return id instanceof HolidayCalendarId centre
                    ? id.getReferenceDataType().cast(centres.computeIfAbsent(centre, Calendars.this::amended))
                    : ReferenceData.standard().queryValueOrNull(id);
        }
    }

    private record AmendedCalendar(
            HolidayCalendarId id, HolidayCalendar standard, CalendarCorrections ours, Map<LocalDate, Boolean> users)
            implements HolidayCalendar {
        @Override
        public boolean isHoliday(LocalDate date) {
            Boolean open = users.containsKey(date) ? users.get(date) : ours.isOpen(date);
            return open == null ? standard.isHoliday(date) : !open;
        }

        @Override
        public HolidayCalendarId getId() {
            return id;
        }
    }
}
