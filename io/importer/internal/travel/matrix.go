package travel

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"rounds/internal/english"
	"rounds/internal/names"
	"rounds/io/importer/internal/cells"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/table"
	"rounds/io/internal/roads"
	"rounds/io/internal/value"
	"rounds/solver"
)

const ownName = "Give each place a name of its own."

// An entry is one place of a matrix: its row and its column. In a triangle, either may be none.
type entry struct {
	name        string
	row, column int
}

// A matrix is a table of costs that is being read.
type matrix struct {
	*table.Table
	log     *report.Log
	places  *cells.Places
	entries []entry
}

func readMatrix(reader cells.Reader, c *Costs) {
	m := &matrix{Table: c.Table, log: reader.Log, places: c.Places}
	if m.Shape == nil {
		size := english.Counted(len(m.Rows), "row") + " and " + english.Counted(len(m.Columns), "column")
		m.log.Fault(m.AtExtent(), "These cells make no cost matrix: there are "+size+".",
			"A matrix has a row and a column for every place, best with the same names on both. "+
				"The sheet may be cut short.")
		return
	}
	if len(m.Body) > solver.MaxPlaces+layout.Sampled {
		m.log.TooManyPlaces(m.AtSheet())
		return
	}

	var aboutSites layout.Lines
	if m.Shape.ByLabel {
		m.entries, aboutSites = m.entriesByLabel()
	} else {
		m.entries = m.entriesByPosition()
		aboutSites = m.ColumnsOf(role.Ignored).Where(func(column int) bool { return !m.Corrected(column) })
	}
	switch {
	case len(m.entries) > solver.MaxPlaces:
		m.log.TooManyPlaces(m.AtSheet())
	case len(m.entries) > 0:
		m.addPlaces(aboutSites)
		m.describePlaces(c)
		m.readCosts(reader, c)
	case !m.log.Failed():
		m.log.Fault(m.AtExtent(), "No row has the name of a column.",
			"Put the places' names above the columns and beside the rows.")
	}
}

// label returns the name above a column.
func (m *matrix) label(column int) string { return names.Clean(m.Text(m.Header, column-m.Shape.Shift)) }

// addPlaces names the places, by a column of names where the labels are only numbers.
func (m *matrix) addPlaces(aboutSites layout.Lines) {
	namesAt := m.betterNames(aboutSites)
	labelsAt := max(m.Shape.Label, m.Columns[0])
	for _, e := range m.entries {
		name, where := e.name, m.At(max(e.row, m.Header), labelsAt)
		if namesAt != none {
			name = names.Clean(m.Text(e.row, namesAt))
		}
		if other, repeated := m.places.Index.Exact(name); name == "" {
			m.log.Fault(where, "This place has no name.", "Give it one.")
		} else if repeated && other != cells.Faulty {
			m.reportRepeatedRow(where, name, m.entries[other].row)
		}
		m.places.Add(name)
	}
	// Other tables may call a place by either of its labels.
	for v, e := range m.entries {
		m.places.Index.Add(e.name, v)
		if label := m.label(e.column); label != "" && label != e.name {
			m.places.Index.Add(label, v)
		}
	}

	m.AssignSiteColumns(aboutSites)
	if namesAt != none {
		m.Roles[m.Shape.Label] = role.Ignored
		m.Roles[namesAt] = role.Name
	}
	if m.Shape.Doubtful {
		m.log.Warn(m.At(max(m.Header, m.Rows[0]), labelsAt),
			"The numbers along the edge are read as the names of the places, not as costs.",
			"If they are costs, check that no row or column is missing.")
	}
}

func (m *matrix) reportRepeatedRow(where report.Location, name string, otherRow int) {
	m.log.Fault(where, fmt.Sprintf("%s is also the name of row %d.", report.Quote(name), otherRow+1), ownName)
}

// describePlaces gives the tables of sites what they need to be joined to the matrix.
func (m *matrix) describePlaces(c *Costs) {
	c.Unlabelled = m.Shape.Unlabelled()
	c.Numbered = true
	for v, e := range m.entries {
		if key := names.Key(m.places.Name(v)); key != strconv.Itoa(v) && key != strconv.Itoa(v+1) {
			c.Numbered = false
		}
		if e.row != none {
			c.Rows = append(c.Rows, PlaceRow{Row: e.row, Place: v})
		}
	}
}

