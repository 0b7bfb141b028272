@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import io.margrave.control.Change
@param MoveSummary.Move move
@param java.util.Set<Change.Cause> causes
<td>${move.currency().code()}</td>
@for(Change.Cause cause : causes)<td class="number">${move.of(cause).signum() == 0 ? "" : ENGLISH.number(move.of(cause))}</td>@endfor
<td class="number"><b>${ENGLISH.number(move.total())}</b></td>
