package workspace

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/edit"
	"rounds/app/internal/look"
	"rounds/internal/field"
	"rounds/internal/job"
)

// entryWidth lines up the entries, and fits a shift.
const entryWidth = 120

// A rulesPage asks the planning questions, each with a line of help. Those of the clock and the
// calendar are folded away, since many jobs have neither.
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
		Leading(field.Objective, field.BackToBack, field.Sharing, field.Use, field.Missed).
		Except(field.VehicleCount, field.Seed)

	p := &rulesPage{Workspace: w}
	times := p.fold("Shifts and times", "Set a shift, a longest day or time between visits.",
		settings.InGroup(field.TimeGroup, field.FleetGroup).Leading(field.Shift, field.MaxDuration, field.Apart))
	days := p.fold("Days", "Plan a week or a month instead of one day.", settings.InGroup(field.DaysGroup))
	p.first = times.Title
	form := container.NewVBox(slices.Concat(
		[]fyne.CanvasObject{times.View, widget.NewSeparator(), days.View, widget.NewSeparator()},
		p.controls(settings.InGroup(field.RuleGroup)),
		[]fyne.CanvasObject{widget.NewSeparator(), look.Strong("Limits for each route")},
		p.controls(settings.InGroup(field.LimitGroup)),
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
	look.Settle(p.content.Content)
}

// fold holds settings that need a depot, and asks for one. The hint is its summary while none is set.
func (p *rulesPage) fold(title, hint string, settings field.List[job.Settings]) *look.Fold {
	choose := look.Inset(0, 5, look.NewButton(chooseDepot, nil, p.ChooseDepots))
	needsDepot := look.Row(nil, look.Caption("These rules need a depot."), container.NewCenter(choose))
	body := container.NewVBox(append([]fyne.CanvasObject{needsDepot}, p.controls(settings)...)...)

	fold := look.NewFold(title, body)
	fold.OnToggled = func() {
		p.content.Refresh()
		look.Settle(p.content.Content)
		look.Reveal(p.content, fold.View)
	}
	p.updates = append(p.updates, func(s *job.Settings) {
		look.SetVisible(needsDepot, !p.doc.Setup().HasDepot())
		var statements []string
		for _, setting := range settings {
			if setting.Get(s) != nil {
				statements = append(statements, setting.Statement(p.doc.Network(), s))
			}
		}
		fold.SetSummary(cmp.Or(strings.Join(statements, " · "), hint))
	})
	return fold
}

func (p *rulesPage) controls(settings field.List[job.Settings]) (controls []fyne.CanvasObject) {
	for _, setting := range settings {
		var control fyne.CanvasObject
		switch setting.Value.Kind {
		case field.Choice:
			control = p.dropDown(setting)
		case field.YesNo:
			control = p.checkBox(setting)
		default:
			control = p.textField(setting)
		}
		controls = append(controls, control)
		p.updates = append(p.updates, func(s *job.Settings) {
			isSet := !setting.Same(s, &job.Settings{})
			look.SetVisible(control, isSet || matters(setting, p.doc.Network(), s))
		})
	}
	return controls
}

// matters reports whether a setting could make a difference, given the others.
func matters(setting *field.Setting, network *job.Network, s *job.Settings) bool {
	switch setting {
	case field.Speed:
		return network.TimeSource() == job.DistancesAtSpeed
	case field.Weeks:
		return s.Days.Weekdays != 0
	case field.DaysApart, field.StartDate:
		return s.Days != job.Workdays{}
	}
	return true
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
	row := look.Row(nil, label, look.Inset(0, 5, look.Sized(entryWidth, 0, entry)))
	block := look.Explained(row, entry.Complaint, helpOf(setting))
	entry.OnFocus = func() { look.Reveal(p.content, block) }
	return block
}

func helpOf(setting *field.Setting) *widget.Label {
	caption := look.Caption("")
	look.SetOrHide(caption, setting.Help)
	return caption
}
