package io.margrave.input.publisher;

import io.margrave.basics.Refusal;
import io.margrave.basics.code.FileCode;
import io.margrave.input.job.DateOrder;
import io.margrave.input.table.Document;
import io.margrave.input.table.cell.DateText;
import io.margrave.input.table.cell.Words;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one publisher's file. Where day and month may be either way round, the whole file decides. */
final class PublishedDates {
    private final Document document;
    private final LocalDate today;
    private @Nullable DateOrder settled;

    PublishedDates(Document document, LocalDate today) {
        this.document = document;
        this.today = today;
    }

    static boolean isDate(String text) {
        DateText written = DateText.parse(text);
        return written != null && Arrays.stream(DateOrder.values()).anyMatch(order -> written.pastIn(order) != null);
    }

    /** In the order that the text shows, else the job's, else the one that the file's other dates show. */
    LocalDate read(String text, boolean publishedMonthFirst) {
        DateText written = DateText.parse(text);
        LocalDate date = written == null ? null : written.pastIn(order(text, written, publishedMonthFirst));
        if (date == null) {
            throw PublishedValues.damaged(Words.quoted(text) + " is not a date.");
        }
        return date;
    }

    private DateOrder order(String text, DateText written, boolean publishedMonthFirst) {
        DateOrder order = written.evidentOrder() != null
                ? written.evidentOrder()
                : document.file().options().dateFormat();
        if (order == null && settled == null && (publishedMonthFirst || !written.hasShortYear())) {
            settled = settle(publishedMonthFirst);
        }
        order = order != null ? order : settled;
        if (order == null) {
            throw new Refusal(
                    FileCode.AMBIGUOUS_DATE,
                    Words.quoted(text) + " may have its day or its month first, and the file's dates do not settle"
                            + " which. Use the file as it was downloaded, or set 'date-format' for it in the job file.");
        }
        return order;
    }

    private @Nullable DateOrder settle(boolean publishedMonthFirst) {
        List<DateText> open = new ArrayList<>();
        List<LocalDate> evident = new ArrayList<>();
        document.forEachRecord(line -> line.cells().stream()
                .filter(cell -> !cell.matches("\\d+") && isDate(cell))
                .map(cell -> Objects.requireNonNull(DateText.parse(cell)))
                .forEach(date -> {
                    DateOrder order = date.evidentOrder();
                    if (order == null) {
                        open.add(date);
                    } else {
                        evident.addAll(in(order, List.of(date)));
                    }
                }));
        List<LocalDate> dayFirst = in(DateOrder.DMY, open);
        List<LocalDate> monthFirst = in(DateOrder.MDY, open);
        if (isHalfConverted(evident, open)) {
            return null;
        }
        if (dayFirst.size() < open.size() || monthFirst.size() < open.size()) {
            return dayFirst.size() == open.size()
                    ? DateOrder.DMY
                    : monthFirst.size() == open.size() ? DateOrder.MDY : null;
        }
        if (open.isEmpty() || !publishedMonthFirst) {
            return !open.isEmpty() && dayFirst.equals(monthFirst) ? DateOrder.MDY : null;
        }
        // Daily rates lie close together, on weekdays that have passed. Semicolons show that the file was saved again.
        int oddness = Comparator.comparingLong(PublishedDates::span)
                .thenComparingLong(this::oddDays)
                .compare(monthFirst, dayFirst);
        boolean isAsPublished = dayFirst.equals(monthFirst)
                || !document.head().lines().findFirst().orElse("").contains(";");
        return oddness < 0 || (oddness == 0 && isAsPublished) ? DateOrder.MDY : null;
    }

    private static List<LocalDate> in(DateOrder order, List<DateText> dates) {
        return dates.stream()
                .map(date -> date.pastIn(order))
                .filter(Objects::nonNull)
                .toList();
    }

    /** A spreadsheet that expects the other order swaps the days up to 12, and leaves the later ones as text. */
    private static boolean isHalfConverted(List<LocalDate> evident, List<DateText> open) {
        return evident.size() > 1
                && evident.stream().allMatch(date -> date.getDayOfMonth() <= 12)
                && open.stream().allMatch(date -> date.shownOrder() != null);
    }

    private static long span(List<LocalDate> dates) {
        return Collections.max(dates).toEpochDay() - Collections.min(dates).toEpochDay();
    }

    private long oddDays(List<LocalDate> dates) {
        return dates.stream()
                .filter(date -> date.isAfter(today) || isWeekend(date))
                .count();
    }

    static boolean isWeekend(LocalDate date) {
        return date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0;
    }
}
