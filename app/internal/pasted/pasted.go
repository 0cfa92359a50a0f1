// Package pasted turns rows that were copied from a spreadsheet into new sites. It guesses what each
// column holds, for the user to confirm.
package pasted

import (
	"encoding/csv"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"rounds/app/internal/edit"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/internal/sitelist"
)

// Rows are a copied range, and what is made of it.
type Rows struct {
	// Cells has rows of one length.
	Cells     [][]string
	HasHeader bool
	// Targets lists what a column can hold, and Chosen has an index into it for each column.
	Targets []Target
	Chosen  []int

	network *job.Network
}

// A Target is a part of a site that a column can fill.
type Target struct {
	Label string
	kind  kind
	field *field.Site
	// detail is an index into job.Network.DetailHeaders.
	detail int
}

type kind int

const (
	leftOut kind = iota
	name
	xCoordinate
	yCoordinate
	position
	siteField
	opens
	closes
	detail
	newDetail
)

// Read splits copied text into cells, and guesses at its columns.
func Read(network *job.Network, setup job.Setup, text string) (*Rows, error) {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma = '\t'
	reader.LazyQuotes = true
	reader.FieldsPerRecord = -1
	cells, err := reader.ReadAll()
	cells = slices.DeleteFunc(cells, func(row []string) bool { return strings.TrimSpace(strings.Join(row, "")) == "" })
	if err != nil || len(cells) == 0 {
		return nil, errors.New("Nothing has been copied. Select the sites' rows in your spreadsheet, and copy them.")
	}

	width := len(slices.MaxFunc(cells, func(a, b []string) int { return len(a) - len(b) }))
	for i, row := range cells {
		cells[i] = make([]string, width)
		for j, cell := range row {
			cells[i][j] = names.Clean(cell)
		}
	}
	r := &Rows{Cells: cells, Targets: targets(network, setup), network: network}
	r.guess()
	return r, nil
}

func targets(network *job.Network, setup job.Setup) []Target {
	all := []Target{{Label: "Leave out"}, {Label: "Name", kind: name}}
	switch network.Coordinates {
	case job.Geographic:
		all = append(all, Target{Label: "Latitude", kind: yCoordinate}, Target{Label: "Longitude", kind: xCoordinate},
			Target{Label: "Latitude and longitude", kind: position})
	case job.Planar:
		all = append(all, Target{Label: "X", kind: xCoordinate}, Target{Label: "Y", kind: yCoordinate})
	}
	for i, header := range network.DetailHeaders {
		all = append(all, Target{Label: header, kind: detail, detail: i})
	}
	for _, f := range field.SitesFor(network, setup).Except(field.SiteDepot) {
		all = append(all, Target{Label: f.Heading(network), kind: siteField, field: f})
	}
	return append(all, Target{Label: "Opens", kind: opens}, Target{Label: "Closes", kind: closes},
		Target{Label: "A new detail", kind: newDetail})
}

// Body returns the rows below the header.
func (r *Rows) Body() [][]string {
	if r.HasHeader {
		return r.Cells[1:]
	}
	return r.Cells
}

// Sites are what the rows say.
type Sites struct {
	New []sitelist.NewPlace
	// DetailHeaders are those to add to the network, whose details the new places have already.
	DetailHeaders []string
	// Known names the rows that are passed over, since the network has such a place.
	Known []string
}

// Sites reads the rows as chosen. The error names the first cell that cannot be read.
func (r *Rows) Sites() (Sites, error) {
	var sites Sites
	if err := r.checkChoices(); err != nil {
		return sites, err
	}
	for column, chosen := range r.Chosen {
		if r.Targets[chosen].kind == newDetail {
			sites.DetailHeaders = append(sites.DetailHeaders, r.newHeader(column, len(sites.DetailHeaders)))
		}
	}

	known := map[string]bool{}
	for _, place := range r.network.Places {
		known[names.Key(place.Name)] = true
	}
	for i, row := range r.Body() {
		site, err := r.site(row)
		switch {
		case known[names.Key(site.Place.Name)]:
			sites.Known = append(sites.Known, site.Place.Name)
		case err != nil:
			return sites, fmt.Errorf("Row %d, %w", len(r.Cells)-len(r.Body())+i+1, err)
		default:
			sites.New = append(sites.New, site)
		}
	}
	if len(sites.New) == 0 {
		return sites, errors.New("There is no new site in these rows.")
	}
	return sites, nil
}

func (r *Rows) checkChoices() error {
	for column, chosen := range r.Chosen {
		target := r.Targets[chosen]
		if target.kind != leftOut && target.kind != newDetail && slices.Index(r.Chosen, chosen) < column {
			return fmt.Errorf("Two columns are taken for %s. Leave one out.", target.Label)
		}
	}
	if r.columnOf(name) < 0 {
		return errors.New("Choose the column that holds the names.")
	}
	if (r.columnOf(opens) < 0) != (r.columnOf(closes) < 0) {
		return errors.New("Opens and Closes go together. Choose a column for each, or for neither.")
	}
	return nil
}

func (r *Rows) columnOf(k kind) int {
	return slices.IndexFunc(r.Chosen, func(chosen int) bool { return r.Targets[chosen].kind == k })
}

func (r *Rows) newHeader(column, earlier int) string {
	if header := r.Cells[0][column]; r.HasHeader && header != "" && !slices.Contains(r.network.DetailHeaders, header) {
		return header
	}
	return fmt.Sprint("Detail ", len(r.network.DetailHeaders)+earlier+1)
}

// site reads one row. It gives the name even with an error.
func (r *Rows) site(row []string) (sitelist.NewPlace, error) {
	site := sitelist.NewPlace{Site: job.Site{Visits: 1}}
	site.Place = job.Place{Name: row[r.columnOf(name)], X: math.NaN(), Y: math.NaN()}
	site.Place.Details = make([]string, len(r.network.DetailHeaders))
	if site.Place.Name == "" {
		return site, errors.New("Name: The cell is empty.")
	}
	for column, chosen := range r.Chosen {
		if err := r.enter(&site, r.Targets[chosen], row, row[column]); err != nil {
			return site, fmt.Errorf("%s: %w", r.Targets[chosen].Label, err)
		}
	}
	return site, nil
}

func (r *Rows) enter(site *sitelist.NewPlace, target Target, row []string, text string) (err error) {
	place := &site.Place
	if text == "" && target.kind != newDetail && target.kind != opens {
		return nil
	}
	switch target.kind {
	case xCoordinate:
		place.X, err = edit.ParseCoordinate(text)
	case yCoordinate:
		place.Y, err = edit.ParseCoordinate(text)
	case position:
		place.X, place.Y, err = edit.ParsePosition(r.network, text)
	case siteField:
		err = edit.Enter(r.network, target.field, &site.Site, text)
	case opens:
		if until := row[r.columnOf(closes)]; text != "" || until != "" {
			err = edit.Enter(r.network, field.SiteHours, &site.Site, text+"-"+until)
		}
	case detail:
		place.Details[target.detail] = text
	case newDetail:
		place.Details = append(place.Details, text)
	}
	return err
}
