package io.margrave.output.publish;

import static io.margrave.output.SampleDay.DATE;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.output.SampleDay;
import io.margrave.output.parquet.Part;
import io.margrave.output.table.OutputTables;
import io.margrave.output.table.RejectsTable;
import io.margrave.storage.Location;
import io.margrave.storage.MockObjectStore;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stops the publishing before each single change to the file system in turn, and then runs it again. */
class InterruptedPublishingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"false, 1", "false, 2", "true, 1", "true, 2"})
    void readersSeeAWholeRevisionOrNoneAndTheSameCommandFinishes(boolean objectStore, int revision) throws IOException {
        int changes = 0;
        for (boolean killed = true; killed; changes++) {
            Location output = objectStore ? MockObjectStore.newBucket() : Location.of(folder.resolve("out" + changes));
            if (revision == 2) {
                run(output, 1);
            }
            killed = isKilled(output, revision, changes);
            assertWholeOrAbsent(output);
            isKilled(output, revision, changes % 5);
            assertWholeOrAbsent(output);

            run(output, revision);
            assertFinished(output, revision);
        }
        assertThat(changes).isGreaterThan(20);
    }

    /** As the job does it. */
    private static void run(Location output, int revision) throws IOException {
        Publication publication = new Publication(output, DATE);
        publication.recover();
        if (publication.current().map(Manifest::revision).orElse(0) < revision) {
            publication.discardStagingExcept("key");
            Staging staging = publication.staging("key");
            Part rejects = SampleDay.write(staging, RejectsTable.TABLE, SampleDay.REJECTS.subList(0, revision));
            publication.publish(staging, SampleDay.PROVENANCE, List.of(rejects));
        }
    }

    private static boolean isKilled(Location output, int revision, int changes) throws IOException {
        Kill kill = new Kill(changes);
        boolean local = output.localPath().isPresent();
        try {
            if (!local) {
                MockObjectStore.beforeChange(output, kill);
            }
            run(local ? kill.watch(output) : output, revision);
        } catch (UncheckedIOException killed) {
            assertThat(killed).hasMessageContaining("killed");
        }
        if (!local) {
            MockObjectStore.beforeChange(output, () -> {});
        }
        return kill.changesLeft < 0;
    }

    private static void assertWholeOrAbsent(Location output) throws IOException {
        Location day = output.resolve(DATE.toString());
        if (day.renamesAtomically()
                ? day.exists()
                : day.resolve("manifest.json").exists()) {
            assertThat(PublishedDay.open(day).differences()).isEmpty();
        }
        assertThat(day.glob("*/*.parquet").stream()
                        .map(file -> file.name().substring(0, 7))
                        .distinct())
                .hasSizeLessThan(2);
    }

    private static void assertFinished(Location output, int revision) throws IOException {
        List<String> folders =
                List.of("2026-04-09", "_superseded/2026-04-09/r1").subList(0, revision);
        for (String name : folders) {
            PublishedDay day = PublishedDay.open(output.resolve(name));
            assertThat(day.differences()).isEmpty();
            assertThat(day.manifest().revision()).isEqualTo(revision - folders.indexOf(name));
            assertThat(day.manifest().rows(RejectsTable.TABLE))
                    .isEqualTo(day.manifest().revision());
        }
        assertThat(output.list()).hasSize(revision);
        assertThat(output.filesBelow()).hasSize(revision * (OutputTables.all().size() + 1));
    }

    /** Lets some changes through, and none after them, so that no clean-up can run either. */
    private static final class Kill implements Runnable {
        private static final Set<String> CHANGES = Set.of("create", "write", "renameTo", "delete");

        private int changesLeft;

        Kill(int changes) {
            changesLeft = changes;
        }

        @Override
        public void run() {
            if (--changesLeft < 0) {
                throw new UncheckedIOException(new IOException("killed"));
            }
        }

        Location watch(Location location) {
            return (Location) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {Location.class}, new Watcher(this, location));
        }
    }

    /** Tells a kill of each change made through a location, or through those that it leads to. */
    private record Watcher(Kill kill, Location real) implements InvocationHandler {
        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
            if (Kill.CHANGES.contains(method.getName())) {
                kill.run();
            }
            try {
                return watched(method.invoke(
                        real,
                        arguments == null
                                ? null
                                : Arrays.stream(arguments)
                                        .map(Watcher::unwatched)
                                        .toArray()));
            } catch (InvocationTargetException failure) {
                throw failure.getCause();
            }
        }

        private Object watched(Object result) {
            if (result instanceof List<?> list) {
                return list.stream().map(this::watched).toList();
            }
            return result instanceof Location location ? kill.watch(location) : result;
        }

        private static Object unwatched(Object argument) {
            return argument instanceof Proxy ? ((Watcher) Proxy.getInvocationHandler(argument)).real : argument;
        }
    }
}
