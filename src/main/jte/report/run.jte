@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@param Report report
!{var warnings = report.manifest().provenance().warnings();}
<div id="run">
  <section id="warnings">
    <h2>Warnings</h2>
    @if(warnings.isEmpty())
    <p class="note">There are none.</p>
    @else
    <table><tbody>
      @for(String warning : warnings)
      <tr><td class="prose">${warning}</td></tr>
      @endfor
    </tbody></table>
    @endif
  </section>
  <section id="timings">
    <h2>Steps <small>of the attempt that published</small></h2>
    <table>
      <thead><tr><th>Step</th><th class="number">Seconds</th></tr></thead>
      <tbody>
        @for(var step : report.timings().entrySet())
        <tr><td>${step.getKey()}</td><td class="number">${ENGLISH.number(java.math.BigDecimal.valueOf(step.getValue().toMillis(), 3))}</td></tr>
        @endfor
      </tbody>
    </table>
  </section>
</div>
