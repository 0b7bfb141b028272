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
    <fxSingleLeg>
      <exchangedCurrency1>
        <payerPartyReference href="them"/>
        <receiverPartyReference href="us"/>
        <paymentAmount>
          <currency>EUR</currency>
          <amount>1000000</amount>
        </paymentAmount>
      </exchangedCurrency1>
      <exchangedCurrency2>
        <payerPartyReference href="us"/>
        <receiverPartyReference href="them"/>
        <paymentAmount>
          <currency>CZK</currency>
          <amount>24900000</amount>
        </paymentAmount>
      </exchangedCurrency2>
      <valueDate>2026-10-13</valueDate>
      <exchangeRate>
        <quotedCurrencyPair>
          <currency1>EUR</currency1>
          <currency2>CZK</currency2>
          <quoteBasis>Currency2PerCurrency1</quoteBasis>
        </quotedCurrencyPair>
        <rate>24.9</rate>
      </exchangeRate>
      <nonDeliverableSettlement>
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
      </nonDeliverableSettlement>
    </fxSingleLeg>
  </trade>
  <party id="us">
    <partyId>OUR-BANK</partyId>
  </party>
  <party id="them">
    <partyId>OTHER-BANK</partyId>
  </party>
</dataDocument>
