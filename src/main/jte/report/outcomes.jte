@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@param Report report
@if(!report.scenarios().histograms().isEmpty())
<section id="outcomes">
  <h3>Historical outcomes <small>how often own Net Exposure would change by how much <span><i class="key exposure"></i>the 99% figure</span></small></h3>
  <div class="cards">
    @for(Histogram histogram : report.scenarios().histograms())
    !{var tail = histogram.tail();}
    <figure class="histogram">
      <figcaption><b>${ENGLISH.number(tail.scenarios())} moves</b> <small></small> <span class="currency">${histogram.reach().currency().code()}</span></figcaption>
      <svg viewBox="0 0 ${histogram.width()} 100" preserveAspectRatio="none" aria-hidden="true">
        <path class="bins down" d="${histogram.bars(false)}"/><path class="bins up" d="${histogram.bars(true)}"/>
        <path class="zero" d="M0 100H${histogram.width()}"/><path class="exposure" d="M${histogram.at(tail.loss().at99().negated())} 0V100"/>
      </svg>
      <p class="axis"><span>${ENGLISH.amount(histogram.reach().negated())}</span><span>${ENGLISH.signed(histogram.reach().toDecimal())}</span></p>
      <dl>
        <div><dt>Fall in exposure, 99%</dt><dd>${ENGLISH.amount(tail.loss().at99())}</dd></div>
        <div><dt>Its 97.5% expected shortfall</dt><dd>${ENGLISH.amount(tail.loss().shortfall())}</dd></div>
        <div><dt>We deliver, 99%</dt><dd>${ENGLISH.amount(tail.deliver().at99())}</dd></div>
        <div><dt>Its 97.5% expected shortfall</dt><dd>${ENGLISH.amount(tail.deliver().shortfall())}</dd></div>
      </dl>
    </figure>
    @endfor
  </div>
</section>
@endif
