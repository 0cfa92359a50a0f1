package workspace

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"rounds/app/internal/edit"
	"rounds/internal/english"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/widgets"
)

// A siteColumn is a column of the sites table with how it is read and, perhaps, changed.
type siteColumn struct {
	widgets.Column
	// field is nil for the main columns and the details.
	field *field.Site
	cell  func(place int) widgets.Cell
	set   func(s *job.Setup, place int, text string) error
	check func(s *job.Setup, place int, checked bool)
	// setPlace stands in for set in the columns that belong to the network.
	setPlace func(place *job.Place, text string) error
}

// The positions of some of mainColumns, and their number.
const nameColumn, visitsColumn, extraVisitColumn, mainColumnCount = 1, 2, 3, 4

// The widths of some of mainColumns. The first holds only beside further columns.
const siteNameWidth, visitsWidth, extraVisitWidth = 130, 62, 56

// chooseColumns returns the main columns, with the chosen fields beside the visits so that a block
// can be pasted over both. Of the fields that are in use, only the rules of time, days and fleet come
// unasked.
func (p *sitesPage) chooseColumns() []siteColumn {
	network, setup := p.doc.Network(), p.doc.Setup()
	offered := field.SitesFor(network, setup).Except(field.SiteOff, field.SiteVisits)
	unasked := offered.Except(field.Sites.InFormat(1)...).Except(field.SiteDuration)
	inUse := func(f *field.Site) bool {
		return slices.Contains(unasked, f) && (f.GivenIn(setup.Sites) || slices.Contains(field.SiteOtherLoads, f))
	}

	var further []siteColumn
	for _, f := range p.chooser.choose(offered, inUse) {
		further = append(further, p.fieldColumn(f))
	}
	columns := slices.Insert(p.mainColumns(), extraVisitColumn, further...)
	ofPlace := p.placeColumns()
	columns = slices.Insert(columns, len(columns)-1, ofPlace...)
	if len(further)+len(ofPlace) > 0 {
		columns[nameColumn].Width = siteNameWidth
	}
	return columns
}

func (p *sitesPage) mainColumns() []siteColumn {
	return []siteColumn{
		{
			Column: widgets.Column{Title: "On", Kind: widgets.CheckColumn, Editable: true},
			cell:   func(place int) widgets.Cell { return widgets.Cell{Checked: !p.site(place).Off} },
			check:  func(s *job.Setup, place int, on bool) { edit.SwitchOff(s, place, !on) },
		},
		p.nameColumn(),
		{
			Column: widgets.Column{
				Title: "Visits", Kind: widgets.NumberColumn, Width: visitsWidth, Editable: true, Steps: true,
			},
			cell: p.visitsCell,
			set: func(s *job.Setup, place int, text string) error {
				if strings.TrimSpace(text) == "" {
					return edit.SetVisits(s, place, 0)
				}
				visits, err := edit.ParseCount(text)
				if err != nil {
					return err
				}
				return edit.SetVisits(s, place, visits)
			},
		},
		{
			Column: widgets.Column{Title: "+1 visit", Kind: widgets.NumberColumn, Width: extraVisitWidth},
			cell:   p.extraVisitCell,
		},
	}
}

func (p *sitesPage) fieldColumn(f *field.Site) siteColumn {
	network, setup := p.doc.Network(), p.doc.Setup()
	dated := f.Under(setup.Settings.Calendar())
	column := siteColumn{
		Column: fieldColumn(network, dated, setup.Sites),
		field:  f,
		cell:   func(place int) widgets.Cell { return fieldCell(network, setup.Settings, dated, p.site(place)) },
	}
	if column.Kind == widgets.CheckColumn {
		column.check = func(s *job.Setup, place int, checked bool) { f.Set(&s.Sites[place], checked) }
	} else {
		column.set = func(s *job.Setup, place int, text string) error {
			return edit.Enter(network, f, &s.Sites[place], text)
		}
	}

	switch f {
	case field.SiteDepot: // listed vehicles decide the depots
		column.cell = func(place int) widgets.Cell { return widgets.Cell{Checked: p.roles[place] == depotRole} }
		column.check = edit.SetDepot
	case field.SiteRepeatCost:
		column.cell = p.repeatCell
	}
	return column
}

func (p *sitesPage) visitsCell(place int) widgets.Cell {
	site := p.site(place)
	if role := p.roles[place]; role != "" {
		return widgets.Cell{Text: role, Entry: fmt.Sprint(site.Visits), Value: math.NaN(), Muted: true}
	}
	return widgets.Cell{
		Text: english.Count(site.Visits), Entry: fmt.Sprint(site.Visits), Value: float64(site.Visits),
		Muted: site.Off, Marked: p.compared != nil && p.compared[place].Visits != site.Visits,
	}
}

// extraVisit returns the estimate of what one more visit to a place costs, or NaN. It has no more decimals
// than the plan's average cost of a visit is read with.
func (w *Workspace) extraVisit(place int) float64 {
	result := w.doc.Result()
	if result == nil || result.ExtraVisit == nil {
		return math.NaN()
	}
	var visits int64
	for _, route := range result.Plan.Routes {
		visits += route.Visits
	}
	scale := math.Pow10(phrase.Decimals(result.TotalCost / float64(max(visits, 1))))
	return math.Round(result.ExtraVisit[place]*scale) / scale
}

func (p *sitesPage) extraVisitCell(place int) widgets.Cell {
	cell := widgets.Cell{Value: p.extraVisit(place), Muted: true}
	if !math.IsNaN(cell.Value) {
		cell.Text = phrase.Cost(cell.Value, p.unit())
	}
	return cell
}

// repeatCell shows the repeat cost in force, which is not the site's to change while the rules set one for all.
func (w *Workspace) repeatCell(place int) widgets.Cell {
	cell := amountCell(w.doc.Problem().Places[place].RepeatCost)
	cell.ReadOnly = w.doc.Setup().Settings.RepeatCost != nil
	cell.Muted = cell.ReadOnly || w.site(place).RepeatCost == nil
	return cell
}
