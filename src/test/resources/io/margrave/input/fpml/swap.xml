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
    <swap>
      <swapStream>
        <payerPartyReference href="us"/>
        <receiverPartyReference href="them"/>
        <calculationPeriodDates id="fixedDates">
          <effectiveDate>
            <unadjustedDate>2026-06-01</unadjustedDate>
            <dateAdjustments>
              <businessDayConvention>NONE</businessDayConvention>
            </dateAdjustments>
          </effectiveDate>
          <terminationDate>
            <unadjustedDate>2028-05-16</unadjustedDate>
            <dateAdjustments>
              <businessDayConvention>MODFOLLOWING</businessDayConvention>
              <businessCentersReference href="fixedCentres"/>
            </dateAdjustments>
          </terminationDate>
          <calculationPeriodDatesAdjustments>
            <businessDayConvention>MODFOLLOWING</businessDayConvention>
            <businessCenters id="fixedCentres">
              <businessCenter>CZPR</businessCenter>
            </businessCenters>
          </calculationPeriodDatesAdjustments>
          <firstRegularPeriodStartDate>2027-05-16</firstRegularPeriodStartDate>
          <calculationPeriodFrequency>
            <periodMultiplier>1</periodMultiplier>
            <period>Y</period>
            <rollConvention>16</rollConvention>
          </calculationPeriodFrequency>
        </calculationPeriodDates>
        <paymentDates>
          <calculationPeriodDatesReference href="fixedDates"/>
          <paymentFrequency>
            <periodMultiplier>1</periodMultiplier>
            <period>Y</period>
          </paymentFrequency>
          <payRelativeTo>CalculationPeriodEndDate</payRelativeTo>
          <paymentDatesAdjustments>
            <businessDayConvention>MODFOLLOWING</businessDayConvention>
            <businessCentersReference href="fixedCentres"/>
          </paymentDatesAdjustments>
        </paymentDates>
        <calculationPeriodAmount>
          <calculation>
            <notionalSchedule>
              <notionalStepSchedule>
                <initialValue>100000000</initialValue>
                <step>
                  <stepDate>2027-05-16</stepDate>
                  <stepValue>60000000</stepValue>
                </step>
                <currency>CZK</currency>
              </notionalStepSchedule>
            </notionalSchedule>
            <fixedRateSchedule>
              <initialValue>0.0385</initialValue>
            </fixedRateSchedule>
            <dayCountFraction>30E/360</dayCountFraction>
          </calculation>
        </calculationPeriodAmount>
      </swapStream>
      <swapStream>
        <payerPartyReference href="them"/>
        <receiverPartyReference href="us"/>
        <calculationPeriodDates id="floatingDates">
          <effectiveDate>
            <unadjustedDate>2026-06-01</unadjustedDate>
            <dateAdjustments>
              <businessDayConvention>NONE</businessDayConvention>
            </dateAdjustments>
          </effectiveDate>
          <terminationDate>
            <unadjustedDate>2028-05-16</unadjustedDate>
            <dateAdjustments>
              <businessDayConvention>MODFOLLOWING</businessDayConvention>
              <businessCentersReference href="floatingCentres"/>
            </dateAdjustments>
          </terminationDate>
          <calculationPeriodDatesAdjustments>
            <businessDayConvention>MODFOLLOWING</businessDayConvention>
            <businessCenters id="floatingCentres">
              <businessCenter>CZPR</businessCenter>
            </businessCenters>
          </calculationPeriodDatesAdjustments>
          <firstRegularPeriodStartDate>2026-08-16</firstRegularPeriodStartDate>
          <calculationPeriodFrequency>
            <periodMultiplier>3</periodMultiplier>
            <period>M</period>
            <rollConvention>16</rollConvention>
          </calculationPeriodFrequency>
        </calculationPeriodDates>
        <paymentDates>
          <calculationPeriodDatesReference href="floatingDates"/>
          <paymentFrequency>
            <periodMultiplier>6</periodMultiplier>
            <period>M</period>
          </paymentFrequency>
          <payRelativeTo>CalculationPeriodEndDate</payRelativeTo>
          <firstPaymentDate>2026-11-16</firstPaymentDate>
          <paymentDatesAdjustments>
            <businessDayConvention>MODFOLLOWING</businessDayConvention>
            <businessCentersReference href="floatingCentres"/>
          </paymentDatesAdjustments>
        </paymentDates>
        <resetDates id="floatingResets">
          <calculationPeriodDatesReference href="floatingDates"/>
          <resetRelativeTo>CalculationPeriodStartDate</resetRelativeTo>
          <fixingDates>
            <periodMultiplier>-2</periodMultiplier>
            <period>D</period>
            <dayType>Business</dayType>
            <businessDayConvention>NONE</businessDayConvention>
            <businessCenters>
              <businessCenter>CZPR</businessCenter>
            </businessCenters>
            <dateRelativeTo href="floatingResets"/>
          </fixingDates>
          <resetFrequency>
            <periodMultiplier>3</periodMultiplier>
            <period>M</period>
          </resetFrequency>
          <resetDatesAdjustments>
            <businessDayConvention>MODFOLLOWING</businessDayConvention>
            <businessCentersReference href="floatingCentres"/>
          </resetDatesAdjustments>
        </resetDates>
        <calculationPeriodAmount>
          <calculation>
            <notionalSchedule>
              <notionalStepSchedule>
                <initialValue>100000000</initialValue>
                <step>
                  <stepDate>2027-05-16</stepDate>
                  <stepValue>60000000</stepValue>
                </step>
                <currency>CZK</currency>
              </notionalStepSchedule>
            </notionalSchedule>
            <floatingRateCalculation>
              <floatingRateIndex>CZK-PRIBOR-PRBO</floatingRateIndex>
              <indexTenor>
                <periodMultiplier>3</periodMultiplier>
                <period>M</period>
              </indexTenor>
              <spreadSchedule>
                <initialValue>0.0015</initialValue>
              </spreadSchedule>
            </floatingRateCalculation>
            <dayCountFraction>ACT/360</dayCountFraction>
            <compoundingMethod>Flat</compoundingMethod>
          </calculation>
        </calculationPeriodAmount>
        <stubCalculationPeriodAmount>
          <calculationPeriodDatesReference href="floatingDates"/>
          <initialStub>
            <stubRate>0.0351</stubRate>
          </initialStub>
        </stubCalculationPeriodAmount>
      </swapStream>
    </swap>
  </trade>
  <party id="us">
    <partyId>OUR-BANK</partyId>
  </party>
  <party id="them">
    <partyId>OTHER-BANK</partyId>
  </party>
</dataDocument>
