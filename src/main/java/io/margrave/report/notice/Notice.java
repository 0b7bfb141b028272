package io.margrave.report.notice;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.csa.CreditSupport;
import io.margrave.margin.Exposure;
import io.margrave.margin.Instruction;
import io.margrave.margin.PendingCall;
import io.margrave.margin.Reply;
import io.margrave.margin.Statement;
import io.margrave.margin.Status;
import io.margrave.report.agreement.AgreementDay;
import io.margrave.report.agreement.StatementGrids;
import io.margrave.report.agreement.Wording;
import io.margrave.report.format.Grid;
import io.margrave.report.format.Names;
import io.margrave.report.format.Notation;
import io.margrave.report.format.Pages;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The notice of the Adjusted Net Exposure, with the statement of its calculation (MA 2(1)). It is made from one
 * agreement's results alone, and says nothing of rejects, warnings or our books.
 *
 * @param draft whether its figures may differ from those published
 */
public record Notice(AgreementDay day, Wording words, @Nullable String ourName, boolean draft) {
    public Notice {
        words = words.under(day.agreement());
    }

    /** What is asked or promised for a group. */
    public record Demand(String group, String sentence) {}

    /** A group's statement. */
    public record Section(String group, List<Grid> grids) {}

    public String fileName() {
        return Names.ofNotice(day.date(), day.agreement().id());
    }

    public byte[] toHtml() {
        return Pages.render("notice.jte", this);
    }

    public String title() {
        return words.say(day.hasReplies() ? "reply" : "notice");
    }

    public String date() {
        return words.notation().date(day.date());
    }

    public List<Demand> demands() {
        Notation notation = words.notation();
        List<Demand> demands = new ArrayList<>();
        for (AgreementDay.Group group : day.groups()) {
            Exposure exposure = group.result().exposure();
            Reply reply = AgreementDay.replyOf(group.result());
            if (reply != null) {
                demands.add(new Demand(words.group(group.id()), sentenceOf(reply)));
            }
            Statement statement = shown(group);
            if (statement == null) {
                continue;
            }
            for (Money call : AgreementDay.callsOf(statement)) {
                String sentence = words.say(
                        "notice." + exposure.status(),
                        call.signum() > 0 ? Party.US : Party.THEM,
                        notation.money(call.abs()),
                        notation.date(statement.dueDate().date()));
                demands.add(new Demand(words.group(group.id()), sentence));
            }
        }
        return demands;
    }

    private String sentenceOf(Reply reply) {
        Notation notation = words.notation();
        String reference = reply.call().reference();
        return words.say(
                        reply.disputed().isZero() ? "reply.agreed" : "reply.disputed",
                        notation.money(reply.call().amount()),
                        notation.money(reply.agreed()),
                        notation.money(reply.disputed()))
                + (reference == null ? "" : " " + words.say("reply.reference", reference));
    }

    /** Whether it is the notice of MA 1(1), which starts the time for their transfer. */
    public boolean requiresMargin() {
        return day.groups().stream()
                .map(group -> group.result().statement())
                .anyMatch(statement -> statement != null
                        && statement.call().status() == Status.CALL
                        && AgreementDay.callsOf(statement).stream().anyMatch(call -> call.signum() > 0));
    }

    /** Each transfer of either party that is past its due date. */
    public List<Demand> overdue() {
        List<Demand> overdue = new ArrayList<>();
        for (AgreementDay.Group group : day.groups()) {
            Statement statement = shown(group);
            for (PendingCall late : statement == null
                    ? List.<PendingCall>of()
                    : PendingCall.overdue(statement.items().pending(), statement.open(), day.date())) {
                overdue.add(new Demand(
                        words.group(group.id()),
                        words.say(
                                "notice.overdue",
                                late.provider(),
                                words.notation().money(late.amount().abs()),
                                words.notation().date(late.dueDate()))));
            }
        }
        return overdue;
    }

    /** Figures that are under review do not leave the house. */
    private static @Nullable Statement shown(AgreementDay.Group group) {
        return group.result().exposure().status() == Status.REVIEW
                ? null
                : group.result().statement();
    }

    /** Whether a group's result is still to come. */
    public boolean isIncomplete() {
        return day.groups().stream().anyMatch(group -> shown(group) == null);
    }

    public Grid summary() {
        Notation notation = words.notation();
        Grid grid = words.grid("summary", "LLRRL");
        for (AgreementDay.Group group : day.groups()) {
            Exposure exposure = group.result().exposure();
            Statement statement = shown(group);
            grid.add(
                    words.group(group.id()),
                    words.say("status", exposure.status()),
                    notation.amount(statement == null ? null : notified(statement)),
                    notation.amount(statement == null ? null : exposure.callAmount()),
                    notation.date(exposure.dueDate()));
        }
        return grid.note(
                words.say("notice.signs", day.agreement().baseCurrency().code()));
    }

    private static Money notified(Statement statement) {
        return statement.basis() instanceof CreditSupport support
                ? support.exposure()
                : statement.netExposure().figures().adjustedNetExposure();
    }

    public Grid transfers() {
        List<Instruction> all = new ArrayList<>();
        day.groups().forEach(group -> all.addAll(group.result().instructions()));
        Grid grid = new StatementGrids(words).instructions("transfers", all);
        boolean delivers = all.stream().anyMatch(instruction -> instruction.action() == Instruction.Action.DELIVER);
        return delivers ? grid.note(words.say("transfers.composition")) : grid;
    }

    public List<Section> statements() {
        List<Section> sections = new ArrayList<>();
        for (AgreementDay.Group group : day.groups()) {
            Statement statement = shown(group);
            if (statement != null) {
                sections.add(new Section(words.group(group.id()), new StatementGrids(words).of(statement, group)));
            }
        }
        return sections;
    }
}
