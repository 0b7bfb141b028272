@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@param Report report
!{Change change = report.comparison().change();}
<section id="change">
  @if(change == null)
  <h2>Change since the previous date</h2>
  <p class="note">${report.comparison().reason()}</p>
  @else
  <h2>Change since ${ENGLISH.date(change.since())} <small>in Net Exposure by our calculation, from revision ${change.revision()} of that date</small></h2>
  <table>
    <thead><tr>
      <th>Agreement</th><th>Currency</th><th class="number">Before</th>
      <th class="number">New trades</th><th class="number">No.</th><th class="number">Matured or gone</th><th class="number">No.</th>
      <th class="number">Value moves</th><th class="number">Amounts due</th><th class="number">Margin and calls</th><th class="number">Now</th>
    </tr></thead>
    <tbody>
      @for(Move move : change.largest())
      @template.report.move(move, false)
      @endfor
    </tbody>
    <tfoot>
      @for(Move move : change.totals())
      @template.report.move(move, true)
      @endfor
    </tfoot>
  </table>
  @if(change.largest().size() < change.moved())
  <p class="note cut">Showing the agreements that moved most in each currency: ${change.largest().size()} of ${ENGLISH.number(change.moved())}. The totals cover all.</p>
  @endif
  @if(change.leftOut() > 0)
  <p class="note">Agreements left out, as HELD on either date or with a new Base Currency: ${ENGLISH.number(change.leftOut())}.</p>
  @endif
  @endif
</section>
