<?xml version="1.0" encoding="utf-8"?>
<!-- Made up for tests. -->
<dataDocument xmlns="http://www.fpml.org/FpML-5/confirmation" fpmlVersion="5-13">
  <trade>
    <tradeHeader>
      <partyTradeIdentifier>
        <partyReference href="them"/>
        <tradeId>THEIRS-1</tradeId>
      </partyTradeIdentifier>
      <partyTradeIdentifier>
        <partyReference href="us"/>
        <tradeId>OURS-1</tradeId>
      </partyTradeIdentifier>
      <tradeDate>2026-04-09</tradeDate>
    </tradeHeader>
    <fra>
      <buyerPartyReference href="them"/>
      <sellerPartyReference href="us"/>
      <adjustedEffectiveDate id="start">2026-07-13</adjustedEffectiveDate>
      <adjustedTerminationDate>2026-10-13</adjustedTerminationDate>
      <paymentDate>
        <unadjustedDate>2026-07-13</unadjustedDate>
        <dateAdjustments>
          <businessDayConvention>NONE</businessDayConvention>
        </dateAdjustments>
      </paymentDate>
      <fixingDateOffset>
        <periodMultiplier>-2</periodMultiplier>
        <period>D</period>
        <dayType>Business</dayType>
        <businessDayConvention>NONE</businessDayConvention>
        <businessCenters>
          <businessCenter>CZPR</businessCenter>
        </businessCenters>
        <dateRelativeTo href="start"/>
      </fixingDateOffset>
      <dayCountFraction>ACT/360</dayCountFraction>
      <calculationPeriodNumberOfDays>92</calculationPeriodNumberOfDays>
      <notional>
        <currency>CZK</currency>
        <amount>100000000</amount>
      </notional>
      <fixedRate>0.04</fixedRate>
      <floatingRateIndex>CZK-PRIBOR-PRBO</floatingRateIndex>
      <indexTenor>
        <periodMultiplier>3</periodMultiplier>
        <period>M</period>
      </indexTenor>
      <fraDiscounting>ISDA</fraDiscounting>
    </fra>
  </trade>
  <party id="us">
    <partyId>OUR-BANK</partyId>
  </party>
  <party id="them">
    <partyId>OTHER-BANK</partyId>
  </party>
</dataDocument>
