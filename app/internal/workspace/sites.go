package workspace

import (
	"fmt"
	"math"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/edit"
	"rounds/app/internal/look"
	"rounds/internal/english"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/widgets"
)

// A siteColumn is a column of the sites table with how it is read and, perhaps, changed.
type siteColumn struct {
	widgets.Column
	cell  func(place int) widgets.Cell
	set   func(s *job.Setup, place int, text string) error
	check func(s *job.Setup, place int, checked bool)
}

// A sitesPage is the table of sites, with its search.
type sitesPage struct {
	*Workspace
	content fyne.CanvasObject

	table   *widgets.Table
	search  *look.Entry
	all     *widget.Check
	columns []siteColumn
	isDepot []bool
	// compared holds the sites of the baseline or else of before the last edit, or is nil.
	compared []job.Site
}

func newSitesPage(w *Workspace) *sitesPage {
	p := &sitesPage{Workspace: w, table: widgets.NewTable(), search: look.NewEntry("Find a site")}
	clearSearch := look.NewButton("", theme.CancelIcon(), func() { p.search.SetText("") }).Quiet()
	clearSearch.Hide()
	p.search.OnChanged = func(text string) {
		p.table.SetFilter(text)
		// Sites that the search hides must not be edited unseen.
		if shown := p.table.SelectedRows(); len(shown) < len(w.selection.places) {
			w.selectSites(shown, p.table)
		}
		look.SetVisible(clearSearch, text != "")
		look.Settle(p.content)
	}
	p.search.OnDown = p.goToFirstMatch
	p.search.OnSubmitted = func(string) { p.goToFirstMatch() }

	p.table.OnEdited = p.onEdited
	p.table.OnChecked = p.onChecked
	p.table.OnStepped = func(places []int, _, delta int) error { return w.adjustVisits(places, edit.Add(int64(delta))) }
	p.table.OnSelected = func(places []int) { w.selectSites(places, p.table) }
	p.columns = p.mainColumns()
	p.all = widget.NewCheck("All columns", func(all bool) {
		p.columns = p.mainColumns()
		if all {
			p.columns[nameColumn].Width = 130
			p.columns = append(p.columns, p.furtherColumns()...)
		}
		w.Refresh()
	})
	p.content = look.Column(look.Inset(2, 0, look.Row(nil, look.Row(nil, p.search, clearSearch), p.all)), p.table, nil)
	return p
}

// The positions of two of mainColumns.
const nameColumn, visitsColumn = 1, 2

