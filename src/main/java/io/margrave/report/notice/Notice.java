package io.margrave.report.notice;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.margin.Exposure;
import io.margrave.margin.Instruction;
import io.margrave.margin.Statement;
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

    public String date() {
        return words.notation().date(day.date());
    }

    public List<Demand> demands() {
        Notation notation = words.notation();
        List<Demand> demands = new ArrayList<>();
        for (AgreementDay.Group group : day.groups()) {
            Exposure exposure = group.result().exposure();
            Money call = exposure.callAmount();
            if (call != null && !call.isZero()) {
                String sentence = words.say(
                        "notice." + exposure.status(),
                        call.signum() > 0 ? Party.US : Party.THEM,
                        notation.money(call.abs()),
                        notation.date(exposure.dueDate()));
                demands.add(new Demand(group.id(), sentence));
            }
        }
        return demands;
    }

    public Grid summary() {
        Notation notation = words.notation();
        Grid grid = words.grid("summary", "LLRRL");
        for (AgreementDay.Group group : day.groups()) {
            Exposure exposure = group.result().exposure();
            grid.add(
                    group.id(),
                    words.say("status", exposure.status()),
                    notation.amount(
                            exposure.figures() == null
                                    ? null
                                    : exposure.figures().adjustedNetExposure()),
                    notation.amount(exposure.callAmount()),
                    notation.date(exposure.dueDate()));
        }
        return grid.note(
                words.say("notice.signs", day.agreement().baseCurrency().code()));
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
            Statement statement = group.result().statement();
            if (statement != null) {
                sections.add(new Section(group.id(), new StatementGrids(words).of(statement, group)));
            }
        }
        return sections;
    }
}
