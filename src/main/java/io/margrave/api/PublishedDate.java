package io.margrave.api;

import static io.margrave.output.table.ValuationsTable.AGREEMENT_ID;
import static io.margrave.output.table.ValuationsTable.BASE_CURRENCY;
import static io.margrave.output.table.ValuationsTable.GROUP_ID;
import static io.margrave.output.table.ValuationsTable.METHOD;
import static io.margrave.output.table.ValuationsTable.TRADE_ID;
import static io.margrave.output.table.ValuationsTable.VALUE;

import io.margrave.basics.Currency;
import io.margrave.basics.Money;
import io.margrave.basics.Reject;
import io.margrave.basics.UnusableInput;
import io.margrave.margin.Exposure;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Instruction;
import io.margrave.output.publish.PublishedDay;
import io.margrave.output.table.ExceptionsTable;
import io.margrave.output.table.ExposuresTable;
import io.margrave.output.table.InstructionsTable;
import io.margrave.output.table.LiquidityTable;
import io.margrave.output.table.RejectsTable;
import io.margrave.output.table.ScenarioExposuresTable;
import io.margrave.output.table.SensitivitiesTable;
import io.margrave.output.table.ValuationsTable;
import io.margrave.storage.Location;
import io.margrave.valuation.Valuation;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** One revision of a published date. A file that is not as its manifest says gives an {@link IOException}. */
public final class PublishedDate {
    /** A row of the {@code valuations} table; the value is in the Base Currency. */
    public record ValuedTrade(String tradeId, GroupKey group, Valuation.Method method, Money value) {}

    private final PublishedDay day;

    PublishedDate(PublishedDay day) {
        this.day = day;
    }

    /**
     * Opens a folder such as {@code out/2026-04-09}, given as a path or a URI.
     *
     * @throws UnusableInput if it has no manifest that can be read
     */
    public static PublishedDate open(String folder) throws IOException {
        return new PublishedDate(PublishedDay.open(Location.of(folder)));
    }

    public String folder() {
        return day.folder().toString();
    }

    public LocalDate date() {
        return day.manifest().valuationDate();
    }

    public int revision() {
        return day.manifest().revision();
    }

    public List<String> warnings() {
        return day.manifest().provenance().warnings();
    }

    /** A row for each group, in order of agreement and group. */
    public List<Exposure> exposures() throws IOException {
        return day.rows(ExposuresTable.TABLE, ExposuresTable::from).stream()
                .sorted(Comparator.comparing(Exposure::key))
                .toList();
    }

    /** The groups that have margin to transfer. */
    public List<Exposure> calls() throws IOException {
        return exposures().stream().filter(group -> group.dueDate() != null).toList();
    }

    public List<Instruction> instructions() throws IOException {
        return day.rows(InstructionsTable.TABLE, InstructionsTable::from);
    }

    public List<Reject> rejects() throws IOException {
        return day.rows(RejectsTable.TABLE, RejectsTable::from);
    }

    public List<ControlFinding> findings() throws IOException {
        return day.rows(ExceptionsTable.TABLE, row -> ControlFinding.of(ExceptionsTable.from(row)));
    }

    /** One at a time, since there may be millions. */
    public void forEachTrade(Consumer<ValuedTrade> consumer) throws IOException {
        day.read(
                ValuationsTable.TABLE,
                List.of(TRADE_ID, AGREEMENT_ID, GROUP_ID, METHOD, BASE_CURRENCY, VALUE),
                row -> consumer.accept(new ValuedTrade(
                        row.get(TRADE_ID),
                        new GroupKey(row.get(AGREEMENT_ID), row.get(GROUP_ID)),
                        Valuation.Method.valueOf(row.get(METHOD)),
                        row.money(VALUE, Currency.of(row.get(BASE_CURRENCY))))));
    }

    /** Each group in each scenario, one at a time. */
    public void forEachProjectedCall(Consumer<ProjectedCall> consumer) throws IOException {
        day.read(
                ScenarioExposuresTable.TABLE,
                ScenarioExposuresTable.TABLE.columns(),
                row -> consumer.accept(ProjectedCall.of(row)));
    }

    public void forEachSensitivity(Consumer<ExposureSensitivity> consumer) throws IOException {
        day.read(
                SensitivitiesTable.TABLE,
                SensitivitiesTable.TABLE.columns(),
                row -> consumer.accept(ExposureSensitivity.of(row)));
    }

    /** A row for each scenario and Base Currency. */
    public List<LiquidityNeed> liquidity() throws IOException {
        return day.rows(LiquidityTable.TABLE, LiquidityNeed::of);
    }

    /** Every way in which the folder differs from its manifest, as {@code margrave verify} would say it. */
    public List<String> differences() throws IOException {
        return day.differences();
    }
}
