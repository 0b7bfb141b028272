package io.margrave.input.table;

import io.margrave.basics.Warnings;
import io.margrave.input.job.InputFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns that one file has, bound once to their positions. */
final class Fields {
    private final String file;
    private final Field[] all;
    private final UnknownTerm[] unknownTerms;
    private final @Nullable Field[] byNumber;

    Fields(
            InputFile file,
            List<Heading> headings,
            List<UnknownTerm> unknownTerms,
            ColumnConventions evidence,
            Warnings warnings) {
        this.file = file.name();
        this.unknownTerms = unknownTerms.toArray(new UnknownTerm[0]);
        all = new Field[headings.size()];
        int highest = 0;
        for (int i = 0; i < all.length; i++) {
            all[i] = new Field(file, headings.get(i), evidence, warnings);
            highest = Math.max(highest, all[i].column().number());
        }
        byNumber = new Field[highest + 1];
        for (Field field : all) {
            byNumber[field.column().number()] = field;
        }
    }

    String file() {
        return file;
    }

    int highestNumber() {
        return byNumber.length - 1;
    }

    UnknownTerm[] unknownTerms() {
        return unknownTerms;
    }

    Field[] all() {
        return all;
    }

    @Nullable
    Field find(Column column) {
        return column.number() < byNumber.length ? byNumber[column.number()] : null;
    }
}
