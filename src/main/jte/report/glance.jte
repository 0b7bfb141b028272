@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import io.margrave.control.ControlTerms
@import io.margrave.input.job.JobKeys
@import io.margrave.output.table.*
@param Report report
!{ExposureSummary groups = report.groups();}
!{var needs = report.needs();}
<div id="glance">
  <div id="needs" class="${needs.isEmpty() ? "clear" : needs.get(0).urgent() ? "urgent" : "mild"}">
    <h3>${needs.isEmpty() ? "Nothing needs a person" : "Needs a person"}</h3>
    @if(needs.isEmpty())
    <p>No group is held, no transfer is overdue or disputed, and there is no warning.</p>
    @endif
    <ul>
      @for(Attention.Count count : needs)
      <li><a href="#${count.section()}" class="${count.urgent() ? "urgent" : "mild"}"><b>${ENGLISH.number(count.number())}</b> ${count.words()}</a></li>
      @endfor
    </ul>
    @if(report.job().get(JobKeys.CONTROLS) == ControlTerms.Mode.OFF)
    <p>The controls are off, so the input was not checked for slips.</p>
    @endif
  </div>
  @template.report.sums("Calls to make", "we receive", "in", groups, ofCurrency -> ofCurrency.calls().toUs())
  @template.report.sums("Calls to meet", "we deliver", "out", groups, ofCurrency -> ofCurrency.calls().toThem())
  <div>
    <h3>The book</h3>
    <dl>
      <div><dt>Trades</dt><dd>${ENGLISH.number(report.manifest().rows(ValuationsTable.TABLE))}</dd></div>
      <div><dt>Groups</dt><dd>${ENGLISH.number(report.manifest().rows(ExposuresTable.TABLE))}</dd></div>
      <div><dt>Instructions</dt><dd>${ENGLISH.number(report.manifest().rows(InstructionsTable.TABLE))}</dd></div>
      <div><dt>Previous date</dt><dd>${report.history().previousDate() != null ? ENGLISH.date(report.history().previousDate()) : report.history().fault() != null ? "unreadable" : "none"}</dd></div>
    </dl>
  </div>
</div>
