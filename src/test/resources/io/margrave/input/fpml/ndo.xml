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
    <fxOption>
      <buyerPartyReference href="us"/>
      <sellerPartyReference href="them"/>
      <europeanExercise>
        <expiryDate>2026-10-09</expiryDate>
        <valueDate>2026-10-13</valueDate>
      </europeanExercise>
      <putCurrencyAmount>
        <currency>CZK</currency>
        <amount>24900000</amount>
      </putCurrencyAmount>
      <callCurrencyAmount>
        <currency>EUR</currency>
        <amount>1000000</amount>
      </callCurrencyAmount>
      <strike>
        <rate>24.9</rate>
        <strikeQuoteBasis>PutCurrencyPerCallCurrency</strikeQuoteBasis>
      </strike>
      <premium>
        <payerPartyReference href="us"/>
        <receiverPartyReference href="them"/>
        <paymentAmount>
          <currency>CZK</currency>
          <amount>250000</amount>
        </paymentAmount>
        <paymentDate>
          <adjustableDate>
            <unadjustedDate>2026-04-11</unadjustedDate>
            <dateAdjustments>
              <businessDayConvention>FOLLOWING</businessDayConvention>
              <businessCenters>
                <businessCenter>CZPR</businessCenter>
              </businessCenters>
            </dateAdjustments>
          </adjustableDate>
        </paymentDate>
      </premium>
      <cashSettlement>
        <settlementCurrency>EUR</settlementCurrency>
        <fixing>
          <quotedCurrencyPair>
            <currency1>EUR</currency1>
            <currency2>CZK</currency2>
            <quoteBasis>Currency2PerCurrency1</quoteBasis>
          </quotedCurrencyPair>
          <fixingDate>2026-10-09</fixingDate>
          <fxSpotRateSource>
            <primaryRateSource>
              <rateSource>Reuters</rateSource>
              <rateSourcePage>ECB37</rateSourcePage>
            </primaryRateSource>
          </fxSpotRateSource>
        </fixing>
      </cashSettlement>
    </fxOption>
  </trade>
  <party id="us">
    <partyId>OUR-BANK</partyId>
  </party>
  <party id="them">
    <partyId>OTHER-BANK</partyId>
  </party>
</dataDocument>
