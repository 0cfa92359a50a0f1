package export

import (
	"context"
	"io"

	"rounds/internal/phrase"
	"rounds/io/internal/printout"
)

// The sheets that every workbook has. No vehicle's sheet takes their names.
const (
	summaryName  = "Summary"
	allStopsName = "All stops"
	visitsName   = "Visits"
	legsName     = "Legs"
)

// Workbook writes an .xlsx workbook that is ready to print: a summary with the map, a sheet for
// each vehicle that goes out, all stops in one table, the visits by site and vehicle, and the legs.
func Workbook(ctx context.Context, w io.Writer, plan Plan) error {
	c, err := plan.check()
	if err != nil {
		return err
	}
	r := newReport(c)

	wanted := []string{summaryName, allStopsName, visitsName, legsName}
	fixed := len(wanted)
	for _, route := range r.routes {
		wanted = append(wanted, route.vehicle.Name)
	}
	sheetNames := printout.Names(wanted)[fixed:]

	summary, err := r.summarySheet(sheetNames)
	if err != nil {
		return err
	}
	// Each further sheet is built only when it is written, so that one at a time is in memory.
	return printout.Write(ctx, w, c.title(), func(yield func(*printout.Sheet) bool) {
		if !yield(summary) {
			return
		}
		for i, route := range r.routes {
			if !yield(r.vehicleSheet(route, sheetNames[i])) {
				return
			}
		}
		for _, build := range []func() *printout.Sheet{r.allStopsSheet, r.visitsSheet, r.legsSheet} {
			if !yield(build()) {
				return
			}
		}
	})
}

// A report is a plan prepared for its tables.
type report struct {
	*checkedPlan
	routes []listing
	// All sheets show the same decimals, so that a figure can be recognised from one to the next.
	costDecimals, loadDecimals int
}

func newReport(c *checkedPlan) *report {
	r := &report{checkedPlan: c, routes: c.listings()}
	var costs, loads []float64
	for _, route := range r.routes {
		for _, s := range route.stops {
			if s.leg != nil {
				costs = append(costs, *s.leg, s.service)
			}
			loads = append(loads, s.load)
		}
	}
	r.costDecimals = phrase.DecimalsFor(costs)
	r.loadDecimals = phrase.DecimalsFor(loads)
	return r
}

func costColumn[T any](r *report, name string, value func(T) any) column[T] {
	return numberColumn(phrase.Heading(name, r.Network.Unit), r.costDecimals, value)
}

// detailColumns carry the input's other columns through, such as an address.
func detailColumns[T any](r *report, place func(T) int) columns[T] {
	var cols columns[T]
	for i, header := range r.Network.DetailHeaders {
		cols = append(cols, textColumn(header, func(item T) any {
			if details := r.Network.Places[place(item)].Details; i < len(details) {
				return unlessZero(details[i])
			}
			return nil
		}).ifUsed())
	}
	return cols
}

// tableSheet returns a sheet that is one table from its first row, as filters and pivot tables want it.
func (r *report) tableSheet(name string, rows [][]printout.Cell) *printout.Sheet {
	return &printout.Sheet{Name: name, Rows: rows, HeadRows: 1, Filter: true, Footer: r.title() + " · " + name}
}
