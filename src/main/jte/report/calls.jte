@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import io.margrave.margin.Status
@import io.margrave.report.format.Names
@param Report report
!{ExposureSummary groups = report.groups();}
!{var calls = groups.calls();}
<section id="calls">
  <h3>Calls <small>by due date</small></h3>
  !{long stopped = groups.count(Status.HELD) + groups.count(Status.REVIEW);}
  @if(stopped > 0)
  <p class="note">Not included: ${ENGLISH.number(stopped)} ${stopped == 1 ? "group that is" : "groups that are"} HELD or under REVIEW.</p>
  @endif
  @if(calls.isEmpty())
  <p class="note">There is no call today.</p>
  @else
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
  @template.report.shown("the largest of each currency", calls.size(), groups.callCount(), "exposures")
  @if(!report.files().hasNotices())
  <p class="note">A run of this size writes no notices. <code>margrave notice JOB --agreement ID</code> writes any of them.</p>
  @endif
  @endif
</section>
!{var pending = groups.pending();}
@if(!pending.isEmpty())
<section id="pending">
  <h3>Earlier calls <small>not yet met, overdue or not, and netted in each group</small></h3>
  <table>
    <thead><tr><th>Agreement</th><th>Group</th><th>Counterparty</th><th>Currency</th><th class="number">We receive</th><th class="number">We deliver</th></tr></thead>
    <tbody>
      @for(GroupLine line : pending)
      <tr>@template.report.name(line.name())<td>${line.currency().code()}</td>@template.report.sides(line.pending())</tr>
      @endfor
    </tbody>
    <tfoot>
      @for(CurrencyGroups ofCurrency : groups.byCurrency())
      @if(ofCurrency.pending().count() > 1)
      <tr class="total">
        <td colspan="3">All groups: ${ENGLISH.number(ofCurrency.pending().count())}</td><td>${ofCurrency.currency().code()}</td>
        <td class="number">${ENGLISH.number(ofCurrency.pending().toUs().in(ofCurrency.currency()))}</td>
        <td class="number">${ENGLISH.number(ofCurrency.pending().toThem().in(ofCurrency.currency()))}</td>
      </tr>
      @endif
      @endfor
    </tfoot>
  </table>
  @template.report.shown("the largest of each currency", pending.size(), groups.count(each -> each.pending().toUs()) + groups.count(each -> each.pending().toThem()), "exposures")
</section>
@endif
