package build

import (
	"fmt"
	"math"
	"slices"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/when"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/table"
	"rounds/solver"
)

var workingWeek = when.Weekdays(1, 2, 3, 4, 5)

// settleCalendar gives the settings the calendar that the user chose, or else the one that the tables
// call for, if they do.
func (r *siteReader) settleCalendar(setup *job.Setup) {
	settings := &setup.Settings
	switch {
	case r.options.Calendar.Period > 0:
		// Saved work has its own settings, and its plans go with those.
		if len(r.lists) == 0 || !r.lists[0].Saved() {
			setCalendar(settings, r.options.Calendar)
		}
	case r.demand.daysNamedAt != report.Location{}:
		setCalendar(settings, r.proposeCalendar())
		// Nobody has asked for a route on a day that has nothing to do.
		settings.Use = solver.UseAny
		message := fmt.Sprintf("The sheet speaks of days, so the plan is for %s. A vehicle may stay at home on a day.",
			calendarName(settings.Calendar()))
		r.Log.Remark(r.demand.daysNamedAt, message, "")
	}
}

func setCalendar(settings *job.Settings, calendar solver.Calendar) {
	if !calendar.Weekly {
		settings.Days = job.Workdays{Count: calendar.Period}
		return
	}
	settings.Days = job.OnWeekdays(calendar.Allowed(0))
	if weeks := calendar.Period / when.PerWeek; weeks > 1 {
		settings.Weeks = weeks
	}
}

// proposeCalendar returns the shortest calendar that has room for all that the tables say.
func (r *siteReader) proposeCalendar() solver.Calendar {
	named := r.demand.fleetDays
	var rates []when.Frequency
	lastDay := lastOfPeriod(named) // of those that are not of every week
	allListed := true
	for v, site := range r.sites {
		need := r.demand.of(v)
		named |= need.named
		lastDay = max(lastDay, lastOfPeriod(need.named))
		if need.rate.Visits > 0 && !slices.Contains(rates, need.rate) {
			rates = append(rates, need.rate)
		}
		allListed = allListed && (need.named != 0 || site.Depot || site.Off || site.Visits == 0)
	}
	if r.demand.numbersDays && lastDay > 0 && len(rates) == 0 {
		return solver.Calendar{Period: lastDay}
	}

	workdays := when.EveryWeek(named)
	if !allListed && !r.demand.fleetListed || workdays == 0 {
		workdays |= workingWeek | weekFor(rates)
	}
	weeks := max(weeksFor(rates), (lastDay+when.PerWeek-1)/when.PerWeek)
	return weekly(workdays, weeks)
}

func weekly(workdays solver.DaySet, weeks int) solver.Calendar {
	return job.Settings{Days: job.OnWeekdays(workdays), Weeks: weeks}.Calendar()
}

// lastOfPeriod returns the last of some days, or 0 if they are the same in every week.
func lastOfPeriod(days solver.DaySet) int {
	if days == when.EveryWeek(days) {
		return 0
	}
	return slices.Max(slices.Collect(days.All()))
}

// weekFor returns the working week, with as much of the weekend as six or seven visits a week need.
func weekFor(rates []when.Frequency) solver.DaySet {
	days := workingWeek
	for _, rate := range rates {
		switch rate {
		case when.Frequency{Visits: 6, Days: when.PerWeek}:
			days |= when.Weekdays(6)
		case when.Frequency{Visits: 7, Days: when.PerWeek}:
			days = when.EveryDay
		}
	}
	return days
}

// weeksFor returns the fewest weeks in which the most frequencies come to whole visits. Where some
// are rarer than any calendar is long, it takes the longest that is as good.
func weeksFor(rates []when.Frequency) int {
	isRare := func(rate when.Frequency) bool { return rate.Days/rate.Visits > solver.MaxDays }
	hasRare := slices.ContainsFunc(rates, isRare)
	best, mostExact := 1, -1
	for weeks := 1; weeks <= job.MaxWeeks; weeks++ {
		exact := 0
		for _, rate := range rates {
			if _, ok := visitsAt(rate, 0, weekly(workingWeek, weeks)); ok {
				exact++
			}
		}
		if exact > mostExact || exact == mostExact && hasRare {
			best, mostExact = weeks, exact
		}
	}
	return best
}

// offerCalendar offers days to a sheet that only counts visits, which scripts expect in one day.
func (r *siteReader) offerCalendar(setup job.Setup) {
	if setup.Settings.Days != (job.Workdays{}) || slices.ContainsFunc(r.lists, (*table.Table).Saved) {
		return
	}
	var rates []when.Frequency
	var most int64
	for v, site := range setup.Sites {
		if !site.Depot {
			rates = append(rates, r.demand.of(v).rate)
			most = max(most, site.Visits)
		}
	}

	note := report.Note{Kind: report.LikelyCalendar, Where: r.demand.countsAt}
	weeks := 1
	switch period := r.demand.period; {
	case period == when.PerWeek, period == when.PerMonth:
		weeks = int(math.Round(period / when.PerWeek))
		note.Message = fmt.Sprintf("The visits are per %s, but are planned as if for one day.",
			report.Plural(weeks, "week", "month"))
	case period == 0 && r.looksWeekly(setup, most):
		rates = []when.Frequency{{Visits: float64(most), Days: when.PerWeek}}
		note.Kind = report.Remark
		note.Message = "All visits are planned for one day. If they are per week, they can be spread over it."
	default:
		return
	}
	calendar := weekly(weekFor(rates), weeks)
	note.Offer = &report.Offer{Label: "Plan " + calendarName(calendar), Calendar: calendar}
	r.Log.Add(note)
}

// looksWeekly reports whether plain counts could be those of a week, and nothing says that they are a day's.
func (r *siteReader) looksWeekly(setup job.Setup, most int64) bool {
	const fewestSites = 10 // fewer would not fill a week
	withinADay := func(site job.Site) bool { return site.EachWindow || site.Apart != job.Spacing{} }
	return len(setup.Sites) > fewestSites && 1 < most && most <= when.PerWeek && setup.HasDepot() &&
		!slices.ContainsFunc(setup.Sites, withinADay)
}

// calendarName returns "Mon-Fri", "4 weeks of Mon-Fri" or "10 days".
func calendarName(calendar solver.Calendar) string {
	weekdays := when.FormatDays(when.EveryWeek(calendar.Allowed(0)), calendar)
	switch {
	case !calendar.Weekly:
		return periodName(calendar)
	case calendar.Period == when.PerWeek:
		return weekdays
	}
	return periodName(calendar) + " of " + weekdays
}

func periodName(calendar solver.Calendar) string {
	if calendar.Weekly {
		return english.Counted(calendar.Period/when.PerWeek, "week")
	}
	return english.Counted(calendar.Period, "day")
}