// betterNames returns a column that names each place where the labels only number them, or none.
func (m *matrix) betterNames(aboutSites layout.Lines) int {
	switch chosen := m.ChosenNames(); {
	case chosen != none && chosen != m.Shape.Label:
		return chosen
	case chosen != none, m.Shape.Label == none, m.Content(m.Shape.Label).MostlyWords():
		return none
	}
	return aboutSites.Find(func(column int) bool {
		return column != m.Shape.Label && m.Content(column).MostlyWords() && m.namesEachPlace(column)
	})
}

func (m *matrix) namesEachPlace(column int) bool {
	var seen names.Index
	for _, e := range m.entries {
		name := m.Text(e.row, column)
		if _, fresh := seen.Add(name, 0); !fresh || name == "" {
			return false
		}
	}
	return true
}

func (m *matrix) readCosts(reader cells.Reader, c *Costs) {
	n := len(m.entries)
	step := m.log.Stage("Checking the costs")
	var survey value.Survey
	for u, from := range m.entries {
		if step(float64(u)/float64(2*n)) != nil {
			return
		}
		for _, to := range m.entries {
			survey.Add(m.Cell(from.row, to.column), from.row, to.column)
		}
	}

	numbers := reader.Group(m.Table, &survey, m.statedUnit(m.entries[0].row, m.entries[n-1].row))
	costs := roads.NewMatrix(n)
	for u, from := range m.entries {
		if step(float64(n+u)/float64(2*n)) != nil {
			return
		}
		for v, to := range m.entries {
			if u != v || !m.Shape.Atlas {
				costs[u][v] = numbers.Cost(from.row, to.column)
			}
		}
	}

	m.Summary = "costs between " + english.Counted(n, "place")
	if side, ok := m.findTriangle(costs); ok {
		m.mirrorTriangle(costs, side)
	} else {
		m.checkRowLengths(costs)
	}
	transposed := m.orient(costs)
	c.set(costs, numbers.Unit, m.corner())
	c.cellOf = func(leg solver.Leg) report.Location {
		if transposed {
			leg.From, leg.To = leg.To, leg.From
		}
		return m.cellOf(leg)
	}
}

func (m *matrix) cellOf(leg solver.Leg) report.Location {
	row := m.entries[leg.From].row
	column := m.entries[leg.To].column
	if m.Text(row, column) == "" {
		return m.AtSheet()
	}
	return m.At(row, column)
}

// corner returns the cell where the header meets the labels, if there is one.
func (m *matrix) corner() string {
	if m.Shape.Shift != 0 {
		return ""
	}
	return m.Text(m.Header, m.Shape.Label)
}

// statedUnit returns the unit that the corner, a title, a note or the sheet's name gives.
// Top and bottom are the rows of the first and the last place.
func (m *matrix) statedUnit(top, bottom int) value.Unit {
	if m.Saved() {
		return value.NoUnit
	}
	bottom = max(top, bottom)
	if m.Header != none {
		top = m.Header
	}
	corner := m.corner()
	if unit := value.UnitNamed(corner); unit.OfTravel() && (len(corner) > 1 || corner == "m") {
		return unit
	}
	for _, text := range []string{corner, m.Surroundings(top, bottom), m.Title()} {
		if unit := value.UnitIn(text); unit.OfTravel() {
			return unit
		}
	}
	return value.NoUnit
}

// checkRowLengths reports the rows of a text file that stop early, since a lost cell shifts those
// after it. Where cells are left empty for no road, short rows are to be expected.
func (m *matrix) checkRowLengths(costs [][]float64) {
	if m.Separator == 0 {
		return
	}
	width := 1 + slices.MaxFunc(m.entries, func(a, b entry) int { return a.column - b.column }).column
	emptyDiagonal := math.IsNaN(costs[0][0])
	var short []int
	complete := 0
	for v, e := range m.entries {
		length := m.Len(e.row)
		lacksOnlyDiagonal := emptyDiagonal && length == e.column && e.column == width-1
		if length >= width || lacksOnlyDiagonal {
			complete++
		} else if e.row != none {
			short = append(short, v)
		}
	}
	if len(short) > complete {
		return
	}
	for _, v := range short {
		row := m.entries[v].row
		lost := english.Counted(width-m.Len(row), "cell")
		m.log.Fault(m.At(row, m.Len(row)), fmt.Sprintf("The row of %s stops %s early.", m.places.Name(v), lost),
			"The file may be cut short, or a cell lost. Complete the row, with x where there is no road.")
	}
}
