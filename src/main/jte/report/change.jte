@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import io.margrave.control.Change
@param Report report
!{MoveSummary moves = report.moves();}
!{var causes = moves.causes();}
<section id="change">
  <h3>Largest moves <small>with a call or without</small></h3>
  <table>
    <thead><tr>
      <th>Agreement</th><th>Group</th><th>Currency</th>
      @for(Change.Cause cause : causes)<th class="number">${cause.title()}</th>@endfor
      <th class="number">In all</th>
    </tr></thead>
    <tbody>
      @for(MoveSummary.Move move : moves.largest())
      <tr><td>${move.group().agreementId()}</td><td>${move.group().groupId()}</td>@template.report.causes(move, causes)</tr>
      @endfor
    </tbody>
    <tfoot>
      @for(MoveSummary.Move move : moves.totals())
      <tr class="total"><td>All</td><td></td>@template.report.causes(move, causes)</tr>
      @endfor
    </tfoot>
  </table>
  @template.report.shown("the largest of each currency", moves.largest().size(), moves.moved(), "changes")
</section>
