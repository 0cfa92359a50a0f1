package travel

import (
	"fmt"
	"math"

	"rounds/internal/english"
	"rounds/io/importer/internal/cells"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/roads"
	"rounds/io/internal/value"
	"rounds/solver"
)

// This file reads the times and the distances that are kept beside the costs.

// readBeside reads an option into the order of the costs' places. If it has faults, those are the
// import's only if the user asked for it. Otherwise it is left out with a warning, and nil is returned.
func (c *Costs) readBeside(reader cells.Reader, o option, what string, asked bool) *Costs {
	log := reader.Log
	reader.Log = log.Branch()
	other := &Costs{Places: &cells.Places{}}
	other.read(reader, o)
	if !reader.Log.Failed() {
		other.alignWith(reader.Log, c, what)
	}

	switch branch := reader.Log; {
	case !branch.Failed():
		if o.table != c.Table { // or its notes have been given
			log.Merge(branch)
			o.table.Summary = what + " between " + english.Counted(len(other.Matrix), "place") + ", beside the costs"
		}
		return other
	case asked || branch.Cancelled():
		log.Merge(branch)
	default:
		cause := branch.Cause()
		log.Warn(cause.Where, fmt.Sprintf("These %s are not used. %s", what, cause.Message), cause.Remedy)
		c.setAside(o)
	}
	return nil
}

// alignWith takes over the places of the costs: by name or, where one side has none, by order.
func (c *Costs) alignWith(log *report.Log, costs *Costs, what string) {
	places := costs.Places.List
	from := make([]int, len(places))
	var missing []int
	for v, place := range places {
		var ok bool
		if from[v], ok = c.Places.Index.Find(place.Name); !ok {
			missing = append(missing, v)
		}
	}

	unnamed := c.Unlabelled || costs.Unlabelled || len(missing) > 0 && (c.Numbered || costs.Numbered)
	switch {
	case unnamed && len(c.Matrix) == len(places):
		for v := range from {
			from[v] = v
		}
		log.Remark(c.Table.AtSheet(), "The "+what+" are taken to be in the same order as the costs.", "")
	case len(missing) > 0:
		message := fmt.Sprintf("%s %s costs, but no %s here.",
			costs.Places.Names(missing), report.Plural(len(missing), "has", "have"), what)
		log.Fault(c.Table.AtSheet(), message, "List the same places in both tables.")
		return
	}
	c.reorder(from)
	c.Places = costs.Places
}

// reorder makes place v that which was from[v].
func (c *Costs) reorder(from []int) {
	matrix := roads.NewMatrix(len(from))
	placeOf := map[int]int{}
	for u, row := range matrix {
		placeOf[from[u]] = u
		for v := range row {
			row[v] = c.Matrix[from[u]][from[v]]
		}
	}
	c.Matrix = matrix

	var rows []PlaceRow
	for _, row := range c.Rows {
		if v, kept := placeOf[row.Place]; kept {
			rows = append(rows, PlaceRow{Row: row.Row, Place: v})
		}
	}
	c.Rows = rows

	cellOf := c.cellOf
	c.cellOf = func(leg solver.Leg) report.Location {
		return cellOf(solver.Leg{From: from[leg.From], To: from[leg.To]})
	}
}

// toMinutes converts times, which are minutes already if they name no unit.
func (c *Costs) toMinutes(log *report.Log) {
	if c.Scale.Unit == value.NoUnit {
		log.Remark(c.Table.AtSheet(), "These times name no unit, and are read as minutes.",
			"If they are seconds or hours, say so in their header or corner.")
		return
	}
	for _, row := range c.Matrix {
		for v := range row {
			row[v], _ = c.Scale.Unit.Convert(row[v], value.Minutes)
		}
	}
}

// reviewBeside does for the times and distances what Review does for the costs.
func (c *Costs) reviewBeside(log *report.Log, fillRoads bool) {
	for _, other := range []*Costs{c.Times, c.Distances} {
		if other == nil {
			continue
		}
		other.warnOfTypos(log)
		if fillRoads && roads.Missing(other.Matrix) > 0 {
			if filled, _, err := roads.Fill(other.Matrix, log.Stage(FillingStage)); err == nil {
				other.Matrix = filled
			}
		}
	}
	if c.Times != nil {
		c.warnOfUntimedLegs(log)
	}
}

func (c *Costs) warnOfUntimedLegs(log *report.Log) {
	var first solver.Leg
	count := 0
	for u, row := range c.Times.Matrix {
		for v, time := range row {
			if math.IsInf(time, 1) && !math.IsInf(c.Matrix[u][v], 1) {
				if count == 0 {
					first = solver.Leg{From: u, To: v}
				}
				count++
			}
		}
	}
	if count > 0 {
		message := fmt.Sprintf("%s %s a cost but no time, such as %s, so no route with a timetable will drive %s.",
			english.Counted(count, "leg"), report.Plural(count, "has", "have"), c.arrow(first),
			report.Plural(count, "it", "them"))
		log.Warn(c.Times.cellOf(first), message, "Add the times.")
	}
}

// MatrixAboutSites returns the first matrix in use that has columns about its sites too, or nil.
func (c *Costs) MatrixAboutSites() *Costs {
	for _, m := range []*Costs{c, c.Times, c.Distances} {
		if m == nil || m.Table == nil || m.Table.Role != role.Matrix {
			continue
		}
		aboutSites := func(column int) bool {
			held := m.Table.Roles[column]
			return held != role.Cost && held != role.Name && held != role.Ignored
		}
		if m.Table.Columns.Any(aboutSites) {
			return m
		}
	}
	return nil
}
