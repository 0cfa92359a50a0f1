package preview

import (
	"slices"

	"fyne.io/fyne/v2"

	"rounds/app/internal/look"
	"rounds/internal/english"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/io/importer"
	"rounds/solver"
)

// usualWeeks are the working weeks to choose from: Monday to Friday, to Saturday and to Sunday.
var usualWeeks = []job.Workdays{
	job.OnWeekdays(solver.NewDaySet(1, 2, 3, 4, 5)),
	job.OnWeekdays(solver.NewDaySet(1, 2, 3, 4, 5, 6)),
	job.OnWeekdays(solver.NewDaySet(1, 2, 3, 4, 5, 6, 7)),
}

// weekly returns the settings that were read, if they plan weekdays and reading again could change those.
func (p Preview) weekly() (settings job.Settings, ok bool) {
	if p.Result.Book == nil || p.Result.Saved {
		return settings, false
	}
	settings = p.Result.Book.Current.Setup.Settings
	return settings, settings.Days.Weekdays != 0
}

func (p Preview) readWith(settings job.Settings) {
	p.correct(func(c *importer.Choices) { c.Calendar = settings.Calendar() })
}

func (p Preview) workdays(settings job.Settings) fyne.CanvasObject {
	options := slices.Clone(usualWeeks)
	if !slices.Contains(options, settings.Days) {
		options = append(options, settings.Days)
	}
	var labels []string
	for _, option := range options {
		labels = append(labels, field.PlanDays.Value.Format(option))
	}
	if p.Choices.Calendar.Period > 0 {
		options = append(options, job.Workdays{})
		labels = append(labels, automatic)
	}
	return look.NewChoice(labels, func(i int) {
		settings.Days = options[i]
		p.readWith(settings)
	}).SetIndex(slices.Index(options, settings.Days))
}

func (p Preview) weeks(settings job.Settings) fyne.CanvasObject {
	var labels []string
	for weeks := 1; weeks <= job.MaxWeeks; weeks++ {
		labels = append(labels, english.Counted(weeks, "week"))
	}
	list := look.NewChoice(labels, func(i int) {
		settings.Weeks = i + 1
		p.readWith(settings)
	}).SetIndex(max(settings.Weeks, 1) - 1)
	return look.Explained(list, look.Caption("Visits that are given per week or month are counted over this period."))
}
