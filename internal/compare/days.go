package compare

import (
	"fmt"
	"slices"
	"strings"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/solver"
)

// mostDescribed is how many sites with a new visit count one sentence describes.
const mostDescribed = 2

// A DayChange is a site that asks for another number of visits, or gets them on other days.
type DayChange struct {
	Place         int
	Label         string
	Before, After SiteDays
}

// SiteDays are the visits that a site asks for, and the days on which a plan makes any.
type SiteDays struct {
	Visits int64
	Days   solver.DaySet
}

func (c DayChange) asksOtherVisits() bool { return c.Before.Visits != c.After.Visits }

// sameDayNames reports whether both sides have days, and a day's number means the same on both.
func sameDayNames(a, b *side) bool {
	first, second := a.problem.Calendar, b.problem.Calendar
	return first.Period > 0 && first.Period == second.Period && first.Weekly == second.Weekly
}

func dayChanges(network *job.Network, before, after *side) []DayChange {
	var changes []DayChange
	for v := range network.Places {
		was := SiteDays{Visits: before.problem.Places[v].Visits, Days: before.days[v]}
		is := SiteDays{Visits: after.problem.Places[v].Visits, Days: after.days[v]}
		if was != is {
			changes = append(changes, DayChange{Place: v, Label: network.Label(v), Before: was, After: is})
		}
	}
	return changes
}

// InDays answers a what-if in days: "Oak Stores from two visits to three: Mon, Wed, Fri; +22 min;
// nobody else changes day". It is empty unless both plans have the same period.
func (d Difference) InDays(unit string) string {
	if d.calendar.Period == 0 {
		return ""
	}
	total := "same total"
	if d.Total != 0 {
		total = phrase.Change(d.Total, unit)
	}
	return joinParts("; ", d.NewVisitDays(), d.Caveat(), total, d.OtherDays())
}

// NewVisitDays is the first part of [Difference.InDays]: the sites whose visit counts changed, with
// their days. It is empty if there are none.
func (d Difference) NewVisitDays() string {
	asked, _ := d.splitDays()
	if len(asked) > mostDescribed {
		return "Other visit counts at " + english.Counted(len(asked), "site")
	}
	texts := make([]string, len(asked))
	for i, c := range asked {
		texts[i] = c.Label + " " + visitsChange(c.Before.Visits, c.After.Visits)
		if c.After.Days != 0 {
			texts[i] += ": " + phrase.Days(c.After.Days, d.calendar)
		}
	}
	return strings.Join(texts, "; ")
}

// OtherDays is the last part of [Difference.InDays]: who else changes day.
func (d Difference) OtherDays() string {
	asked, moved := d.splitDays()
	switch {
	case d.calendar.Period == 0:
		return ""
	case len(moved) == 0 && len(asked) == 0:
		return "nobody changes day"
	case len(moved) == 0:
		return "nobody else changes day"
	case len(moved) == 1:
		return moved[0].Label + " " + daysChange(moved[0].Before.Days, moved[0].After.Days, d.calendar)
	}
	labels := make([]string, len(moved))
	for i, c := range moved {
		labels[i] = c.Label
	}
	return english.List(labels, "and", mostNamed) + " change day"
}

// splitDays tells the sites that ask for other visits from those that only get them on other days.
func (d Difference) splitDays() (asked, moved []DayChange) {
	for _, c := range d.Days {
		if c.asksOtherVisits() {
			asked = append(asked, c)
		} else {
			moved = append(moved, c)
		}
	}
	return asked, moved
}

// visitsChange returns "from two visits to three", in figures if either count is large.
func visitsChange(before, after int64) string {
	words := []string{"no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"}
	switch {
	case max(before, after) >= int64(len(words)):
		return "from " + english.Counted(before, "visit") + " to " + english.Count(after)
	case after == 0:
		words[0] = "none"
	}
	noun := "visits"
	if before == 1 {
		noun = "visit"
	}
	return fmt.Sprintf("from %s %s to %s", words[before], noun, words[after])
}

// daysChange names only the days that differ: "moves from Tue to Wed", "gains Fri" or "loses Mon".
func daysChange(before, after solver.DaySet, calendar solver.Calendar) string {
	lost := phrase.Days(before&^after, calendar)
	gained := phrase.Days(after&^before, calendar)
	switch {
	case before == after:
		return ""
	case lost == "":
		return "gains " + gained
	case gained == "":
		return "loses " + lost
	}
	return "moves from " + lost + " to " + gained
}

// daysMoved has a row for each site that is visited on other days than in the baseline.
func (b builder) daysMoved() []Row {
	return b.changedSites(func(base, s *side, v int) Cell {
		cell := Cell{Text: phrase.Days(s.days[v], s.problem.Calendar)}
		if sameDayNames(base, s) {
			cell.Change = daysChange(base.days[v], s.days[v], s.problem.Calendar)
		}
		if len(s.shares[v]) == 0 {
			cell.Text = notVisited
		}
		return cell
	})
}

// days has a row for each day on which a route is driven, if all sides name their days alike.
func (b builder) days() []Row {
	base := b.sides[0]
	if slices.ContainsFunc(b.sides, func(s *side) bool { return !sameDayNames(base, s) }) {
		return nil
	}
	var driven solver.DaySet
	costs := map[*side]*[solver.MaxDays + 1]float64{}
	for _, s := range b.sides {
		costs[s] = new([solver.MaxDays + 1]float64)
		for _, route := range s.plan() {
			driven |= solver.NewDaySet(route.Day)
			costs[s][route.Day] += route.Cost
		}
	}

	var rows []Row
	for day := range driven.All() {
		cost := planned(func(s *side) Cell { return b.costs().cell(costs[s][day]) })
		rows = append(rows, b.row(base.problem.Calendar.DayName(day), b.costs(), cost))
	}
	return rows
}
