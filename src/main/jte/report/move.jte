@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@param Move move
@param boolean total
<tr class="${total ? "total" : null}">
  <td>${move.name()}</td><td>${move.currency().code()}</td>
  <td class="number">${ENGLISH.number(move.before())}</td>
  <td class="number">${ENGLISH.number(move.newTrades().in(move.currency()))}</td><td class="number quiet">${ENGLISH.number(move.newTrades().count())}</td>
  <td class="number">${ENGLISH.number(move.maturedTrades().in(move.currency()))}</td><td class="number quiet">${ENGLISH.number(move.maturedTrades().count())}</td>
  <td class="number">${ENGLISH.number(move.valueMoves())}</td>
  <td class="number">${ENGLISH.number(move.amountsDue())}</td>
  <td class="number">${ENGLISH.number(move.marginMoves())}</td>
  <td class="number">${ENGLISH.number(move.after())}</td>
</tr>
