package io.margrave.output.table;

import io.margrave.margin.Exposure;
import io.margrave.output.parquet.OutputColumn;
import io.margrave.output.parquet.OutputTable;
import io.margrave.risk.ScenarioExposure;
import java.math.BigDecimal;

/** The {@code scenario_exposures} table: a row for each scenario and group. */
public final class ScenarioExposuresTable {
    private static final OutputTable.Builder<ScenarioExposure> DEFINE = new OutputTable.Builder<>();

    public static final OutputColumn<ScenarioExposure, String> SCENARIO = DEFINE.text(
            "scenario", SharedMeanings.SCENARIO, row -> row.scenario().name());
    public static final OutputColumn<ScenarioExposure, String> AGREEMENT_ID =
            DEFINE.text("agreement_id", SharedMeanings.AGREEMENT_ID, row -> row.today()
                    .key()
                    .agreementId());
    public static final OutputColumn<ScenarioExposure, String> GROUP_ID = DEFINE.text(
            "group_id", SharedMeanings.GROUP_ID, row -> row.today().key().groupId());
    public static final OutputColumn<ScenarioExposure, String> BASE_CURRENCY =
            DEFINE.text("base_currency", SharedMeanings.BASE_CURRENCY, row -> row.today()
                    .baseCurrency()
                    .code());
    public static final OutputColumn<ScenarioExposure, BigDecimal> MARGIN_BALANCE = DEFINE.money(
            "margin_balance",
            "Margin held by us less Margin held by them, at its shifted value.",
            row -> row.figure(Exposure.Figures::marginBalance));
    public static final OutputColumn<ScenarioExposure, BigDecimal> NET_EXPOSURE = DEFINE.money(
            "net_exposure",
            "As in exposures, on the shifted market.",
            row -> row.figure(Exposure.Figures::netExposure));
    public static final OutputColumn<ScenarioExposure, String> STATUS =
            DEFINE.text("status", "As in exposures, but never REVIEW. A HELD group has no amounts.", row -> row.status()
                    .name());
    public static final OutputColumn<ScenarioExposure, BigDecimal> CALL_AMOUNT = DEFINE.money(
            "call_amount",
            "The call that would be made in place of today's; positive when we receive.",
            row -> row.call());
    public static final OutputColumn<ScenarioExposure, BigDecimal> FURTHER_CALL =
            DEFINE.money("further_call", "call_amount less today's.", row -> row.furtherCall());
    public static final OutputColumn<ScenarioExposure, BigDecimal> EXPOSURE_CHANGE =
            DEFINE.money("exposure_change", "Own Net Exposure less today's.", row -> row.change());
    public static final OutputColumn<ScenarioExposure, Boolean> UNDER_REVIEW = DEFINE.flag(
            "under_review",
            "Whether today's call waits for an approval. The figures take it as given.",
            row -> row.underReview());
    public static final OutputColumn<ScenarioExposure, Long> QUOTED_TRADES =
            DEFINE.integer("quoted_trades", SharedMeanings.QUOTED_TRADES, row -> row.quotedTrades());

    public static final OutputTable<ScenarioExposure> TABLE = DEFINE.build("scenario_exposures", CALL_AMOUNT);

    private ScenarioExposuresTable() {}
}
