package io.margrave.report.notice;

import io.margrave.basics.Money;
import io.margrave.collateral.InterestDay;
import io.margrave.margin.Agreement;
import io.margrave.margin.Instruction;
import io.margrave.report.agreement.Wording;
import io.margrave.report.format.Grid;
import io.margrave.report.format.Notation;
import io.margrave.report.format.Pages;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One agreement's interest on Cash Margin for a month: each day's balance, rate and interest (MA 2(4)). */
public record InterestStatement(
        Agreement agreement,
        LocalDate date,
        List<InterestDay> days,
        List<Instruction> instructions,
        Wording words,
        @Nullable String ourName) {
    private static final int DIGITS_OF_A_DAY = 4;

    public InterestStatement {
        words = words.under(agreement);
    }

    public byte[] toHtml() {
        return Pages.render("interest.jte", this);
    }

    public String opening() {
        return words.say(
                "interest.opening",
                words.notation().date(date.withDayOfMonth(date.lengthOfMonth())),
                words.notation().date(date));
    }

    /** One for each group, currency and holder, since interest is never netted. */
    public List<Grid> accounts() {
        Map<String, List<InterestDay>> byTitle = new TreeMap<>();
        for (InterestDay day : days) {
            String title = words.say(
                    "interest.account",
                    words.group(day.key().groupId()),
                    day.balance().currency().code(),
                    words.say("party", day.holder()));
            byTitle.computeIfAbsent(title, unused -> new ArrayList<>()).add(day);
        }
        return byTitle.entrySet().stream()
                .map(account -> grid(account.getKey(), account.getValue()))
                .toList();
    }

    private Grid grid(String title, List<InterestDay> account) {
        Notation notation = words.notation();
        Grid grid = new Grid(title, "LRRR", words.say("interest.headings").split("\\|", -1));
        BigDecimal total = BigDecimal.ZERO;
        for (InterestDay day : account) {
            grid.add(
                    notation.date(day.date()),
                    notation.amount(day.balance()),
                    notation.percent(day.rate()),
                    notation.number(day.interest().setScale(DIGITS_OF_A_DAY, RoundingMode.HALF_UP)));
            total = total.add(day.interest());
        }
        InterestDay first = account.get(0);
        Money earned = Money.of(first.balance().currency(), total);
        grid.total(words.say("total"), "", "", notation.amount(earned));
        instructions.stream()
                .filter(leg -> leg.reason() == Instruction.Reason.MONTH_END
                        && leg.key().equals(first.key())
                        && leg.holder() == first.holder()
                        && leg.asset().equals(earned.currency().code()))
                .forEach(leg -> addPayment(grid, earned, leg));
        return grid;
    }

    /** It differs from the month's interest by what went with a transfer, or was left from the month before. */
    private void addPayment(Grid grid, Money earned, Instruction leg) {
        Notation notation = words.notation();
        Money payable = Money.of(earned.currency(), leg.quantity()).times(leg.provider() == leg.holder() ? 1 : -1);
        if (!payable.equals(earned)) {
            grid.add(words.say("interest.other-payments"), "", "", notation.amount(payable.minus(earned)));
        }
        grid.total(words.say("interest.payable", notation.date(leg.dueDate())), "", "", notation.amount(payable));
    }
}
