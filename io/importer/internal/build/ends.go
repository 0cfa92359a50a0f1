package build

import (
	"fmt"
	"slices"

	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/value"
	"rounds/solver"
)

// ends reads where routes end. Under a header such as "Return to depot", a no ends them anywhere.
func (t FleetTable) ends(rows layout.Lines, column int) func(row int) any {
	if header.AsksIfItComesBack(t.HeaderText(column)) && !t.Saved() {
		answers := t.Fields.Values(t.Table, rows, column, field.SiteOff.Value.Type)
		return func(row int) any {
			class := t.Value(row, column).Class
			if answers(row) != nil || class == value.Blank || class == value.Missing {
				return nil
			}
			return solver.Anywhere
		}
	}

	places := t.Fields.Values(t.Table, rows, column, field.VehicleEnd.Value.Type)
	return func(row int) any {
		text := t.Text(row, column)
		if place, known := t.findStart(text); known && !t.Saved() && text != field.Anywhere {
			return solver.EndAt(place)
		}
		return places(row)
	}
}

// warnOfVisitedEnds says that a site loses its visits by being where a route ends.
func (t FleetTable) warnOfVisitedEnds(setup job.Setup) {
	var seen, visited []int
	for _, vehicle := range setup.Fleet {
		v, ok := vehicle.End.Place()
		if !ok || setup.Sites[v].Depot || setup.Sites[v].Visits == 0 || slices.Contains(seen, v) {
			continue
		}
		seen = append(seen, v)
		if need := t.demand.of(v); need.blankAt == (report.Location{}) {
			visited = append(visited, v)
		} else {
			need.blankAt = report.Location{} // an end needs no visits
		}
	}
	if n := len(visited); n > 0 {
		message := fmt.Sprintf("Routes end at %s, so %s no visits.",
			t.Fields.Places.Names(visited), report.Plural(n, "it gets", "they get"))
		t.Fields.Log.Warn(t.AtTop(t.Column(role.End)), message, "To visit it too, list it again under another name.")
	}
}
