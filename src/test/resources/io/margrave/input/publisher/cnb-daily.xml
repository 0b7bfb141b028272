<?xml version="1.0" encoding="UTF-8"?>
<kurzy banka="CNB" datum="08.04.2026" poradi="67">
<tabulka typ="XML_TYP_CNB_KURZY_DEVIZOVEHO_TRHU">
<radek kod="JPY" mena="jen" mnozstvi="100" kurz="13,222" zeme="Japonsko"/>
</tabulka>
</kurzy>
