@import io.margrave.input.job.JobKeys
@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import io.margrave.engine.PaymentsDue
@import io.margrave.input.job.JobFile
@param Report report
<section id="payments">
  <h3>Payments due <small>under derivatives, in the next ${PaymentsDue.DAYS} days</small></h3>
  @if(report.job().get(JobKeys.CASHFLOWS) == JobFile.Cashflows.NONE)
  <p class="note">The job lists no payments. Set <code>cashflows: remaining</code> to see them here.</p>
  @elseif(report.payments().lines().isEmpty())
  <p class="note">There are none.</p>
  @else
  <table>
    <thead><tr>
      <th>Date</th><th>Currency</th><th class="number">Payments</th><th class="number">Not yet fixed</th><th class="number">We receive</th>
      <th class="number">We pay</th><th class="number">Net</th><th class="number">Largest</th><th>Its trade</th>
    </tr></thead>
    <tbody>
      @for(PaymentsDue.Line line : report.payments().lines())
      <tr>
        <td>${ENGLISH.date(line.date())}</td><td>${line.currency().code()}</td>
        <td class="number">${ENGLISH.number(line.payments())}</td><td class="number">${ENGLISH.number(line.forecast())}</td>
        <td class="number">${ENGLISH.number(line.toUs())}</td><td class="number">${ENGLISH.number(line.toThem())}</td>
        <td class="number">${ENGLISH.number(line.net())}</td><td class="number">${ENGLISH.amount(line.largest())}</td><td>${line.largestTrade()}</td>
      </tr>
      @endfor
    </tbody>
  </table>
  @endif
</section>
