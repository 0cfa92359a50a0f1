package travel

import (
	"fmt"
	"math"

	"rounds/internal/english"
	"rounds/internal/names"
	"rounds/internal/phrase"
	"rounds/io/importer/internal/cells"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/table"
	"rounds/io/internal/roads"
	"rounds/io/internal/value"
	"rounds/solver"
)

// A legList is a From/To/Cost list that is being read.
type legList struct {
	*table.Table
	log            *report.Log
	places         *cells.Places
	from, to, cost int // columns
	// placeOf saves cleaning the same few names millions of times.
	placeOf map[string]int
}

func readLegs(reader cells.Reader, c *Costs, costColumn int) {
	t := c.Table
	l := &legList{
		Table: t, log: reader.Log, places: c.Places, placeOf: map[string]int{},
		from: t.Column(role.From), to: t.Column(role.To), cost: costColumn,
	}
	if l.from == none || l.to == none || l.cost == none || len(t.Body) == 0 {
		l.log.Fault(t.AtExtent(), "A list of costs needs the columns From, To and Cost, and a row for each road.",
			"Add what is missing.")
		return
	}
	rows := t.Records(l.log, l.isLeg)
	step := l.log.Stage("Checking the costs")
	if !l.addPlaces(rows, step) {
		return
	}

	numbers := reader.Column(t, rows, l.cost)
	if numbers.Unit == value.NoUnit {
		numbers.Unit = value.UnitIn(t.Surroundings(max(t.Header, t.Body[0]-1), rows.Last()))
	}
	matrix := roads.NewMatrix(len(l.places.List))
	for i, row := range rows {
		if i%layout.Sampled == 0 && step(0.5+float64(i)/float64(2*len(rows))) != nil {
			return
		}
		l.readCost(numbers, row, matrix)
	}
	t.Summary = english.Counted(len(rows), "cost") + " between " + english.Counted(len(matrix), "place")
	l.mirror(matrix)
	c.set(matrix, numbers.Unit, t.HeaderText(l.cost))
	c.cellOf = l.cellOf
}

func (l *legList) isLeg(row int) bool {
	hasCost := l.Text(row, l.cost) != "" && l.Value(row, l.cost).Class != value.Words
	return hasCost && l.Text(row, l.to) != "" && !l.IsTotal(row)
}

// addPlaces adds the places in the order in which the list first names them.
func (l *legList) addPlaces(rows layout.Lines, step func(float64) error) bool {
	for i, row := range rows {
		if i%layout.Sampled == 0 && step(float64(i)/float64(2*len(rows))) != nil {
			return false
		}
		for _, column := range [...]int{l.from, l.to} {
			text := l.Shown(row, column).Text
			if _, seen := l.placeOf[text]; seen {
				continue
			}
			v, known := l.places.Index.Exact(text)
			switch name := names.Clean(text); {
			case name == "":
				l.log.Fault(l.At(row, column), "The name of a place is missing.", "Fill it in, or remove the row.")
			case known:
				l.placeOf[text] = v
			case len(l.places.List) == solver.MaxPlaces:
				l.log.TooManyPlaces(l.At(row, column))
				l.places.List = nil
				return false
			default:
				l.warnOfLookalike(l.At(row, column), name)
				l.placeOf[text] = l.places.Add(name)
			}
		}
	}
	return true
}

// warnOfLookalike points at a new place whose name differs from another's only in accents or punctuation.
func (l *legList) warnOfLookalike(where report.Location, name string) {
	if other, ok := l.places.Index.Find(name); ok && l.log.Count() < 2*report.Named {
		both := report.Quote(name) + " and " + report.Quote(l.places.Name(other))
		l.log.Warn(where, both+" are read as two places.", "If they are one, spell them the same.")
	}
}

func (l *legList) leg(row int) (solver.Leg, bool) {
	u, knownFrom := l.placeOf[l.Shown(row, l.from).Text]
	v, knownTo := l.placeOf[l.Shown(row, l.to).Text]
	return solver.Leg{From: u, To: v}, knownFrom && knownTo
}

// cellOf locates the cost in the first row that gives a leg.
func (l *legList) cellOf(leg solver.Leg) report.Location {
	for _, row := range l.Body {
		if given, ok := l.leg(row); ok && given == leg {
			return l.At(row, l.cost)
		}
	}
	return l.AtSheet()
}

func (l *legList) readCost(numbers *cells.Numbers, row int, matrix [][]float64) {
	leg, ok := l.leg(row)
	if !ok {
		return
	}
	cost := numbers.ListedCost(row, l.cost)
	earlier := matrix[leg.From][leg.To]
	if math.IsNaN(earlier) || earlier == cost {
		matrix[leg.From][leg.To] = cost
		return
	}
	l.log.LazyFault(func() (report.Location, string, string) {
		message := fmt.Sprintf("%s to %s is listed again, with another cost than before (%s).",
			l.places.Name(leg.From), l.places.Name(leg.To), phrase.Cost(earlier, ""))
		return l.At(row, l.cost), message, "Keep one of the two rows."
	})
}

// mirror lets a pair that is given one way hold both ways, if the list is of two-way roads.
func (l *legList) mirror(matrix [][]float64) {
	oneWay := roads.OneWay(matrix)
	listed := english.Counted(oneWay, "pair") + report.Plural(oneWay, " is", " are") + " listed one way only"
	switch {
	case oneWay == 0:
	case roads.Agree(matrix):
		roads.Mirror(matrix)
		l.log.Remark(l.AtSheet(), listed+", and taken to cost the same both ways.",
			"For a one-way road, list the way back with x as its cost.")
	default:
		l.log.Warn(l.AtSheet(), listed+". Other pairs cost differently each way, so there is taken to be no road back.",
			"List the way back where there is one.")
	}
}
