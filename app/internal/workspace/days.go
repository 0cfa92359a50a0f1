package workspace

import (
	"cmp"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"rounds/app/internal/look"
	"rounds/solver"
	"rounds/widgets"
)

// A showing identifies what a view of the plan shows, so that it is redrawn only when that changes.
type showing struct {
	problem   *solver.Problem
	result    *solver.Result
	day       int
	startDate time.Time
}

func (w *Workspace) showing() showing {
	return showing{w.doc.Problem(), w.doc.Result(), w.day, w.doc.Setup().Settings.StartDate}
}

func (w *Workspace) dayLabel(day int) string { return w.doc.Setup().Settings.DayLabel(day) }

// planInView reports whether the tab in the middle shows routes. The others are not limited to a day.
func (w *Workspace) planInView() bool { return w.inView(MapTab) || w.inView(WeekTab) }

// chooseDay limits the map, the timeline and the routes to one day, or with 0 shows all again.
// A vehicle that was picked stays so.
func (w *Workspace) chooseDay(day int) {
	if day == w.day {
		return
	}
	vehicle := w.picked.vehicle
	w.day = day
	w.picked = pick{vehicle, day, widgets.None}
	w.week.view.SelectDay(day)
	w.Refresh()
	w.selectVehicle(vehicle)
}

// A dayPicker steps through the days of a calendar, and leads back to all of them.
type dayPicker struct {
	*Workspace
	content        *fyne.Container
	choice         *look.Choice
	previous, next *look.Button
	all            *look.Button

	// days has one for each option: 0 for all days, and then the workdays.
	days []int
}

func newDayPicker(w *Workspace) *dayPicker {
	p := &dayPicker{Workspace: w}
	p.choice = look.NewChoice(nil, func(option int) { w.chooseDay(p.days[option]) })
	p.previous = look.NewButton("", theme.NavigateBackIcon(), func() { p.step(-1) }).Quiet()
	p.next = look.NewButton("", theme.NavigateNextIcon(), func() { p.step(1) }).Quiet()
	p.all = look.NewButton("Show all", nil, func() { w.chooseDay(0) })
	p.content = container.NewHBox(p.previous, p.choice, p.next, p.all)
	return p
}

// step goes round the days, by way of all days.
func (p *dayPicker) step(by int) {
	p.chooseDay(p.days[(slices.Index(p.days, p.day)+by+len(p.days))%len(p.days)])
}

// refresh must come before that of the views, since it lets go of a day that the calendar no longer has.
func (p *dayPicker) refresh() {
	calendar := p.doc.Problem().Calendar
	p.days = slices.AppendSeq([]int{0}, calendar.Allowed(0).All())
	if !slices.Contains(p.days, p.day) || !slices.Contains(p.days, p.picked.day) {
		p.day = 0
		p.week.view.SelectDay(0)
		p.highlight(nothingPicked)
	}

	p.choice.Options = []string{"All days"}
	for _, day := range p.days[1:] {
		p.choice.Options = append(p.choice.Options, p.dayLabel(day))
	}
	p.widenChoice()
	p.choice.SetIndex(slices.Index(p.days, p.day))
	p.week.offer(calendar.Period > 0)
	look.SetVisible(p.all, p.day > 0)
	look.SetVisible(p.content, calendar.Period > 0 && p.planInView())
}

// widenChoice makes room for every option, since a drop-down list is only as wide as its placeholder.
func (p *dayPicker) widenChoice() {
	byWidth := func(a, b string) int { return cmp.Compare(titleWidth(a), titleWidth(b)) }
	if widest := slices.MaxFunc(p.choice.Options, byWidth); widest != p.choice.PlaceHolder {
		p.choice.PlaceHolder = widest
		p.choice.Refresh()
	}
}

func titleWidth(text string) float32 {
	return fyne.MeasureText(text, theme.TextSize(), fyne.TextStyle{Bold: true}).Width
}

// greatestWidth includes the button that comes and goes, so that nothing jumps when a day is chosen.
func (p *dayPicker) greatestWidth() float32 {
	width := p.content.MinSize().Width
	if !p.all.Visible() {
		width += p.all.MinSize().Width + theme.Padding()
	}
	return width
}
