package travel

import (
	"rounds/internal/job"
	"rounds/internal/sitelist"
	"rounds/io/importer/internal/cells"
	"rounds/io/importer/internal/report"
	"rounds/solver"
)

// Rearrange gives the costs other places. From has the former index of each, or sitelist.Gone for a
// new one, whose legs are NaN until sitelist.Complete fills them in.
func (c *Costs) Rearrange(names []string, from sitelist.Map) {
	to := from.Inverse(len(c.Places.List))
	*c.Places = cells.Places{}
	for _, name := range names {
		c.Places.Add(name)
	}
	c.Numbered = false

	for _, part := range []*Costs{c, c.Times, c.Distances} {
		if part == nil {
			continue
		}
		part.Matrix = sitelist.Rearranged(&job.Network{Costs: part.Matrix}, c.Places.List, to).Costs
		part.Rows = nil
		cellOf := part.cellOf
		part.cellOf = func(leg solver.Leg) report.Location {
			if from[leg.From] == sitelist.Gone || from[leg.To] == sitelist.Gone {
				return part.Table.AtSheet()
			}
			return cellOf(solver.Leg{From: from[leg.From], To: from[leg.To]})
		}
	}
}
