@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import io.margrave.basics.Reject
@import io.margrave.margin.Status
@import io.margrave.output.table.RejectsTable
@param Report report
!{ExposureSummary groups = report.groups();}
@if(!groups.held().isEmpty())
<section id="held" class="alert">
  <h3>HELD groups <small>no call is made until their rejected rows are mended and the date is run with --rerun</small></h3>
  <table>
    <thead><tr><th>Agreement</th><th>Group</th><th>Counterparty</th><th class="number">Trades valued</th><th class="number">Rejected rows</th></tr></thead>
    <tbody>
      @for(GroupLine.Name name : groups.held())
      <tr>@template.report.name(name)<td class="number">${ENGLISH.number(name.trades())}</td><td class="number">${ENGLISH.number(name.rejects())}</td></tr>
      @endfor
    </tbody>
  </table>
  @template.report.shown("the first", groups.held().size(), groups.count(Status.HELD), "exposures")
</section>
@endif
@if(!report.attention().rejects().isEmpty())
<section id="rejects" class="alert">
  <h3>Rejects <small>@for(RejectKind kind : report.attention().rejects())<span>${kind.code()} ${ENGLISH.number(kind.count())}</span> @endfor</small></h3>
  <table>
    <thead><tr><th>File</th><th class="number">Line</th><th>Column</th><th>Trade</th><th>Agreement</th><th>Cause and remedy</th></tr></thead>
    <tbody>
      !{int shown = 0;}
      @for(RejectKind kind : report.attention().rejects())
      @for(Reject reject : kind.first())
      !{shown++;}
      <tr>
        <td>${reject.problem().file()}</td>
        <td class="number">${reject.problem().line() > 0 ? String.valueOf(reject.problem().line()) : ""}</td>
        <td>${reject.problem().column()}</td><td>${reject.tradeId()}</td><td>${reject.agreementId()}</td>
        <td class="prose">${reject.problem().message()} <code>${kind.code()}</code></td>
      </tr>
      @endfor
      @endfor
    </tbody>
  </table>
  @template.report.shown("the first of each kind", shown, report.manifest().rows(RejectsTable.TABLE), "rejects")
</section>
@endif
