package spreadsheet

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"rounds/io/internal/formula"
	"rounds/io/internal/grid"
)

// These bound the work on formulas. One that needs more stays unsolved.
const (
	maxChain         = 5000       // formulas that wait for each other
	calculatingReads = 20_000_000 // rows and cells of ranges
	samplingReads    = 100_000
)

// hasPlaceholders reports whether a formula with the stored result 0 certainly has another.
// Libraries that cannot calculate store 0, and LibreOffice keeps that when it saves their files.
func (b *book) hasPlaceholders() bool {
	const noise = 1e-6
	if b.incalculable || b.sampledCount == 0 {
		return false
	}
	for _, c := range newCalculators(b, samplingReads) {
		for _, cell := range c.sheet.zeros {
			v := cell.formula.Evaluate(c)
			if math.Abs(v.Number) > noise || v.Text != "" && resultOf([]byte(v.Text)) != zeroResult {
				return true
			}
		}
	}
	return false
}

// calculate replaces each unsolved cell whose result is certain. It calls step now and then, and
// stops if that returns an error.
func (b *book) calculate(step func() error) error {
	const formulasPerStep = 1024
	if b.incalculable || b.pendingCount == 0 {
		return nil
	}

	calculators := newCalculators(b, calculatingReads)
	for _, c := range calculators {
		for i := range c.sheet.pending {
			if i%formulasPerStep == 0 {
				if err := step(); err != nil {
					return err
				}
			}
			c.result(i)
		}
	}

	for _, c := range calculators {
		if err := c.storeResults(b.dates); err != nil {
			return &SheetError{Sheet: c.sheet.name, Err: err}
		}
	}
	return nil
}

// A calculator works out the formulas of one sheet. It implements formula.Cells.
type calculator struct {
	*calculation
	sheet *sheet
	// These are parallel to sheet.pending. A result is Unknown while it is being worked out, and so
	// is a circular reference.
	started []bool
	results []formula.Value
}

// A calculation is what the calculators of a book share.
type calculation struct {
	bySheet   map[string]*calculator // by the name in lower case
	chain     int
	readsLeft int
}

func newCalculators(b *book, reads int) []*calculator {
	shared := &calculation{bySheet: map[string]*calculator{}, readsLeft: reads}
	calculators := make([]*calculator, len(b.sheets))
	for i, s := range b.sheets {
		calculators[i] = &calculator{
			calculation: shared,
			sheet:       s,
			started:     make([]bool, len(s.pending)),
			results:     make([]formula.Value, len(s.pending)),
		}
		shared.bySheet[strings.ToLower(s.name)] = calculators[i]
	}
	return calculators
}

// result returns the result of the ith pending formula.
func (c *calculator) result(i int) formula.Value {
	if !c.started[i] && c.chain < maxChain {
		c.started[i] = true
		c.chain++
		c.results[i] = c.sheet.pending[i].formula.Evaluate(c)
		c.chain--
	}
	return c.results[i]
}

// named returns the calculator of a sheet, or nil if there is none of that name.
func (c *calculator) named(sheet string) *calculator {
	if sheet == "" {
		return c
	}
	return c.bySheet[strings.ToLower(sheet)]
}

// Value returns the content of one cell.
func (c *calculator) Value(sheet string, at grid.Position) formula.Value {
	other := c.named(sheet)
	if other == nil {
		return formula.Value{}
	}
	return other.valueOf(at, other.sheet.grid.Verbatim(at.Row, at.Column))
}

// Values returns the content of a range without its blanks.
func (c *calculator) Values(sheet string, r grid.Range) ([]formula.Value, bool) {
	other := c.named(sheet)
	if other == nil {
		return nil, false
	}

	g := other.sheet.grid
	var values []formula.Value
	for row := r.Top; row <= min(r.Bottom, g.Height()-1); row++ {
		right := min(r.Right, g.Len(row)-1)
		c.readsLeft -= max(right-r.Left, 0) + 1
		if c.readsLeft < 0 {
			return nil, false
		}
		for column := r.Left; column <= right; column++ {
			if cell := g.Verbatim(row, column); cell.Text != "" {
				values = append(values, other.valueOf(grid.Position{Row: row, Column: column}, cell))
			}
		}
	}
	return values, true
}

// valueOf returns what a cell of the calculator's sheet is to a formula.
func (c *calculator) valueOf(at grid.Position, cell grid.Cell) formula.Value {
	switch {
	case cell.Text == "":
		return formula.Value{Type: formula.Blank}
	case cell.Text == grid.EmptyText:
		return formula.Value{Type: formula.Text}
	case cell.Kind == grid.Unsolved:
		byPosition := func(f formulaCell, at grid.Position) int { return f.at.Compare(at) }
		if i, ok := slices.BinarySearchFunc(c.sheet.pending, at, byPosition); ok {
			return c.result(i)
		}
	case cell.Kind == grid.Number, cell.Kind == grid.Days:
		if x, ok := parseFinite(cell.Text); ok {
			return formula.Value{Type: formula.Number, Number: x}
		}
	case cell.Kind == grid.Text:
		// A grid does not tell truth values and errors from text that looks like them.
		if cell.Text != "true" && cell.Text != "false" && cell.Text[0] != '#' {
			return formula.Value{Type: formula.Text, Text: cell.Text}
		}
	}
	return formula.Value{}
}

// storeResults puts the results that are known into the grid.
func (c *calculator) storeResults(dates dateSystem) error {
	g := c.sheet.grid
	edits := make([]grid.Edit, 0, len(c.results))
	for i, result := range c.results {
		if result.Type != formula.Unknown {
			pending := c.sheet.pending[i]
			edits = append(edits, grid.Edit{Position: pending.at, Cell: cellOf(result, pending.format, dates)})
		}
	}

	g.Calculated = slices.Grow(g.Calculated, len(edits))
	for _, edit := range edits {
		g.Calculated = append(g.Calculated, edit.Position)
	}
	return g.Apply(edits)
}

func cellOf(result formula.Value, format numberFormat, dates dateSystem) grid.Cell {
	switch result.Type {
	case formula.Number:
		text, kind := format.read(numberText(result.Number), dates)
		return grid.Cell{Text: string(text), Kind: kind}
	case formula.Logical:
		return grid.Cell{Text: strconv.FormatBool(result.Number != 0)}
	}
	return grid.Cell{Text: result.Text}
}

func parseFinite(text string) (float64, bool) {
	x, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	return x, err == nil && !math.IsNaN(x) && !math.IsInf(x, 0)
}
