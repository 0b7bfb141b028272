package io.margrave.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartitionThreadsTest {
    private static final Duration NEVER = Duration.ofDays(1);

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "1, 2, 1", "2, 2, 1", "3, 4, 3", "4, 4, 3"})
    void aThreadIsHeldBackOnlyIfNoCoreIsSpare(int threads, int cores, int atFirst) {
        assertThat(new PartitionThreads(threads, cores, NEVER).getCorePoolSize())
                .isEqualTo(atFirst);
    }

    @Test
    void theLastThreadJoinsAfterTheHeadStart() throws Exception {
        assertAllAreTrue(new PartitionThreads(2, 2, Duration.ofMillis(1)), twoThatMeet());
    }

    @Test
    void theLastThreadJoinsWhenATaskEnds() throws Exception {
        List<Callable<Boolean>> tasks = new ArrayList<>(twoThatMeet());
        tasks.add(0, () -> true);

        assertAllAreTrue(new PartitionThreads(2, 2, NEVER), tasks);
    }

    private static List<Callable<Boolean>> twoThatMeet() {
        CountDownLatch both = new CountDownLatch(2);
        return Collections.nCopies(2, () -> {
            both.countDown();
            return both.await(1, TimeUnit.MINUTES);
        });
    }

    private static void assertAllAreTrue(PartitionThreads threads, List<Callable<Boolean>> tasks) throws Exception {
        try {
            for (Future<Boolean> result : threads.invokeAll(tasks)) {
                assertThat(result.get()).isTrue();
            }
        } finally {
            threads.shutdown();
        }
    }
}
