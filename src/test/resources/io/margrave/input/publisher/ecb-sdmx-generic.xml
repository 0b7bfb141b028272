<m:GenericData xmlns:m="http://www.sdmx.org/resources/sdmxml/schemas/v2_1/message" xmlns:g="http://www.sdmx.org/resources/sdmxml/schemas/v2_1/data/generic">
<m:DataSet><g:Series>
<g:SeriesKey><g:Value id="FREQ" value="B"/><g:Value id="BENCHMARK_ITEM" value="EU000A2X2A25"/><g:Value id="DATA_TYPE_EST" value="WT"/></g:SeriesKey>
<g:Obs><g:ObsDimension value="2026-04-08"/><g:ObsValue value="1.911"/></g:Obs>
</g:Series></m:DataSet>
</m:GenericData>
