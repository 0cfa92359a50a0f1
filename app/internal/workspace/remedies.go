package workspace

import (
	"slices"

	"rounds/app/internal/edit"
	"rounds/app/internal/look"
	"rounds/internal/english"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/solver"
)

// remedyRunes is how much of a name fits on one of several buttons.
const remedyRunes = 18

// setting returns a remedy that changes the settings.
func (w *Workspace) setting(label string, change func(*job.Settings)) look.Remedy {
	return look.Remedy{Label: label, Apply: func() { w.edit(func(s *job.Setup) { change(&s.Settings) }) }}
}

// adviceNotice adds one-click remedies to the solver's advice. The advice no longer holds if it
// is for an earlier plan and a remedy has been applied since.
func (w *Workspace) adviceNotice(advice solver.Advice) (notice look.Notice, holds bool) {
	problem := w.doc.Problem()
	demand := job.DemandOf(problem)
	// Balancing and spreading are refused past this size, so they are no remedy there.
	placeable := demand.Visits <= solver.MaxPlacedVisits
	notice = look.Notice{Severity: look.Warning, Text: advice.Message}
	switch advice.Kind {
	case solver.FreeRepeats:
		apart := w.setting("Keep visits apart", func(s *job.Settings) { s.BackToBack = solver.ForbidRepeats })
		notice.Remedies = append(notice.Remedies, apart)
		if placeable && demand.Most <= int64(len(problem.Vehicles)) {
			label := field.Sharing.Value.Options[solver.Spread].Label
			spread := w.setting(label, func(s *job.Settings) { s.Sharing = solver.Spread })
			notice.Remedies = append(notice.Remedies, spread)
		}
		notice.Remedies = append(notice.Remedies, look.Remedy{Label: "Set a repeat cost…", Apply: w.askRepeatCost})
		return notice, problem.BackToBack == solver.AllowRepeats && problem.Sharing != solver.Spread
	case solver.Lopsided:
		if placeable {
			balance := w.setting("Balance the routes", func(s *job.Settings) { s.Objective = solver.Longest })
			notice.Remedies = append(notice.Remedies, balance)
		}
		return notice, problem.Objective == solver.Total && len(problem.Vehicles) > 1
	}
	notice.Severity = look.Info
	return notice, true
}

func (w *Workspace) askRepeatCost() {
	settings := w.doc.Setup().Settings
	look.Prompt{
		Title: field.RepeatCost.Heading(w.doc.Network()),
		Help: "What does it cost to visit a site twice in a row, such as the time to wait or to turn round? " +
			"It holds for every site.",
		Text:   edit.Entry(w.doc.Network(), field.RepeatCost, &settings),
		Verb:   "Set",
		Accept: func(text string) error { return w.enterSetting(field.RepeatCost, text) },
	}.Show(w.canvas)
}

// noPlanRemedies offers those changes that the explanation gives grounds for, the likeliest first.
func (w *Workspace) noPlanRemedies(noPlan *solver.NoPlanError) (remedies []look.Remedy) {
	problem := w.doc.Problem()
	cutOff := areCutOff(problem, noPlan.Places)
	if cutOff {
		remedies = append(remedies, w.switchingOff(noPlan.Places))
	}
	remedies = append(remedies, w.fleetRemedies(noPlan.VehiclesNeeded)...)
	if !noPlan.Proven && w.doc.Setup().Settings.Method == solver.Best {
		remedies = append(remedies, w.setting("Search for longer", func(s *job.Settings) {
			s.Seconds = min(edit.MaxSeconds, 4*max(s.Seconds, solver.DefaultTime.Seconds()))
		}))
	}
	hasGap := func(row []float64) bool { return slices.Contains(row, solver.NoRoad()) }
	if !cutOff && noPlan.VehiclesNeeded == 0 && slices.ContainsFunc(w.doc.Network().Costs, hasGap) {
		remedies = append(remedies, look.Remedy{Label: "Fill missing roads", Apply: w.actions.FillRoads})
	}
	switch {
	case cutOff:
		showCosts := func() { w.costs.showRow(noPlan.Places[0]) }
		remedies = append(remedies, look.Remedy{Label: "Type the costs", Apply: showCosts})
	case len(noPlan.Places) > 0:
		label := "Show " + w.shortLabel(noPlan.Places[0], remedyRunes)
		remedies = append(remedies, look.Remedy{Label: label, Apply: func() {
			w.selectSites(noPlan.Places[:1], nil)
			w.Show(SitesTab)
		}})
	}
	return remedies
}

// fleetRemedies offers more vehicles where too few are the cause, and idle ones where too many are.
func (w *Workspace) fleetRemedies(needed int) (remedies []look.Remedy) {
	problem := w.doc.Problem()
	enough := w.doc.Setup().Clone()
	if needed > len(problem.Vehicles) && edit.SetVehiclesInAll(&enough, needed) == nil {
		label := "Use " + english.Counted(len(enough.Vehicles()), "vehicle")
		remedies = append(remedies, look.Remedy{Label: label, Apply: func() {
			w.try(func(s *job.Setup) error { return w.setVehicles(s, edit.Vehicles(enough)) })
		}})
	}
	demand := job.DemandOf(problem)
	tasks := demand.Visits
	if problem.Sharing == solver.Exclusive {
		tasks = demand.Sites
	}
	if problem.Use == solver.UseAll && tasks > 0 && int64(len(problem.Vehicles)) > tasks {
		useAny := w.setting("Let vehicles stay at home", func(s *job.Settings) { s.Use = solver.UseAny })
		remedies = append(remedies, useAny)
	}
	return remedies
}

func (w *Workspace) switchingOff(sites []int) look.Remedy {
	what := english.Counted(len(sites), "site")
	if len(sites) == 1 {
		what = w.shortLabel(sites[0], remedyRunes)
	}
	return look.Remedy{Label: "Switch off " + what, Apply: func() { w.switchOff(sites, true) }}
}

// areCutOff reports whether these are sites, and either no road leads to them from the other
// places or none leads back. No way through other places can then join them.
func areCutOff(problem *solver.Problem, sites []int) bool {
	inside := make([]bool, len(problem.Places))
	for _, site := range sites {
		inside[site] = true
	}
	var wayIn, wayOut bool
	for _, site := range sites {
		if problem.Places[site].Visits == 0 {
			return false
		}
		for other := range problem.Places {
			wayIn = wayIn || !inside[other] && problem.Costs[other][site] != solver.NoRoad()
			wayOut = wayOut || !inside[other] && problem.Costs[site][other] != solver.NoRoad()
		}
	}
	return len(sites) > 0 && len(sites) < len(problem.Places) && (!wayIn || !wayOut)
}
