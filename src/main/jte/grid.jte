@import io.margrave.report.format.Grid
@param Grid grid
@if(!grid.isEmpty())
<h3>${grid.title()}</h3>
<table>
  <thead><tr>
    @for(int column = 0; column < grid.headings().size(); column++)
    <th class="${grid.isNumeric(column) ? "number" : null}">${grid.headings().get(column)}</th>
    @endfor
  </tr></thead>
  <tbody>
    @for(Grid.Row row : grid.rows())
    <tr class="${row.total() ? "total" : null}">
      @for(int column = 0; column < row.cells().size(); column++)
      <td class="${grid.isNumeric(column) ? "number" : null}">${row.cells().get(column)}</td>
      @endfor
    </tr>
    @endfor
  </tbody>
</table>
@for(String note : grid.notes())
<p class="note">${note}</p>
@endfor
@endif
