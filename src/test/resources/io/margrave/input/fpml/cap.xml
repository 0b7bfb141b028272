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
    <capFloor>
      <capFloorStream>
        <payerPartyReference href="them"/>
        <receiverPartyReference href="us"/>
        <calculationPeriodDates id="capDates">
          <effectiveDate>
            <unadjustedDate>2026-06-01</unadjustedDate>
            <dateAdjustments>
              <businessDayConvention>NONE</businessDayConvention>
            </dateAdjustments>
          </effectiveDate>
          <terminationDate>
            <unadjustedDate>2028-06-01</unadjustedDate>
            <dateAdjustments>
              <businessDayConvention>MODFOLLOWING</businessDayConvention>
              <businessCentersReference href="capCentres"/>
            </dateAdjustments>
          </terminationDate>
          <calculationPeriodDatesAdjustments>
            <businessDayConvention>MODFOLLOWING</businessDayConvention>
            <businessCenters id="capCentres">
              <businessCenter>CZPR</businessCenter>
            </businessCenters>
          </calculationPeriodDatesAdjustments>
          <calculationPeriodFrequency>
            <periodMultiplier>6</periodMultiplier>
            <period>M</period>
            <rollConvention>1</rollConvention>
          </calculationPeriodFrequency>
        </calculationPeriodDates>
        <paymentDates>
          <calculationPeriodDatesReference href="capDates"/>
          <paymentFrequency>
            <periodMultiplier>6</periodMultiplier>
            <period>M</period>
          </paymentFrequency>
          <payRelativeTo>CalculationPeriodEndDate</payRelativeTo>
          <paymentDatesAdjustments>
            <businessDayConvention>MODFOLLOWING</businessDayConvention>
            <businessCentersReference href="capCentres"/>
          </paymentDatesAdjustments>
        </paymentDates>
        <resetDates id="capResets">
          <calculationPeriodDatesReference href="capDates"/>
          <resetRelativeTo>CalculationPeriodStartDate</resetRelativeTo>
          <fixingDates>
            <periodMultiplier>-2</periodMultiplier>
            <period>D</period>
            <dayType>Business</dayType>
            <businessDayConvention>NONE</businessDayConvention>
            <businessCenters>
              <businessCenter>CZPR</businessCenter>
            </businessCenters>
            <dateRelativeTo href="capResets"/>
          </fixingDates>
          <resetFrequency>
            <periodMultiplier>6</periodMultiplier>
            <period>M</period>
          </resetFrequency>
          <resetDatesAdjustments>
            <businessDayConvention>MODFOLLOWING</businessDayConvention>
            <businessCentersReference href="capCentres"/>
          </resetDatesAdjustments>
        </resetDates>
        <calculationPeriodAmount>
          <calculation>
            <notionalSchedule>
              <notionalStepSchedule>
                <initialValue>100000000</initialValue>
                <currency>CZK</currency>
              </notionalStepSchedule>
            </notionalSchedule>
            <floatingRateCalculation>
              <floatingRateIndex>CZK-PRIBOR-PRBO</floatingRateIndex>
              <indexTenor>
                <periodMultiplier>6</periodMultiplier>
                <period>M</period>
              </indexTenor>
              <capRateSchedule>
                <initialValue>0.035</initialValue>
                <step>
                  <stepDate>2027-06-01</stepDate>
                  <stepValue>0.04</stepValue>
                </step>
                <buyer>Receiver</buyer>
                <seller>Payer</seller>
              </capRateSchedule>
            </floatingRateCalculation>
            <dayCountFraction>ACT/360</dayCountFraction>
          </calculation>
        </calculationPeriodAmount>
      </capFloorStream>
      <premium>
        <payerPartyReference href="us"/>
        <receiverPartyReference href="them"/>
        <paymentAmount>
          <currency>CZK</currency>
          <amount>250000</amount>
        </paymentAmount>
        <paymentDate>
          <unadjustedDate>2026-04-11</unadjustedDate>
          <dateAdjustments>
            <businessDayConvention>FOLLOWING</businessDayConvention>
            <businessCenters>
              <businessCenter>CZPR</businessCenter>
            </businessCenters>
          </dateAdjustments>
        </paymentDate>
      </premium>
    </capFloor>
  </trade>
  <party id="us">
    <partyId>OUR-BANK</partyId>
  </party>
  <party id="them">
    <partyId>OTHER-BANK</partyId>
  </party>
</dataDocument>
