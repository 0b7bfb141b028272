@import io.margrave.report.day.*
@param GroupLine.Name name
<td>${name.key().agreementId()}</td><td>${name.key().groupId()}</td><td>${name.counterparty()}</td>
