// Package questions is the page between the preview and the first plan. Package answers decides what it asks
// and proposes.
package questions

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/answers"
	"rounds/app/internal/document"
	"rounds/app/internal/fault"
	"rounds/app/internal/look"
)

const pageWidth, questionWidth, topMargin = 860, 230, 20

// A Page asks the questions that a sheet leaves open.
type Page struct {
	// Content is the view itself, and Accept the button that should have the focus.
	Content fyne.CanvasObject
	Accept  *look.Button

	canvas fyne.Canvas
	host   document.Host
	sheet  *answers.Sheet
	given  answers.Answers

	// fit is that of the given answers, or nil while it is being tried.
	fit       *answers.Fit
	stopTrial context.CancelFunc
	// lastFit is the one that the page showed before, or nil.
	lastFit *answers.Fit
	// accepted says that the user waits for the trial to end.
	accepted bool
	onAccept func(answers.Answers)

	form   *fyne.Container
	fields []*look.Field
	// updates each bring one control up to date.
	updates []func(asked answers.Questions)
}

// New returns the page with some answers filled in. Close it when it is no longer shown.
func New(
	c fyne.Canvas, host document.Host, sheet *answers.Sheet, given answers.Answers,
	onBack, onAccept func(answers.Answers),
) *Page {
	p := &Page{canvas: c, host: host, sheet: sheet, given: given, onAccept: onAccept, stopTrial: func() {}}
	p.Accept = look.NewButton("Plan routes", theme.NavigateNextIcon(), p.accept).Primary()
	back := look.NewButton("Back", theme.NavigateBackIcon(), func() { onBack(p.given) })
	plain := &widget.Check{Text: "Add no rules: just the lowest total, as in the paper", Checked: given.Plain}
	plain.OnChanged = func(plain bool) { p.change(func(a *answers.Answers) { a.Plain = plain }) }

	p.form = container.NewVBox(p.meaningRow(), p.depotRow(), p.hoursRow(), p.vehiclesRow(), p.caveat())
	head := look.Lines(look.Heading("Before planning"), look.Paragraph(p.introduction()))
	buttons := container.NewHBox(plain, layout.NewSpacer(), look.Sized(90, 0, back), look.Sized(140, 0, p.Accept))
	card := look.Card(look.Inset(6, 10, container.New(&steadyLayout{}, p.form)))
	page := look.Sized(pageWidth, 0, container.NewVBox(head, card, look.Inset(4, 0, buttons)))
	p.Content = container.NewVScroll(container.NewVBox(look.Inset(topMargin, 0, container.NewCenter(page))))
	p.change(func(*answers.Answers) {})
	return p
}

// Close ends the work in the background.
func (p *Page) Close() { p.stopTrial() }

// Trying reports whether the page is still working out how the visits fit.
func (p *Page) Trying() bool { return p.fit == nil }

func (p *Page) introduction() string {
	const changeLater = "These answers are proposed, and you can change them later too."
	meaning, stated := p.sheet.Stated()
	if !stated {
		return changeLater
	}
	return map[answers.Meaning]string{
		answers.PerShift: "Going by your sheet, the visits are those of one shift. ",
		answers.PerWeek:  "Going by your sheet, the visits are spread over days. ",
		answers.PerMonth: "Going by your sheet, the visits are spread over several weeks. ",
		answers.Trips:    "There are too many visits to give each a time, so they count as trips. ",
	}[meaning] + changeLater
}

// row puts a question beside its controls, and shows it while it is asked.
func (p *Page) row(question, controls fyne.CanvasObject, isAsked func(answers.Questions) bool) *fyne.Container {
	label := container.NewVBox(look.Sized(questionWidth, 0, question))
	row := look.Inset(3, 0, look.Row(label, controls, nil))
	p.updates = append(p.updates, func(asked answers.Questions) { look.SetVisible(row, isAsked(asked)) })
	return row
}

// change takes an answer, and tries anew how the visits fit.
func (p *Page) change(change func(*answers.Answers)) {
	change(&p.given)
	p.stopTrial()
	p.fit = nil
	p.accepted = false
	p.refresh()

	ctx, stop := context.WithCancel(context.Background())
	p.stopTrial = stop
	given := p.given
	go func() {
		// A fault shows again, with its details, in the real search.
		fit := answers.Fit{Vehicles: max(given.Vehicles, 1)}
		_ = fault.Catch(func() (err error) {
			fit, err = p.sheet.Try(ctx, given, p.host.Solve)
			return err
		})
		p.host.Post(func() {
			if ctx.Err() == nil {
				p.endTrial(fit)
			}
		})
	}()
}

// endTrial goes on to plan if the user is waiting for that, unless the fit is not the one that they saw.
func (p *Page) endTrial(fit answers.Fit) {
	if p.lastFit != nil && fit != p.lastFit.For(p.given) {
		p.accepted = false
	}
	p.fit = &fit
	p.lastFit = &fit
	p.refresh()
	if p.accepted {
		p.accept()
	}
}

func (p *Page) refresh() {
	asked := p.sheet.Asks(p.given)
	for _, update := range p.updates {
		update(asked)
	}
	look.SetEnabled(p.Accept, !p.accepted || p.fit != nil)
	look.Settle(p.form)
	p.Content.Refresh()
}

func (p *Page) accept() {
	p.canvas.Unfocus() // which enters what is being typed
	if i := slices.IndexFunc(p.fields, func(f *look.Field) bool { return f.Complaint.Visible() }); i >= 0 {
		p.canvas.Focus(p.fields[i])
		return
	}
	p.accepted = p.fit == nil
	if p.accepted {
		p.refresh()
		return
	}
	p.onAccept(p.given.With(*p.fit))
}

// steadyLayout never shrinks, so that the controls below stay under the pointer when a question goes.
type steadyLayout struct{ height float32 }

func (l *steadyLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

func (l *steadyLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	if objects[0].Size().Width >= pageWidth/2 { // before that, its captions wrap at every word
		l.height = max(l.height, objects[0].MinSize().Height)
	}
	return fyne.NewSize(0, l.height)
}
