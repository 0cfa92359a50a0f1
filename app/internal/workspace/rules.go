package workspace

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/edit"
	"rounds/app/internal/look"
	"rounds/internal/field"
	"rounds/internal/job"
)

// A rulesPage asks the planning questions, each with a line of help.
type rulesPage struct {
	*Workspace
	content *container.Scroll
	first   fyne.Focusable
	// updates each bring one control up to date.
	updates []func(*job.Settings)
}

func newRulesPage(w *Workspace) *rulesPage {
	// The start card asks for the number of vehicles, and only the command line has a use for the seed.
	settings := field.Settings.
		Leading(field.Objective, field.BackToBack, field.Sharing).
		Except(field.VehicleCount, field.Seed)

	p := &rulesPage{Workspace: w}
	form := container.NewVBox(slices.Concat(
		p.controls(settings.InGroup(field.RuleGroup, field.FleetGroup)),
		[]fyne.CanvasObject{widget.NewSeparator(), look.Strong("Limits for each route")},
		p.controls(settings.InGroup(field.LimitGroup)),
		[]fyne.CanvasObject{widget.NewSeparator(), look.Strong("Time")},
		p.controls(settings.InGroup(field.TimeGroup)),
		[]fyne.CanvasObject{widget.NewSeparator(), look.Strong("Days")},
		p.controls(settings.InGroup(field.DaysGroup)),
		[]fyne.CanvasObject{widget.NewSeparator()},
		p.controls(settings.InGroup(field.SearchGroup)),
	)...)
	p.content = container.NewVScroll(look.Inset(2, 2, form))
	return p
}

func (p *rulesPage) refresh() {
	settings := p.doc.Setup().Settings
	for _, update := range p.updates {
		update(&settings)
	}
}

func (p *rulesPage) controls(settings field.List[job.Settings]) (controls []fyne.CanvasObject) {
	for _, setting := range settings {
		switch setting.Value.Kind {
		case field.Choice:
			controls = append(controls, p.dropDown(setting))
		case field.YesNo:
			controls = append(controls, p.checkBox(setting))
		default:
			controls = append(controls, p.textField(setting))
		}
	}
	return controls
}

func (p *rulesPage) dropDown(setting *field.Setting) fyne.CanvasObject {
	options := setting.Value.Options
	var labels []string
	for _, option := range options {
		labels = append(labels, option.Label)
	}
	list := look.NewChoice(labels, func(i int) {
		p.edit(func(s *job.Setup) { setting.Set(&s.Settings, options[i].Word) })
	})
	if p.first == nil {
		p.first = list
	}

	help := look.Caption("")
	p.updates = append(p.updates, func(s *job.Settings) {
		chosen := setting.Chosen(s)
		list.SetIndex(slices.Index(options, chosen))
		look.SetText(help, chosen.Help)
	})

	question := look.Strong(cmp.Or(setting.Question, setting.Title()))
	block := look.Explained(look.Explained(question, look.Inset(1, 5, list)), help)
	list.OnFocus = func() { look.Reveal(p.content, block) }
	return block
}

func (p *rulesPage) checkBox(setting *field.Setting) fyne.CanvasObject {
	check := widget.NewCheck(setting.Title(), func(checked bool) {
		p.edit(func(s *job.Setup) { setting.Set(&s.Settings, checked) })
	})
	p.updates = append(p.updates, func(s *job.Settings) { look.SetChecked(check, setting.Get(s) != nil) })
	return look.Explained(check, helpOf(setting))
}

func (p *rulesPage) textField(setting *field.Setting) fyne.CanvasObject {
	entry := look.NewField(setting.Placeholder, func(text string) error { return p.enterSetting(setting, text) })
	p.updates = append(p.updates, func(s *job.Settings) { entry.SetValue(edit.Entry(p.doc.Network(), setting, s)) })

	label := widget.NewLabel(setting.Heading(p.doc.Network()))
	row := look.Row(nil, label, look.Inset(0, 5, look.Sized(120, 0, entry)))
	block := look.Explained(row, entry.Complaint, helpOf(setting))
	entry.OnFocus = func() { look.Reveal(p.content, block) }
	return block
}

func helpOf(setting *field.Setting) *widget.Label {
	caption := look.Caption("")
	look.SetOrHide(caption, setting.Help)
	return caption
}

func (w *Workspace) enterSetting(setting *field.Setting, text string) error {
	return w.doc.Edit(func(s *job.Setup) error { return edit.Enter(w.doc.Network(), setting, &s.Settings, text) })
}
