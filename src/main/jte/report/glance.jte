@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import io.margrave.output.table.*
@import io.margrave.margin.Status
@param Report report
!{ExposureSummary groups = report.groups();}
!{long held = groups.count(Status.HELD);}
!{long rejects = report.manifest().rows(RejectsTable.TABLE);}
!{long overdue = groups.overdueCount();}
!{int warnings = report.manifest().provenance().warnings().size();}
<div id="glance">
  @template.report.sums("Calls to make", "we receive", groups, ofCurrency -> ofCurrency.calls().toUs())
  @template.report.sums("Calls to meet", "we deliver", groups, ofCurrency -> ofCurrency.calls().toThem())
  <div>
    <h2>Needs attention</h2>
    <dl>
      <div class="${held > 0 ? "bad" : null}"><dt>HELD groups</dt><dd>${ENGLISH.number(held)}</dd></div>
      <div class="${rejects > 0 ? "bad" : null}"><dt>Rejected rows</dt><dd>${ENGLISH.number(rejects)}</dd></div>
      <div class="${overdue > 0 ? "bad" : null}"><dt>Groups with overdue calls</dt><dd>${ENGLISH.number(overdue)}</dd></div>
      <div class="${warnings > 0 ? "warn" : null}"><dt><a href="#run">Warnings</a></dt><dd>${warnings}</dd></div>
    </dl>
  </div>
  <div>
    <h2>The book</h2>
    <dl>
      <div><dt>Trades</dt><dd>${ENGLISH.number(report.manifest().rows(ValuationsTable.TABLE))}</dd></div>
      <div><dt>Groups</dt><dd>${ENGLISH.number(report.manifest().rows(ExposuresTable.TABLE))}</dd></div>
      <div><dt>Instructions</dt><dd>${ENGLISH.number(report.manifest().rows(InstructionsTable.TABLE))}</dd></div>
    </dl>
  </div>
</div>
