package build

import (
	"fmt"
	"math"

	"rounds/internal/english"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/internal/when"
	"rounds/io/importer/internal/report"
	"rounds/solver"
)

// A demand is what the tables say of how often the sites are visited, in terms that become counts
// only once the calendar is known.
type demand struct {
	needs map[int]*need // by place
	// daysNamedAt locates the first column that speaks of days, and so calls for a calendar.
	daysNamedAt report.Location
	// countsAt locates the column of visits. Period is the days in its "per week" or the like, or 0.
	countsAt report.Location
	period   float64
	// uncounted lists the sites that have an empty cell there.
	uncounted []int
	// numbersDays says that days go by their numbers, and not by weekdays.
	numbersDays bool
	// fleetDays are those that vehicles are said to work.
	fleetDays solver.DaySet
	// fleetListed says that every vehicle has some of those, and works on no others.
	fleetListed bool
}

// A need is what is said of one site.
type need struct {
	// counted says that the site has a number of visits. It holds unless there is a rate and a calendar.
	counted bool
	rate    when.Frequency
	// listed says that each of the site's days is a visit, unless it has a count or a rate.
	listed bool
	// named are the days that were asked for by name.
	named solver.DaySet
	// calls is how many numbered visits it has in a day.
	calls int
	// blankAt locates its empty cell in a column of visits.
	blankAt report.Location
}

func (d *demand) of(place int) *need {
	if d.needs[place] == nil {
		d.needs[place] = &need{}
	}
	return d.needs[place]
}

// visitsOf returns a site's visits in a calendar, which may be none. Exact is false if they had to
// be rounded, and known is false if nothing says how many there are.
func (n *need) visitsOf(site job.Site, calendar solver.Calendar) (visits int64, exact, known bool) {
	aDay := int64(max(n.calls, 1))
	if site.EachWindow {
		aDay = max(aDay, int64(len(site.Hours.Windows())))
	}
	days := int64(calendar.Allowed(site.Days).Len())
	patterns := site.Patterns.Sets()
	switch {
	case calendar.Period > 0 && n.rate != when.Frequency{}:
		visits, exact = visitsAt(n.rate, site.Days, calendar)
		return visits, exact, true
	case n.counted:
		return site.Visits, true, true
	case calendar.Period == 0:
		return aDay, true, n.calls > 0 || site.EachWindow
	case len(patterns) > 0:
		return aDay * int64(calendar.Allowed(patterns[0]).Len()), true, true
	case n.listed || n.calls > 0 || site.EachWindow:
		return aDay * days, true, true
	}
	return 1, true, false
}

// visitsAt returns how many visits a frequency comes to. One that asks for any gets one at least.
// A period of less than a week is a working week.
func visitsAt(rate when.Frequency, days solver.DaySet, calendar solver.Calendar) (visits int64, exact bool) {
	const roundingError = 1e-9
	x := rate.Visits * float64(max(calendar.Period, when.PerWeek)) / rate.Days
	if rate.Days == when.PerDay {
		x = rate.Visits * float64(calendar.Allowed(days).Len())
	}
	whole := math.Round(x)
	if x > 0 {
		whole = max(whole, 1)
	}
	return int64(min(whole, float64(field.SiteVisits.Value.Most))), math.Abs(whole-x) < roundingError
}

// countVisits gives each site its visits in a calendar, and says what was assumed.
func (r *siteReader) countVisits(calendar solver.Calendar) {
	var rounded, blank, cut []int
	derived := false
	daysOff := (solver.DaySet(1)<<calendar.Period - 1) &^ calendar.Allowed(0)
	for v := range r.sites {
		need, site := r.demand.needs[v], &r.sites[v]
		if need == nil || site.Depot && !need.counted {
			continue
		}
		visits, exact, known := need.visitsOf(*site, calendar)
		switch {
		case known:
			site.Visits = visits
			derived = true
		case need.blankAt != report.Location{} && !site.Off:
			blank = append(blank, v)
		}
		if !exact {
			rounded = append(rounded, v)
		}
		if need.listed && need.named&daysOff != 0 {
			cut = append(cut, v)
		}
		allCalls := int64(need.calls * max(calendar.Allowed(site.Days).Len(), 1))
		if need.calls > 1 && site.Visits <= allCalls {
			site.EachWindow = true
		}
	}

	r.demand.uncounted = blank
	r.noteUncounted(derived)
	if n := len(rounded); n > 0 {
		message := fmt.Sprintf("The frequency of %s does not come to whole visits in %s, and was rounded: %s gets %s.",
			r.Places.Names(rounded), periodName(calendar), r.Places.Name(rounded[0]),
			english.Counted(r.sites[rounded[0]].Visits, "visit"))
		r.Log.Warn(r.origins.places[rounded[0]], message,
			"Plan another number of weeks, or switch off what is not due.")
	}
	if n := len(cut); n > 0 {
		message := fmt.Sprintf("%s %s days that are not planned, and %s no visit on those.",
			r.Places.Names(cut), report.Plural(n, "lists", "list"), report.Plural(n, "gets", "get"))
		r.Log.Warn(r.origins.places[cut[0]], message, "Add them to the days to plan.")
	}
}
