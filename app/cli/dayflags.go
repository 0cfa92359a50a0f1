package cli

import (
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/io/importer"
	"rounds/solver"
)

// calendarOver returns the calendar of some settings under --days and --weeks.
func (o *overrides) calendarOver(settings job.Settings) solver.Calendar {
	for _, given := range o.settings {
		if given.setting == field.PlanDays || given.setting == field.Weeks {
			given.setting.Set(&settings, given.value)
		}
	}
	return settings.Calendar()
}

// calendarFor returns the calendar with which the files must be read, now that they have been read
// once. Words such as "weekly" are counted over it.
func (o *overrides) calendarFor(read *importer.Result) solver.Calendar {
	switch {
	case read.Saved:
		// Its visits are counted already, and it keeps whichever of its days and weeks no flag replaces.
		return solver.Calendar{}
	case o.gives(field.Weeks) && !o.gives(field.PlanDays):
		return o.calendarOver(read.Book.Current.Setup.Settings)
	}
	return o.calendarOver(job.Settings{})
}
