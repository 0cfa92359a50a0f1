// Package answers is what the window asks before it plans a sheet for the first time: which questions the
// sheet leaves open, the answers that it suggests, and the rules that follow from them. It knows no Fyne.
package answers

import (
	"cmp"
	"slices"

	"rounds/app/internal/edit"
	"rounds/internal/job"
	"rounds/io/importer"
	"rounds/solver"
)

// A Meaning says what a site's count of visits stands for.
type Meaning int

// The values of Meaning.
const (
	PerShift Meaning = iota // spread over the hours of one day
	PerWeek
	PerMonth // four weeks
	Trips    // without a clock or days
)

const weeksPerMonth = 4

// Answers are the user's, or those proposed. An answer has no effect unless Sheet.Asks has its question.
type Answers struct {
	// Plain adds no rule but the depots and the vehicles, so that the problem is one of the paper's.
	Plain   bool
	Meaning Meaning
	Depots  []int
	// Vehicles counts as edit.Vehicles does. 0 leaves it to Sheet.Try.
	Vehicles int
	// Settings holds the days, the shift and the speed.
	Settings job.Settings
	// Visit holds the minutes that each visit takes.
	Visit job.Site
	// MayMiss says that the visits were not seen to fit, so that a plan may leave some out.
	MayMiss bool
}

// Questions says which are asked.
type Questions struct {
	Meaning, Depots, Vehicles, Days, Shift, Duration, Speed bool
}

// A Sheet is a book as it was read from the user's own files.
type Sheet struct {
	Network *job.Network
	setup   job.Setup
	// stated is what the sheet says of its counts, if hasMeaning.
	stated     Meaning
	hasMeaning bool
	hints
}

// Of returns the sheet of a reading that has succeeded.
func Of(read *importer.Result) *Sheet {
	s := &Sheet{Network: read.Book.Network, setup: read.Book.Current.Setup, hints: hintsOf(read)}
	s.stated, s.hasMeaning = s.statedMeaning()
	return s
}

// Asks returns the questions that neither the sheet nor the other answers settle.
func (s *Sheet) Asks(a Answers) Questions {
	q := Questions{
		Meaning:  !s.hasMeaning && !a.Plain,
		Depots:   !s.setup.HasDepot(),
		Vehicles: len(s.setup.Fleet) == 0 && s.setup.Settings.Vehicles == 0,
	}
	if !s.IsTimed(a) {
		return q
	}
	q.Days = s.meaning(a) != PerShift && !s.hasDays()
	q.Shift = !s.hasWorkingHours(a)
	q.Duration = !slices.ContainsFunc(s.problem(a).Places, func(site solver.Place) bool { return site.Duration > 0 })
	q.Speed = s.Network.TimeSource() == job.DistancesAtSpeed && s.setup.Settings.Speed == 0
	return q
}

// IsTimed reports whether the answers lead to a plan with a clock.
func (s *Sheet) IsTimed(a Answers) bool { return !a.Plain && s.meaning(a) != Trips }

// KeepsOwnTimes reports whether the sheet's own hours or days apply, although the answers ask for none.
func (s *Sheet) KeepsOwnTimes(a Answers) bool {
	problem := s.problem(a)
	return !s.IsTimed(a) && (problem.HasClock() || problem.Calendar.Period > 0)
}

// NeedsDepot reports whether the meaning that was chosen has no effect for want of a depot.
func (s *Sheet) NeedsDepot(a Answers) bool { return !a.Plain && a.Meaning != Trips && !s.IsTimed(a) }

// SeveralADay counts the sites that have more visits than the answers give them days.
func (s *Sheet) SeveralADay(a Answers) (sites int) {
	problem := s.Apply(s.setup, a).Problem(s.Network)
	for _, place := range problem.Places {
		if problem.Calendar.Period > 0 && hasSeveralADay(problem, place) {
			sites++
		}
	}
	return sites
}

func hasSeveralADay(problem *solver.Problem, place solver.Place) bool {
	return !place.EachWindow && place.Visits > int64(max(problem.Calendar.Allowed(place.Days).Len(), 1))
}

// CountsPerDepot reports whether Answers.Vehicles is the number at each of several depots.
func (s *Sheet) CountsPerDepot(a Answers) bool { return edit.PerDepot(s.withDepots(s.setup, a)) }

func (s *Sheet) hasDays() bool { return s.setup.Settings.Days != job.Workdays{} }

// hasWorkingHours reports whether the sheet limits every vehicle's day, by its own rules or its depot's hours.
func (s *Sheet) hasWorkingHours(a Answers) bool {
	setup := s.withDepots(s.setup, a)
	return !slices.ContainsFunc(setup.Vehicles(), func(vehicle solver.Vehicle) bool {
		depotCloses := vehicle.Depot != solver.NoDepot && setup.Sites[vehicle.Depot].Hours != solver.Hours{}
		return vehicle.Shift == solver.Window{} && vehicle.MaxDuration == 0 && !depotCloses
	})
}

