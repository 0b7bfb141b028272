package io.margrave.input.table;

import io.margrave.basics.Refusal;
import io.margrave.basics.code.TradeCode;
import io.margrave.input.table.cell.Words;
import io.margrave.input.table.form.Cells;

/** A column that is not known, but whose heading says that it may change the amounts. */
record UnknownTerm(String heading, int position) {

    void requireBlank(Cells row) {
        if (row.isFilled(position)) {
            throw new Refusal(
                    TradeCode.UNSUPPORTED_TERM,
                    Words.shortened(heading),
                    Words.quoted(row.text(position)) + " is in a column that is not known, and may change the amounts."
                            + " Under 'columns' in the job file, map the column to one of ours or, if it is no term, to 'ignore'.");
        }
    }
}
