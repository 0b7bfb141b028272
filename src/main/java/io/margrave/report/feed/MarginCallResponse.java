package io.margrave.report.feed;

import io.margrave.margin.GroupKey;
import io.margrave.margin.Reply;
import io.margrave.report.format.Names;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;

/** Our reply to their call as an ISO 20022 MarginCallResponse. The parties are those of our own {@code request}. */
public record MarginCallResponse(MarginCallRequest request, Reply reply) {
    private static final String NAMESPACE = "urn:iso:std:iso:20022:tech:xsd:colr.004.001.05";
    private static final int LONGEST_ID = 35;
    private static final int ID_DIGITS = 24;

    public byte[] toXml() {
        try {
            XmlText xml = new XmlText(NAMESPACE).open("MrgnCallRspn").text("TxId", id());
            request.obligation(xml);
            xml.open("AgrdAmtDueToB", "AgrdAmtDtls", "VartnMrgnAmt")
                    .amount("AgrdAmt", reply.agreed())
                    .text(
                            "MrgnCallReqId",
                            Names.fitted(Objects.requireNonNullElse(reply.call().reference(), "NONREF"), LONGEST_ID))
                    .text(
                            "AddtlInf",
                            "Called " + reply.call().amount() + ", disputed " + reply.disputed()
                                    + (reply.agreed().isZero()
                                            ? ""
                                            : ", due "
                                                    + request.statement()
                                                            .dueDate()
                                                            .date()) + ".");
            return xml.finish();
        } catch (XMLStreamException impossible) {
            throw new IllegalStateException("Writing to memory failed", impossible);
        }
    }

    /** The same in every run that gives this reply on this date. */
    private String id() {
        GroupKey key = request.key();
        String content = key.agreementId().length() + ":" + key.agreementId() + key.groupId() + " "
                + reply.call().amount() + " " + reply.agreed();
        return "R" + request.date().format(DateTimeFormatter.BASIC_ISO_DATE) + "-" + Names.hash(content, ID_DIGITS);
    }
}
