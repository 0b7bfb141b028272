@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import io.margrave.basics.Currency
@import io.margrave.basics.Party
@import io.margrave.margin.CollateralLine
@param java.util.List<CollateralLine> lines
@param java.util.Map<Currency, Flows> totals
<table>
  <thead><tr>
    <th>Agreement</th><th>Group</th><th>Asset</th><th class="number">Quantity</th><th class="number">Counts at</th>
    <th>Currency</th><th class="number">We hold</th><th class="number">They hold</th>
  </tr></thead>
  <tbody>
    @for(CollateralLine line : lines)
    <tr>
      <td>${line.key().agreementId()}</td><td>${line.key().groupId()}</td>
      <td>${line.asset()}@if(!line.eligible()) <span class="tag mild">ineligible</span>@endif@if(line.specialEvent()) <span class="tag mild">special event</span>@endif</td>
      <td class="number">${ENGLISH.quantity(line.quantity())}</td><td class="number">${ENGLISH.percent(line.valuationPercentage())}</td>
      <td>${line.marginValue().currency().code()}</td>
      <td class="number">${line.holder() == Party.US ? ENGLISH.amount(line.marginValue()) : ""}</td>
      <td class="number">${line.holder() == Party.US ? "" : ENGLISH.amount(line.marginValue())}</td>
    </tr>
    @endfor
  </tbody>
  <tfoot>
    @for(var total : totals.entrySet())
    <tr class="total">
      <td colspan="5">All holdings: ${ENGLISH.number(total.getValue().count())}</td><td>${total.getKey().code()}</td>
      <td class="number">${ENGLISH.number(total.getValue().toUs().in(total.getKey()))}</td>
      <td class="number">${ENGLISH.number(total.getValue().toThem().in(total.getKey()))}</td>
    </tr>
    @endfor
  </tfoot>
</table>
