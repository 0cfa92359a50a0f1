package build

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"rounds/internal/english"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/internal/when"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/table"
	"rounds/solver"
)

// readCounts returns the visits of the places whose cell is not empty.
func (r *siteReader) readCounts(t SiteTable, column int) map[int]int64 {
	numbers := r.Column(t.Table, t.siteRows(), column)
	counts := map[int]int64{}
	var total int64
	for _, s := range t.Sites {
		text := t.Text(s.Row, column)
		if visits, ok := numbers.Count(s.Row, column, field.SiteVisits.Value.Most); ok {
			counts[s.Place] = visits
			total += visits
		} else if text != "" && strings.Trim(text, "-–—") == "" {
			counts[s.Place] = 0 // a dash is how accountants write 0
		}
	}
	if total > solver.MaxTotalVisits && !t.Saved() {
		message := fmt.Sprintf("There are %s visits in all, and the limit is 10^15.", english.Count(total))
		r.Log.Fault(t.AtTop(column), message, "Lower the counts.")
	}
	return counts
}

func (r *siteReader) readVisits(t SiteTable, column int) {
	r.hasVisits = true
	schedules, rows := r.readFrequencies(t, column)
	for v, schedule := range schedules {
		r.takeSchedule(v, schedule)
	}
	counts := r.readCounts(SiteTable{Table: t.Table, Sites: rows}, column)
	r.warnOfIntervals(t, column, counts)
	r.demand.countsAt = t.AtTop(column)
	r.demand.period = r.periodOfCounts(t, column, len(schedules) > 0)

	for _, s := range rows {
		site, need := &r.sites[s.Place], r.demand.of(s.Place)
		visits, given := counts[s.Place]
		if !given && !site.Depot {
			need.blankAt = t.At(s.Row, column)
			continue
		}
		site.Visits = visits
		need.counted = true
		need.rate = rateOf(visits, r.demand.period)
	}
}

// rateOf returns the frequency of a count in a period of some days, which may be 0 for the whole plan.
func rateOf(visits int64, period float64) when.Frequency {
	if period == 0 {
		return when.Frequency{}
	}
	return when.Frequency{Visits: float64(visits), Days: period}
}

// scenarioVisits is a column such as "Visits: Summer".
type scenarioVisits struct {
	name   string
	visits map[int]int64 // by place
	// rates, by place, take the place of visits in a calendar.
	rates map[int]when.Frequency
}

// apply returns the scenario, which is like a setup in all but these visits.
func (s scenarioVisits) apply(setup job.Setup) job.Scenario {
	setup = setup.Clone()
	for v, visits := range s.visits {
		setup.Sites[v].Visits = visits
	}
	if calendar := setup.Settings.Calendar(); calendar.Period > 0 {
		for v, rate := range s.rates {
			setup.Sites[v].Visits, _ = visitsAt(rate, setup.Sites[v].Days, calendar)
		}
	}
	return job.Scenario{Name: s.name, Setup: setup}
}

func (r *siteReader) readScenario(t SiteTable, column int, name string) {
	schedules, rows := r.readFrequencies(t, column)
	counts := r.readCounts(SiteTable{Table: t.Table, Sites: rows}, column)
	rates := map[int]when.Frequency{}
	for v, schedule := range schedules {
		if schedule.Frequency == (when.Frequency{}) {
			schedule.Frequency = when.Frequency{Visits: float64(schedule.Days.Len()), Days: solver.MaxDays}
		}
		rates[v] = schedule.Frequency
	}
	// A scenario's column is like the plain one, unless it names a period of its own.
	if period := cmp.Or(r.periodOfCounts(t, column, false), r.demand.period); period > 0 && !t.Saved() {
		for v, visits := range counts {
			rates[v] = rateOf(visits, period)
		}
	}
	where, quoted := t.AtTop(column), report.Quote(name)
	if slices.ContainsFunc(r.scenarios, func(s scenarioVisits) bool { return names.Key(s.name) == names.Key(name) }) {
		r.Log.Fault(where, "There is a scenario called "+quoted+" already.", "Give each a name of its own.")
		return
	}
	r.scenarios = append(r.scenarios, scenarioVisits{name: name, visits: counts, rates: rates})
	if t.Has(role.Visits) || r.hasVisits {
		return
	}
	r.hasVisits = true
	for v, visits := range counts {
		r.sites[v].Visits = visits
		r.demand.of(v).counted = true
	}
	for v, rate := range rates {
		r.demand.of(v).rate = rate
	}
	r.Log.Remark(where, fmt.Sprintf("There is no plain Visits column, so planning starts from %s.", quoted), "")
}

// scenarioName returns the name in a header such as "Visits: Summer" or "Visits (Summer)".
func scenarioName(t *table.Table, column int) string {
	text := t.HeaderText(column)
	if _, name, ok := strings.Cut(text, ":"); ok {
		return cmp.Or(strings.TrimSpace(name), text)
	}
	if word := field.SiteVisits.Header; len(text) > len(word) && strings.EqualFold(text[:len(word)], word) {
		return cmp.Or(strings.Trim(text[len(word):], " -_()[]"), text)
	}
	return cmp.Or(text, t.ColumnName(column))
}
