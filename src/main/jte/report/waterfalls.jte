@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import io.margrave.control.Change
@import io.margrave.margin.Status
@import java.math.BigDecimal
@param Report report
!{var waterfalls = report.moves().waterfalls();}
!{String previous = java.util.Objects.toString(report.history().previousDate(), "Previous date");}
!{long calls = report.groups().callCount() + report.groups().count(Status.REVIEW);}
@if(!waterfalls.isEmpty())
<section id="waterfalls">
  <h3>Behind each call <small>our own Net Exposure, from the previous date to today</small></h3>
  <div class="cards">
    @for(Waterfall fall : waterfalls)
    !{GroupLine line = fall.group();}
    <figure class="barred">
      @template.report.caption(line)
      @template.report.step(previous, "level", fall.scale(), BigDecimal.ZERO, fall.before())
      @for(Waterfall.Step step : fall.steps())
      @template.report.step(step.cause().title(), step.amount().signum() > 0 ? "up" : "down", fall.scale(), step.from(), step.to())
      @endfor
      @template.report.step("Today", "level", fall.scale(), BigDecimal.ZERO, line.ownNetExposure())
      <dl>
        @if(line.status() == Status.REVIEW)
        <div class="outcome"><dt>Nothing is instructed</dt><dd><span class="tag urgent">REVIEW</span></dd></div>
        @else
        <div class="outcome"><dt>${line.call().signum() > 0 ? "We receive" : "We deliver"}</dt><dd class="${line.call().signum() > 0 ? "in" : "out"}">${ENGLISH.amount(line.call().abs())}</dd></div>
        @endif
        @for(Change trade : fall.trades())
        <div class="quiet"><dt>${trade.tradeId()} · ${trade.cause().title()}</dt><dd>${ENGLISH.signed(trade.amount().toDecimal())}</dd></div>
        @endfor
      </dl>
    </figure>
    @endfor
  </div>
  <p class="note">Below each call are the trades that moved most. The call also follows from their figure, thresholds and rounding: <code>margrave explain JOB --agreement ID</code> shows how.</p>
  @if(waterfalls.size() < calls)
  <p class="note cut">This page holds ${waterfalls.size()} of ${ENGLISH.number(calls)}: the ${Report.CALLS_EXPLAINED} largest of each currency, unless they have not moved or could not be compared.</p>
  @endif
</section>
@endif
