@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import io.margrave.margin.Status
@import io.margrave.output.table.ExposuresTable
@param Report report
!{RecentHistory history = report.history();}
!{var charts = history.charts();}
@if(!charts.isEmpty() || history.fault() != null)
<section id="history" data-dates="${history.dates().toString()}">
  <h3>Recent history <small>from ${ENGLISH.date(history.dates().get(0))} <span><i class="key exposure"></i>exposure</span> <span><i class="key margin"></i>Margin held</span>
    <span><i class="key dot up"></i>we receive</span> <span><i class="key dot down"></i>we deliver</span> <span><i class="key dot stop"></i>HELD or REVIEW</span></small></h3>
  @if(history.fault() != null)
  <p class="note">Earlier dates are missing, as the previous date could not be read: ${history.fault()}</p>
  @endif
  <div class="cards small">
    @for(HistoryChart chart : charts)
    !{GroupLine line = chart.group();}
    <figure data-days="${chart.figures()}">
      @template.report.caption(line)
      <svg viewBox="0 -6 ${chart.width()} 132" preserveAspectRatio="none" aria-hidden="true">
        <path class="margin" d="${chart.margin()}"/><path class="zero" d="M0 ${chart.zero()}H${chart.width()}"/><path class="exposure" d="${chart.exposure()}"/>
        <path class="dot up" d="${chart.calls(1)}"/><path class="dot down" d="${chart.calls(-1)}"/><path class="dot stop" d="${chart.stops()}"/>
      </svg>
      <dl>
        <div><dt>Exposure <time>today</time></dt><dd>${ENGLISH.number(line.exposure())}</dd></div>
        <div><dt>Margin held</dt><dd>${ENGLISH.amount(line.marginHeld())}</dd></div>
        <div><dt>Call</dt><dd>${line.call().isZero() ? line.status().name() : ENGLISH.amount(line.call())}</dd></div>
      </dl>
    </figure>
    @endfor
  </div>
  <p class="note">Each chart has its own scale. <span class="screen">Point at a day for its figures.</span></p>
  @template.report.shown("the largest calls and exposures of each currency", charts.size(), report.manifest().rows(ExposuresTable.TABLE) - report.groups().count(Status.HELD), "exposures")
</section>
@endif
