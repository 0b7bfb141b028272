package io.margrave.batch.carry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.margrave.basics.Calendars;
import io.margrave.basics.Party;
import io.margrave.batch.Trap;
import io.margrave.batch.carry.Runs.Run;
import io.margrave.batch.run.RunListener.Seam;
import io.margrave.margin.DeskTest;
import io.margrave.margin.Instruction;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A seeded year of calls, part payments, failures, late news, reruns and failed runs, against a model that only adds up
 * transfers. Cash bears 3.6%, which is 0.01% a day, and moves in whole hundreds, so that no interest needs rounding.
 */
class LedgerYearIT extends DeskTest {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** Cash that really moved, positive towards us, and the date from which the desk knows. */
    private record Transfer(LocalDate date, LocalDate known, BigDecimal amount, boolean isInterest) {}

    private record News(LocalDate known, String row, String instruction, BigDecimal closes) {}

    private final RandomGenerator random = new SplittableRandom(Long.getLong("seed", 20_260_105));
    private final List<Transfer> transfers = new ArrayList<>();
    private final List<News> news = new ArrayList<>();
    private final Map<String, Instruction> instructed = new HashMap<>();
    private final Map<String, BigDecimal> open = new HashMap<>();
    private final Map<String, Integer> seen = new TreeMap<>();
    private List<LocalDate> days;

    @Test
    void noMarginIsCreatedLostOrCalledTwiceAndInterestAddsUp() throws Exception {
        days = LocalDate.of(2026, 1, 5)
                .datesUntil(LocalDate.of(2027, 3, 1))
                .filter(Calendars.standard().named("CZPR")::isBusinessDay)
                .toList();
        desk.job("ledger-from: 2026-01-05")
                .job("report: false")
                .job("controls: off")
                .agreement("grouping=ALL cash_interest_rate=3.6% minimum_transfer=10000")
                .derivative("0");
        int year = 250;
        long value = 0;
        int day = 0;
        for (; day < year; day++) {
            value = random.nextInt(4) == 0 ? value : value * 9 / 10 + random.nextLong(-400_000, 400_000);
            play(day, value, true);
        }
        desk.clear("trades").clear("quotations");
        while (!play(day++, 0, false)) {
            assertThat(day).as("it winds down").isLessThan(year + 25);
        }

        LocalDate end = days.get(day);
        assertThat(sum(transfer -> !transfer.isInterest())).isZero();
        BigDecimal earned = days.get(0)
                .datesUntil(end)
                .map(this::heldOn)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .movePointLeft(4);
        assertThat(sum(Transfer::isInterest).negate()).isNotZero().isEqualByComparingTo(earned);
        assertThat(seen).containsOnlyKeys("cancelled", "failed", "killed", "late", "part", "rerun");
    }

    /** Says whether nothing is left to settle. */
    private boolean play(int day, long value, boolean rough) throws Exception {
        LocalDate date = days.get(day);
        for (News item : news) {
            if (item.known().equals(date)) {
                desk.row("settlements", item.row());
                open.merge(item.instruction(), item.closes(), BigDecimal::subtract);
            }
        }
        open.values().removeIf(left -> left.signum() == 0);
        if (rough && happens("rerun", 12)) {
            Runs.run(desk.revalue("" + (value + 777_000)), date.toString());
        }
        if (rough) {
            desk.revalue("" + value);
        }
        if (rough && happens("killed", 12)) {
            Trap trap = random.nextBoolean()
                    ? Trap.failing("margin", Seam.PARTS_CLOSED, 1)
                    : Trap.failing("publish", Seam.PUBLISHED, 1);
            assertThatThrownBy(() -> Runs.trapped(desk, date.toString(), trap))
                    .hasMessageContaining("the test's fault");
        }
        Run run = Runs.run(desk, date.toString(), "--rerun");
        assertThat(run.exitCode()).as(run.printed()).isZero();
        checkHeld(run, date);
        if (rough) {
            checkCover(run, date, value);
        }
        run.instructions().forEach(leg -> answer(leg, day, rough));
        return open.isEmpty();
    }

