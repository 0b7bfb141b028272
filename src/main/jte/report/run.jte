@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import io.margrave.control.Finding
@param Report report
!{FindingSummary findings = report.attention().findings();}
@if(findings.approvedCount() > 0)
<section id="approved">
  <h3>Approved findings</h3>
  <table>
    <thead><tr><th>Agreement</th><th>Group</th><th>Code</th><th>Approved by</th><th>Finding</th></tr></thead>
    <tbody class="brief">
      @for(Finding finding : findings.approved())
      <tr>
        <td>${finding.group().agreementId()}</td><td>${finding.group().groupId()}</td><td><code>${finding.code().name()}</code></td>
        <td>${finding.approvedBy()}</td><td class="prose">${finding.message()}</td>
      </tr>
      @endfor
    </tbody>
  </table>
  @template.report.shown("the first", findings.approved().size(), findings.approvedCount(), "exceptions")
</section>
@endif
<section id="timings">
  <h3>Steps <small>of the attempt that published</small></h3>
  <table>
    <thead><tr><th>Step</th><th class="number">Seconds</th></tr></thead>
    <tbody>
      @for(var step : report.timings().entrySet())
      <tr><td>${step.getKey()}</td><td class="number">${ENGLISH.number(java.math.BigDecimal.valueOf(step.getValue().toMillis(), 3))}</td></tr>
      @endfor
    </tbody>
  </table>
</section>
