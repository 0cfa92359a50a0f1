package preview

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/look"
	"rounds/io/importer"
)

const automatic = "Work it out"

// options returns the choices that concern all sources.
func (p Preview) options() fyne.CanvasObject {
	form := container.New(layout.NewFormLayout())
	add := func(label string, control fyne.CanvasObject) {
		form.Objects = append(form.Objects, widget.NewLabel(label), control)
	}
	if options := p.Result.CostOptions; len(options) > 1 && p.Result.Costs != "" {
		add("Costs to use", look.NewChoice(options, func(i int) {
			p.OnCorrected(p.Choices.Answer(importer.WhichCosts, options[i]))
		}).SetIndex(slices.Index(options, p.Result.Costs)))
	}
	if p.Err == nil {
		add("Costs are in", p.unit())
	}
	marks := []string{"", ".", ","}
	add("Decimal mark", look.NewChoice([]string{automatic, "Point: 1.5", "Comma: 1,5"}, func(i int) {
		p.OnCorrected(p.Choices.Answer(importer.WhichDecimal, marks[i]))
	}).SetIndex(slices.Index(marks, p.Choices.Decimal)))
	guessed := slices.ContainsFunc(p.Result.Notes, func(n importer.Note) bool {
		return n.Kind == importer.GuessedEncoding
	})
	if guessed || p.Choices.Encoding != "" {
		names := append([]string{""}, importer.Encodings()...)
		add("Encoding", look.NewChoice(append([]string{automatic}, names[1:]...), func(i int) {
			p.correct(func(c *importer.Choices) { c.Encoding = names[i] })
		}).SetIndex(slices.Index(names, p.Choices.Encoding)))
	}
	if p.Choices.FillRoads {
		onChanged := func(fill bool) { p.correct(func(c *importer.Choices) { c.FillRoads = fill }) }
		add("Missing roads", &widget.Check{Text: "Filled by the shortest way", Checked: true, OnChanged: onChanged})
	}
	return look.Card(look.Inset(4, 4, form))
}

// unit lets the user name the costs' unit only where the sources do not. Another name for a unit
// that is known would turn kilometres into minutes without changing a number.
func (p Preview) unit() fyne.CanvasObject {
	if known := p.Result.Book.Network.Unit; known != "" {
		help := "As your sheet says. For another unit, change the costs and their heading there."
		if p.Result.Costs == "" {
			help = "Straight lines between the coordinates. To plan by time or money, add a table of such costs."
		}
		return look.Lines(look.Strong(known), look.Caption(help))
	}

	entry := look.NewEntry("km, min, € … shown after each cost")
	if p.Unit != nil {
		entry.Text = *p.Unit
	}
	entry.OnChanged = func(text string) { p.OnUnit(strings.TrimSpace(text)) }
	entry.OnSubmitted = func(string) { p.OnAccept() }
	help := "This only names the unit. No number is converted."
	if p.Result.Costs == "" {
		entry.PlaceHolder = "km, mi, m … shown after each cost"
		help = "Straight lines, in the unit of X and Y. " + help
	}
	return look.Explained(entry, look.Caption(help))
}
