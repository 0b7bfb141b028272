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
        <calculationPeriodDates id="euroDates">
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
              <businessCentersReference href="euroCentres"/>
            </dateAdjustments>
          </terminationDate>
          <calculationPeriodDatesAdjustments>
            <businessDayConvention>MODFOLLOWING</businessDayConvention>
            <businessCenters id="euroCentres">
              <businessCenter>EUTA</businessCenter>
            </businessCenters>
          </calculationPeriodDatesAdjustments>
          <calculationPeriodFrequency>
            <periodMultiplier>6</periodMultiplier>
            <period>M</period>
            <rollConvention>1</rollConvention>
          </calculationPeriodFrequency>
        </calculationPeriodDates>
        <paymentDates>
          <calculationPeriodDatesReference href="euroDates"/>
          <paymentFrequency>
            <periodMultiplier>6</periodMultiplier>
            <period>M</period>
          </paymentFrequency>
          <payRelativeTo>CalculationPeriodEndDate</payRelativeTo>
          <paymentDaysOffset>
            <periodMultiplier>2</periodMultiplier>
            <period>D</period>
            <dayType>Business</dayType>
          </paymentDaysOffset>
          <paymentDatesAdjustments>
            <businessDayConvention>MODFOLLOWING</businessDayConvention>
            <businessCentersReference href="euroCentres"/>
          </paymentDatesAdjustments>
        </paymentDates>
        <calculationPeriodAmount>
          <calculation>
            <notionalSchedule>
              <notionalStepSchedule>
                <initialValue>4000000</initialValue>
                <currency>EUR</currency>
              </notionalStepSchedule>
            </notionalSchedule>
            <floatingRateCalculation>
              <floatingRateIndex>EUR-EuroSTR</floatingRateIndex>
              <calculationParameters>
                <calculationMethod>Compounding</calculationMethod>
                <applicableBusinessDays>
                  <businessCenters>
                    <businessCenter>EUTA</businessCenter>
                  </businessCenters>
                </applicableBusinessDays>
                <observationShift>
                  <offsetDays>5</offsetDays>
                </observationShift>
              </calculationParameters>
              <finalRateRounding>
                <roundingDirection>Nearest</roundingDirection>
                <precision>7</precision>
              </finalRateRounding>
            </floatingRateCalculation>
            <dayCountFraction>ACT/360</dayCountFraction>
          </calculation>
        </calculationPeriodAmount>
        <principalExchanges>
          <initialExchange>true</initialExchange>
          <finalExchange>true</finalExchange>
          <intermediateExchange>false</intermediateExchange>
        </principalExchanges>
      </swapStream>
      <swapStream>
        <payerPartyReference href="them"/>
        <receiverPartyReference href="us"/>
        <calculationPeriodDates id="crownDates">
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
              <businessCentersReference href="crownCentres"/>
            </dateAdjustments>
          </terminationDate>
          <calculationPeriodDatesAdjustments>
            <businessDayConvention>MODFOLLOWING</businessDayConvention>
            <businessCenters id="crownCentres">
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
          <calculationPeriodDatesReference href="crownDates"/>
          <paymentFrequency>
            <periodMultiplier>6</periodMultiplier>
            <period>M</period>
          </paymentFrequency>
          <payRelativeTo>CalculationPeriodEndDate</payRelativeTo>
          <paymentDatesAdjustments>
            <businessDayConvention>MODFOLLOWING</businessDayConvention>
            <businessCentersReference href="crownCentres"/>
          </paymentDatesAdjustments>
        </paymentDates>
        <resetDates id="crownResets">
          <calculationPeriodDatesReference href="crownDates"/>
          <resetRelativeTo>CalculationPeriodStartDate</resetRelativeTo>
          <fixingDates>
            <periodMultiplier>-2</periodMultiplier>
            <period>D</period>
            <dayType>Business</dayType>
            <businessDayConvention>NONE</businessDayConvention>
            <businessCenters>
              <businessCenter>CZPR</businessCenter>
            </businessCenters>
            <dateRelativeTo href="crownResets"/>
          </fixingDates>
          <resetFrequency>
            <periodMultiplier>1</periodMultiplier>
            <period>M</period>
          </resetFrequency>
          <resetDatesAdjustments>
            <businessDayConvention>MODFOLLOWING</businessDayConvention>
            <businessCentersReference href="crownCentres"/>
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
                <periodMultiplier>1</periodMultiplier>
                <period>M</period>
              </indexTenor>
              <averagingMethod>Weighted</averagingMethod>
              <negativeInterestRateTreatment>ZeroInterestRateMethod</negativeInterestRateTreatment>
            </floatingRateCalculation>
            <dayCountFraction>ACT/365.FIXED</dayCountFraction>
          </calculation>
        </calculationPeriodAmount>
        <principalExchanges>
          <initialExchange>true</initialExchange>
          <finalExchange>true</finalExchange>
          <intermediateExchange>false</intermediateExchange>
        </principalExchanges>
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
