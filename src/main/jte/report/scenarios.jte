@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import io.margrave.output.table.LiquidityTable
@param Report report
!{ScenarioSummary scenarios = report.scenarios();}
@if(!scenarios.worst().isEmpty())
<section id="worst">
  <h3>The worst scenarios' calls <small>what we would deliver beyond today's calls</small></h3>
  <div class="cards">
    @for(ScenarioSummary.Worst worst : scenarios.worst())
    <figure class="barred">
      <figcaption><b>${worst.outcome().scenario()}</b> <small></small> <span class="currency">${worst.outcome().currency().code()}</span></figcaption>
      <div class="step level">
        <span>All groups</span>
        <span class="bars" aria-hidden="true"><i class="zero"></i><i style="left:0;width:100%"></i></span>
        <span class="number">${ENGLISH.amount(worst.outcome().deliver())}</span>
      </div>
      @for(ScenarioSummary.Delivery delivery : worst.deliveries().largestFirst())
      <div class="step down">
        <span class="clipped">${delivery.group().agreementId()} <small>${delivery.group().groupId()}</small></span>
        <span class="bars" aria-hidden="true"><i class="zero"></i><i style="${worst.bar(delivery)}"></i></span>
        <span class="number">${ENGLISH.amount(delivery.amount())}</span>
      </div>
      @endfor
    </figure>
    @endfor
  </div>
</section>
@endif
@if(!scenarios.shown().isEmpty())
<section id="liquidity">
  <h3>Liquidity <small>beyond today's calls, and not netted, since they may pay late</small></h3>
  <table>
    <thead><tr>
      <th>Scenario</th><th>Currency</th><th class="number">We deliver</th><th class="number">We receive</th><th class="number">Change in exposure</th>
      <th class="number">HELD groups, left out</th><th class="number">Quoted trades</th>
    </tr></thead>
    <tbody>
      @for(ScenarioSummary.Outcome outcome : scenarios.shown())
      <tr>
        <td>${outcome.scenario()}</td><td>${outcome.currency().code()}</td>
        <td class="number">${ENGLISH.amount(outcome.deliver())}</td><td class="number">${ENGLISH.amount(outcome.receive())}</td>
        <td class="number">${ENGLISH.signed(outcome.change().toDecimal())}</td>
        <td class="number">${ENGLISH.number(outcome.groupsHeld())}</td><td class="number">${ENGLISH.number(outcome.quotedTrades())}</td>
      </tr>
      @endfor
    </tbody>
  </table>
  <p class="note">A quoted trade moves only with its currency.</p>
  @template.report.shown("the worst of each currency", scenarios.shown().size(), report.manifest().rows(LiquidityTable.TABLE), "liquidity")
</section>
@endif
