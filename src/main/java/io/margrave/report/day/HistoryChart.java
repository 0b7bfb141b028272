package io.margrave.report.day;

import io.margrave.margin.Status;
import io.margrave.report.format.Notation;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One group's recent dates as SVG paths. Each date is 10 wide, and the amounts take the height from 0 to 100. */
public final class HistoryChart {
    private static final int DAY = 10;
    private static final int DOTS = 116;

    private final GroupLine group;
    private final List<@Nullable GroupDay> days;
    private final Scale scale = new Scale();

    /** A day is null if nothing is known of it. */
    HistoryChart(GroupLine group, List<@Nullable GroupDay> days) {
        this.group = group;
        this.days = days;
        for (GroupDay day : days) {
            if (day != null) {
                scale.include(day.exposure());
                scale.include(day.marginHeld().toDecimal());
            }
        }
    }

    public GroupLine group() {
        return group;
    }

    public int width() {
        return days.size() * DAY;
    }

    public long zero() {
        return height(BigDecimal.ZERO);
    }

    /** A line, which breaks at a day without figures. A day that stands alone is a dot. */
    public String exposure() {
        StringBuilder path = new StringBuilder();
        boolean joined = false;
        for (int at = 0; at < days.size(); at++) {
            GroupDay day = days.get(at);
            if (day != null && !day.isHeld()) {
                path.append(joined ? 'L' : 'M').append(middle(at)).append(' ').append(height(day.exposure()));
                path.append(joined ? "" : "h0");
            }
            joined = day != null && !day.isHeld();
        }
        return path.toString();
    }

    /** A column from zero for each day. */
    public String margin() {
        StringBuilder path = new StringBuilder();
        for (int at = 0; at < days.size(); at++) {
            GroupDay day = days.get(at);
            if (day != null && !day.marginHeld().isZero()) {
                long top = height(day.marginHeld().toDecimal());
                path.append("M" + at * DAY + " " + zero() + "V" + top + "h" + DAY + "V" + zero());
            }
        }
        return path.toString();
    }

    /** Dots below the chart, on the days of a call to us (1) or to them (-1). Ours sit higher: colour is not all. */
    public String calls(int sign) {
        return dots(day -> day.call().signum() == sign, DOTS - 4 * sign);
    }

    /** Likewise, on the days on which it was HELD or under REVIEW. */
    public String stops() {
        return dots(day -> day.isHeld() || day.status().equals(Status.REVIEW.name()), DOTS);
    }

    private String dots(Predicate<GroupDay> marked, int height) {
        StringBuilder path = new StringBuilder();
        for (int at = 0; at < days.size(); at++) {
            GroupDay day = days.get(at);
            path.append(day != null && marked.test(day) ? "M" + middle(at) + " " + height + "h0" : "");
        }
        return path.toString();
    }

    /** For the page's script: each day's exposure, Margin held, and call or else status. */
    public String figures() {
        StringJoiner all = new StringJoiner(";");
        for (GroupDay day : days) {
            if (day == null || day.isHeld()) {
                all.add(day == null ? "||" : "||" + day.status());
            } else {
                all.add(Notation.ENGLISH.number(day.exposure()) + "|" + Notation.ENGLISH.amount(day.marginHeld()) + "|"
                        + (day.call().isZero() ? day.status() : Notation.ENGLISH.amount(day.call())));
            }
        }
        return all.toString();
    }

    private static int middle(int day) {
        return day * DAY + DAY / 2;
    }

    private long height(BigDecimal amount) {
        return 100 - Math.round(scale.at(amount));
    }
}
