package io.margrave.basics;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The days on which one centre differs from Strata's calendar. The data file gives its format and the reasons. */
final class CalendarCorrections {
    private static final List<String> LINES = read("calendar-corrections.txt");

    /** A day of each year, a day of each week, or the years in which the one is the other. */
    private record Rule(
            @Nullable DayOfWeek weekday, @Nullable MonthDay day, int firstYear, int lastYear, boolean open) {

        boolean covers(LocalDate date) {
            return date.getYear() >= firstYear
                    && date.getYear() <= lastYear
                    && (weekday == null
                            ? date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0
                            : date.getDayOfWeek() == weekday)
                    && (day == null || day.equals(MonthDay.from(date)));
        }
    }

    private final Map<LocalDate, Boolean> dates = new HashMap<>();
    private final List<Rule> rules = new ArrayList<>();

    /** Parses this centre's lines alone, so that a run pays only for the calendars that it uses. */
    CalendarCorrections(String centre) {
        for (String line : LINES) {
            if (line.startsWith(centre + " ")) {
                add(List.of(line.split(" ", -1)));
            }
        }
    }

    private void add(List<String> words) {
        boolean open = words.get(1).equals("open");
        if (!words.get(2).equals("every")) {
            words.subList(2, words.size()).forEach(date -> dates.put(LocalDate.parse(date), open));
            return;
        }
        String weekday = words.get(3);
        String day = words.get(4);
        rules.add(new Rule(
                weekday.equals("*") ? null : DayOfWeek.valueOf(weekday),
                day.equals("*") ? null : MonthDay.parse("--" + day),
                Integer.parseInt(words.get(5)),
                Integer.parseInt(words.get(6)),
                open));
    }

    boolean isEmpty() {
        return dates.isEmpty() && rules.isEmpty();
    }

    /** Null where Strata is right. */
    @Nullable
    Boolean isOpen(LocalDate date) {
        Boolean listed = dates.get(date);
        if (listed != null) {
            return listed;
        }
        for (Rule rule : rules) {
            if (rule.covers(date)) {
                return rule.open();
            }
        }
        return null;
    }

    private static List<String> read(String name) {
        try (InputStream in = Objects.requireNonNull(CalendarCorrections.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
