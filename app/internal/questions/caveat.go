package questions

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/answers"
	"rounds/app/internal/look"
	"rounds/internal/english"
	"rounds/internal/job"
)

// caveat returns a line that shows while the plan will not be quite what the answers say.
func (p *Page) caveat() fyne.CanvasObject {
	line := look.Paragraph("")
	line.Importance = widget.WarningImportance
	p.updates = append(p.updates, func(answers.Questions) {
		line.SetText(caveatOn(p.sheet, p.given))
		look.SetVisible(line, line.Text != "")
	})
	return line
}

func caveatOn(sheet *answers.Sheet, given answers.Answers) string {
	if sheet.NeedsDepot(given) {
		return "Times and days need a depot. Without one, the visits count as trips."
	}
	if sheet.KeepsOwnTimes(given) {
		return "The hours or days in your sheet still apply. To plan without them, go back and set their " +
			"columns to “Detail for drivers”."
	}
	source := sheet.Network.TimeSource()
	if sheet.IsTimed(given) && (source == job.BareCosts || source == job.NoTimes) {
		return "For the clock, your costs are taken as minutes. If they are not, go back and give their unit, " +
			"or add a table of times."
	}
	if sites := sheet.SeveralADay(given); sites > 0 {
		return "There are more visits than days at " + english.Counted(sites, "site") +
			". Those get several on one day, spread over the shift."
	}
	return ""
}
