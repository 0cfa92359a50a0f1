package compare

import (
	"math"
	"slices"

	"rounds/internal/job"
	"rounds/internal/phrase"
)

// travel has the totals of distance and time that tell more than the costs do on any side.
func (b builder) travel() []Row {
	var shown phrase.ShownTotals
	totals := map[*side]job.Totals{}
	for _, s := range b.sides {
		own := phrase.TotalsToShow(b.network, s.problem)
		shown.Distance = shown.Distance || own.Distance
		shown.Duration = shown.Duration || own.Duration
		totals[s] = b.network.TotalsOf(s.problem, s.plan()...)
	}
	row := func(label string, m measure, value func(*side) float64) Row {
		return b.row(label, m, planned(func(s *side) Cell {
			if x := value(s); !math.IsNaN(x) {
				return m.cell(x)
			}
			return Cell{Text: "not known"}
		}))
	}

	var rows []Row
	if shown.Distance {
		lengths := amounts(b.network.UnitOfDistance())
		rows = append(rows, row("Distance", lengths, func(s *side) float64 { return totals[s].Distance }))
	}
	if shown.Duration {
		rows = append(rows,
			row("Time out", durations, func(s *side) float64 { return totals[s].Duration() }),
			row("Longest time out", durations, b.longestTimeOut))
	}
	if slices.ContainsFunc(b.sides, func(s *side) bool { return totals[s].Waiting > 0 }) {
		rows = append(rows, row("Waiting", durations, func(s *side) float64 { return totals[s].Waiting }))
	}
	return rows
}

func (b builder) longestTimeOut(s *side) float64 {
	var longest float64
	for _, route := range s.plan() {
		longest = max(longest, b.network.TotalsOf(s.problem, route).Duration())
	}
	return longest
}
