package workspace

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/edit"
	"rounds/app/internal/look"
	"rounds/app/internal/preview"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/internal/osm"
	"rounds/internal/phrase"
	"rounds/solver"
	"rounds/widgets"
)

// A costsPage is the matrix, in which a cost can be corrected or a road closed.
type costsPage struct {
	*Workspace
	content fyne.CanvasObject

	table    *widgets.Table
	from, to *look.Entry
	bothWays *widget.Check
	restore  *look.Button
	shown    *solver.Problem
	decimals int

	help              *widget.Label
	chooseMap, factor *look.Button
}

func newCostsPage(w *Workspace) *costsPage {
	p := &costsPage{
		Workspace: w,
		table:     widgets.NewTable(),
		from:      look.NewEntry("From (row)"),
		to:        look.NewEntry("To (column)"),
		bothWays:  &widget.Check{Text: "Change both directions", Checked: true},
		help:      look.Caption(""),
		chooseMap: look.NewButton(preview.ChooseMap, nil, w.actions.ChooseExtract),
		factor:    look.NewButton("Slower or faster…", nil, w.AskForDrivingFactor),
	}
	p.table.OnEdited = p.onEdited
	for _, entry := range []*look.Entry{p.from, p.to} {
		entry.OnChanged = func(string) { p.find() }
		entry.OnSubmitted = func(string) { w.canvas.Focus(p.table) }
	}
	p.restore = look.NewButton("Restore all", nil, func() { w.edit(func(s *job.Setup) { s.CostEdits = nil }) })
	tools := look.Row(nil, container.NewGridWithColumns(2, p.from, p.to), container.NewHBox(p.bothWays, p.restore))
	roads := container.NewCenter(container.NewHBox(p.chooseMap, p.factor))
	p.content = look.Column(container.NewVBox(look.Row(nil, p.help, roads), tools), p.table, nil)
	return p
}

func (p *costsPage) describe() string {
	network := p.doc.Network()
	help := phrase.Heading("Costs from each row to each column", p.unit())
	if network.CostSource == job.ByRoad {
		help += ", by the quickest roads"
	}
	help += ". Type over a cost to correct it, or type x to close the road. The diagonal is the cost of a repeat, " +
		"and ≈ marks the costs of a site for which some or all are estimated."
	if network.Times != nil {
		help += " The driving times stay as their own table gives them."
	}
	if network.CostSource == job.ByRoad && network.Extract != nil && !network.Extract.Invented() {
		help += " Roads " + osm.Credit + "."
	}
	return help
}

func (p *costsPage) refresh() {
	network := p.doc.Network()
	look.SetText(p.help, p.describe())
	look.SetVisible(p.chooseMap, network.Coordinates == job.Geographic && network.Roads() == nil)
	look.SetVisible(p.factor, network.CostSource == job.ByRoad)
	if p.shown == p.doc.Problem() {
		return
	}
	p.shown = p.doc.Problem()
	p.decimals = decimalsOf(p.shown.Costs)
	columns := make([]widgets.Column, len(p.shown.Places))
	for place := range columns {
		title := p.placeLabel(place)
		columns[place] = widgets.Column{Title: title, Kind: widgets.NumberColumn, Width: 96, Editable: true}
	}
	p.table.SetData(widgets.TableData{Columns: columns, Rows: len(columns), Cell: p.cell, RowHeader: p.placeLabel})
	look.SetEnabled(p.restore, len(p.doc.Setup().CostEdits) > 0)
}

// decimalsOf goes by the first rows, which is quick for any size.
func decimalsOf(costs [][]float64) int {
	const rows = 10
	sample := slices.Concat(costs[:min(len(costs), rows)]...)
	return phrase.DecimalsFor(slices.DeleteFunc(sample, func(cost float64) bool { return cost == solver.NoRoad() }))
}

func (p *costsPage) cell(from, to int) widgets.Cell {
	if from == to {
		return p.repeatCell(from)
	}
	cost := p.doc.Problem().Costs[from][to]
	cell := amountCell(cost)
	if cost != solver.NoRoad() && phrase.Decimals(cost) <= p.decimals {
		cell.Text = phrase.Fixed(cost, p.decimals) // so that a column's decimal points line up
	}
	_, cell.Marked = p.doc.Setup().CostEdits[solver.Leg{From: from, To: to}]
	cell.Muted = cost == solver.NoRoad() && !cell.Marked
	places := p.doc.Network().Places
	if (places[from].Estimated|places[to].Estimated)&job.CostTable != 0 && !cell.Marked && !cell.Muted {
		cell.Text = "≈ " + cell.Text
		cell.Muted = true
	}
	return cell
}

// showRow brings up the costs from a place.
func (p *costsPage) showRow(place int) {
	p.Show(CostsTab)
	p.table.SelectCell(place, 0)
}

// find puts the cursor on the road between the places that best fit what has been typed.
func (p *costsPage) find() {
	best := func(text string) int {
		if place, err := edit.FindPlace(p.doc.Network(), text); err == nil {
			return place
		}
		if matches := edit.MatchPlaces(p.doc.Network(), text); len(matches) > 0 {
			return matches[0]
		}
		return 0
	}
	p.table.SelectCell(best(p.from.Text), best(p.to.Text))
}

func (p *costsPage) onEdited(edits []widgets.Edit) error {
	// A pasted block that holds both directions means each as it is given.
	given := map[solver.Leg]bool{}
	for _, e := range edits {
		given[solver.Leg{From: e.Row, To: e.Column}] = true
	}
	return p.doc.Edit(func(s *job.Setup) error {
		for _, e := range edits {
			back := solver.Leg{From: e.Column, To: e.Row}
			if err := p.set(s, e, p.bothWays.Checked && !given[back]); err != nil {
				return fmt.Errorf("%s to %s: %w", p.placeLabel(e.Row), p.placeLabel(e.Column), err)
			}
		}
		return nil
	})
}

func (p *costsPage) set(s *job.Setup, e widgets.Edit, bothWays bool) error {
	if e.Row == e.Column {
		return edit.Enter(p.doc.Network(), field.SiteRepeatCost, &s.Sites[e.Row], e.Text)
	}
	cost, err := edit.ParseCost(e.Text)
	if err != nil {
		return err
	}
	edit.SetCost(s, p.doc.Network(), solver.Leg{From: e.Row, To: e.Column}, cost)
	if bothWays {
		edit.SetCost(s, p.doc.Network(), solver.Leg{From: e.Column, To: e.Row}, cost)
	}
	return nil
}
