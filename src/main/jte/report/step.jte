@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import java.math.BigDecimal
@param String title
@param String kind
@param Scale scale
@param BigDecimal from
@param BigDecimal to
<div class="step ${kind}"><span>${title}</span> <span class="bars"><i class="zero" style="${scale.bar(BigDecimal.ZERO)}"></i><i style="${scale.bar(from, to)}"></i></span> <span class="number">${kind.equals("level") ? ENGLISH.number(to) : ENGLISH.signed(to.subtract(from))}</span></div>
