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
	earlierFaults := len(r.Log.Faults)
	counts := r.readCounts(t, column)

	var empty []int
	var firstEmpty report.Location
	for _, s := range t.Sites {
		site := &r.sites[s.Place]
		if visits, given := counts[s.Place]; given || site.Depot {
			site.Visits = visits
		} else {
			empty = append(empty, s.Place)
			firstEmpty = cmp.Or(firstEmpty, t.At(s.Row, column))
		}
	}
	if len(empty) > 0 && len(r.Log.Faults) == earlierFaults {
		message := fmt.Sprintf("No visits are given for %s, so %s one.",
			r.Places.Names(empty), report.Plural(len(empty), "it gets", "each gets"))
		r.Log.Warn(firstEmpty, message, "Enter the number, or 0 to leave a site out.")
	}
}

// scenarioVisits is a column such as "Visits: Summer".
type scenarioVisits struct {
	name   string
	visits map[int]int64 // by place
}

// apply returns the scenario, which is like a setup in all but these visits.
func (s scenarioVisits) apply(setup job.Setup) job.Scenario {
	setup = setup.Clone()
	for v, visits := range s.visits {
		setup.Sites[v].Visits = visits
	}
	return job.Scenario{Name: s.name, Setup: setup}
}

func (r *siteReader) readScenario(t SiteTable, column int, name string) {
	counts := r.readCounts(t, column)
	where, quoted := t.AtTop(column), report.Quote(name)
	if slices.ContainsFunc(r.scenarios, func(s scenarioVisits) bool { return names.Key(s.name) == names.Key(name) }) {
		r.Log.Fault(where, "There is a scenario called "+quoted+" already.", "Give each a name of its own.")
		return
	}
	r.scenarios = append(r.scenarios, scenarioVisits{name: name, visits: counts})
	if t.Has(role.Visits) || r.hasVisits {
		return
	}
	r.hasVisits = true
	for v, visits := range counts {
		r.sites[v].Visits = visits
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
