package pasted

import (
	"context"
	"slices"
	"strings"

	"rounds/app/internal/edit"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/io/importer"
)

// sampleRows is how many rows a guess looks at.
const sampleRows = 20

func (r *Rows) guess() {
	byHeader := r.byHeader()
	isNumber := func(cell string) bool {
		_, err := edit.ParseCoordinate(cell)
		return err == nil
	}
	namesATarget := func(chosen int) bool { return r.Targets[chosen].kind != newDetail && chosen > 0 }
	r.SetHeader(slices.ContainsFunc(byHeader, namesATarget) && !slices.ContainsFunc(r.Cells[0], isNumber))
}

// SetHeader says whether the first row holds headings, and guesses at the columns again.
func (r *Rows) SetHeader(hasHeader bool) {
	r.HasHeader = hasHeader
	if !hasHeader {
		r.guessByContent()
		return
	}
	r.Chosen = r.byHeader()
	if first := r.columnOf(newDetail); r.columnOf(name) < 0 && first >= 0 {
		r.Chosen[first] = r.find(func(t Target) bool { return t.kind == name })
	}
}

// find returns the first target that fits, or else that of a column which is left out.
func (r *Rows) find(fits func(Target) bool) int { return max(slices.IndexFunc(r.Targets, fits), 0) }

// byHeader takes the first row for headings: those of the window, or any that the importer knows.
func (r *Rows) byHeader() []int {
	roles := r.importersRoles()
	chosen := make([]int, len(r.Cells[0]))
	for column, header := range r.Cells[0] {
		role := roles[column]
		chosen[column] = r.find(func(t Target) bool { return names.Key(t.Label) == names.Key(header) })
		if chosen[column] == 0 {
			chosen[column] = r.find(func(t Target) bool {
				return t.Label == role.String() || t.field != nil && t.field.Header == role.String()
			})
		}
		if chosen[column] == 0 && header != "" && (role == importer.DetailColumn || role == importer.IgnoredColumn) {
			chosen[column] = r.find(func(t Target) bool { return t.kind == newDetail })
		}
	}
	return chosen
}

// importersRoles returns the roles of the columns, if the importer finds that they have headers.
func (r *Rows) importersRoles() map[int]importer.ColumnRole {
	var lines []string
	for _, row := range r.Cells[:min(len(r.Cells), sampleRows)] {
		lines = append(lines, strings.Join(row, "\t"))
	}
	// Sites alone are seldom a whole problem, but their table is described all the same.
	sources := []importer.Source{importer.Pasted(strings.Join(lines, "\n"))}
	read, _ := importer.Read(context.Background(), sources, importer.Choices{}, nil)

	roles := map[int]importer.ColumnRole{}
	for _, table := range read.Tables {
		for _, column := range table.Columns {
			if table.Role == importer.Sites && column.Header != "" && column.Header == r.Cells[0][column.Index] {
				roles[column.Index] = column.Role
			}
		}
	}
	return roles
}

// guessByContent gives each column, from the left, the first free target that all its cells would suit.
func (r *Rows) guessByContent() {
	r.Chosen = make([]int, len(r.Cells[0]))
	for column := range r.Chosen {
		var cells []string
		for _, row := range r.Cells[:min(len(r.Cells), sampleRows)] {
			if row[column] != "" {
				cells = append(cells, row[column])
			}
		}
		if len(cells) > 0 {
			r.Chosen[column] = r.likeliest(cells)
		}
	}
}

func (r *Rows) likeliest(cells []string) int {
	likely := []func(Target) bool{
		func(t Target) bool { return t.kind == name },
		func(t Target) bool { return t.kind == xCoordinate || t.kind == yCoordinate || t.kind == position },
		func(t Target) bool { return t.field == field.SiteVisits },
		func(t Target) bool { return t.field == field.SiteHours || t.field == field.SiteDays },
		func(t Target) bool { return t.kind == detail || t.kind == newDetail },
	}
	for _, isLikely := range likely {
		for i, target := range r.Targets {
			free := target.kind == newDetail || !slices.Contains(r.Chosen, i)
			unsuited := func(cell string) bool { return !r.suits(target, cell) }
			if isLikely(target) && free && !slices.ContainsFunc(cells, unsuited) {
				return i
			}
		}
	}
	return 0
}

func (r *Rows) suits(target Target, cell string) bool {
	number, notANumber := edit.ParseCoordinate(cell)
	least, most := edit.Bounds(r.network)
	// A new site is taken to lie no further from the others than these do from each other.
	reach := max(most.X-least.X, most.Y-least.Y)
	onGlobe := r.network.Coordinates == job.Geographic
	couldBeCoordinate := notANumber == nil && (!onGlobe || strings.ContainsAny(cell, ".,"))
	switch target.kind {
	case name:
		return true
	case xCoordinate:
		return couldBeCoordinate && least.X-reach <= number && number <= most.X+reach
	case yCoordinate:
		return couldBeCoordinate && least.Y-reach <= number && number <= most.Y+reach
	case position:
		_, _, err := edit.ParsePosition(r.network, cell)
		return err == nil
	case siteField:
		readable := edit.Enter(r.network, target.field, &job.Site{}, cell) == nil
		return readable && (notANumber != nil || target.field == field.SiteVisits)
	}
	return notANumber != nil
}
