package build

import (
	"cmp"
	"fmt"
	"slices"

	"rounds/internal/field"
	"rounds/internal/when"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/travel"
	"rounds/io/internal/value"
)

// readFrequencies returns what the cells of a column of visits say in words, such as "weekly" or
// "Mon, Thu", or in fractions of a week or month. It also returns the rows that are left to be counts.
func (r *siteReader) readFrequencies(t SiteTable, column int) (map[int]when.Schedule, []travel.PlaceRow) {
	if t.Saved() {
		return nil, t.Sites
	}
	words := when.ReaderFor(t.Texts(column))
	period := header.PeriodOf(t.HeaderText(column))
	// A slip under the header that Rounds writes is a fault, as it is among numbers alone.
	lenient := t.HeaderText(column) != field.SiteVisits.Header && t.HoldsWeekdays(column)
	doubts := r.Log.Series()

	schedules := map[int]when.Schedule{}
	var counts []travel.PlaceRow
	for _, s := range t.Sites {
		v := t.Value(s.Row, column)
		if v.Class == value.Number && v.Unit == value.NoUnit && period > when.PerDay && 0 < v.Number && v.Number < 1 {
			schedules[s.Place] = when.Schedule{Frequency: when.Frequency{Visits: v.Number, Days: period}}
			continue
		}
		if v.Class != value.Words && v.Unit != value.Minutes { // "14 days" is a number of minutes
			counts = append(counts, s)
			continue
		}
		switch schedule, err := words.Schedule(t.Text(s.Row, column)); {
		case err == nil && schedule != when.Schedule{}:
			schedules[s.Place] = schedule
		case lenient:
			t.Printed[column] = true
			message := report.Quote(t.Text(s.Row, column)) +
				" is not understood as a frequency, so the site gets one visit."
			doubts.Note(report.Warning, t.At(s.Row, column), message, "Write it like weekly, 2x week or twice a month.")
			r.demand.of(s.Place).counted = true
		default:
			counts = append(counts, s)
		}
	}
	if len(schedules) > 0 {
		r.demand.daysNamedAt = cmp.Or(r.demand.daysNamedAt, t.AtTop(column))
	}
	return schedules, counts
}

// periodOfCounts returns the days that the numbers in a column of visits are per, or 0 if they are
// for the whole plan. Among frequencies in words, a bare "2" is per week.
func (r *siteReader) periodOfCounts(t SiteTable, column int, amongWords bool) float64 {
	text := t.HeaderText(column)
	period := header.PeriodOf(text)
	switch {
	case t.Saved():
		return 0
	case period == 0 && amongWords && header.SaysFrequency(text) && t.Content(column).Numbers > 0:
		r.Log.Remark(t.AtTop(column), "The plain numbers among these frequencies are read as visits per week.", "")
		return when.PerWeek
	}
	return period
}

// readIntervals reads the days from one visit to the next.
func (r *siteReader) readIntervals(t SiteTable, column int) {
	r.hasVisits = true
	r.demand.daysNamedAt = cmp.Or(r.demand.daysNamedAt, t.AtTop(column))
	unit := cmp.Or(header.IntervalUnit(t.HeaderText(column)), when.PerDay)
	schedules, rows := r.readFrequencies(t, column)
	for v, schedule := range schedules {
		r.takeSchedule(v, schedule)
	}
	numbers := r.Column(t.Table, SiteTable{Sites: rows}.siteRows(), column)
	for _, s := range rows {
		need := r.demand.of(s.Place)
		switch days, given := numbers.Amount(s.Row, column); {
		case given && days > 0:
			need.rate = when.Every(days * unit)
		case given || r.sites[s.Place].Depot:
			need.counted = true
			r.sites[s.Place].Visits = 0
		default:
			need.blankAt = t.At(s.Row, column)
		}
	}
}

func (r *siteReader) takeSchedule(place int, schedule when.Schedule) {
	need, site := r.demand.of(place), &r.sites[place]
	need.rate = schedule.Frequency
	need.listed = need.listed || schedule.Listed
	need.named |= namedDays(schedule)
	site.Days = bothAllow(site.Days, schedule.Days)
	site.Patterns = cmp.Or(site.Patterns, schedule.Patterns)
}

// warnOfIntervals points at numbers such as 14, 28 and 91 under "Frequency".
func (r *siteReader) warnOfIntervals(t SiteTable, column int, counts map[int]int64) {
	text := t.HeaderText(column)
	if t.Saved() || t.Corrected(column) || !header.SaysFrequency(text) || header.PeriodOf(text) != 0 {
		return
	}
	var usual []int64
	given := 0
	for _, count := range counts {
		if count > 0 {
			given++
		}
		if isUsualInterval(count) {
			usual = append(usual, count)
		}
	}
	if 3*len(usual) < 2*given || len(usual) == 0 || slices.Max(usual) <= when.PerWeek {
		return
	}
	r.Log.Add(report.Note{
		Kind:  report.Warning,
		Where: t.AtTop(column),
		Message: fmt.Sprintf("Numbers such as %d in the %s are read as visits, but may be the days between visits.",
			slices.Max(usual), t.ColumnName(column)),
		Offer: &report.Offer{
			Label: "Read them as days between visits", Table: t.ID, Role: t.Role,
			Columns: map[int]role.Column{column: role.Interval},
		},
	})
}

// isUsualInterval reports whether so many days are some weeks, half months or a year.
func isUsualInterval(days int64) bool {
	const halfMonth, year = 15, 365
	return 0 < days && days <= year && (days%when.PerWeek == 0 || days%halfMonth == 0 || days == year)
}
