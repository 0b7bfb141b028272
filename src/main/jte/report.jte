@import io.margrave.input.job.JobKeys
@import io.margrave.report.day.Report
@import io.margrave.report.format.Pages
@param Report report
!{String script = Pages.asset("report.js");}
!{var manifest = report.manifest();}
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${Pages.policy(script)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Margin report, ${manifest.valuationDate().toString()}, ${report.job().name()}</title>
$unsafe{Pages.style("report.css")}
</head>
<body>
<header>
  <h1>Margin report <b>${manifest.valuationDate().toString()}</b></h1>
  <p>@if(report.job().find(JobKeys.OUR_NAME) != null)${report.job().find(JobKeys.OUR_NAME)} · @endif job ${report.job().name()} · revision ${manifest.revision()}</p>
  <input id="search" type="search" placeholder="Search this page ( / )" aria-label="Search this page" hidden>
  <nav aria-label="Parts of this page"></nav>
</header>
@template.report.glance(report)
<p id="nothing" class="note" hidden>Nothing on this page matches.</p>
<%-- Each article is a part of the page. The script links to it, and searches, sorts and folds its sections. --%>
@if(!report.needs().isEmpty())
<article id="attention">
  <h2>Needs a person</h2>
  @template.report.findings(report)
  @template.report.held(report)
  @template.report.unsettled(report)
</article>
@endif
<article id="transfers">
  <h2>Pay and expect</h2>
  @template.report.calls(report)
  @template.report.instructions(report)
  @template.report.payments(report)
</article>
@if(report.moves().moved() > 0)
<article id="moves">
  <h2>Why it moved</h2>
  @template.report.waterfalls(report)
  @template.report.change(report)
</article>
@endif
<article id="margin">
  <h2>Margin held</h2>
  @template.report.chart(report)
  @template.report.holdings(report)
</article>
<article id="book">
  <h2>Groups</h2>
  @template.report.history(report)
  @template.report.groups(report)
</article>
@if(!report.scenarios().shown().isEmpty() || !report.ladders().isEmpty())
<article id="risk">
  <h2>If the market moves</h2>
  @template.report.scenarios(report)
  @template.report.outcomes(report)
  @template.report.ladder(report)
</article>
@endif
<article id="run">
  <h2>The run</h2>
  @template.report.run(report)
</article>
<footer>A positive amount is in our favour. Margrave ${manifest.programVersion()}</footer>
$unsafe{"<script>" + script + "</script>"}
</body>
</html>
