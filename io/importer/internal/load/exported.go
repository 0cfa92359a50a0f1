package load

import (
	"slices"
	"strings"

	"rounds/io/internal/grid"
)

// An exported table of stops begins with one of stopHeaders, without and with a clock. A plan with days has
// dayHeaders among them.
var (
	stopHeaders = []string{"Vehicle,Order,Site,Stop,Times", "Vehicle,Order,Site,Stop,Starts"}
	dayHeaders  = []string{"Day", "Date"}
)

// exported recognises the files that Rounds exports, which have a plan but not its problem.
// It says what such a file is, and returns "" for any other.
func exported(grids []*grid.Grid) string {
	alone := len(grids) == 1
	for _, g := range grids {
		const headersTold = 5
		var cells []string
		for column := 0; len(cells) < headersTold; column++ {
			if text := g.Text(0, column); column == 0 || !slices.Contains(dayHeaders, text) {
				cells = append(cells, text)
			}
		}
		switch line := strings.Join(cells, ","); {
		case slices.Contains(stopHeaders, line) && (g.Sheet == "All stops" || alone):
			return "a plan"
		case strings.HasPrefix(line, "Section,Item,"), line == "Comparison,,,," && g.Sheet == "Comparison" && alone:
			return "a comparison of scenarios"
		}
	}
	return ""
}
