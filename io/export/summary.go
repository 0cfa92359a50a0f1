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

// summarySheet is the dispatcher's page. Each vehicle's name links to its first sheet.
func (r *report) summarySheet() (*printout.Sheet, error) {
	var picture bytes.Buffer
	if err := r.drawMap(&picture, routemap.PictureOptions{Width: mapWidth, Height: mapHeight}); err != nil {
		return nil, err
	}

	sheet := &printout.Sheet{Name: summaryName, FullWidth: true, Footer: r.title()}
	sheet.Rows = [][]printout.Cell{
		printout.Line(printout.Title, r.title()),
		printout.Line(printout.Lead, r.headline()),
	}
	sheet.Rows = append(sheet.Rows, r.breachRows()...)
	if travel := phrase.Travel(r.Network, r.problem, r.result.Plan.Routes...); travel != "" {
		sheet.Rows = append(sheet.Rows, printout.Line(printout.Plain, travel))
	}
	if len(r.result.Missed) > 0 {
		sheet.Rows = append(sheet.Rows, r.missedRows()...)
	}
	sheet.Rows = append(sheet.Rows, nil) // the picture's row
	sheet.Picture = &printout.Picture{
		Row:         len(sheet.Rows) - 1,
		PNG:         picture.Bytes(),
		Width:       mapWidth,
		Height:      mapHeight,
		Description: "Map of the routes",
	}
	fleet := r.fleetRows()
	labelColumns := max(2, (len(fleet[0])+2)/3)
	sheet.Rows = slices.Concat(
		sheet.Rows, fleet, r.dayRows(), r.resultRows(labelColumns), r.lockRows(labelColumns), r.warningRows(),
		r.settingRows(labelColumns), creditRows(r.credit()))
	return sheet, nil
}

// missedRows name the sites that lack visits. The link to the reasons has a row of its own, as a link may not wrap.
func (r *report) missedRows() [][]printout.Cell {
	const maxNamed = 6
	var sites []string
	for _, missed := range r.result.Missed {
		sites = append(sites, r.Network.Label(missed.Place))
	}
	link := printout.Line(printout.Plain, "The sheet "+missedName+" says why.")
	link[0].Link = missedName
	text := "Visits are missed at " + english.List(sites, "and", maxNamed) + "."
	return [][]printout.Cell{printout.Line(printout.Plain, text), link}
}

func (r *report) fleetRows() [][]printout.Cell {
	total := r.workloadOf("Total", r.routes...)
	total.isTotal = true
	total.sum.Cost = r.result.TotalCost

	cols := columns[workload]{
		textColumn("Vehicle", func(w workload) any { return w.label }),
		textColumn("Depot", func(w workload) any {
			if w.isTotal || w.routes[0].vehicle.Depot == solver.NoDepot {
				return nil
			}
			return r.name(w.routes[0].vehicle.Depot)
		}).ifUsed(),
	}
	if r.hasDays() {
		cols = append(cols, routeCountColumn())
	} else {
		cols = append(cols, r.timetableColumns()...)
	}
	cols = append(cols, siteCountColumn())

	rows := append(cols, r.workloadColumns()...).table(append(slices.Clone(r.fleet), total))
	for i, work := range r.fleet {
		linkToRoute(&rows[1+i][0], work.routes[0])
	}
	withRole(printout.Total, rows[len(rows)-1])
	return append(rows, r.idleRows()...)
}

func (r *report) idleRows() [][]printout.Cell {
	const maxNamed = 20
	idle := job.IdleVehicles(r.problem, r.result.Plan)
	if len(idle) == 0 {
		return nil
	}
	return [][]printout.Cell{printout.Line(printout.Faint, phrase.Idle(r.result)+english.List(idle, "and", maxNamed))}
}

func routeCountColumn() column[workload] {
	return numberColumn("Routes", 0, func(w workload) any { return int64(len(w.routes)) })
}

func siteCountColumn() column[workload] {
	return numberColumn("Sites", 0, func(w workload) any { return int64(len(w.visits)) })
}

// dayRows show how the work is spread over the days, in the columns of the fleet's table.
func (r *report) dayRows() [][]printout.Cell {
	if !r.hasDays() || len(r.routes) == 0 {
		return nil
	}
	cols := columns[workload]{
		textColumn("Day", func(w workload) any { return w.label }),
		textColumn("", func(workload) any { return nil }), // below the depots
		routeCountColumn(),
		siteCountColumn(),
	}
	return append([][]printout.Cell{nil}, append(cols, r.workloadColumns()...).table(r.byDay())...)
}

// factRow gives the label the first columns, and the value the rest.
func (r *report) factRow(labelColumns int, label string, value any) []printout.Cell {
	return []printout.Cell{
		{Value: label, Span: labelColumns - 1},
		{Value: value, Span: printout.RestOfRow, Style: printout.Style{Decimals: r.costDecimals}},
	}
}

func (r *report) resultRows(labelColumns int) [][]printout.Cell {
	unit := r.Network.Unit
	rows := [][]printout.Cell{
		printout.Line(printout.Heading, "Result"),
		r.factRow(labelColumns, phrase.Heading("Total cost", unit), r.result.TotalCost),
	}

	measure := "Total"
	if r.problem.Objective == solver.Longest {
		measure = "Longest route"
		rows = append(rows, r.factRow(labelColumns, phrase.Heading(measure, unit), r.result.Objective))
	}
	if bound := r.result.LowerBound; bound > 0 {
		if !r.result.Optimal {
			bound = phrase.RoundedDown(bound, r.costDecimals) // 60.5 shown as 61 would claim too much
		}
		label := measure + ": proven lower bound"
		if len(r.result.Missed) > 0 {
			label += " for plans that miss no more"
		}
		label += phrase.ForLocks(r.result)
		rows = append(rows, r.factRow(labelColumns, phrase.Heading(label, unit), bound))
	}
	if smallPrint := phrase.SmallPrint(r.result); smallPrint != "" {
		rows = append(rows, r.factRow(labelColumns, "Problem and guarantee", smallPrint))
	}
	return rows
}

func (r *report) settingRows(labelColumns int) [][]printout.Cell {
	rows := [][]printout.Cell{printout.Line(printout.Heading, "Settings")}
	for _, fact := range field.Facts(r.Network, r.Scenario.Setup) {
		if fact.Text != "" {
			rows = append(rows, r.factRow(labelColumns, fact.Label, fact.Text))
		}
	}
	return rows
}

func (r *report) warningRows() [][]printout.Cell {
	warnings := slices.DeleteFunc(slices.Clone(r.Warnings), func(warning string) bool {
		return slices.ContainsFunc(r.Scenario.Result.Advice, func(advice solver.Advice) bool {
			return advice.Message == warning && r.Network.GoesWithoutSaying(advice)
		})
	})
	if len(warnings) == 0 {
		return nil
	}
	rows := [][]printout.Cell{printout.Line(printout.Heading, "Notes")}
	for _, warning := range warnings {
		rows = append(rows, printout.Line(printout.Faint, warning))
	}
	return rows
}
