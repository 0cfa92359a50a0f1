package travel

import (
	"fmt"
	"slices"

	"rounds/internal/english"
	"rounds/internal/phrase"
	"rounds/io/importer/internal/report"
	"rounds/io/internal/roads"
	"rounds/solver"
)

// FillingStage is the stage in which missing roads are filled.
const FillingStage = "Finding the shortest ways"

// Review points at costs that are probably mistakes, and fills missing roads if asked to.
// There must have been no fault.
func (c *Costs) Review(log *report.Log, fillRoads bool) {
	c.reviewCosts(log, fillRoads)
	c.reviewBeside(log, fillRoads)
}

func (c *Costs) reviewCosts(log *report.Log, fillRoads bool) {
	// Two-way costs get stronger guarantees, which noise in the twelfth digit should not forfeit.
	if !c.Table.Saved() && roads.EvenOut(c.Matrix) {
		log.Remark(c.Table.AtSheet(),
			"The two directions differ only by rounding, after the eleventh digit, and are read as equal.", "")
	}
	c.warnOfTypos(log)
	c.warnOfExtremes(log)
	c.warnOfShiftedRows(log)

	missing := roads.Missing(c.Matrix)
	if missing == 0 {
		return
	}
	groups := roads.Groups(c.Matrix)
	c.warnOfCutOff(log, groups)
	if fillRoads {
		c.fillRoads(log)
	} else if leg, ok := firstGap(c.Matrix, groups); ok {
		message := fmt.Sprintf("%s %s no road, such as %s to %s, so no route will drive %s directly.",
			english.Counted(missing, "leg"), report.Plural(missing, "has", "have"),
			c.Places.Name(leg.From), c.Places.Name(leg.To), report.Plural(missing, "it", "them"))
		log.Note(report.MissingRoads, c.Table.AtSheet(), message,
			"Missing roads can be filled in with the shortest way through other places.")
	}
}

func (c *Costs) fillRoads(log *report.Log) {
	filled, count, err := roads.Fill(c.Matrix, log.Stage(FillingStage))
	if err != nil || count == 0 {
		return
	}
	c.Matrix = filled
	log.Remark(c.Table.AtSheet(),
		english.Counted(count, "leg")+" without a road got the cost of the shortest way through other places.", "")
}

// firstGap returns a leg that has no road although there is a way round.
func firstGap(costs [][]float64, groups [][]int) (solver.Leg, bool) {
	for _, group := range groups {
		for _, u := range group {
			if i := slices.IndexFunc(group, func(v int) bool { return costs[u][v] == solver.NoRoad() }); i != none {
				return solver.Leg{From: u, To: group[i]}, true
			}
		}
	}
	return solver.Leg{}, false
}

func (c *Costs) warnOfCutOff(log *report.Log, groups [][]int) {
	largest, outside := groups[0], slices.Concat(groups[1:]...)
	if len(outside) == 0 {
		return
	}
	slices.Sort(outside)
	rest := report.Plural(len(largest), c.Places.Name(largest[0]), "the other "+english.Counted(len(largest), "place"))
	message := fmt.Sprintf("%s %s cut off: no roads lead both there and back from %s.",
		c.Places.Names(outside), report.Plural(len(outside), "is", "are"), rest)
	log.Warn(c.Table.AtSheet(), message,
		"Add the missing costs, or give "+report.Plural(len(outside), "it", "them")+" 0 visits.")
}

// arrow names a leg: "Mill → Dock".
func (c *Costs) arrow(leg solver.Leg) string {
	return c.Places.Name(leg.From) + " → " + c.Places.Name(leg.To)
}

// state gives a leg with its cost: "Mill → Dock is 5".
func (c *Costs) state(leg solver.Leg) string {
	return c.arrow(leg) + " is " + phrase.Number(c.Matrix[leg.From][leg.To])
}

func (c *Costs) warnOfTypos(log *report.Log) {
	legs := roads.Lopsided(c.Matrix)
	notes := log.Series()
	for i, leg := range legs {
		if notes.Full() {
			notes.Skip(len(legs) - i)
			return
		}
		back := solver.Leg{From: leg.To, To: leg.From}
		notes.Note(report.Warning, c.cellOf(leg), c.state(leg)+", but "+c.state(back)+".",
			"Check this cell and "+c.cellOf(back).Cell+" for a typo.")
	}
}

// warnOfExtremes points at numbers that people use to mean "no road": 0, and the likes of 99999.
func (c *Costs) warnOfExtremes(log *report.Log) {
	const fewestRoads, outOfScale, manyZeros = 6, 10, 0.1
	e := roads.FindExtremes(c.Matrix)
	if e.Roads < fewestRoads {
		return
	}
	if e.Roads > fewestRoads && e.RunnerUp > 0 && c.Matrix[e.Dearest.From][e.Dearest.To] > outOfScale*e.RunnerUp {
		message := fmt.Sprintf("%s, while the next highest cost is %s.", c.state(e.Dearest), phrase.Number(e.RunnerUp))
		log.Warn(c.cellOf(e.Dearest), message, "Check it for a typo. If it stands for no road, write x instead.")
	}
	if float64(e.Zeros) > manyZeros*float64(e.Roads) && e.Zeros < e.Roads {
		message := fmt.Sprintf("%s between different places cost 0, such as %s.",
			english.Counted(e.Zeros, "leg"), c.arrow(e.FirstZero))
		log.Warn(c.cellOf(e.FirstZero), message, "If 0 stands for no road, write x or leave the cell empty.")
	}
}

// warnOfShiftedRows points at rows whose 0 is not on the diagonal, where most rows have it there.
func (c *Costs) warnOfShiftedRows(log *report.Log) {
	var odd []int
	for u, row := range c.Matrix {
		if row[u] != 0 {
			odd = append(odd, u)
		}
	}
	if 2*len(odd) >= len(c.Matrix) {
		return
	}
	notes := log.Series()
	for _, u := range odd {
		if v := slices.Index(c.Matrix[u], 0); v != none && !notes.Full() {
			repeat, free := solver.Leg{From: u, To: u}, solver.Leg{From: u, To: v}
			notes.Note(report.Warning, c.cellOf(repeat), c.state(repeat)+", but "+c.arrow(free)+" is 0.",
				"Check that the row is not shifted, or a copy of another.")
		}
	}
}