    private BigDecimal knownOn(LocalDate date) {
        return sum(transfer -> !transfer.isInterest() && !transfer.known().isAfter(date));
    }

    private void checkHeld(Run run, LocalDate date) throws Exception {
        assertThat(new BigDecimal(new io.margrave.batch.Day(run.folder())
                        .select("coalesce(sum(if(holder = 'US', quantity, -quantity)), 0)", "collateral", "")
                        .get(0)))
                .as("held on %s", date)
                .isEqualByComparingTo(knownOn(date));
    }

    private void checkCover(Run run, LocalDate date, long value) throws Exception {
        BigDecimal coming = Stream.concat(
                        open.entrySet().stream()
                                .filter(left -> instructed.get(left.getKey()).movesMargin())
                                .map(left -> signed(instructed.get(left.getKey()), left.getValue())),
                        run.instructions().stream()
                                .filter(Instruction::movesMargin)
                                .map(leg -> signed(leg, leg.quantity())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        // Beside what is held and coming there is only the minimum, and interest that no month lets grow that large.
        assertThat(knownOn(date).add(coming).subtract(BigDecimal.valueOf(value)).abs())
                .as("cover on %s", date)
                .isLessThan(BigDecimal.valueOf(20_000));
    }

    /** Decides what becomes of an instruction. */
    private void answer(Instruction leg, int day, boolean rough) {
        assertThat(instructed.put(leg.id(), leg)).isNull();
        open.put(leg.id(), leg.quantity());
        int on = day + 1 + random.nextInt(2);
        if (rough && happens("failed", 10)) {
            tell(leg, on, on, "status=FAILED", BigDecimal.ZERO);
            on += 2;
        }
        BigDecimal whole = leg.movesMargin() ? hundreds(leg.quantity()) : leg.quantity();
        BigDecimal left = leg.quantity();
        // A return that is cancelled or cut could be overtaken by a later one, so only deliveries are.
        boolean delivery = leg.action() == Instruction.Action.DELIVER;
        if (!(rough && delivery && happens("cancelled", 15))) {
            BigDecimal first =
                    rough && leg.movesMargin() && happens("part", 6) ? hundreds(whole.movePointLeft(1)) : whole;
            int known = on + (rough && happens("late", 8) ? 2 : 0);
            move(leg, on, known, first);
            on = known + 1;
            move(leg, on, on, whole.subtract(first));
            left = left.subtract(whole);
        }
        if (left.signum() > 0) {
            tell(leg, on + 1, on + 1, "status=CANCELLED", left);
        }
    }

    private void move(Instruction leg, int on, int known, BigDecimal quantity) {
        if (quantity.signum() > 0) {
            transfers.add(new Transfer(days.get(on), days.get(known), signed(leg, quantity), !leg.movesMargin()));
            tell(leg, on, known, "quantity=" + quantity.toPlainString(), quantity);
        }
    }

    private void tell(Instruction leg, int on, int known, String cells, BigDecimal closes) {
        news.add(new News(
                days.get(known),
                "instruction_id=" + leg.id() + " date=" + days.get(on) + " " + cells,
                leg.id(),
                closes));
    }

    private boolean happens(String what, int oneIn) {
        return random.nextInt(oneIn) == 0 && seen.merge(what, 1, Integer::sum) > 0;
    }

    private BigDecimal heldOn(LocalDate date) {
        return sum(transfer -> !transfer.isInterest() && !transfer.date().isAfter(date));
    }

    private BigDecimal sum(Predicate<Transfer> which) {
        return transfers.stream().filter(which).map(Transfer::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal signed(Instruction leg, BigDecimal quantity) {
        return leg.provider() == Party.THEM ? quantity : quantity.negate();
    }

    private static BigDecimal hundreds(BigDecimal quantity) {
        return quantity.subtract(quantity.remainder(HUNDRED));
    }
}
