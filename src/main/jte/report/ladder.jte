@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import java.math.BigDecimal
@param Report report
!{var ladders = report.ladders().stream().filter(each -> !each.curves().isEmpty()).toList();}
@if(!ladders.isEmpty())
<section id="ladder">
  <h3>Rate sensitivity <small>the change in own Net Exposure for 1 bp on every curve, with each node at the nearest term</small></h3>
  <div class="cards">
    @for(Ladder ladder : ladders)
    !{var amounts = ladder.ofAllCurves(); var scale = ladder.scale();}
    <figure class="barred">
      <figcaption><b>In all ${ENGLISH.signed(Ladder.total(amounts))}</b> <small></small> <span class="currency">${ladder.currency().code()}</span></figcaption>
      @for(int rung = 0; rung < amounts.size(); rung++)
      <div class="step ${amounts.get(rung).signum() < 0 ? "down" : amounts.get(rung).signum() > 0 ? "up" : ""}">
        <span>${Ladder.RUNGS.get(rung)}</span>
        <span class="bars" aria-hidden="true"><i class="zero" style="${scale.bar(BigDecimal.ZERO)}"></i><i style="${scale.bar(amounts.get(rung))}"></i></span>
        <span class="number">${ENGLISH.signed(amounts.get(rung))}</span>
      </div>
      @endfor
    </figure>
    @endfor
  </div>
</section>
<section id="curves">
  <h3>By curve <small>for 1 bp, in whole units</small></h3>
  <table>
    <thead><tr><th>Curve</th><th>Currency</th>@for(String rung : Ladder.RUNGS)<th class="number">${rung}</th>@endfor<th class="number">In all</th></tr></thead>
    <tbody>
      @for(Ladder ladder : ladders)
      @for(String curve : ladder.curves())
      <tr>
        <td>${curve}</td><td>${ladder.currency().code()}</td>
        @for(BigDecimal amount : ladder.of(curve))<td class="number">${amount.signum() == 0 ? "" : ENGLISH.signed(amount.setScale(0, java.math.RoundingMode.HALF_UP))}</td>@endfor
        <td class="number">${ENGLISH.signed(Ladder.total(ladder.of(curve)).setScale(0, java.math.RoundingMode.HALF_UP))}</td>
      </tr>
      @endfor
      @endfor
    </tbody>
  </table>
</section>
@endif
!{int others = report.ladders().stream().mapToInt(Ladder::otherCount).sum();}
@if(others > 0)
<section id="others">
  <h3>Other sensitivities <small>the change in own Net Exposure for 1%</small></h3>
  <table>
    <thead><tr><th>Kind</th><th>Name</th><th>Currency</th><th class="number">Change</th></tr></thead>
    <tbody>
      @for(Ladder ladder : report.ladders())
      @for(Ladder.Other other : ladder.others())
      <tr><td>${other.kind()}</td><td>${other.name()}</td><td>${ladder.currency().code()}</td><td class="number">${ENGLISH.signed(other.amount())}</td></tr>
      @endfor
      @endfor
    </tbody>
  </table>
  @template.report.shown("the largest sums of each currency", report.ladders().stream().mapToInt(each -> each.others().size()).sum(), others, "sensitivities")
</section>
@endif
