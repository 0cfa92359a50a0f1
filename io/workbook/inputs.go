package workbook

import (
	"slices"

	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/io/internal/printout"
	"rounds/io/internal/saved"
	"rounds/solver"
)

// siteTerms is what is asked at a site apart from its visits, which have a column for each scenario.
func siteTerms(book *job.Book) field.List[job.Site] {
	sites := func(s job.Setup) []job.Site { return s.Sites }
	return inUse(book, field.Sites.Except(field.SiteVisits), field.SiteOtherLoads, sites)
}

func vehicleTerms(book *job.Book) field.List[solver.Vehicle] {
	fleet := func(s job.Setup) []solver.Vehicle { return s.Fleet }
	return inUse(book, field.Vehicles, field.VehicleOtherCapacities, fleet)
}

// inUse returns the fields of the first format, and of the rest those that have a value somewhere.
// The further loads are there up to the last that has a name, since reading numbers them in order.
func inUse[T any](book *job.Book, fields, otherLoads field.List[T], holders func(job.Setup) []T) field.List[T] {
	named := 0
	for i, name := range book.Network.LoadNames {
		if name != "" {
			named = i + 1
		}
	}
	return fields.Where(func(f *field.Field[T]) bool {
		given := func(s *job.Scenario) bool { return f.GivenIn(holders(s.Setup)) }
		return f.Since == 1 || slices.Contains(otherLoads[:named], f) || slices.ContainsFunc(book.All(), given)
	})
}

func sitesSheet(book *job.Book) *printout.Sheet {
	network, terms := book.Network, siteTerms(book)
	headers := []string{saved.SiteHeader, field.SiteVisits.Header}
	for _, s := range book.Scenarios {
		headers = append(headers, saved.ScenarioPrefix+" "+s.Name)
	}
	headers = slices.Concat(headers, fieldHeaders(network, terms), coordinateHeaders[network.Coordinates])
	for _, name := range network.DetailHeaders {
		headers = append(headers, saved.DetailHeader(name))
	}

	sheet := newList(saved.SitesSheet, headers...)
	sheet.HeadColumns = 1
	words := vocabularyOf(network, book.Current.Setup)
	for v, place := range network.Places {
		values := []any{place.Name}
		for _, s := range book.All() {
			values = append(values, s.Setup.Sites[v].Visits)
		}
		values = append(values, fieldCells(words, terms, &book.Current.Setup.Sites[v])...)
		values = append(values, coordinateCells(network.Coordinates, place)...)
		for _, detail := range place.Details {
			values = append(values, detail)
		}
		sheet.add(values...)
	}
	return sheet.Sheet
}

var coordinateHeaders = map[job.Coordinates][]string{
	job.Planar:     {saved.XHeader, saved.YHeader},
	job.Geographic: {saved.LatitudeHeader, saved.LongitudeHeader},
}

func coordinateCells(kind job.Coordinates, place job.Place) []any {
	switch kind {
	case job.Planar:
		return []any{number(place.X), number(place.Y)}
	case job.Geographic:
		return []any{number(place.Y), number(place.X)}
	}
	return nil
}

// scenarioSitesSheet lists the sites at which a scenario differs from the current work in more
// than its visits.
func scenarioSitesSheet(book *job.Book) *printout.Sheet {
	terms := siteTerms(book)
	headers := append([]string{saved.ScenarioHeader, saved.SiteHeader}, fieldHeaders(book.Network, terms)...)
	sheet := newList(saved.ScenarioSitesSheet, headers...)
	for _, s := range book.Scenarios {
		words := vocabularyOf(book.Network, s.Setup)
		for v, place := range book.Network.Places {
			if site := &s.Setup.Sites[v]; !terms.Same(site, &book.Current.Setup.Sites[v]) {
				sheet.add(append([]any{s.Name, place.Name}, fieldCells(words, terms, site)...)...)
			}
		}
	}
	return sheet.Sheet
}

