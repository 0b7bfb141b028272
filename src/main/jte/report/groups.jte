@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import io.margrave.margin.Status
@import io.margrave.output.table.ExposuresTable
@param Report report
!{ExposureSummary groups = report.groups();}
!{var lines = groups.exposures();}
@if(!lines.isEmpty())
<section id="groups">
  <h3>From exposure to call <small>@for(Status status : Status.values())@if(groups.count(status) > 0)<span>${status.name()} ${ENGLISH.number(groups.count(status))}</span> @endif @endfor</small></h3>
  <table>
    <thead><tr>
      <th>Agreement</th><th>Group</th><th>Counterparty</th><th>Currency</th><th class="number">Trades</th><th class="number">Exposure</th>
      <th class="number">Margin held</th><th class="number">Pending</th><th class="number">Adjusted Net Exposure</th><th>Status</th><th class="number">Call</th>
    </tr></thead>
    <tbody>
      @for(GroupLine line : lines)
      <tr>
        @template.report.name(line.name())<td>${line.currency().code()}</td>
        <td class="number">${ENGLISH.number(line.name().trades())}</td><td class="number">${ENGLISH.number(line.exposure())}</td>
        <td class="number">${ENGLISH.amount(line.marginHeld())}</td><td class="number">${ENGLISH.amount(line.pending())}</td>
        <td class="number">${ENGLISH.amount(line.adjustedNetExposure())}</td><td><code>${line.status().name()}</code></td>
        <td class="number">${ENGLISH.amount(line.call())}</td>
      </tr>
      @endfor
    </tbody>
  </table>
  @template.report.shown("the largest of each currency", lines.size(), report.manifest().rows(ExposuresTable.TABLE) - groups.count(Status.HELD), "exposures")
</section>
@endif