// meaning returns the one that applies. The clock and days need a depot.
func (s *Sheet) meaning(a Answers) Meaning {
	switch {
	case !s.setup.HasDepot() && len(a.Depots) == 0:
		return Trips
	case s.hasMeaning:
		return s.stated
	}
	return a.Meaning
}

// Choices returns those with which the sources are read as the answers have it. That settles the notes
// which speak of the depot as of a site, and counts visits over the days that are planned.
func (s *Sheet) Choices(choices importer.Choices, a Answers) importer.Choices {
	asked := s.Asks(a)
	if asked.Depots && len(a.Depots) > 0 {
		choices.Depot = s.Network.Places[a.Depots[0]].Name
	}
	if asked.Days {
		choices.Calendar = s.Apply(s.setup, a).Settings.Calendar()
	}
	return choices
}

// Apply returns a setup for the sheet's places with the rules that follow from the answers.
func (s *Sheet) Apply(setup job.Setup, a Answers) job.Setup {
	setup = s.withDepots(setup, a)
	asked := s.Asks(a)
	if asked.Vehicles && a.Vehicles > 1 {
		setup.Settings.Vehicles = min(a.Vehicles, mostVehicles(setup))
	}
	if a.Plain {
		return setup
	}

	fillIn(&setup, asked, a)
	if asked.Days && s.meaning(a) == PerMonth {
		setup.Settings.Weeks = weeksPerMonth
	}
	if a.MayMiss && setup.HasDepot() {
		setup.Settings.Missed = solver.AllowMissed
	}
	s.keepApart(&setup, s.meaning(a))
	s.shareOut(&setup)
	return setup
}

// withDepots returns a copy.
func (s *Sheet) withDepots(setup job.Setup, a Answers) job.Setup {
	setup = setup.Clone()
	if !s.setup.HasDepot() {
		edit.SetDepots(&setup, a.Depots)
	}
	return setup
}

func mostVehicles(setup job.Setup) int { return solver.MaxVehicles / max(len(edit.Depots(setup)), 1) }

func fillIn(setup *job.Setup, asked Questions, a Answers) {
	if asked.Days {
		setup.Settings.Days = a.Settings.Days
	}
	if asked.Shift {
		setup.Settings.Shift = a.Settings.Shift
	}
	if asked.Speed {
		setup.Settings.Speed = a.Settings.Speed
	}
	for v, site := range setup.Sites {
		if asked.Duration && site.Visits > 0 && !site.Depot {
			setup.Sites[v].Duration = a.Visit.Duration
		}
	}
}

// keepApart keeps a site's visits from being made in one go, or by waiting at its door. Days do that by
// themselves, for as many visits as there are days.
func (s *Sheet) keepApart(setup *job.Setup, meaning Meaning) {
	problem := setup.Problem(s.Network)
	demand := job.DemandOf(problem)
	if meaning != Trips {
		severalADay := func(place solver.Place) bool { return hasSeveralADay(problem, place) }
		if !slices.ContainsFunc(problem.Places, severalADay) {
			return
		}
		setup.Settings.Apart = cmp.Or(setup.Settings.Apart, job.Evenly())
	}

	repeatsAreFree := slices.ContainsFunc(problem.Places, func(place solver.Place) bool {
		return place.Visits > 1 && place.RepeatCost == 0
	})
	othersFitBetween := 2*demand.Most <= demand.Visits
	if repeatsAreFree && othersFitBetween && demand.Visits <= solver.MaxPlacedVisits {
		setup.Settings.BackToBack = solver.ForbidRepeats
	}
}

// shareOut balances the routes, since the lowest total gives one vehicle nearly all the work. A single
// vehicle's days are not balanced: that costs about a fifth more driving, and is fairer to nobody. Every vehicle
// goes out, unless there are days to fill or it might find nothing that it can do.
func (s *Sheet) shareOut(setup *job.Setup) {
	problem := setup.Problem(s.Network)
	demand := job.DemandOf(problem)
	hasDays := problem.Calendar.Period > 0
	several := len(problem.Vehicles) > 1
	if several && demand.Visits <= solver.MaxPlacedVisits {
		setup.Settings.Objective = solver.Longest
	}
	mayIdle := len(setup.Fleet) > 0 || int64(len(problem.Vehicles)) > demand.Visits ||
		problem.Missed == solver.AllowMissed
	if hasDays || several && mayIdle {
		setup.Settings.Use = solver.UseAny
	}
}
