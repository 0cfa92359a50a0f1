package export

import (
	"bytes"
	"slices"

	"rounds/internal/english"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/internal/routemap"
	"rounds/io/internal/printout"
	"rounds/solver"
)

// The map's size in pixels gives about 250 dots an inch across a page.
const mapWidth, mapHeight = 1800, 1200

// summarySheet is the dispatcher's page. Each vehicle's name links to its sheet.
func (r *report) summarySheet(sheetNames []string) (*printout.Sheet, error) {
	var picture bytes.Buffer
	if err := r.drawMap(&picture, routemap.PictureOptions{Width: mapWidth, Height: mapHeight}); err != nil {
		return nil, err
	}

	sheet := &printout.Sheet{Name: summaryName, FullWidth: true, Footer: r.title()}
	sheet.Rows = [][]printout.Cell{
		printout.Line(printout.Title, r.title()),
		printout.Line(printout.Lead, r.headline()),
		nil, // the picture's row
	}
	sheet.Picture = &printout.Picture{
		Row:         len(sheet.Rows) - 1,
		PNG:         picture.Bytes(),
		Width:       mapWidth,
		Height:      mapHeight,
		Description: "Map of the routes",
	}
	sheet.Rows = slices.Concat(sheet.Rows, r.fleetRows(sheetNames), r.resultRows(), r.warningRows(), r.settingRows())
	return sheet, nil
}

// A fleetRow is one vehicle's totals, or the whole fleet's.
type fleetRow struct {
	name, depot  string
	sites        int
	solver.Route // for its totals
}

func (r *report) fleetRows(sheetNames []string) [][]printout.Cell {
	total := fleetRow{name: "Total", Route: solver.Route{Cost: r.result.TotalCost}}
	for _, place := range r.problem.Places {
		if place.Visits > 0 {
			total.sites++
		}
	}
	var fleet []fleetRow
	for _, route := range r.routes {
		row := fleetRow{name: route.vehicle.Name, sites: len(route.visits), Route: route.Route}
		if route.vehicle.Depot != solver.NoDepot {
			row.depot = r.name(route.vehicle.Depot)
		}
		fleet = append(fleet, row)
		total.Visits += route.Visits
		total.Load += route.Load
	}

	rows := columns[fleetRow]{
		textColumn("Vehicle", func(f fleetRow) any { return f.name }),
		textColumn("Depot", func(f fleetRow) any { return unlessZero(f.depot) }).ifUsed(),
		numberColumn("Sites", 0, func(f fleetRow) any { return int64(f.sites) }),
		numberColumn("Visits", 0, func(f fleetRow) any { return f.Visits }),
		numberColumn("Load", r.loadDecimals, func(f fleetRow) any { return unlessZero(f.Load) }).ifUsed(),
		costColumn(r, "Cost", func(f fleetRow) any { return f.Cost }),
	}.table(append(fleet, total))
	for i, route := range r.routes {
		name := &rows[1+i][0]
		name.Role = printout.Strong
		name.Link = sheetNames[i]
		name.Edge = routemap.VehicleColor(route.Vehicle, false)
	}
	withRole(printout.Total, rows[len(rows)-1])

	if idle := job.IdleVehicles(r.problem, r.result.Plan); len(idle) > 0 {
		const maxNamed = 20
		rows = append(rows, printout.Line(printout.Faint, "Not needed: "+english.List(idle, "and", maxNamed)))
	}
	return rows
}

// factRow gives the label the first two columns, and the value the rest.
func (r *report) factRow(label string, value any) []printout.Cell {
	return []printout.Cell{
		{Value: label, Span: 1},
		{Value: value, Span: printout.RestOfRow, Style: printout.Style{Decimals: r.costDecimals}},
	}
}

func (r *report) resultRows() [][]printout.Cell {
	unit := r.Network.Unit
	rows := [][]printout.Cell{
		printout.Line(printout.Heading, "Result"),
		r.factRow(phrase.Heading("Total cost", unit), r.result.TotalCost),
	}

	measure := "Total"
	if r.problem.Objective == solver.Longest {
		measure = "Longest route"
		rows = append(rows, r.factRow(phrase.Heading(measure, unit), r.result.Objective))
	}
	if bound := r.result.LowerBound; bound > 0 {
		if !r.result.Optimal {
			bound = phrase.RoundedDown(bound, r.costDecimals) // 60.5 shown as 61 would claim too much
		}
		rows = append(rows, r.factRow(phrase.Heading(measure+": proven lower bound", unit), bound))
	}
	if smallPrint := phrase.SmallPrint(r.result); smallPrint != "" {
		rows = append(rows, r.factRow("Problem and guarantee", smallPrint))
	}
	return rows
}

func (r *report) settingRows() [][]printout.Cell {
	rows := [][]printout.Cell{printout.Line(printout.Heading, "Settings")}
	for _, fact := range field.Facts(r.Network, r.Scenario.Setup) {
		if fact.Text != "" {
			rows = append(rows, r.factRow(fact.Label, fact.Text))
		}
	}
	return rows
}

func (r *report) warningRows() [][]printout.Cell {
	if len(r.Warnings) == 0 {
		return nil
	}
	rows := [][]printout.Cell{printout.Line(printout.Heading, "Notes")}
	for _, warning := range r.Warnings {
		rows = append(rows, printout.Line(printout.Faint, warning))
	}
	return rows
}
