@import static io.margrave.report.format.Notation.ENGLISH
@param io.margrave.basics.Money amount
<td class="number in">${amount.signum() > 0 ? ENGLISH.amount(amount) : ""}</td><td class="number out">${amount.signum() < 0 ? ENGLISH.amount(amount.abs()) : ""}</td>