// travelSheets returns the costs, and the times and distances that the network has beside them.
func travelSheets(network *job.Network) []*printout.Sheet {
	const corner = "From (row) to (column)"
	sheets := []*printout.Sheet{matrixSheet(saved.CostsSheet, corner, network.Places, network.Costs)}
	if network.Times != nil {
		const corner = "Minutes from (row) to (column)"
		sheets = append(sheets, matrixSheet(saved.TimesSheet, corner, network.Places, network.Times))
	}
	if network.Distances != nil {
		sheets = append(sheets, matrixSheet(saved.DistancesSheet, corner, network.Places, network.Distances))
	}
	return sheets
}

// matrixSheet streams its rows, since there may be 25 million cells.
func matrixSheet(name, corner string, places []job.Place, matrix [][]float64) *printout.Sheet {
	headers := []string{corner}
	for _, place := range places {
		headers = append(headers, place.Name)
	}
	sheet := newList(name, headers...)
	sheet.HeadColumns = 1
	for v := range places {
		sheet.Rows[0][v+1].Align = printout.Right
	}
	sheet.Bulk = &printout.Bulk{Labels: headers[1:], Numbers: matrix}
	return sheet.Sheet
}

func costEditsSheet(book *job.Book) *printout.Sheet {
	sheet := newList(saved.CostEditsSheet, saved.ScenarioHeader, saved.FromHeader, saved.ToHeader, saved.CostHeader)
	places := book.Network.Places
	for _, s := range book.All() {
		for _, leg := range job.SortedLegs(s.Setup.CostEdits) {
			sheet.add(s.Name, places[leg.From].Name, places[leg.To].Name, number(s.Setup.CostEdits[leg]))
		}
	}
	return sheet.Sheet
}

func vehiclesSheet(network *job.Network, terms field.List[solver.Vehicle], setup job.Setup) *printout.Sheet {
	sheet := newList(saved.VehiclesSheet, fieldHeaders(network, terms)...)
	words := vocabularyOf(network, setup)
	for _, vehicle := range setup.Fleet {
		sheet.add(fieldCells(words, terms, &vehicle)...)
	}
	return sheet.Sheet
}

func scenarioVehiclesSheet(book *job.Book) *printout.Sheet {
	terms := vehicleTerms(book)
	headers := append([]string{saved.ScenarioHeader}, fieldHeaders(book.Network, terms)...)
	sheet := newList(saved.ScenarioVehiclesSheet, headers...)
	for _, s := range book.Scenarios {
		words := vocabularyOf(book.Network, s.Setup)
		for _, vehicle := range s.Setup.Fleet {
			sheet.add(append([]any{s.Name}, fieldCells(words, terms, &vehicle)...)...)
		}
	}
	return sheet.Sheet
}

// settingsSheet has a row for each setting, and a column for the current work and each scenario.
func settingsSheet(book *job.Book) *printout.Sheet {
	headers := []string{saved.SettingHeader, saved.CurrentHeader}
	for _, s := range book.Scenarios {
		headers = append(headers, s.Name)
	}
	sheet := newList(saved.SettingsSheet, headers...)
	sheet.HeadColumns = 1
	for _, setting := range field.Settings {
		values := []any{setting.Header}
		for _, s := range book.All() {
			values = append(values, fieldCell(vocabularyOf(book.Network, s.Setup), setting, &s.Setup.Settings))
		}
		sheet.add(values...)
	}
	return sheet.Sheet
}

func warningsSheet(warnings []job.Warning) *printout.Sheet {
	sheet := newList(saved.WarningsSheet,
		saved.WarningHeader, saved.RemedyHeader, saved.FileHeader, saved.SheetHeader, saved.CellHeader)
	for _, w := range warnings {
		sheet.add(w.Message, w.Remedy, w.File, w.Sheet, w.Cell)
	}
	return sheet.Sheet
}
