package io.margrave.api;

import io.margrave.basics.Problem;
import io.margrave.basics.UnusableInput;
import io.margrave.batch.EndOfDay;
import io.margrave.batch.repository.AlreadyRunning;
import io.margrave.batch.run.RunFailure;
import io.margrave.batch.run.RunListener;
import io.margrave.batch.run.RunResult;
import io.margrave.engine.Inputs;
import io.margrave.engine.Validation;
import io.margrave.input.job.JobFile;
import io.margrave.input.job.JobFile.Overrides;
import io.margrave.output.publish.PublishedDay;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** A job file, to be run or checked. It is immutable, and each call reads the job and its inputs afresh. */
public final class MargraveJob {
    private final Path file;
    private final Overrides overrides;

    private MargraveJob(Path file, Overrides overrides) {
        this.file = file;
        this.overrides = overrides;
    }

    public static MargraveJob at(Path jobFile) {
        return new MargraveJob(jobFile, Overrides.NONE);
    }

    /** For this valuation date, in place of the job's own. */
    public MargraveJob on(LocalDate date) {
        return new MargraveJob(file, new Overrides(date, overrides.output(), overrides.threads()));
    }

    /** Into this folder, in place of the job's own: a path, or a URI such as {@code hdfs://host/out}. */
    public MargraveJob into(String output) {
        return new MargraveJob(file, new Overrides(overrides.date(), output, overrides.threads()));
    }

    public MargraveJob withThreads(int threads) {
        return new MargraveJob(file, new Overrides(overrides.date(), overrides.output(), threads));
    }

    /** Publishes the date, resumes doing so, or finds it already published from the same inputs. */
    public RunOutcome run() {
        return run(false);
    }

    /** As {@link #run()}, but a published date whose inputs have changed gets a new revision. */
    public RunOutcome rerun() {
        return run(true);
    }

    private RunOutcome run(boolean rerun) {
        try {
            RunResult result = EndOfDay.run(JobFile.load(file, overrides), rerun, new RunListener() {});
            return new RunOutcome.Published(
                    new PublishedDate(new PublishedDay(result.folder(), result.manifest())), result.groups() == null);
        } catch (UnusableInput unusable) {
            return new RunOutcome.Unusable(unusable.problems());
        } catch (AlreadyRunning busy) {
            return new RunOutcome.Busy(String.valueOf(busy.getMessage()));
        } catch (RunFailure failure) {
            return new RunOutcome.Failed(String.valueOf(failure.getMessage()), failure);
        }
    }

    /** Finds all that would go wrong with a run, and writes nothing. */
    public ValidationOutcome validate() throws IOException {
        List<Problem> rejects = new ArrayList<>();
        List<ControlFinding> findings = new ArrayList<>();
        try {
            Validation.Verdict verdict = Validation.of(
                    JobFile.load(file, overrides),
                    problem -> {
                        if (rejects.size() < ValidationOutcome.MOST_LISTED) {
                            rejects.add(problem);
                        }
                    },
                    finding -> {
                        if (findings.size() < ValidationOutcome.MOST_LISTED) {
                            findings.add(ControlFinding.of(finding));
                        }
                    });
            return new ValidationOutcome(
                    verdict.tradeRows(),
                    verdict.unusable(),
                    verdict.rejects(),
                    List.copyOf(rejects),
                    List.copyOf(findings),
                    verdict.warnings());
        } catch (UnusableInput unusable) {
            return new ValidationOutcome(0, unusable.problems(), 0, List.of(), List.of(), List.of());
        }
    }

    /**
     * Loads the job's market, agreements and margin, but not its trades.
     *
     * @throws UnusableInput with every problem found
     */
    public Calculator calculator() throws IOException {
        Inputs inputs = Inputs.load(JobFile.load(file, overrides));
        return new Calculator(inputs.market(), inputs.book(), inputs.warnings());
    }
}
