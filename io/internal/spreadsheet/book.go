package spreadsheet

import (
	"bytes"

	"rounds/io/internal/formula"
	"rounds/io/internal/grid"
)

const (
	// maxCalculated is how many formulas of a workbook are worked out: enough for a full column.
	maxCalculated = 1_100_000
	// maxSampled is how many formulas with the result 0 are checked.
	maxSampled = 1000
)

// unsolvedText is the text of a cell of the kind grid.Unsolved.
const unsolvedText = "=…"

// A trust says which stored results of formulas are believed.
type trust uint8

const (
	trustAll         trust = iota
	trustAllButZeros       // one of the zeros has turned out to be a placeholder
	trustNone              // the workbook itself asks to be recalculated
)

// A book gathers the sheets of a workbook of either format, with the formulas that need attention.
type book struct {
	sheets []*sheet
	size   int // of their grids, in bytes
	dates  dateSystem
	trust  trust
	// incalculable says that formulas would not see the numbers that the grids hold.
	incalculable bool

	pendingCount, sampledCount int
}

// A sheet is one sheet of a book. It has a builder until it is added to the book, and then a grid.
type sheet struct {
	name        string
	hidden      bool
	hiddenRows  int
	hasFormulas bool
	builder     grid.Builder
	grid        *grid.Grid

	pending []formulaCell // to be worked out, in the order of their positions
	zeros   []formulaCell // a sample of those with the stored result 0
	arrays  []grid.Range  // of array formulas without a trusted result
}

// A formulaCell is a formula in its place.
type formulaCell struct {
	at      grid.Position
	formula formula.Formula
	format  numberFormat
}

// A storedResult is what a file holds for a formula.
type storedResult uint8

const (
	noResult storedResult = iota
	zeroResult
	otherResult
)

// resultOf classifies a result that is stored.
func resultOf(text []byte) storedResult {
	if len(text) > 0 && len(bytes.Trim(text, "0.")) == 0 {
		return zeroResult
	}
	return otherResult
}

func (b *book) trusts(result storedResult) bool {
	return result == otherResult && b.trust != trustNone || result == zeroResult && b.trust == trustAll
}

// wants reports whether keep has any use for a formula with such a result.
func (b *book) wants(result storedResult) bool {
	if b.trusts(result) {
		return result == zeroResult && b.sampledCount < maxSampled
	}
	return b.pendingCount < maxCalculated
}

// keep records a formula that the book wants, to be worked out or to be checked.
func (b *book) keep(s *sheet, cell formulaCell, result storedResult) {
	if b.trusts(result) {
		s.zeros = append(s.zeros, cell)
		b.sampledCount++
	} else {
		s.pending = append(s.pending, cell)
		b.pendingCount++
	}
}

// add finishes a sheet.
func (b *book) add(s *sheet) error {
	g := s.builder.Grid()
	g.Sheet = s.name
	g.Hidden = s.hidden
	g.HiddenRows = s.hiddenRows
	g.HasFormulas = s.hasFormulas
	s.grid = g
	if err := s.unsolveArrays(); err != nil {
		return err
	}

	// Repeated rows and shared strings let a small file stand for much more than it unzips to.
	b.size += g.Size()
	if int64(b.size) > maxUnzipped {
		return errHuge
	}
	b.sheets = append(b.sheets, s)
	return nil
}

// unsolveArrays marks all cells of the array formulas. The file has the formula in the first only,
// and placeholders or nothing in the others.
func (s *sheet) unsolveArrays() error {
	var edits []grid.Edit
	for _, r := range s.arrays {
		for row := r.Top; row <= r.Bottom; row++ {
			for column := r.Left; column <= r.Right; column++ {
				if len(edits) == maxCalculated {
					return errHugeArrays
				}
				edits = append(edits, grid.Edit{
					Position: grid.Position{Row: row, Column: column},
					Cell:     grid.Cell{Text: unsolvedText, Kind: grid.Unsolved},
				})
			}
		}
	}
	return s.grid.Apply(edits)
}
