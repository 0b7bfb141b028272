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
</header>
@template.report.glance(report)
@template.report.held(report)
@template.report.calls(report)
@template.report.chart(report)
@template.report.change(report)
@template.report.groups(report)
@template.report.instructions(report)
@template.report.payments(report)
@template.report.run(report)
<footer>A positive amount is in our favour. Margrave ${manifest.programVersion()}</footer>
$unsafe{"<script>" + script + "</script>"}
</body>
</html>
