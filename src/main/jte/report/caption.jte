@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@param GroupLine line
<figcaption><span><b>${line.name().key().agreementId()}</b> ${line.name().key().groupId()}</span> <small>${line.name().counterparty()}</small> <span class="currency">${line.currency().code()}</span></figcaption>
