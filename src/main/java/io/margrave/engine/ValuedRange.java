package io.margrave.engine;

import io.margrave.engine.spill.Spill.Share;
import io.margrave.margin.Holds;
import java.io.IOException;

/** What is kept of a range once its rows have streamed past: in memory, or in the files of a checkpoint. */
public interface ValuedRange {
    long rowsRead();

    /** At least the number of its groups. */
    long groupRecords();

    /** What its rejected rows hold. */
    Holds holds();

    /** As {@link TradeIds} writes them. */
    byte[] ids(Share share) throws IOException;

    /** As {@link PartialSums} writes them. */
    byte[] sums(Share share) throws IOException;
}
