package io.margrave.margin;

import static io.margrave.margin.Day.plain;
import static org.assertj.core.api.Assertions.assertThat;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.margin.Instruction.Action;
import io.margrave.margin.Instruction.Reason;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;

@PropertyDefaults(tries = 80, shrinking = ShrinkingMode.OFF)
class MarginPropertiesTest {
    private static final String SEED = "20260409";

    private final Path folder = Files.createTempDirectory("margin");

    MarginPropertiesTest() throws IOException {}

    @AfterProperty
    void deleteFolder() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    @Property(seed = SEED)
    void theCounterpartysMirroredBookGivesTheOppositeCall(@ForAll long seed) {
        Desk ourDesk = RandomGroup.ours(folder, seed);
        Desk theirDesk = RandomGroup.theirs(folder, seed);
        if (seed % 2 == 0) {
            // Each side learns the other's figure, and their valuations differ.
            theirDesk.derivative("123.45");
            ourDesk.derivative("0");
            String ourFigure = plain(ourDesk.run().figures().ownNetExposure());
            ourDesk.row(
                    "their-exposures",
                    "net_exposure=" + plain(theirDesk.run().figures().ownNetExposure()));
            theirDesk.row("their-exposures", "net_exposure=" + ourFigure);
        }
        Day ours = ourDesk.run();
        Day theirs = theirDesk.run();

        assertThat(theirs.statement().call().status())
                .isEqualTo(ours.statement().call().status());
        assertThat(theirs.statement().call().amount())
                .isEqualTo(ours.statement().call().amount().negated());
        assertThat(theirs.figures().ourLiabilities()).isEqualTo(ours.figures().theirLiabilities());
        assertThat(theirs.legs().stream()
                        .map(leg -> leg.startsWith("US") ? "THEM" + leg.substring(2) : "US" + leg.substring(4)))
                .containsExactlyInAnyOrderElementsOf(ours.legs());
    }

    @Property(seed = SEED)
    void theOrderOfRowsNeverMatters(@ForAll long seed) {
        Desk desk = RandomGroup.ours(folder, seed);
        GroupResult first = desk.run().only();
        desk.tables.shuffle(new Random(seed));
        GroupResult shuffled = desk.run().only();

        assertThat(first.statement()).isNotNull();
        assertThat(shuffled.exposure()).isEqualTo(first.exposure());
        assertThat(shuffled.instructions()).isEqualTo(first.instructions());
        assertThat(shuffled.collateral()).isEqualTo(first.collateral());
    }

    @Property(seed = SEED)
    void theLegsCoverTheCallAndNoneIsLargerThanItNeedsToBe(@ForAll long seed) {
        Day day = RandomGroup.ours(folder, seed).run();
        Call call = day.statement().call();
        Assume.that(call.status() == Status.CALL);
        List<Instruction> legs = legsOfCall(day);
        BigDecimal surplus = legs.stream()
                .map(Instruction::receivedByUs)
                .reduce(call.amount().negated(), Money::plus)
                .times(call.amount().signum())
                .toDecimal();

        assertThat(surplus).isNotNegative();
        Instruction last = legs.get(legs.size() - 1);
        if (last.action() != Action.INTEREST) {
            int digits = List.of("CZK", "EUR").contains(last.asset()) ? 2 : 0;
            double leastUnit = last.marginValue().toDecimal().doubleValue()
                    / last.quantity().movePointRight(digits).doubleValue();
            // Lots of one asset may differ by a tenth in their Valuation Percentages, and each value is rounded.
            assertThat(surplus.doubleValue()).isLessThanOrEqualTo(1.1 * leastUnit + 0.01);
        }
    }

    @Property(seed = SEED)
    void onceACallIsSettledTheSameDayCallsNothingFurtherInThatDirection(@ForAll long seed) {
        Desk desk = RandomGroup.ours(folder, seed)
                .clear("substitutions")
                .clear("pending")
                .derivative("0");
        Day day = desk.run();
        Money call = day.statement().call().amount();
        Assume.that(day.statement().call().status() == Status.CALL);

        settle(day, desk);

        assertThat(desk.run().statement().call().amount().signum()).isNotEqualTo(call.signum());
    }

    /** Rewrites {@code collateral} as a desk would, taking each return from the lots in the order they are listed. */
    private static void settle(Day day, Desk desk) {
        String today = day.statement().dueDate().notice().toLocalDate().toString();
        List<Instruction> legs = legsOfCall(day);
        Party provider = Call.recipientOf(day.statement().call().amount()).other();
        Map<String, BigDecimal> toReturn = new HashMap<>();
        desk.clear("collateral");
        for (Instruction leg : legs) {
            if (leg.action() == Action.RETURN) {
                toReturn.put(leg.asset(), leg.quantity());
            } else if (leg.action() == Action.DELIVER) {
                desk.row(
                        "collateral",
                        "holder=" + leg.holder() + " asset=" + leg.asset() + " quantity=" + leg.quantity()
                                + " interest_from=" + (leg.asset().length() == 3 ? today : ""));
            }
        }
        for (CollateralLine line : day.only().collateral()) {
            boolean pays = line.holder() == provider;
            BigDecimal back =
                    pays ? toReturn.getOrDefault(line.asset(), BigDecimal.ZERO).min(line.quantity()) : BigDecimal.ZERO;
            toReturn.merge(line.asset(), back.negate(), BigDecimal::add);
            desk.row(
                    "collateral",
                    "holder=" + line.holder() + " asset=" + line.asset() + " quantity="
                            + line.quantity().subtract(back)
                            + " valuation_percentage=" + line.valuationPercentage()
                            + " interest_from=" + (pays && line.interestFrom() != null ? today : ""));
        }
        assertThat(toReturn.values()).allMatch(left -> left.signum() == 0);
    }

    private static List<Instruction> legsOfCall(Day day) {
        return day.instructions().stream()
                .filter(leg -> leg.reason() == Reason.CALL)
                .toList();
    }
}
