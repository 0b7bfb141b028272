package io.margrave.control;

import java.math.BigDecimal;
import io.margrave.basics.code.ControlCode;
import io.margrave.margin.Exposure.Figures;
import org.apache.parquet.example.data.Group;
import io.margrave.margin.GroupKey;
import io.margrave.margin.GroupResult;
import java.util.List;
import java.util.Map;
import io.margrave.basics.Money;
import org.jspecify.annotations.Nullable;
import io.margrave.margin.Statement;
import io.margrave.margin.Status;
import io.margrave.margin.ValuationAgent;

/** Looks for slips in a group's margin, and in what the other party says or has failed to do. */
record MarginChecks(ControlTerms terms, MarginRecords records) {
    /** {@code compared} says whether there is a previous date at all. */
    void check(GroupKey key, GroupResult result, boolean compared, Yesterday.@Nullable Group before, List<Finding> earlier, List<Finding> found) {
        Statement statement = result.statement();
        if (statement == null) { return; }
        // A HELD group lists only the holdings that could be valued.
        boolean follows = compared && (before == null || before.exposure().figures() != null || !before.collateral().isEmpty());
        Map<MarginRecords.Position, BigDecimal> inCustody = records.inCustody(key);
        Map<MarginRecords.Position, BigDecimal> settled = records.keeping() == MarginRecords.Keeping.CALLS_CARRIED ? records.settledSince(key) : null;
        if (inCustody != null) {
            new HoldingChecks(terms, key, result, earlier).againstCustody(inCustody, found);
        } else if (follows && settled != null) {
            new HoldingChecks(terms, key, result, earlier).againstSettlements(before == null ? List.of() : before.collateral(), settled, found);
        } else if (follows && records.keeping() == MarginRecords.Keeping.BY_HAND && (before != null || !result.collateral().isEmpty())) {
            new HoldingChecks(terms, key, result, earlier).againstCalls(before, statement.netExposure().figures(), found);
        }
        checkTheirFigure(key, statement, found);
        String overdue = statement.call().amount().signum() < 0 ? records.overdueFromThem(key.agreementId()) : null;
        if (overdue != null) { found.add(terms.raise(key, ControlCode.THEY_ARE_OVERDUE, "We are to transfer margin, but " + overdue + ".")); }
    }

    /** Their figure plays no part where we alone are Valuation Agent (MA 1(2)). */
    private void checkTheirFigure(GroupKey key, Statement statement, List<Finding> found) {
        ValuationAgent agent = statement.agreement().valuationAgent();
        Figures figures = statement.netExposure().figures();
        Money theirs = figures.theirNetExposure();
        if (agent == ValuationAgent.US || statement.call().status() == Status.NOT_VALUATION_DATE) { return; }
        double own = figures.ownNetExposure().toDouble();
        double gross = Math.max(Math.abs(own), Math.abs(figures.marginBalance().toDouble()) + Math.abs(figures.pending().toDouble()));
        String seen = null;
        if (theirs == null) {
            seen = agent == ValuationAgent.THEM && gross > 0 ? "They alone are Valuation Agent, and their-exposures has no figure of theirs. Ours is " : null;
        } else if (theirs.abs().compareTo(statement.terms().minimumTransfer()) > 0) {
            if (Math.abs(theirs.toDouble() - own) <= terms.limit(Limit.THEIR_FIGURE_NEARNESS) * Math.abs(own)) {
                seen = "Their Net Exposure of " + Finding.shown(theirs) + " seems to have our sign: it is positive when they would receive. Ours is ";
            } else if (gross > 0 && terms.reaches(theirs.abs().toDouble() / gross, Limit.THEIR_FIGURE_FACTOR)) {
                seen = "Their Net Exposure of " + Finding.shown(theirs) + " is out of all proportion to ours, which is ";
            }
        }
        if (seen != null) {
            found.add(terms.raise(key, ControlCode.THEIR_FIGURE, seen + Finding.shown(figures.ownNetExposure()) + ".").from(-own, theirs == null ? Double.NaN : theirs.toDouble()));
        }
    }
}
