@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import io.margrave.margin.Instruction
@param java.util.List<Instruction> instructions
<table>
  <thead><tr>
    <th>Due</th><th>Agreement</th><th>Group</th><th>From</th><th>Action</th><th>Reason</th><th>Asset</th>
    <th class="number">Quantity</th><th>Currency</th><th class="number">Margin value</th><th>Id</th>
  </tr></thead>
  <tbody>
    @for(Instruction instruction : instructions)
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
