package io.margrave.engine;

import io.margrave.engine.spill.Spill;
import io.margrave.engine.spill.Spill.Share;
import io.margrave.margin.Holds;
import java.io.IOException;

/** What is kept of a range once its rows have streamed past: in memory, or in the files of a checkpoint. */
public interface ValuedRange {
    long rowsRead();

    /** At least the number of its groups and their findings. */
    long groupRecords();

    /** The size of its {@link Spill.Kind#TERMS}. */
    long termBytes();

    /** What its rejected rows hold. */
    Holds holds();

    /** Empty if it has no spill of this kind. */
    byte[] read(Spill.Kind kind, Share share) throws IOException;
}
