@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.control.Change
@import io.margrave.report.day.*
@import java.util.stream.Stream
@param Report report
!{MoveSummary moves = report.moves();}
@if(moves.moved() > 0)
<section id="change">
  <h2>Why it moved <small>own Net Exposure, since the previous date</small></h2>
  <table>
    <thead><tr>
      <th>Agreement</th><th>Group</th><th>Currency</th>
      @for(Change.Cause cause : Change.Cause.values())<th class="number">${cause.title()}</th>@endfor
      <th class="number">In all</th>
    </tr></thead>
    <tbody>
      @for(MoveSummary.Move move : Stream.concat(moves.largest().stream(), moves.totals().stream()).toList())
      <tr>
        <td>${move.group() == null ? "All" : move.group().agreementId()}</td><td>${move.group() == null ? "" : move.group().groupId()}</td><td>${move.currency().code()}</td>
        @for(Change.Cause cause : Change.Cause.values())<td class="number">${ENGLISH.number(move.of(cause))}</td>@endfor
        <td class="number">${ENGLISH.number(move.total())}</td>
      </tr>
      @endfor
    </tbody>
  </table>
  @if(moves.largest().size() < moves.moved())
  <p class="note cut">Showing the groups that moved most in each currency: ${moves.largest().size()} of ${ENGLISH.number(moves.moved())}. The totals cover all.</p>
  @endif
</section>
@endif
