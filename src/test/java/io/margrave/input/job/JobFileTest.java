package io.margrave.input.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.margrave.basics.UnusableInput;
import io.margrave.input.job.JobFile.Overrides;
import io.margrave.storage.Location;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobFileTest {
    private static final String LEAST =
            """
            valuation-date: 2026-04-09
            inputs:
              agreements: a.csv
              trades: t-*.csv
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void makeInputs() throws IOException {
        for (String name :
                List.of("a.csv", "t-2.csv", "t-1.csv", "~$t-1.csv", "fx-2026-04-09.csv", "fx-2026-04-10.csv")) {
            Files.createFile(folder.resolve(name));
        }
    }

    private Path save(String yaml) throws IOException {
        return Files.writeString(folder.resolve("eod.yaml"), yaml);
    }

    @Test
    void namesAFileAboveTheJobsFolderByItsRelativePath() throws IOException {
        Path job = Files.createDirectories(folder.resolve("jobs/daily")).resolve("eod.yaml");
        Files.writeString(job, LEAST.replace(": a.csv", ": ../../a.csv").replace(": t-", ": ../../t-"));

        assertThat(JobFile.load(job, Overrides.NONE).files(InputKind.TRADES))
                .extracting(InputFile::name)
                .containsExactly("../../t-1.csv", "../../t-2.csv");
    }

    private JobFile load(String yaml) throws IOException {
        return JobFile.load(save(yaml), Overrides.NONE);
    }

    private List<String> problems(String yaml) {
        return catchThrowableOfType(UnusableInput.class, () -> load(yaml)).problems().stream()
                .map(problem -> problem.line() + ": " + problem.message())
                .toList();
    }

    @Test
    void defaults() throws IOException {
        JobFile job = load(LEAST);
        assertThat(job.name()).isEqualTo("eod");
        assertThat(job.output()).isEqualTo(Location.of(folder.resolve("out")));
        assertThat(job.get(JobKeys.CASHFLOWS)).isEqualTo(JobFile.Cashflows.REMAINING);
        assertThat(job.get(JobKeys.NOTICE_TIME)).isEqualTo("2026-04-09T18:00");
        assertThat(job.get(JobKeys.MAX_AGE_DAYS)).isZero();
        assertThat(job.get(JobKeys.REPORT)).isTrue();
        assertThat(job.get(JobKeys.CARRY_FORWARD)).isFalse();
        assertThat(job.find(JobKeys.CLUSTER)).isNull();
        assertThat(job.files(InputKind.CURVES)).isEmpty();
    }

    @Test
    void aFileIsReadOnceHoweverManyPatternsMatchIt() throws IOException {
        assertThat(load(LEAST.replace("t-*.csv", "[t-2.csv, '*t-?.csv']")).files(InputKind.TRADES))
                .map(InputFile::name)
                .containsExactly("t-2.csv", "t-1.csv");
    }

    @Test
    void theCommandLineOverridesTheJob() throws IOException {
        Path path = save(LEAST + "  fx-rates: fx-{date}.csv\nthreads: 2\noutput: here\n");
        JobFile job = JobFile.load(path, new Overrides(LocalDate.of(2026, 4, 10), "there", 4));
        assertThat(job.files(InputKind.FX_RATES)).map(InputFile::name).containsExactly("fx-2026-04-10.csv");
        assertThat(job.output()).isEqualTo(Location.of(Path.of("there")));
        assertThat(job.get(JobKeys.THREADS)).isEqualTo(4);
    }

    @Test
    void anInputsColumnsAddToTheJobs() throws IOException {
        JobFile job = load(
                LEAST
                        + """
                  fixings: {path: a.csv, index: EUR-ESTR, unit: Percent, date-format: dd/MM/yyyy, columns: {B: rate}}
                columns: {A: date, B: amount}
                """);
        assertThat(job.files(InputKind.FIXINGS).get(0).options())
                .isEqualTo(new InputOptions(
                        "EUR-ESTR",
                        null,
                        null,
                        null,
                        Unit.PERCENT,
                        DateOrder.DMY,
                        null,
                        null,
                        null,
                        Map.of("A", "date", "B", "rate")));
    }

    @ParameterizedTest
    @CsvSource({
        "9:30,2026-04-09T09:30",
        "2026-04-10 10:59,2026-04-10T10:59",
        "2026-04-10T09:00Z,2026-04-10T11:00",
        "2026-12-10T09:00Z,2026-12-10T10:00"
    })
    void noticeTimeIsInPrague(String written, String expected) throws IOException {
        assertThat(load(LEAST + "notice-time: " + written).get(JobKeys.NOTICE_TIME))
                .isEqualTo(expected);
    }

    @Test
    void everyProblemIsListedWithItsLine() {
        assertThat(
                        problems(
                                LEAST
                                        + """
                          fixing: a.csv
                          curves: {path: c-*.csv, units: bp}
                        cashflows: some
                        threads: 0
                        threads: 2
                        max_rejects: 5
                        """))
                .satisfiesExactly(
                        problem -> assertThat(problem).startsWith("5: 'fixing'").endsWith("Did you mean 'fixings'?"),
                        problem -> assertThat(problem).startsWith("6: 'units'").endsWith("Did you mean 'unit'?"),
                        problem -> assertThat(problem).startsWith("6: 'curves': 'c-*.csv' matches no file"),
                        problem -> assertThat(problem).startsWith("7: ").contains("none, remaining, all"),
                        problem -> assertThat(problem).startsWith("8: ").contains("1 or more"),
                        problem -> assertThat(problem).startsWith("9: 'threads' is given twice"),
                        problem -> assertThat(problem).startsWith("10: ").endsWith("Did you mean 'max-rejects'?"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            carry-forward-from: 2026-04-01          | without 'carry-forward: true'
            notice-time: 2026-04-08T10:00           | before the valuation date
            cluster: {broker: 'amqp://host'}        | jdbc:postgresql:
            correction-windows: {EUR-ESTR: soon}    | a whole number
            '  collateral:'                         | names no file
            correction-windows: 5                   | keys with values
            '  curves: {date}/c.csv'                | not valid YAML
            """)
    void otherMistakes(String line, String complaint) {
        assertThat(problems(LEAST + line))
                .singleElement()
                .asString()
                .startsWith("5: ")
                .contains(complaint);
    }

    @Test
    void onlyACommandThatReadsInputNeedsADateAndFiles() throws IOException {
        String yaml = "inputs: {agreements: gone.csv, trades: gone.csv}";
        assertThat(JobFile.loadWithoutInputs(save(yaml), Overrides.NONE).name()).isEqualTo("eod");
        assertThat(problems(yaml)).singleElement().asString().contains("--date");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1250"})
    void theJobFileMayComeFromNotepad(String encoding) throws IOException {
        String yaml =
                (encoding.equals("UTF-8") ? "\uFEFF" : "") + (LEAST + "our-name: Říční banka\n").replace("\n", "\r\n");
        Path path = Files.writeString(folder.resolve("eod.yaml"), yaml, Charset.forName(encoding));
        assertThat(JobFile.load(path, Overrides.NONE).get(JobKeys.OUR_NAME)).isEqualTo("Říční banka");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "repository: postgresql://me:hunter2@db/m", "repository: \"jdbc:h2:x;PASSWORD=hunter2",
                        "repository:jdbc:h2:x;PASSWORD=hunter2: 1",
                "threads: jdbc:oracle:thin:me/hunter2@db", "  curves: amqp://me:hunter2@host",
                        "cluster: {broker: 'http://me:hunter2@host'}"
            })
    void noMessageShowsAPassword(String line) {
        assertThat(problems(LEAST + line).toString()).doesNotContain("hunter2");
    }

    @Test
    void secretsComeFromTheEnvironmentAndPrintMasked() throws IOException {
        JobFile job = load(LEAST
                + "repository: jdbc:postgresql://db/m?password=${PW}\ncluster: {broker: 'amqp://me:hunter2@host'}");
        assertThat(job.find(JobKeys.REPOSITORY)).hasToString("jdbc:postgresql:***");
        assertThat(job.find(JobKeys.CLUSTER))
                .hasToString("Cluster[broker=amqp://***, queue=margrave.eod, timeoutSeconds=300]");
        assertThat(job.find(JobKeys.REPOSITORY).reveal(Map.of("PW", "a$1")::get))
                .isEqualTo("jdbc:postgresql://db/m?password=a$1");
        assertThatThrownBy(() -> job.find(JobKeys.REPOSITORY).reveal(name -> null))
                .hasMessageContaining("PW is not set");
    }
}
