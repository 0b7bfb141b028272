@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import io.margrave.margin.Instruction
@import io.margrave.output.table.InstructionsTable
@param Report report
!{long all = report.manifest().rows(InstructionsTable.TABLE);}
@if(all > 0)
<section id="instructions">
  <h2>Instructions @if(report.files().hasInstructionsCsv())<small class="screen"><a href="${DayFiles.INSTRUCTIONS_CSV}">${DayFiles.INSTRUCTIONS_CSV}</a></small>@endif</h2>
  @if(report.instructions().isEmpty())
  <p class="note cut">There are ${ENGLISH.number(all)}, too many to list here${report.files().hasInstructionsCsv() ? "" : " or to write as CSV"}. The instructions table has them all.</p>
  @else
  <table>
    <thead><tr>
      <th>Due</th><th>Agreement</th><th>Group</th><th>From</th><th>Action</th><th>Reason</th><th>Asset</th>
      <th class="number">Quantity</th><th>Currency</th><th class="number">Margin value</th><th>Id</th>
    </tr></thead>
    <tbody>
      @for(Instruction instruction : report.instructions())
      <tr>
        <td>${ENGLISH.date(instruction.dueDate())}</td><td>${instruction.key().agreementId()}</td><td>${instruction.key().groupId()}</td>
        <td><code>${instruction.provider().name()}</code></td><td><code>${instruction.action().name()}</code></td><td><code>${instruction.reason().name()}</code></td>
        <td>${instruction.asset()}</td><td class="number">${ENGLISH.quantity(instruction.quantity())}</td>
        <td>${instruction.marginValue().currency().code()}</td><td class="number">${ENGLISH.amount(instruction.marginValue())}</td>
        <td><code>${instruction.id()}</code></td>
      </tr>
      @endfor
    </tbody>
  </table>
  @endif
</section>
@endif
