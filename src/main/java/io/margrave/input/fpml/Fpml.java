package io.margrave.input.fpml;

import io.margrave.basics.Refusal;
import io.margrave.basics.Warnings;
import io.margrave.basics.code.FileCode;
import io.margrave.basics.code.TradeCode;
import io.margrave.input.job.InputOptions;
import io.margrave.input.table.Column;
import io.margrave.input.table.Document;
import io.margrave.input.table.Layout;
import io.margrave.input.table.RowSink;
import io.margrave.input.table.cell.Words;
import io.margrave.input.xml.Element;
import io.margrave.input.xml.Xml;
import io.margrave.market.Indices;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** An FpML 5 document as rows of {@code trades}: one for each of its trades, or a reject that names the term at fault. */
public final class Fpml implements Layout {
    private static final int MOST_TRADES = 20_000;

    private static final Set<String> MESSAGES = Set.of(
            "dataDocument", "requestConfirmation", "confirmationAgreed", "executionNotification", "executionAdvice");

    /** What a message has beside its trades. */
    private static final Set<String> ENVELOPE = Set.of(
            "header",
            "validation",
            "isCorrection",
            "parentCorrelationId",
            "correlationId",
            "sequenceNumber",
            "onBehalfOf",
            "originatingEvent",
            "tradingEvent",
            "quote",
            "party",
            "account",
            "portfolio");

    private final Indices indices;
    private final Warnings warnings;

    /** Dates are worked out as the document is read, on these indices' calendars. */
    public Fpml(Indices indices, Warnings warnings) {
        this.warnings = warnings;
        this.indices = indices;
    }

    @Override
    public boolean recognises(Document document) {
        return Xml.mentions(document, "fpml.org/");
    }

    @Override
    public void read(Document document, RowSink rows) {
        InputOptions options = document.file().options();
        String us = options.party();
        if (us == null || options.agreement() == null) {
            throw new Refusal(
                    TradeCode.FPML_SETTINGS,
                    "FpML does not say which party we are, or which agreement applies. List the file in the job as"
                            + " {path: FILE, party: OUR_PARTY_ID, agreement: AGREEMENT_ID}.");
        }
        Set<String> ourIds = ourIds(document, us);
        SortedSet<String> counterparties = new TreeSet<>();
        List<String> withBreaks = new ArrayList<>();
        AtomicInteger trades = new AtomicInteger();
        Xml.forEach(document, element -> isInMessage(element) && !ENVELOPE.contains(element.name()), element -> {
            if (trades.incrementAndGet() > MOST_TRADES) {
                throw new Refusal(
                        FileCode.TOO_LARGE,
                        "The document has more than the limit of " + MOST_TRADES + " trades. Divide it into several.");
            }
            TradeCells cells = new TradeCells();
            try {
                Parties parties = new Parties(us, ourIds);
                new Confirmation(indices, parties, cells).read(Term.ofTrade(element));
                counterparties.add(parties.counterparty());
                if (hasBreakClause(element)) {
                    withBreaks.add(Words.quoted(String.valueOf(cells.toMap().get(Column.of("trade_id")))));
                }
                cells.rows().forEach(row -> rows.add(element.line(), row));
            } catch (Refusal refusal) {
                rows.reject(element.line(), cells.toMap(), refusal);
            }
        });
        if (!withBreaks.isEmpty()) {
            warnings.add(
                    TradeCode.BREAK_CLAUSE_NOT_VALUED,
                    "In " + document.file().name() + ", the break clause of " + withBreaks.get(0)
                            + (withBreaks.size() > 1 ? " and of " + (withBreaks.size() - 1) + " more" : "")
                            + " is taken to pay the market value. Such a trade is valued, and its payments are listed, to"
                            + " its full term. Take it out once it is broken.");
        }
        if (trades.get() == 0) {
            throw new Refusal(
                    FileCode.EMPTY_FILE, "The FpML document has no trade. Fetch it again, or take it out of the job.");
        }
        if (counterparties.size() > 1) {
            throw new Refusal(
                    TradeCode.FPML_SETTINGS,
                    "The trades are with several parties, such as " + counterparties.first() + " and "
                            + counterparties.last() + ", but the job puts them under"
                            + " one agreement. Make a file for each counterparty.");
        }
    }

    private static boolean hasBreakClause(Element element) {
        return element.name().equals("earlyTerminationProvision")
                || element.children().stream().anyMatch(Fpml::hasBreakClause);
    }

    /** The parties come after the trades, so finding ours takes a reading of its own. */
    private static Set<String> ourIds(Document document, String us) {
        Set<String> ids = new TreeSet<>();
        Xml.forEach(document, element -> isInMessage(element) && element.name().equals("party"), party -> {
            Stream<String> names = Stream.concat(
                            party.children("partyId").stream(), party.children("partyName").stream())
                    .map(Element::text);
            if (names.anyMatch(us::equalsIgnoreCase) || party.attribute("id").equals(us)) {
                ids.add(party.attribute("id"));
            }
        });
        return ids;
    }

    private static boolean isInMessage(Element element) {
        Element parent = element.parent();
        if (parent == null
                && !(MESSAGES.contains(element.name())
                        && element.attribute("fpmlVersion").startsWith("5-"))) {
            throw new Refusal(
                    TradeCode.BAD_FPML,
                    "The document is a " + element.name() + ". Give FpML version 5, as one of "
                            + new TreeSet<>(MESSAGES) + ".");
        }
        return parent != null && parent.parent() == null;
    }
}
