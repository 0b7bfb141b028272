@import io.margrave.report.format.Grid
@import io.margrave.report.format.Pages
@import io.margrave.report.notice.InterestStatement
@param InterestStatement statement
!{var words = statement.words();}
!{var agreement = statement.agreement();}
<!DOCTYPE html>
<html lang="${words.language()}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${Pages.policy("")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${words.say("interest")}, ${agreement.id()}</title>
$unsafe{Pages.style("notice.css")}
</head>
<body>
<header>
  <h1>${words.say("interest")}</h1>
  <p>${statement.ourName()}</p>
</header>
<dl>
  @if(agreement.counterparty() != null)
  <div><dt>${words.say("notice.to")}</dt><dd>${agreement.counterparty()}</dd></div>
  @endif
  <div><dt>${words.say("notice.agreement")}</dt><dd>${agreement.id()}</dd></div>
</dl>
<p>${statement.opening()}</p>
@for(Grid grid : statement.accounts())
@template.grid(grid)
@endfor
</body>
</html>
