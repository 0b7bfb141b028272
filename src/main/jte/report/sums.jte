@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import java.util.function.Function
@param String title
@param String meaning
@param String side
@param ExposureSummary groups
@param Function<CurrencyGroups, Sum> sum
<div>
  <h3>${title} <b>${ENGLISH.number(groups.count(sum))}</b> <small>${meaning}</small></h3>
  @if(groups.count(sum) == 0)
  <p>None today.</p>
  @endif
  <dl class="sums">
    @for(CurrencyGroups ofCurrency : groups.byCurrency())
    @if(sum.apply(ofCurrency).count() > 0)
    <div><dt>${ofCurrency.currency().code()}</dt><dd class="${side}">${ENGLISH.number(sum.apply(ofCurrency).in(ofCurrency.currency()))}</dd></div>
    @endif
    @endfor
  </dl>
</div>
