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
    <swaption>
      <buyerPartyReference href="them"/>
      <sellerPartyReference href="us"/>
      <premium>
        <payerPartyReference href="them"/>
        <receiverPartyReference href="us"/>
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
      <europeanExercise id="exercise">
        <expirationDate>
          <adjustableDate>
            <unadjustedDate>2026-11-27</unadjustedDate>
            <dateAdjustments>
              <businessDayConvention>NONE</businessDayConvention>
            </dateAdjustments>
          </adjustableDate>
        </expirationDate>
      </europeanExercise>
      <cashSettlement>
        <cashSettlementValuationDate>
          <periodMultiplier>-2</periodMultiplier>
          <period>D</period>
          <dayType>Business</dayType>
          <businessDayConvention>NONE</businessDayConvention>
          <businessCenters>
            <businessCenter>CZPR</businessCenter>
          </businessCenters>
          <dateRelativeTo href="settled"/>
        </cashSettlementValuationDate>
        <cashSettlementPaymentDate id="settled">
          <relativeDate>
            <periodMultiplier>2</periodMultiplier>
            <period>D</period>
            <dayType>Business</dayType>
            <businessDayConvention>NONE</businessDayConvention>
            <businessCenters>
              <businessCenter>CZPR</businessCenter>
            </businessCenters>
            <dateRelativeTo href="exercise"/>
          </relativeDate>
        </cashSettlementPaymentDate>
        <cashPriceMethod>
          <cashSettlementCurrency>CZK</cashSettlementCurrency>
          <quotationRateType>Mid</quotationRateType>
        </cashPriceMethod>
      </cashSettlement>
      <swaptionStraddle>false</swaptionStraddle>
      <swap>
        <swapStream>
          <payerPartyReference href="them"/>
          <receiverPartyReference href="us"/>
          <calculationPeriodDates id="fixedDates">
            <effectiveDate>
              <unadjustedDate>2026-12-01</unadjustedDate>
              <dateAdjustments>
                <businessDayConvention>NONE</businessDayConvention>
              </dateAdjustments>
            </effectiveDate>
            <terminationDate>
              <unadjustedDate>2029-12-01</unadjustedDate>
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
            <calculationPeriodFrequency>
              <periodMultiplier>1</periodMultiplier>
              <period>Y</period>
              <rollConvention>1</rollConvention>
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
                  <currency>CZK</currency>
                </notionalStepSchedule>
              </notionalSchedule>
              <fixedRateSchedule>
                <initialValue>0.0385</initialValue>
              </fixedRateSchedule>
              <dayCountFraction>ACT/360</dayCountFraction>
            </calculation>
          </calculationPeriodAmount>
        </swapStream>
        <swapStream>
          <payerPartyReference href="us"/>
          <receiverPartyReference href="them"/>
          <calculationPeriodDates id="floatingDates">
            <effectiveDate>
              <unadjustedDate>2026-12-01</unadjustedDate>
              <dateAdjustments>
                <businessDayConvention>NONE</businessDayConvention>
              </dateAdjustments>
            </effectiveDate>
            <terminationDate>
              <unadjustedDate>2029-12-01</unadjustedDate>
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
            <calculationPeriodFrequency>
              <periodMultiplier>6</periodMultiplier>
              <period>M</period>
              <rollConvention>1</rollConvention>
            </calculationPeriodFrequency>
          </calculationPeriodDates>
          <paymentDates>
            <calculationPeriodDatesReference href="floatingDates"/>
            <paymentFrequency>
              <periodMultiplier>6</periodMultiplier>
              <period>M</period>
            </paymentFrequency>
            <payRelativeTo>CalculationPeriodEndDate</payRelativeTo>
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
              <periodMultiplier>6</periodMultiplier>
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
                  <currency>CZK</currency>
                </notionalStepSchedule>
              </notionalSchedule>
              <floatingRateCalculation>
                <floatingRateIndex>CZK-PRIBOR-PRBO</floatingRateIndex>
                <indexTenor>
                  <periodMultiplier>6</periodMultiplier>
                  <period>M</period>
                </indexTenor>
              </floatingRateCalculation>
              <dayCountFraction>ACT/360</dayCountFraction>
            </calculation>
          </calculationPeriodAmount>
        </swapStream>
      </swap>
    </swaption>
  </trade>
  <party id="us">
    <partyId>OUR-BANK</partyId>
  </party>
  <party id="them">
    <partyId>OTHER-BANK</partyId>
  </party>
</dataDocument>
