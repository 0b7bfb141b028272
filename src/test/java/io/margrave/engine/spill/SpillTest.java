package io.margrave.engine.spill;

import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.engine.spill.Spill.Share;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupSums;
import io.margrave.storage.Location;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpillTest {

    /** "Aa" and "BB" have one hash code, and so have all ids of one length that are made of them. */
    @Provide
    Arbitrary<List<String>> ids() {
        return Arbitraries.of("Aa", "BB", "ř", "7")
                .list()
                .ofMinSize(1)
                .ofMaxSize(4)
                .map(pieces -> String.join("", pieces))
                .list()
                .ofMaxSize(80);
    }

    @Property(seed = "5", tries = 200)
    void findsExactlyTheRowsWhoseIdIsNotUnique(
            @ForAll("ids") List<String> ids,
            @ForAll @IntRange(min = 1, max = 5) int partitions,
            @ForAll @IntRange(min = 1, max = 7) int shares)
            throws IOException {
        List<TradeIds> spilled = IntStream.range(0, partitions)
                .mapToObj(unused -> new TradeIds())
                .toList();
        for (int line = 0; line < ids.size(); line++) {
            spilled.get(line * partitions / ids.size()).add(ids.get(line), 0, line);
        }

        List<Integer> found = new ArrayList<>();
        for (int index = 0; index < shares; index++) {
            Share share = Share.of(index, shares);
            TradeIds.findDuplicates(
                    spilled.stream().map(each -> each.spill().read(share)).toList(), (partition, duplicate) -> {
                        // Each row of an id is told once, in order.
                        int line = IntStream.range(0, ids.size())
                                .filter(at -> ids.get(at).equals(duplicate.id()) && !found.contains(at))
                                .findFirst()
                                .orElseThrow();
                        assertThat(partition).isEqualTo(line * partitions / ids.size());
                        assertThat(duplicate.first().line()).isEqualTo(ids.indexOf(duplicate.id()));
                        found.add(line);
                    });
        }

        assertThat(found)
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, ids.size())
                        .filter(line -> Collections.frequency(ids, ids.get(line)) > 1)
                        .boxed()
                        .toList());
    }

    @Test
    void sumsOfMoreGroupsThanStayOpenComeBackWholeAndInOneShare(@TempDir Path folder) throws IOException {
        int groups = 20_000;
        PartialSums sums = new PartialSums();
        for (int row = 0; row < 3 * groups; row++) {
            sums.of(new GroupKey("A", "G" + row % groups)).addReject();
        }
        Location file = Location.of(folder.resolve("sums"));
        file.write(sums.closeGroups().toFileContent());

        int seen = 0;
        for (int index = 0; index < 3; index++) {
            Share share = Share.of(index, 3);
            Map<GroupKey, GroupSums> totals = new HashMap<>();
            PartialSums.addUp(Spill.read(file, share), totals);
            assertThat(totals.keySet()).hasSizeBetween(groups / 4, groups / 2).allMatch(share::holds);
            assertThat(totals.values()).allMatch(group -> group.rejectCount() == 3);
            seen += totals.size();
        }
        assertThat(seen).isEqualTo(groups);
    }
}
