@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@param Report report
!{var charts = report.charts();}
@if(!charts.isEmpty())
<section id="chart">
  <h3>Largest exposures <small><i class="key exposure"></i>exposure before Margin <i class="key margin"></i>Margin held: by us to the right of zero, by them to the left</small></h3>
  <div class="panels">
    @for(Chart chart : charts)
    <figure class="barred">
      <figcaption>${chart.currency().code()}</figcaption>
      @for(GroupLine line : chart.lines())
      <div class="pair">
        <span class="label">${line.name().key().agreementId()}<br><small>${line.name().key().groupId()}</small></span>
        <span class="bars" aria-hidden="true">
          <i class="zero" style="${chart.scale().bar(java.math.BigDecimal.ZERO)}"></i>
          <i class="exposure" style="${chart.scale().bar(line.exposure())}"></i>
          <i class="margin" style="${chart.scale().bar(line.marginHeld().toDecimal())}"></i>
        </span>
        <span class="number">${ENGLISH.number(line.exposure())}<br><small>${ENGLISH.amount(line.marginHeld())}</small></span>
      </div>
      @endfor
    </figure>
    @endfor
  </div>
</section>
@endif
