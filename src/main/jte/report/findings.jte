@import static io.margrave.report.format.Notation.ENGLISH
@import io.margrave.report.day.*
@import io.margrave.control.Finding
@import io.margrave.margin.Status
@param Report report
!{FindingSummary findings = report.attention().findings();}
@if(findings.waitingCount() > 0)
<section id="findings" class="alert">
  <h3>Findings <small>${findings.needsReview() ? "each holds its group's call" : "no call is held, since the job does not say controls: hold"}</small></h3>
  <p class="note">If the input is wrong, mend it. If it is right, give the command below it, with your name for NAME. Then run the date with <code>--rerun</code>.</p>
  @for(var kind : findings.waitingByCode().entrySet())
  <div class="list">
    <h4>${kind.getKey().name()} <span class="tag">${ENGLISH.number(kind.getValue())}</span>
      @for(var subject : findings.sharedSubjects(kind.getKey()).entrySet())<small>${subject.getKey()} × ${ENGLISH.number(subject.getValue())}</small> @endfor</h4>
    <table class="findings"><tbody class="brief">
      @for(Finding finding : findings.waiting())
      @if(finding.code() == kind.getKey())
      !{Acceptance acceptance = report.acceptanceOf(finding);}
      <tr>
        <td><b>${finding.group().agreementId()}</b> ${finding.group().groupId()}@if(finding.since().isBefore(report.manifest().valuationDate())) <span class="tag urgent">since ${ENGLISH.date(finding.since())}</span>@endif</td>
        <td class="prose">${acceptance.text()} <span class="command"><code>${acceptance.command()}</code></span></td>
      </tr>
      @endif
      @endfor
    </tbody></table>
  </div>
  @endfor
  @template.report.shown("the first of each kind", findings.waiting().size(), findings.waitingCount(), "exceptions")
</section>
@endif
!{var underReview = report.groups().underReview();}
@if(!underReview.isEmpty())
<section id="review" class="alert">
  <h3>Groups under REVIEW <small>the figures stand, but nothing is instructed until the findings are mended or approved</small></h3>
  <table>
    <thead><tr>
      <th>Agreement</th><th>Group</th><th>Counterparty</th><th>Currency</th>
      <th class="number">Exposure</th><th class="number">Margin held</th><th class="number">Adjusted Net Exposure</th>
    </tr></thead>
    <tbody>
      @for(GroupLine line : underReview)
      <tr>
        @template.report.name(line.name())<td>${line.currency().code()}</td><td class="number">${ENGLISH.number(line.exposure())}</td>
        <td class="number">${ENGLISH.amount(line.marginHeld())}</td><td class="number">${ENGLISH.amount(line.adjustedNetExposure())}</td>
      </tr>
      @endfor
    </tbody>
  </table>
  @template.report.shown("the largest of each currency", underReview.size(), report.groups().count(Status.REVIEW), "exposures")
</section>
@endif
