package io.margrave.batch.step;

import io.margrave.batch.checkpoint.Checkpoint;
import io.margrave.batch.checkpoint.Checkpoint.Totals;
import io.margrave.batch.run.RunContext;
import io.margrave.engine.PaymentsDue;
import io.margrave.engine.spill.Spill;
import io.margrave.margin.Holds;
import io.margrave.output.table.ScenarioExposuresTable;
import io.margrave.output.table.SensitivitiesTable;
import io.margrave.output.table.TailRiskTable;
import io.margrave.risk.RiskSink;
import io.margrave.risk.ScenarioExposure;
import io.margrave.risk.Sensitivity;
import io.margrave.risk.ShareRisk;
import io.margrave.risk.TailRisk;
import io.margrave.risk.term.BookFactors;
import io.margrave.risk.term.Packer;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.step.StepExecution;

/** One share of the groups: their terms in; sensitivities and projected calls out. Its items are its stages. */
final class RiskPartition implements PartitionWork<ShareRisk.Stage, ShareRisk.Stage>, RiskSink {
    private final RunContext run;
    private final String name;
    private final ShareRisk risk;
    private final List<ShareRisk.Stage> stages;
    private final PartitionParts parts;
    private final PartitionParts.Rows<Sensitivity> sensitivities;
    private final PartitionParts.Rows<ScenarioExposure> exposures;
    private final PartitionParts.Rows<TailRisk> tails;
    private int stagesRead;
    private long rowsWritten;

    RiskPartition(RunContext run, String name, ShareRisk risk, BookFactors factors) {
        this.run = run;
        this.name = name;
        this.risk = risk;
        this.stages = risk.stages(factors);
        this.parts = new PartitionParts(run.staging(), name);
        this.sensitivities = parts.of(SensitivitiesTable.TABLE);
        this.exposures = parts.of(ScenarioExposuresTable.TABLE);
        this.tails = parts.of(TailRiskTable.TABLE);
    }

    @Override
    public ShareRisk.@Nullable Stage read() {
        return stagesRead == stages.size() ? null : stages.get(stagesRead++);
    }

    @Override
    public ShareRisk.Stage process(ShareRisk.Stage stage) {
        return stage;
    }

    @Override
    public void write(ShareRisk.Stage stage) throws IOException {
        stage.tell(this);
    }

    @Override
    public void sensitivity(Sensitivity row) throws IOException {
        sensitivities.write(row);
        rowsWritten++;
    }

    @Override
    public void exposure(ScenarioExposure row) throws IOException {
        exposures.write(row);
        rowsWritten++;
    }

    @Override
    public void tail(TailRisk row) throws IOException {
        tails.write(row);
        rowsWritten++;
    }

    @Override
    public double done() {
        return (double) stagesRead / stages.size();
    }

    @Override
    public void count(StepExecution step) {
        step.setReadCount(risk.groupCount());
        step.setWriteCount(rowsWritten);
    }

    @Override
    public Checkpoint finish() throws IOException {
        Packer sums = new Packer();
        risk.liquidity().writeTo(sums);
        Spill liquidity = new Spill();
        liquidity.add("", sums);
        return new Checkpoint(
                parts.finish(),
                run.checkpoints().spill(name, Map.of(Spill.Kind.LIQUIDITY, liquidity)),
                Totals.ofRows(risk.groupCount(), 0, risk.groupCount()),
                new Holds(),
                new PaymentsDue(),
                run.inputs().warnings().kept());
    }

    @Override
    public void close() throws IOException {
        parts.close();
    }
}
