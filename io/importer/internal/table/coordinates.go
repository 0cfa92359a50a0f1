package table

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/value"
)

// GuessCoordinates looks for coordinates by their numbers, under headers in any language or none.
// It does so only where no table has costs or coordinates, so that nothing could be planned without.
func (s *Set) GuessCoordinates(log *report.Log) {
	if slices.ContainsFunc(s.Tables, func(t *Table) bool {
		return t.Role == role.Matrix || t.Role == role.LegList || t.Role == role.Sites && t.HasCoordinates()
	}) {
		return
	}
	for _, t := range s.Tables {
		if t.Saved() || t.Hidden || t.Role != role.Sites && !t.Unrecognised() || len(t.Columns) > layout.MostColumns {
			continue
		}
		sites := t.trial()
		sites.Assume(role.Sites)
		if sites.guessCoordinates(log) || t.ListsAddresses() { // and so are known to lack them
			*t = *sites
		}
	}
}

func (t *Table) guessCoordinates(log *report.Log) bool {
	const remedy = "If that is wrong, give the columns the headers Latitude and Longitude."
	free := t.ColumnsOf(role.Detail).Where(func(column int) bool { return !t.Corrected(column) })
	if column := free.Find(t.holdsPositions); column != none {
		t.Roles[column] = role.Position
		message := fmt.Sprintf("Going by its numbers, the %s is read as latitude and longitude.", t.ColumnName(column))
		log.Warn(t.AtTop(column), message, remedy)
		return true
	}

	latitude, longitude, ok := t.likeliestDegrees(free)
	if !ok {
		return false
	}
	t.Roles[latitude] = role.Latitude
	t.Roles[longitude] = role.Longitude
	log.Add(report.Note{
		Kind:  report.Warning,
		Where: t.AtTop(latitude),
		Message: fmt.Sprintf("Going by their numbers, the %s is read as latitude and the %s as longitude.",
			t.ColumnName(latitude), t.ColumnName(longitude)),
		Remedy: remedy,
		Offer: &report.Offer{
			Label: "Swap them", Table: t.ID, Role: role.Sites,
			Columns: map[int]role.Column{latitude: role.Longitude, longitude: role.Latitude},
		},
	})
	return true
}

func (t *Table) holdsPositions(column int) bool {
	return t.mostRows(func(row int) bool { return t.IsPosition(row, column) })
}

// likeliestDegrees returns the two neighbouring columns that look most like degrees. The latitude
// comes first, as is usual, unless its numbers forbid that.
func (t *Table) likeliestDegrees(columns layout.Lines) (latitude, longitude int, found bool) {
	mostDecimals := 0
	for i := 1; i < len(columns); i++ {
		first, second := t.spanOf(columns[i-1]), t.spanOf(columns[i])
		if first.farthest() > 90 {
			first, second = second, first
		}
		decimals := min(first.decimals, second.decimals)
		if columns[i] == columns[i-1]+1 && decimals > mostDecimals && areDegrees(first, second) {
			latitude = first.column
			longitude = second.column
			mostDecimals = decimals
		}
	}
	return latitude, longitude, mostDecimals > 0
}

// A span describes the numbers of a column.
type span struct {
	column      int
	least, most float64
	// decimals is the most that any of them has, and 0 if the column has words too.
	decimals int
}

func (s span) farthest() float64 { return max(-s.least, s.most) }

func (t *Table) spanOf(column int) span {
	s := span{column: column, least: math.Inf(1), most: math.Inf(-1)}
	for _, row := range t.Body.First(layout.Sampled) {
		v := value.Degrees(t.Cell(row, column))
		if v.Class == value.Words || v.Unit != value.NoUnit {
			return span{column: column}
		}
		if v.Class == value.Number {
			_, fraction, _ := strings.Cut(fmt.Sprintf("%.10g", v.Number), ".")
			s.least = min(s.least, v.Number)
			s.most = max(s.most, v.Number)
			s.decimals = max(s.decimals, len(fraction))
		}
	}
	return s
}

// areDegrees tells coordinates from weights and prices: they have more decimals than those, or are
// those of a region.
func areDegrees(latitudes, longitudes span) bool {
	const country = 30 // degrees across
	precise := min(latitudes.decimals, longitudes.decimals) >= 4 && fitWithin(latitudes, longitudes, country)
	return precise || areOfARegion(latitudes, longitudes)
}

// areOfARegion reports whether numbers would be degrees that lie close together, far from 0.
func areOfARegion(latitudes, longitudes span) bool {
	const region = 2 // degrees across
	return min(latitudes.decimals, longitudes.decimals) >= 2 && fitWithin(latitudes, longitudes, region) &&
		max(latitudes.farthest(), longitudes.farthest()) > 5*region
}

func fitWithin(latitudes, longitudes span, across float64) bool {
	return latitudes.farthest() <= 90 && longitudes.farthest() <= 180 &&
		max(latitudes.most-latitudes.least, longitudes.most-longitudes.least) <= across
}

// HasDegreesAsXY reports whether the table's X and Y look like longitude and latitude.
func (t *Table) HasDegreesAsXY() bool {
	x, y := t.Column(role.X), t.Column(role.Y)
	return x != none && y != none && len(t.Body) > 1 && !t.Saved() && areOfARegion(t.spanOf(y), t.spanOf(x))
}
