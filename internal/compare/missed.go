package compare

import (
	"slices"

	"rounds/internal/english"
	"rounds/internal/job"
)

// missedVisits counts the visits that a side's plan leaves out.
func (s *side) missedVisits() int64 {
	var visits int64
	for _, missed := range s.missed {
		visits += missed
	}
	return visits
}

// MissedChange words the change in what is left out: "2 more visits missed". It is empty if there is none.
func (d Difference) MissedChange() string {
	text := "as many visits missed"
	switch {
	case d.Missed > 0:
		text = english.Counted(d.Missed, "more visit") + " missed"
	case d.Missed < 0:
		text = english.Counted(-d.Missed, "fewer visit") + " missed"
	case d.MissedWeight == 0:
		return ""
	}

	switch {
	case d.MissedWeight > 0 && d.Missed <= 0:
		return text + ", but more by priority"
	case d.MissedWeight < 0 && d.Missed >= 0:
		return text + ", but less by priority"
	}
	return text
}

// missedTotals counts what each plan leaves out, if any does, and weighs it where priorities tell more.
func (b builder) missedTotals() []Row {
	if !slices.ContainsFunc(b.sides, func(s *side) bool { return len(s.missed) > 0 }) {
		return nil
	}
	rows := []Row{b.row("Visits missed", counts, planned(func(s *side) Cell { return count(s.missedVisits()) }))}

	weighted := func(s *side) bool {
		return s.Result != nil && job.MissedWeight(s.problem, s.Result) != float64(s.missedVisits())
	}
	if slices.ContainsFunc(b.sides, weighted) {
		weight := planned(func(s *side) Cell { return amounts("").cell(job.MissedWeight(s.problem, s.Result)) })
		rows = append(rows, b.row("Missed, by priority", amounts(""), weight))
	}
	return rows
}

// visitsMissed has a row for each site at which some plan leaves visits out.
func (b builder) visitsMissed() []Row {
	var rows []Row
	for v := range b.network.Places {
		if slices.ContainsFunc(b.sides, func(s *side) bool { return s.missed[v] > 0 }) {
			missed := planned(func(s *side) Cell { return count(s.missed[v]) })
			rows = append(rows, b.row(b.network.Label(v), counts, missed))
		}
	}
	return rows
}
