@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import io.margrave.margin.Status
@import io.margrave.output.table.CollateralTable
@param Report report
!{var lines = report.holdings().largest();}
<section id="holdings">
  <h3>Holdings <small>with interest, and after the Valuation Percentage</small></h3>
  @if(report.groups().count(Status.HELD) > 0)
  <p class="note">Of a HELD group, only the holdings that could be valued are included.</p>
  @endif
  @if(lines.isEmpty())
  <p class="note">There are none.</p>
  @else
  @template.report.holdingTable(lines, report.holdings().totals())
  @template.report.shown("the largest of each currency", lines.size(), report.manifest().rows(CollateralTable.TABLE), "collateral")
  @endif
</section>
