<m:StructureSpecificData xmlns:m="http://www.sdmx.org/resources/sdmxml/schemas/v2_1/message">
<m:DataSet><Series FREQ="D" CURRENCY="CZK" CURRENCY_DENOM="EUR" EXR_TYPE="SP00" EXR_SUFFIX="A">
<Obs TIME_PERIOD="2026-04-06" OBS_VALUE="NaN"/><Obs TIME_PERIOD="2026-04-08" OBS_VALUE="24.111"/>
</Series></m:DataSet>
</m:StructureSpecificData>
