package io.margrave.input.job;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** When notice is received (MA 2(2)), in Prague: on the valuation date unless {@code day} names another. */
record NoticeTime(@Nullable LocalDate day, LocalTime time) {
    private static final String KEY = "notice-time";

    static NoticeTime of(Section root, @Nullable LocalDate valuationDate) {
        NoticeTime given = root.value(KEY, NoticeTime::parse, "a Prague time such as 10:30 or 2026-04-10T10:30");
        if (given == null) {
            return new NoticeTime(null, LocalTime.of(18, 0));
        }
        if (valuationDate != null && given.day != null && given.day.isBefore(valuationDate)) {
            root.problem(KEY, "'notice-time' is before the valuation date, " + valuationDate + ". Give a later one.");
        }
        return given;
    }

    private static @Nullable NoticeTime parse(String text) {
        String iso = text.replace(' ', 'T').replaceFirst("(^|T)(\\d:)", "$10$2");
        try {
            if (!iso.contains("T")) {
                return new NoticeTime(null, LocalTime.parse(iso));
            }
            LocalDateTime moment = iso.matches(".*T.*[Z+-].*")
                    ? OffsetDateTime.parse(iso)
                            .atZoneSameInstant(ZoneId.of("Europe/Prague"))
                            .toLocalDateTime()
                    : LocalDateTime.parse(iso);
            return new NoticeTime(moment.toLocalDate(), moment.toLocalTime());
        } catch (DateTimeParseException notATime) {
            return null;
        }
    }

    LocalDateTime on(LocalDate valuationDate) {
        return (day != null ? day : valuationDate).atTime(time);
    }
}
