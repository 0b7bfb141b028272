@import io.margrave.report.format.Grid
@import io.margrave.report.format.Pages
@import io.margrave.report.notice.Notice
@param Notice notice
!{var words = notice.words();}
!{var agreement = notice.day().agreement();}
!{var demands = notice.demands();}
<!DOCTYPE html>
<html lang="${words.language()}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${Pages.policy("")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${notice.title()}, ${agreement.id()}, ${notice.date()}</title>
$unsafe{Pages.style("notice.css")}
</head>
<body>
@if(notice.draft())
<p class="draft">${words.say("notice.draft")}</p>
@endif
<header>
  <h1>${notice.title()}</h1>
  <p>${notice.ourName()}</p>
</header>
<dl>
  @if(agreement.counterparty() != null)
  <div><dt>${words.say("notice.to")}</dt><dd>${agreement.counterparty()}</dd></div>
  @endif
  <div><dt>${words.say("notice.agreement")}</dt><dd>${agreement.id()}</dd></div>
  <div><dt>${words.say("notice.date")}</dt><dd>${notice.date()}</dd></div>
  <div><dt>${words.say("notice.currency")}</dt><dd>${agreement.baseCurrency().code()}</dd></div>
</dl>
<p>${words.say("notice.opening", notice.date())}</p>
@for(Notice.Demand demand : demands)
<p class="demand"><small>${words.say("notice.group", demand.group())}</small> ${demand.sentence()}</p>
@endfor
@if(demands.isEmpty() && !notice.isIncomplete())
<p class="demand">${words.say("notice.no-call")}</p>
@endif
@if(notice.requiresMargin())
<p>${words.say("notice.request")}</p>
@endif
@for(Notice.Demand late : notice.overdue())
<p class="demand"><small>${words.say("notice.group", late.group())}</small> ${late.sentence()}</p>
@endfor
@template.grid(notice.summary())
<div class="transfers">
  @template.grid(notice.transfers())
</div>
<p class="closing">${words.say("notice.closing")}</p>
<p>${notice.ourName()}</p>
<div class="statements">
  @for(Notice.Section section : notice.statements())
  <section>
    <h2>${words.say("notice.statement")}: ${words.say("notice.group", section.group())}
      <small>${agreement.id()} · ${notice.date()} · ${agreement.baseCurrency().code()}</small></h2>
    @for(Grid grid : section.grids())
    @template.grid(grid)
    @endfor
  </section>
  @endfor
</div>
</body>
</html>
