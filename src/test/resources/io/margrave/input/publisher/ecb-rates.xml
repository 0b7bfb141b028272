<?xml version="1.0" encoding="UTF-8"?>
<gesmes:Envelope xmlns:gesmes="http://www.gesmes.org/xml/2002-08-01" xmlns="http://www.ecb.int/vocabulary/2002-08-01/eurofxref">
<Cube>
<Cube time="2026-04-08"><Cube currency="USD" rate="1.1111"/><Cube currency="CZK" rate="24.111"/></Cube>
<Cube time="2026-04-07"><Cube currency="USD" rate="1.1222"/><Cube currency="CZK" rate="24.222"/></Cube>
</Cube>
</gesmes:Envelope>
