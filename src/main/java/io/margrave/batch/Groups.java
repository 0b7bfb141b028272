package io.margrave.batch;

import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.checkpoint.PartialSums;
import io.margrave.batch.checkpoint.Spill.Share;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupSums;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers one share of the groups, each with the sums of all its trades. */
final class Groups {
    private Groups() {}

    static List<Map.Entry<GroupKey, GroupSums>> of(Run run, List<Checkpoint> valued, Share share) throws IOException {
        Map<GroupKey, GroupSums> sums = new LinkedHashMap<>();
        for (Checkpoint checkpoint : valued) {
            PartialSums.addUp(run.checkpoints().sums(checkpoint, share), sums);
        }
        return MarginWork.inOrder(sums, share, run.inputs());
    }
}
