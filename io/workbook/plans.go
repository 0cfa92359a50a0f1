package workbook

import (
	"slices"

	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/io/internal/printout"
	"rounds/io/internal/saved"
	"rounds/solver"
)

// A planList is the sheet of plans. It has columns for days and times only if some plan has them.
type planList struct {
	list
	hasDays, hasTimes bool
}

// A planRow is one row of a planList.
type planRow struct {
	scenario, vehicle, day string
	// step is a number or saved.EndStep, and times is nil in the latter case.
	step, times any
	site, at    string
}

// plansSheet has a row for each stop. The order of the rows is the order of driving, with no column
// of positions that could contradict it once someone has moved them. A draft is listed like a plan.
func plansSheet(book *job.Book) *printout.Sheet {
	planned := slices.DeleteFunc(book.All(), func(s *job.Scenario) bool { return s.Previous() == nil })
	var sheet planList
	for _, s := range planned {
		for _, route := range s.Previous().Plan.Routes {
			sheet.hasDays = sheet.hasDays || route.Day > 0
			sheet.hasTimes = sheet.hasTimes || len(route.Starts) > 0
		}
	}

	headers := []string{saved.ScenarioHeader, saved.VehicleHeader}
	if sheet.hasDays {
		headers = append(headers, saved.DayHeader)
	}
	headers = append(headers, saved.StepHeader, saved.SiteHeader, saved.TimesHeader)
	if sheet.hasTimes {
		headers = append(headers, saved.StartHeader)
	}
	sheet.list = newList(saved.PlansSheet, headers...)
	for _, s := range planned {
		fleet := s.Setup.Vehicles()
		for _, route := range s.Previous().Plan.Routes {
			shared := planRow{scenario: s.Name, vehicle: fleet[route.Vehicle].Name}
			if route.Day > 0 {
				shared.day = s.Setup.Settings.Calendar().DayName(route.Day)
			}
			sheet.addRoute(book.Network, route, shared)
		}
	}
	return sheet.Sheet
}

// addRoute adds a row for each stop, and one for the end unless the route simply returns.
func (p planList) addRoute(network *job.Network, route solver.Route, row planRow) {
	timetable := job.Timetable(route)
	stops := 0
	for i, step := range job.ListedSteps(route) {
		row.step = int64(i + 1)
		row.times = step.Times
		for _, stop := range step.Stops {
			row.site = network.Places[stop].Name
			if timetable != nil {
				row.at = saved.FormatTime(timetable[stops])
			}
			p.addRow(row)
			stops++
		}
	}
	if timetable == nil && route.End == solver.BackAtStart {
		return
	}

	row.step = saved.EndStep
	row.times = nil
	row.site = field.Anywhere
	if end, ok := route.End.From(route.Steps[0].Stops[0]); ok {
		row.site = network.Places[end].Name
	}
	if timetable != nil {
		row.at = saved.FormatTime(route.Returns)
	}
	p.addRow(row)
}

func (p planList) addRow(row planRow) {
	values := []any{row.scenario, row.vehicle}
	if p.hasDays {
		values = append(values, row.day)
	}
	values = append(values, row.step, row.site, row.times)
	if p.hasTimes {
		values = append(values, text(row.at))
	}
	p.add(values...)
}

// missedSheet is for people only. Reading counts the missed visits from the plans.
func missedSheet(book *job.Book) *printout.Sheet {
	sheet := newList(saved.MissedSheet,
		saved.ScenarioHeader, saved.SiteHeader, field.SiteVisits.Header, saved.ReasonHeader)
	for _, s := range book.All() {
		if s.Result == nil {
			continue
		}
		for _, missed := range s.Result.Missed {
			sheet.add(s.Name, book.Network.Places[missed.Place].Name, missed.Visits, missed.Reason)
		}
	}
	return sheet.Sheet
}
