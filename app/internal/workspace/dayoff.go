package workspace

import (
	"time"

	"fyne.io/fyne/v2"
)

// dayOffItem returns the menu item that gives a vehicle a day off or, if it has that day off, takes it
// back. The day must be a workday of the plan.
func (w *Workspace) dayOffItem(vehicle, day int) *fyne.MenuItem {
	problem := w.doc.Problem()
	label, change := "Off on ", w.doc.TakeDayOff
	if !problem.Calendar.Allowed(problem.Vehicles[vehicle].Days).Has(day) {
		label, change = "Back on ", w.doc.EndDayOff
	}
	return fyne.NewMenuItem(label+w.dayInFull(day), func() {
		if err := change(vehicle, day); err != nil {
			w.Say(err.Error())
		}
	})
}

// dayOffItems returns dayOffItem for each workday. It is empty for a plan without days.
func (w *Workspace) dayOffItems(vehicle int) (items []*fyne.MenuItem) {
	for day := range w.doc.Problem().Calendar.Allowed(0).All() {
		items = append(items, w.dayOffItem(vehicle, day))
	}
	return items
}

// dayInFull is dayLabel, but spells out a weekday that stands alone: "Thursday".
func (w *Workspace) dayInFull(day int) string {
	const oneWeek = 7
	calendar := w.doc.Problem().Calendar
	if calendar.Weekly && calendar.Period == oneWeek && w.doc.Setup().Settings.StartDate.IsZero() {
		return time.Weekday(day % oneWeek).String()
	}
	return w.dayLabel(day)
}
