package io.margrave.report.feed;

import io.margrave.basics.Money;
import io.margrave.basics.Party;
import io.margrave.csa.CreditSupport;
import io.margrave.margin.CallTerms;
import io.margrave.margin.Exposure.Figures;
import io.margrave.margin.GroupKey;
import io.margrave.margin.Statement;
import io.margrave.margin.Status;
import io.margrave.report.agreement.AgreementDay;
import io.margrave.report.format.Names;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;

/** A group's call as an ISO 20022 MarginCallRequest. We are party A. */
public record MarginCallRequest(String ourName, LocalDate date, GroupKey key, Statement statement) {
    private static final String NAMESPACE = "urn:iso:std:iso:20022:tech:xsd:colr.003.001.05";
    private static final int LONGEST_ID = 35;
    private static final int LONGEST_INFORMATION = 210;
    private static final int ID_DIGITS = 24;

    public byte[] toXml() {
        try {
            XmlText xml = new XmlText(NAMESPACE).open("MrgnCallReq").text("TxId", id());
            obligation(xml);
            result(xml);
            for (Money call : AgreementDay.callsOf(statement)) {
                details(xml, call);
            }
            requirements(xml);
            return xml.finish();
        } catch (XMLStreamException impossible) {
            throw new IllegalStateException("Writing to memory failed", impossible);
        }
    }

    /** Like an instruction's, it is the same in every run that makes this call on this date. */
    private String id() {
        String content = key.agreementId().length() + ":" + key.agreementId() + key.groupId() + " " + call();
        return "C" + date.format(DateTimeFormatter.BASIC_ISO_DATE) + "-" + Names.hash(content, ID_DIGITS);
    }

    /** The inputs hold no BIC, so each party goes by an id that we issue. */
    void obligation(XmlText xml) throws XMLStreamException {
        String us = Names.cut(ourName, LONGEST_ID);
        xml.open("Oblgtn");
        xml.open("PtyA", "PrtryId").text("Id", us).text("Issr", us).close(2);
        xml.open("PtyB", "PrtryId")
                .text("Id", Names.fitted(key.agreementId(), LONGEST_ID))
                .text("Issr", us)
                .close(2);
        xml.open("CollAcctId")
                .text("Id", Names.fitted(key.groupId(), LONGEST_ID))
                .close(1);
        xml.open("ValtnDt").text("Dt", date.toString()).close(2);
    }

    /** The message has no element for the due date. */
    private void result(XmlText xml) throws XMLStreamException {
        String information = (isReturn() ? "Return of Margin" : "Margin call") + ", due "
                + statement.dueDate().date() + ". Party B: "
                + Objects.requireNonNullElse(statement.agreement().counterparty(), key.agreementId());
        xml.open("MrgnCallRslt", "MrgnCallRslt", "MrgnCallAmt");
        for (Money call : AgreementDay.callsOf(statement)) {
            xml.amount("DueToPty" + inFavourOf(call), call);
        }
        xml.text("AddtlInf", Names.cut(information, LONGEST_INFORMATION)).close(3);
    }

    /** The message takes Margin and pending calls off the exposure itself, so they are added back to ours. */
    private void details(XmlText xml, Money call) throws XMLStreamException {
        Figures figures = statement.netExposure().figures();
        Money pending = statement.pendingCounted();
        Money exposure = figures.netExposure().plus(figures.marginBalance()).plus(pending);
        xml.open("MrgnDtlsDueTo" + inFavourOf(call)).amount("XpsdAmtPty" + inFavourOf(exposure), exposure);
        if (!isReturn()) {
            independentAmount(xml, "A", statement.terms().independentAmountUs());
            independentAmount(xml, "B", statement.terms().independentAmountThem());
            terms(xml, call.signum() > 0 ? Party.US : Party.THEM);
        }
        xml.open("CollBal", "CollDtls", "VartnMrgn")
                .amount("HeldByPtyA", statement.items().marginHeldBy(Party.US))
                .amount("HeldByPtyB", statement.items().marginHeldBy(Party.THEM));
        if (!pending.isZero()) {
            xml.amount("PrrAgrdToPty" + inFavourOf(pending), pending);
        }
        xml.close(4);
    }

    /** Under a Credit Support Annex: the Delivery Amount and the Return Amount that are due to each party. */
    private void requirements(XmlText xml) throws XMLStreamException {
        if (isReturn() || !(statement.basis() instanceof CreditSupport support)) {
            return;
        }
        for (Money call : AgreementDay.callsOf(statement)) {
            Party provider = call.signum() > 0 ? Party.THEM : Party.US;
            Money delivery = support.heldBy(provider.other()).transferBy(provider);
            xml.open("RqrmntDtlsDueTo" + inFavourOf(call), "MrgnRqrmnt", "VartnMrgnRqrmnt")
                    .amount("DlvrMrgnAmt", delivery)
                    .amount("RtrMrgnAmt", call.abs().minus(delivery))
                    .close(3);
        }
    }

    /** MA 1(1), 2(6): it is added before the threshold is tested. */
    private static void independentAmount(XmlText xml, String party, Money amount) throws XMLStreamException {
        if (!amount.isZero()) {
            xml.open("IndpdntAmtPty" + party, "OthrAmt")
                    .text("Desc", "Independent Amount in favour of party " + party)
                    .amount("Amt", amount)
                    .text("Cnvntn", "NBTR")
                    .close(2);
        }
    }

    /** A return by itself rests on its holder's threshold, and rounds down. */
    private void terms(XmlText xml, Party recipient) throws XMLStreamException {
        CallTerms terms = statement.terms();
        boolean onlyReturn = statement.basis() instanceof CreditSupport support
                && support.heldBy(recipient).transferBy(recipient.other()).isZero();
        xml.open("MrgnTerms", "MrgnDtls", "VartnMrgn")
                .amount("ThrshldAmt", terms.threshold(onlyReturn ? recipient.other() : recipient))
                .amount("MinTrfAmt", terms.minimumTransferBy(recipient.other()))
                .amount("RndgAmt", terms.rounding())
                .text("RndgMtd", terms.rounding().isZero() ? "NONE" : onlyReturn ? "DRDW" : "DRUP")
                .close(3);
    }

    private Money call() {
        return statement.call().amount();
    }

    private boolean isReturn() {
        return statement.call().status() == Status.RETURN_ALL;
    }

    private static String inFavourOf(Money amount) {
        return amount.signum() < 0 ? "B" : "A";
    }
}
