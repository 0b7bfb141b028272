package io.margrave.margin;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Money;
import io.margrave.basics.Reject;
import io.margrave.basics.Warnings.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link Desk} gives for one date, with short forms in which tests can state their answers. */
public record Day(List<GroupResult> results, List<Reject> rejects, List<Warning> warnings) {

    public List<Exposure> exposures() {
        return results.stream().map(GroupResult::exposure).toList();
    }

    public List<Instruction> instructions() {
        return results.stream()
                .flatMap(result -> result.instructions().stream())
                .toList();
    }

    /** The result of the only group. */
    public GroupResult only() {
        assertThat(results).hasSize(1);
        return results.get(0);
    }

    public Exposure.Figures figures() {
        return requireNonNull(only().exposure().figures(), rejects::toString);
    }

    public Statement statement() {
        return requireNonNull(only().statement(), rejects::toString);
    }

    public CollateralLine holding() {
        assertThat(only().collateral()).as("%s", rejects).hasSize(1);
        return only().collateral().get(0);
    }

    /** Of the only group, such as "CALL -100". */
    public String call() {
        return call(only().exposure());
    }

    /** Such as "A/REPOS CALL -100". */
    public List<String> calls() {
        return exposures().stream()
                .map(exposure ->
                        exposure.key().agreementId() + "/" + exposure.key().groupId() + " " + call(exposure))
                .toList();
    }

    private static String call(Exposure exposure) {
        return (exposure.status() + " " + plain(exposure.callAmount())).strip();
    }

    /** Such as "US RETURN 40 EUR = 1000": provider, action, quantity, asset and margin value. */
    public List<String> legs() {
        return instructions().stream().map(Day::leg).toList();
    }

    public static String leg(Instruction leg) {
        return leg.provider() + " " + leg.action() + " "
                + leg.quantity().stripTrailingZeros().toPlainString() + " " + leg.asset() + " = "
                + plain(leg.marginValue());
    }

    /** Such as "collateral.csv:2 quantity BAD_NUMBER". */
    public List<String> rejected() {
        return rejects.stream()
                .map(Reject::problem)
                .map(at ->
                        at.file() + ":" + at.line() + (at.column() == null ? "" : " " + at.column()) + " " + at.code())
                .toList();
    }

    public List<String> warningCodes() {
        return warnings.stream().map(Warning::code).distinct().toList();
    }

    /** Without the currency or trailing zeros; empty for no amount. */
    public static String plain(@Nullable Money money) {
        return money == null ? "" : money.toDecimal().stripTrailingZeros().toPlainString();
    }
}
