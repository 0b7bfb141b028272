@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import io.margrave.collateral.Dispute
@import io.margrave.basics.Party
@import io.margrave.output.table.*
@param Report report
!{ExposureSummary groups = report.groups();}
!{var overdue = groups.overdue();}
@if(!overdue.isEmpty())
<section id="overdue" class="alert">
  <h3>Overdue <small>earlier calls that are past their due date</small></h3>
  <table>
    <thead><tr><th>Agreement</th><th>Group</th><th>Counterparty</th><th>Currency</th><th class="number">They owe us</th><th class="number">We owe them</th></tr></thead>
    <tbody>
      @for(GroupLine line : overdue)
      <tr>@template.report.name(line.name())<td>${line.currency().code()}</td>@template.report.sides(line.overdue())</tr>
      @endfor
    </tbody>
  </table>
  @template.report.shown("the largest of each currency", overdue.size(), groups.overdueCount(), "exposures")
</section>
@endif
!{var disputes = report.attention().disputes();}
@if(!disputes.isEmpty())
<section id="disputes" class="alert">
  <h3>Disputes <small>oldest first</small></h3>
  <table>
    <thead><tr>
      <th>Agreement</th><th>Group</th><th>Raised by</th><th>Since</th><th class="number">Business Days</th><th>Currency</th><th class="number">Disputed</th><th>Under EMIR</th>
    </tr></thead>
    <tbody>
      @for(Dispute dispute : disputes)
      <tr>
        <td>${dispute.key().agreementId()}</td><td>${dispute.key().groupId()}</td><td>${dispute.raisedBy() == Party.US ? "Us" : "Them"}</td>
        <td>${ENGLISH.date(dispute.firstDate())}</td><td class="number">${dispute.businessDays()}</td>
        <td>${dispute.amount().currency().code()}</td><td class="number">${ENGLISH.amount(dispute.amount())}</td>
        <td>@if(dispute.reportable() == null)<span class="tag urgent">may be reportable: no rate to EUR</span>@elseif(dispute.reportable())<span class="tag urgent">reportable</span>@elseif(dispute.isPastFiveDays())<span class="tag mild">past 5 Business Days</span>@endif</td>
      </tr>
      @endfor
    </tbody>
  </table>
  @template.report.shown("the oldest", disputes.size(), report.manifest().rows(DisputesTable.TABLE), "disputes")
</section>
@endif
!{var cancellations = report.attention().cancellations();}
@if(!cancellations.isEmpty())
<section id="cancellations" class="alert">
  <h3>Instructions to cancel <small>an earlier revision of this date gave them, and they no longer stand</small></h3>
  @template.report.instructionTable(cancellations)
  @template.report.shown("the first", cancellations.size(), report.manifest().rows(CancellationsTable.TABLE), "cancellations")
</section>
@endif
@if(report.holdings().toReplaceCount() > 0)
<section id="replace" class="alert mild">
  <h3>Holdings to replace <small>ineligible, or under a special event</small></h3>
  @template.report.holdingTable(report.holdings().toReplace(), java.util.Map.of())
  @template.report.shown("the first", report.holdings().toReplace().size(), report.holdings().toReplaceCount(), "collateral")
</section>
@endif
!{var warnings = report.manifest().provenance().warnings();}
@if(!warnings.isEmpty())
<section id="warnings" class="alert mild">
  <h3>Warnings</h3>
  <table><tbody class="brief">
    @for(String warning : warnings)
    <tr><td class="prose">${warning}</td></tr>
    @endfor
  </tbody></table>
</section>
@endif
