package layout

import (
	"slices"

	"rounds/io/importer/internal/role"
	"rounds/io/internal/grid"
)

// These bound the work on a sheet that is all gaps.
const mostTables, mostGaps = 30, 1000

// Cut separates the tables of a sheet. Empty rows and columns are common inside a table, so they
// end one only where another clearly begins.
func Cut(g *grid.Grid) []Block {
	sheet := WholeSheet(g)
	if len(sheet.Rows) == 0 {
		return nil
	}
	var blocks []Block
	for _, band := range sheet.cutAcross() {
		parts := band.cutDown()
		if len(parts) == 1 {
			blocks = append(blocks, band)
			continue
		}
		for _, part := range parts {
			blocks = append(blocks, part.cutAcross()...)
		}
	}
	return blocks
}

// cutAcross separates tables that stand one above the other.
func (b Block) cutAcross() []Block {
	var blocks []Block
	start, gaps := 0, 0
	for i := 2; i < len(b.Rows) && len(blocks) < mostTables && gaps < mostGaps; i++ {
		if b.Rows[i] == b.Rows[i-1]+1 {
			continue
		}
		gaps++
		if b.startsTable(i) && b.holdsData(b.Rows[start:i]) {
			blocks = append(blocks, b.Part(b.Rows[start:i], b.Columns))
			start = i
		}
	}
	if start == 0 {
		return []Block{b}
	}
	return append(blocks, b.Part(b.Rows[start:], b.Columns))
}

// holdsData reports whether some rows are more than titles and a header.
func (b Block) holdsData(rows Lines) bool { return len(rows.First(Sampled).Where(b.IsWide)) > 1 }

// startsTable reports whether the ith row is a table's header, or a title just above one.
func (b Block) startsTable(i int) bool {
	const mostTitles = 2
	end := min(i+mostTitles, len(b.Rows)-1)
	for i < end && b.isCaption(b.Rows[i]) {
		i++
	}
	row := b.Rows[i]
	if b.HasNumber(row, b.Columns) && !b.CountsUp(Lines{row}, b.Columns[1:]) {
		return false
	}
	b.Rows = b.Rows[i:]
	return b.asHeader(0).Role != role.Unused && len(b.Rows) > 1 || b.matrixHeadedBy(0) != nil
}

// cutDown separates tables that stand side by side.
func (b Block) cutDown() []Block {
	gaps := 0
	for i := 1; i < len(b.Columns) && gaps < mostTables; i++ {
		if b.Columns[i] == b.Columns[i-1]+1 {
			continue
		}
		gaps++
		left := b.Part(b.Rows, b.Columns[:i])
		leftRole := left.evidentRole()
		if leftRole == role.Unused {
			continue
		}
		right := b.Part(b.Rows, b.Columns[i:])
		rightRole := right.evidentRole()
		oneListOfSites := leftRole == role.Sites && rightRole == role.Sites && slices.Equal(left.Rows, right.Rows)
		if rightRole != role.Unused && !oneListOfSites {
			return append([]Block{left}, right.cutDown()...)
		}
	}
	return []Block{b}
}

// evidentRole returns the role that the block's own labels give it.
func (b Block) evidentRole() role.Table {
	if b.FindLabelledMatrix() != nil {
		return role.Matrix
	}
	return b.FindHeader().Role
}
