@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import io.margrave.output.table.InstructionsTable
@param Report report
!{long all = report.manifest().rows(InstructionsTable.TABLE);}
!{TransferSummary transfers = report.transfers();}
@if(!transfers.totals().isEmpty())
<section id="assets">
  <h3>Cash and securities to move <small>today's instructions, added up by due date and asset</small></h3>
  <table>
    <thead><tr><th>Due</th><th>Asset</th><th class="number">Transfers</th><th class="number">We receive</th><th class="number">We deliver</th><th class="number">Net</th></tr></thead>
    <tbody>
      @for(TransferSummary.AssetDue due : transfers.totals())
      <tr>
        <td>${ENGLISH.date(due.date())}</td><td>${due.asset()}</td><td class="number">${ENGLISH.number(due.transfers())}</td>
        <td class="number in">${due.toUs().signum() == 0 ? "" : ENGLISH.quantity(due.toUs())}</td>
        <td class="number out">${due.toThem().signum() == 0 ? "" : ENGLISH.quantity(due.toThem())}</td>
        <td class="number">${ENGLISH.quantity(due.toUs().subtract(due.toThem()))}</td>
      </tr>
      @endfor
    </tbody>
  </table>
  @template.report.shown("the earliest", transfers.totals().size(), transfers.totalCount(), "instructions")
</section>
@endif
@if(all > 0)
<section id="instructions">
  <h3>Instructions @if(report.files().hasInstructionsCsv())<small class="screen"><a href="${DayFiles.INSTRUCTIONS_CSV}">${DayFiles.INSTRUCTIONS_CSV}</a></small>@endif</h3>
  @if(transfers.first().isEmpty())
  <p class="note cut">There are ${ENGLISH.number(all)}, too many to list here or to write as CSV. The instructions table has them all.</p>
  @else
  @template.report.instructionTable(transfers.first())
  @template.report.shown("the first", transfers.first().size(), all, "instructions")
  @endif
</section>
@endif
