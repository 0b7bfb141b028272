@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@param String which
@param long shown
@param long all
@param String table
@if(shown < all)
<p class="note cut">This page holds ${which}: ${ENGLISH.number(shown)} of ${ENGLISH.number(all)}. The ${table} table has the rest.</p>
@endif
