package load

import (
	"strings"

	"rounds/io/internal/grid"
)

// exported recognises the files that Rounds exports, which have a plan but not its problem.
// It says what such a file is, and returns "" for any other.
func exported(grids []*grid.Grid) string {
	alone := len(grids) == 1
	for _, g := range grids {
		var cells []string
		for column := range 5 {
			cells = append(cells, g.Text(0, column))
		}
		switch line := strings.Join(cells, ","); {
		case line == "Vehicle,Order,Site,Stop,Times" && (g.Sheet == "All stops" || alone):
			return "a plan"
		case strings.HasPrefix(line, "Section,Item,"), line == "Comparison,,,," && g.Sheet == "Comparison" && alone:
			return "a comparison of scenarios"
		}
	}
	return ""
}
