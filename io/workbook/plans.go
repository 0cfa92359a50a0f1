package workbook

import (
	"rounds/internal/job"
	"rounds/io/internal/printout"
	"rounds/io/internal/saved"
)

// plansSheet has a row for each stop. The order of the rows is the order of driving, with no column
// of positions that could contradict it once someone has moved them.
func plansSheet(book *job.Book) *printout.Sheet {
	sheet := newList(saved.PlansSheet,
		saved.ScenarioHeader, saved.VehicleHeader, saved.StepHeader, saved.SiteHeader, saved.TimesHeader)
	for _, s := range book.All() {
		if s.Result == nil {
			continue
		}
		fleet := s.Setup.Vehicles()
		for _, route := range s.Result.Plan.Routes {
			for i, step := range route.Steps {
				for _, stop := range step.Stops {
					site := book.Network.Places[stop].Name
					sheet.add(s.Name, fleet[route.Vehicle].Name, int64(i+1), site, step.Times)
				}
			}
		}
	}
	return sheet.Sheet
}
