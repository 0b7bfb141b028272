@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import io.margrave.margin.Status
@import io.margrave.report.format.Names
@param Report report
!{ExposureSummary groups = report.groups();}
!{var calls = groups.calls();}
!{var overdue = groups.overdue();}
@if(!overdue.isEmpty())
<section id="overdue" class="alert">
  <h2>Overdue <small>earlier calls that are past their due date</small></h2>
  @template.report.shown("the largest of each currency", overdue.size(), groups.overdueCount(), "exposures")
  <table>
    <thead><tr><th>Agreement</th><th>Group</th><th>Counterparty</th><th>Currency</th><th class="number">They owe us</th><th class="number">We owe them</th></tr></thead>
    <tbody>
      @for(GroupLine line : overdue)
      <tr>@template.report.name(line.name())<td>${line.currency().code()}</td>@template.report.sides(line.overdue())</tr>
      @endfor
    </tbody>
  </table>
</section>
@endif
<section id="calls">
  <h2>Calls <small>by due date</small></h2>
  @if(calls.isEmpty())
  <p class="note">There is no call today.</p>
  @else
  @template.report.shown("the largest of each currency", calls.size(), groups.callCount(), "exposures")
  <table>
    <thead><tr><th>Due</th><th>Agreement</th><th>Group</th><th>Counterparty</th><th>Kind</th><th>Currency</th><th class="number">We receive</th><th class="number">We deliver</th><th class="screen">Notice</th></tr></thead>
    <tbody>
      @for(GroupLine line : calls)
      <tr>
        <td>${ENGLISH.date(line.dueDate())}</td>@template.report.name(line.name())
        <td>${line.status() == Status.CALL ? "Call" : "Return of Margin"}</td><td>${line.currency().code()}</td>
        @template.report.sides(line.call())
        <td class="screen">@if(report.files().hasNotices())<a href="${DayFiles.NOTICES}${Names.ofNotice(report.manifest().valuationDate(), line.name().key().agreementId())}">Open</a>@endif</td>
      </tr>
      @endfor
    </tbody>
    @if(calls.size() > groups.dues().size())
    <tfoot>
      @for(ExposureSummary.Due due : groups.dues())
      <tr class="total">
        <td>${ENGLISH.date(due.date())}</td><td colspan="4">All calls due: ${ENGLISH.number(due.calls().count())}</td><td>${due.currency().code()}</td>
        <td class="number">${ENGLISH.number(due.calls().toUs().in(due.currency()))}</td>
        <td class="number">${ENGLISH.number(due.calls().toThem().in(due.currency()))}</td><td class="screen"></td>
      </tr>
      @endfor
    </tfoot>
    @endif
  </table>
  @if(!report.files().hasNotices())
  <p class="note">A run of this size writes no notices. <code>margrave notice JOB --agreement ID</code> writes any of them.</p>
  @endif
  @endif
</section>
