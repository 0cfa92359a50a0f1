package grid

import (
	"errors"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
)

const testRows, testColumns = 6, 40

func randomCells(random *rand.Rand) map[Position]Cell {
	cells := map[Position]Cell{}
	for range random.IntN(1 << random.IntN(10)) {
		at := Position{Row: random.IntN(testRows), Column: random.IntN(testColumns)}
		cells[at] = Cell{Text: strconv.Itoa(random.IntN(1000)), Kind: Kind(random.IntN(2))}
	}
	return cells
}

func build(t *testing.T, cells map[Position]Cell) *Grid {
	t.Helper()
	var b Builder
	for _, at := range slices.SortedFunc(maps.Keys(cells), Position.Compare) {
		if err := b.Set(at.Row, at.Column, []byte(cells[at].Text), cells[at].Kind); err != nil {
			t.Fatal(err)
		}
	}
	return b.Grid()
}

func checkCells(t *testing.T, g *Grid, want map[Position]Cell) {
	t.Helper()
	columns := g.Columns()
	for row := -1; row <= testRows; row++ {
		entries := maps.Collect(g.Entries(row))
		length := 0
		for column := -1; column <= testColumns; column++ {
			cell := want[Position{Row: row, Column: column}]
			if got := g.Cell(row, column); got != cell || entries[column] != cell {
				t.Fatalf("row %d, column %d of %v is %v", row, column, want, got)
			}
			if cell.Text != "" {
				length = column + 1
			}
			if cell.Text != "" && !slices.Contains(columns, column) {
				t.Fatalf("column %d is not among %v", column, columns)
			}
		}
		if g.Len(row) != length {
			t.Fatalf("row %d of %v has the length %d", row, want, g.Len(row))
		}
	}
}

func TestDenseAndSparseGridsAgainstAMap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		cells := randomCells(random)
		g := build(t, cells)
		checkCells(t, g, cells)

		var edits []Edit
		for _, at := range slices.SortedFunc(maps.Keys(randomCells(random)), Position.Compare) {
			cells[at] = Cell{Text: []string{"", "new"}[random.IntN(2)]}
			edits = append(edits, Edit{Position: at, Cell: cells[at]})
		}
		slices.Reverse(edits)
		if err := g.Apply(edits); err != nil {
			t.Fatal(err)
		}
		checkCells(t, g, cells)
	}
}

func TestAGapTakesNoRoom(t *testing.T) {
	g := build(t, map[Position]Cell{{Column: 0}: {Text: "a"}, {Column: MaxColumns - 1}: {Text: "b"}})
	if g.Size() > 100 || !slices.Equal(g.Columns(), []int{0, MaxColumns - 1}) {
		t.Errorf("two cells take %d bytes and %d columns", g.Size(), len(g.Columns()))
	}
}

func TestTheLimitOfCellsCountsGaps(t *testing.T) {
	var b Builder
	row := 0
	for b.Set(row, MaxColumns-1, []byte("1"), Number) == nil {
		row++
	}
	if row != maxCells/MaxColumns {
		t.Errorf("%d rows were accepted", row)
	}
}

func TestEachLimitIsALargeSheet(t *testing.T) {
	var b Builder
	if err := b.Set(maxSheetRows, 0, []byte("1"), Number); !errors.Is(err, ErrTooLarge) {
		t.Errorf("a row past the limit gives %v", err)
	}
	if err := b.Set(0, MaxColumns, []byte("1"), Number); !errors.Is(err, ErrTooLarge) {
		t.Errorf("a column past the limit gives %v", err)
	}
}
