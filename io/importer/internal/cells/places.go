package cells

import (
	"fmt"
	"math"

	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/table"
)

// Faulty is the number of a place that a fault has been reported for, so that other tables do not
// report it as unknown too.
const Faulty = math.MaxInt

// Places is the places that have been read so far.
type Places struct {
	List []job.Place
	// Index finds a place by its name, or by another label that it has in a matrix.
	Index names.Index
	// Source is the ID of the table of costs that named them, or empty.
	Source string
}

// Add appends a place without coordinates, and returns its number.
func (p *Places) Add(name string) int {
	v := len(p.List)
	p.List = append(p.List, job.Place{Name: name, X: math.NaN(), Y: math.NaN()})
	p.Index.Add(name, v)
	return v
}

// Name returns a place's name.
func (p *Places) Name(place int) string { return p.List[place].Name }

// Names names the first few of some places.
func (p *Places) Names(places []int) string {
	list := make([]string, len(places))
	for i, v := range places {
		list[i] = p.Name(v)
	}
	return report.List(list)
}

// At returns the place that a cell names, or reports the cell and returns Faulty.
func (p *Places) At(log *report.Log, t *table.Table, row, column int) int {
	name := t.Shown(row, column).Text
	if v, ok := p.Index.Find(name); ok {
		return v
	}
	log.LazyFault(func() (report.Location, string, string) {
		among := "the sites"
		remedy := "Correct the name, or add the place."
		if p.Source != "" {
			among = "the costs (" + p.Source + ")"
			remedy = "Correct the name, or add the place to the costs."
		}
		if nearest := p.Index.Nearest(name); nearest != "" {
			remedy = fmt.Sprintf("Did you mean %s?", report.Quote(nearest))
		}
		return t.At(row, column), fmt.Sprintf("%s is not among %s.", report.Quote(name), among), remedy
	})
	return Faulty
}
