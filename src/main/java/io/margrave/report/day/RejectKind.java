package io.margrave.report.day;

import io.margrave.basics.Reject;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.RejectsTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The rejects of one code. Only the first few of each are kept, so that a flood of one kind hides no other. */
public final class RejectKind {
    private static final int SHOWN = 25;

    private final String code;
    private final List<Reject> first = new ArrayList<>();
    private long count;

    private RejectKind(String code) {
        this.code = code;
    }

    static List<RejectKind> of(PublishedDay day) throws IOException {
        Map<String, RejectKind> kinds = new TreeMap<>();
        day.read(RejectsTable.TABLE, RejectsTable.TABLE.columns(), row -> {
            RejectKind kind = kinds.computeIfAbsent(row.get(RejectsTable.CODE), RejectKind::new);
            if (kind.count++ < SHOWN) {
                kind.first.add(RejectsTable.from(row));
            }
        });
        return List.copyOf(kinds.values());
    }

    public String code() {
        return code;
    }

    public long count() {
        return count;
    }

    public List<Reject> first() {
        return first;
    }
}
