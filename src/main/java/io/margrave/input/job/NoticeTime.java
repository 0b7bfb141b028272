package io.margrave.input.job;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** When notice is received (MA 2(2)), in Prague: on the valuation date unless {@code day} names another. */
record NoticeTime(@Nullable LocalDate day, LocalTime time) {
    /** Null while the job has no date. */
    static @Nullable LocalDateTime read(Section root, String key, JobFile job) {
        NoticeTime given = Objects.requireNonNullElse(
                root.value(key, NoticeTime::parse, "a Prague time such as 10:30 or 2026-04-10T10:30"),
                new NoticeTime(null, LocalTime.of(18, 0)));
        LocalDate valuationDate = job.find(JobKeys.VALUATION_DATE);
        if (valuationDate == null) {
            return null;
        }
        if (given.day != null && given.day.isBefore(valuationDate)) {
            root.problem(key, "'notice-time' is before the valuation date, " + valuationDate + ". Give a later one.");
        }
        return Objects.requireNonNullElse(given.day, valuationDate).atTime(given.time);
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
}
