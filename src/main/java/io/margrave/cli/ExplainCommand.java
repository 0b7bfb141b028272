package io.margrave.cli;

import io.margrave.engine.TradeValuer;
import io.margrave.engine.TradeValuer.Rejected;
import io.margrave.engine.TradeValuer.Valued;
import io.margrave.margin.Status;
import io.margrave.payment.Working;
import io.margrave.report.agreement.AgreementDay;
import io.margrave.report.agreement.TradeValues;
import io.margrave.report.explain.AgreementExplanation;
import io.margrave.report.explain.Inquiry;
import io.margrave.report.explain.TradeExplanation;
import io.margrave.report.explain.TradeWorking;
import io.margrave.report.format.Grid;
import io.margrave.report.risk.ScenarioExplanation;
import io.margrave.report.risk.ScenarioInquiry;
import io.margrave.risk.move.Scenario;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "explain",
        description = "Shows the calculation of a trade's value or an agreement's call, line by line.",
        sortOptions = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Explained",
            "2:Wrong usage or unusable input",
            "3:The trade is rejected, or a group is HELD or under REVIEW"
        })
@SuppressWarnings("NullAway.Init")
final class ExplainCommand implements Callable<Integer> {
    private static final int MOVES_LISTED = 20;

    @Spec
    CommandSpec spec;

    @Option(names = "--trade", paramLabel = "ID", description = "The trade to explain.")
    @Nullable
    String trade;

    @Option(names = "--agreement", paramLabel = "ID", description = "Or the agreement to explain.")
    @Nullable
    String agreement;

    @Option(names = "--group", paramLabel = "G", description = "Only this group of the agreement.")
    @Nullable
    String group;

    @Option(names = "--scenario", paramLabel = "NAME", description = "Explain it in this scenario, beside today.")
    @Nullable
    String scenario;

    @Option(names = "--all", description = "Also a trade's periods that are paid, or all of a large group's trades.")
    boolean all;

    @Mixin
    InquiryOptions run;

    @Override
    public Integer call() throws IOException {
        if (trade != null && agreement == null && group == null) {
            return scenario == null ? explainTrade(run.open(), trade) : shiftTrade(run.open(), trade, scenario);
        }
        if (trade == null && agreement != null) {
            return scenario == null
                    ? explainAgreement(run.open(), agreement)
                    : shiftAgreement(run.open(), agreement, scenario);
        }
        throw new ParameterException(spec.commandLine(), "Give either --trade, or --agreement with any --group.");
    }

    private int explainTrade(Inquiry inquiry, String id) throws IOException {
        TradeWorking working = new TradeWorking();
        Inquiry.Found found = inquiry.trade(id, all, working);
        TradeExplanation explanation =
                new TradeExplanation(found.row(), inquiry.inputs().market().date(), working);
        if (found.outcome() instanceof Valued valued) {
            print(
                    inquiry,
                    explanation.ofValued(
                            inquiry.agreement(valued.group().agreementId()), valued.group(), valued.valuation()));
            return ExitCode.OK;
        }
        print(inquiry, explanation.ofRejected(((Rejected) found.outcome()).reject()));
        return ExitCode.REJECTS;
    }

    private int explainAgreement(Inquiry inquiry, String id) throws IOException {
        AgreementDay.WithRejects found = inquiry.agreements(
                        List.of(id), group, all ? TradeValues.ALL : TradeValues.LISTED)
                .get(0);
        print(inquiry, AgreementExplanation.of(found));
        return found.day().isHeld() || found.isUnderReview() ? ExitCode.REJECTS : ExitCode.OK;
    }

    private int shiftTrade(Inquiry inquiry, String id, String name) throws IOException {
        Scenario chosen = inquiry.scenario(name);
        Inquiry.Found found = inquiry.trade(id, false, Working.NONE);
        if (!(found.outcome() instanceof Valued today)) {
            return explainTrade(inquiry, id);
        }
        TradeWorking working = new TradeWorking();
        TradeValuer.Outcome outcome = inquiry.shifted(found.row(), chosen, all, working);
        TradeExplanation explanation =
                new TradeExplanation(found.row(), inquiry.inputs().market().date(), working);
        List<Grid> grids = new ArrayList<>(
                ScenarioExplanation.ofMarket(chosen, inquiry.inputs().market()));
        if (outcome instanceof Valued shifted) {
            grids.addAll(explanation.ofValued(
                    inquiry.agreement(shifted.group().agreementId()), shifted.group(), shifted.valuation()));
            grids.add(ScenarioExplanation.ofTrade(
                    chosen, today.valuation().value(), shifted.valuation().value()));
        } else {
            grids.addAll(explanation.ofRejected(((Rejected) outcome).reject()));
        }
        print(inquiry, grids);
        return outcome instanceof Valued ? ExitCode.OK : ExitCode.REJECTS;
    }

    private int shiftAgreement(Inquiry inquiry, String id, String name) throws IOException {
        Scenario chosen = inquiry.scenario(name);
        List<ScenarioInquiry.Group> groups = inquiry.projected(id, group, chosen, all ? TradeValues.ALL : MOVES_LISTED);
        List<Grid> grids = new ArrayList<>(
                ScenarioExplanation.ofMarket(chosen, inquiry.inputs().market()));
        groups.forEach(each -> grids.addAll(ScenarioExplanation.ofGroup(each)));
        if (groups.isEmpty()) {
            grids.add(Grid.ofText("Agreement " + id).note("It has no trades and no Margin."));
        }
        print(inquiry, grids);
        return groups.stream()
                        .map(ScenarioInquiry.Group::exposure)
                        .anyMatch(row -> row.status() == Status.HELD || row.underReview())
                ? ExitCode.REJECTS
                : ExitCode.OK;
    }

    private void print(Inquiry inquiry, List<Grid> grids) {
        PrintWriter out = spec.commandLine().getOut();
        InquiryOptions.printStanding(out, inquiry);
        GridPrinter.print(out, grids);
    }
}