func (p *sitesPage) mainColumns() []siteColumn {
	return []siteColumn{
		{
			Column: widgets.Column{Title: "On", Kind: widgets.CheckColumn, Editable: true},
			cell:   func(place int) widgets.Cell { return widgets.Cell{Checked: !p.site(place).Off} },
			check:  func(s *job.Setup, place int, on bool) { edit.SwitchOff(s, place, !on) },
		},
		{
			Column: widgets.Column{Title: "Site"},
			cell: func(place int) widgets.Cell {
				return widgets.Cell{Text: p.placeLabel(place), Muted: p.site(place).Off}
			},
		},
		{
			Column: widgets.Column{Title: "Visits", Kind: widgets.NumberColumn, Editable: true, Steps: true},
			cell:   p.visitsCell,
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
		{Column: widgets.Column{Title: "One more", Kind: widgets.NumberColumn, Width: 82}, cell: p.extraVisitCell},
	}
}

// furtherColumns returns a column for each field that mainColumns lacks, and for each detail.
func (p *sitesPage) furtherColumns() (columns []siteColumn) {
	for _, f := range field.Sites.Except(field.SiteOff, field.SiteVisits) {
		column := p.fieldColumn(f)
		switch f {
		case field.SiteDepot: // listed vehicles decide the depots
			column.cell = func(place int) widgets.Cell { return widgets.Cell{Checked: p.isDepot[place]} }
			column.check = edit.SetDepot
		case field.SiteRepeatCost:
			column.cell = p.repeatCell
		}
		columns = append(columns, column)
	}
	for i := range p.doc.Network().DetailHeaders {
		columns = append(columns, p.detailColumn(i))
	}
	return columns
}

func (p *sitesPage) fieldColumn(f *field.Site) siteColumn {
	column := siteColumn{
		Column: fieldColumn(p.doc.Network(), f),
		cell:   func(place int) widgets.Cell { return fieldCell(p.doc.Network(), f, &p.doc.Setup().Sites[place]) },
	}
	if column.Kind == widgets.CheckColumn {
		column.check = func(s *job.Setup, place int, checked bool) { f.Set(&s.Sites[place], checked) }
	} else {
		column.set = func(s *job.Setup, place int, text string) error {
			return edit.Enter(p.doc.Network(), f, &s.Sites[place], text)
		}
	}
	return column
}

func (p *sitesPage) detailColumn(index int) siteColumn {
	return siteColumn{
		Column: widgets.Column{Title: p.doc.Network().DetailHeaders[index], Width: 170},
		cell: func(place int) widgets.Cell {
			if details := p.doc.Network().Places[place].Details; index < len(details) {
				return widgets.Cell{Text: details[index]}
			}
			return widgets.Cell{}
		},
	}
}

func (w *Workspace) site(place int) job.Site { return w.doc.Setup().Sites[place] }

func (p *sitesPage) visitsCell(place int) widgets.Cell {
	site := p.site(place)
	if p.isDepot[place] {
		return widgets.Cell{Text: "depot", Entry: fmt.Sprint(site.Visits), Value: math.NaN(), Muted: true}
	}
	return widgets.Cell{
		Text: english.Count(site.Visits), Entry: fmt.Sprint(site.Visits), Value: float64(site.Visits),
		Muted: site.Off, Marked: p.compared != nil && p.compared[place].Visits != site.Visits,
	}
}

// extraVisit returns the estimate of what one more visit to a place costs, or NaN.
func (w *Workspace) extraVisit(place int) float64 {
	if result := w.doc.Result(); result != nil && result.ExtraVisit != nil {
		return result.ExtraVisit[place]
	}
	return math.NaN()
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

func (p *sitesPage) refresh() {
	p.isDepot = make([]bool, len(p.doc.Network().Places))
	for _, depot := range edit.Depots(p.doc.Setup()) {
		p.isDepot[depot] = true
	}
	compared, _ := p.reference()
	p.compared = compared.Setup.Sites
	columns := p.columns
	data := widgets.TableData{
		Rows: len(p.isDepot),
		Cell: func(place, column int) widgets.Cell { return columns[column].cell(place) },
	}
	for _, column := range columns {
		data.Columns = append(data.Columns, column.Column)
	}
	p.table.SetData(data)
}

func (p *sitesPage) goToFirstMatch() {
	if shown := p.table.ShownRows(); len(shown) > 0 {
		p.table.SelectCell(shown[0], visitsColumn)
		p.selectSites(shown[:1], p.table)
		p.canvas.Focus(p.table)
	}
}

func (p *sitesPage) onEdited(edits []widgets.Edit) error {
	return p.doc.Edit(func(s *job.Setup) error {
		for _, e := range edits {
			if set := p.columns[e.Column].set; set != nil {
				if err := set(s, e.Row, e.Text); err != nil {
					return fmt.Errorf("%s: %w", p.placeLabel(e.Row), err)
				}
			}
		}
		return nil
	})
}

func (p *sitesPage) onChecked(places []int, column int, checked bool) error {
	p.edit(func(s *job.Setup) {
		for _, place := range places {
			p.columns[column].check(s, place, checked)
		}
	})
	return nil
}

func (w *Workspace) adjustVisits(places []int, adjust edit.Adjustment) error {
	return w.doc.Edit(func(s *job.Setup) error { return edit.AdjustVisits(s, places, adjust) })
}
