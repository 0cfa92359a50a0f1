package questions

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/answers"
	"rounds/app/internal/edit"
	"rounds/app/internal/look"
	"rounds/internal/english"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/solver"
)

// The labels go by answers.Meaning. The second list is for a sheet in which no site has several visits.
var (
	meaningLabels = []string{
		"Several in one shift, spread over its hours, like patrols",
		"So many a week, on different days",
		"So many a month, over four weeks",
		"Just a number of trips, without times or days",
	}
	singleVisitLabels = []string{
		"All in one shift, with times",
		"In the course of a week",
		"In the course of a month",
		"Just the routes, without times or days",
	}
)

func (p *Page) meaningRow() fyne.CanvasObject {
	question, labels := "What do the visit counts mean?", meaningLabels
	if p.sheet.Demand(p.given).Most <= 1 {
		question, labels = "When is each site's one visit?", singleVisitLabels
	}
	choice := &widget.RadioGroup{Options: labels, Selected: labels[p.given.Meaning], Required: true}
	choice.OnChanged = func(label string) {
		p.change(func(a *answers.Answers) { a.Meaning = answers.Meaning(slices.Index(labels, label)) })
	}
	return p.row(look.Strong(question), choice, func(asked answers.Questions) bool { return asked.Meaning })
}

func (p *Page) depotRow() fyne.CanvasObject {
	const (
		listWidth, mostListed = 360, 100
		noDepot, others       = "Anywhere: there is no depot", "Find a place, or choose several…"
		firstPlace            = 2
	)
	network := p.sheet.Network
	labels := []string{others, noDepot}
	for place := range min(len(network.Places), mostListed) {
		labels = append(labels, network.Label(place))
	}
	setDepots := func(depots []int) { p.change(func(a *answers.Answers) { a.Depots = depots }) }
	list := look.NewChoice(labels, func(option int) {
		switch {
		case option >= firstPlace:
			setDepots([]int{option - firstPlace})
		case labels[option] == noDepot:
			setDepots(nil)
		default:
			p.refresh()
			Depots{Network: network, Chosen: p.given.Depots, OnChosen: setDepots}.Show(p.canvas)
		}
	})

	help := look.Caption("")
	p.updates = append(p.updates, func(answers.Questions) {
		list.Selected = depotNames(network, p.given.Depots, noDepot)
		list.Refresh()
		p.explainDepots(help)
	})
	controls := look.Explained(container.NewHBox(look.Inset(0, 6, look.Sized(listWidth, 0, list))), help)
	return p.row(look.Strong(WhereQuestion), controls, func(asked answers.Questions) bool { return asked.Depots })
}

func (p *Page) explainDepots(help *widget.Label) {
	help.Importance = widget.LowImportance
	switch lost := p.sheet.VisitsLost(p.given); {
	case len(p.given.Depots) == 0:
		help.SetText("Each route is then a loop of visits.")
	case lost > 0:
		help.Importance = widget.WarningImportance
		help.SetText("A depot is not visited, so this leaves out " + english.Counted(lost, "visit") +
			". If yours is not in the list, add a row for it to your sheet.")
	default:
		help.SetText("Routes start and end there, and it takes no visits.")
	}
}

func (p *Page) hoursRow() fyne.CanvasObject {
	settings := func(a *answers.Answers) *job.Settings { return &a.Settings }
	visit := func(a *answers.Answers) *job.Site { return &a.Visit }
	first := len(p.fields)
	entries := container.NewHBox(
		entry(p, "Days", field.PlanDays, settings, func(q answers.Questions) bool { return q.Days }),
		entry(p, "Shift", field.Shift, settings, func(q answers.Questions) bool { return q.Shift }),
		entry(p, "A visit takes", field.SiteDuration, visit, func(q answers.Questions) bool { return q.Duration }),
		entry(p, p.speedLabel(), field.Speed, settings, func(q answers.Questions) bool { return q.Speed }))
	var complaints []fyne.CanvasObject
	for _, f := range p.fields[first:] {
		complaints = append(complaints, f.Complaint)
	}
	question := look.Strong("")
	p.updates = append(p.updates, func(asked answers.Questions) {
		if asked.Days || asked.Shift {
			question.SetText("When do they work?")
		} else {
			question.SetText("How quick are they?")
		}
	})
	return p.row(question, look.Explained(entries, complaints...), func(q answers.Questions) bool {
		return q.Days || q.Shift || q.Duration || q.Speed
	})
}

func (p *Page) speedLabel() string {
	if p.sheet.Network.CostSource == job.StraightLines {
		return "km/h in a straight line"
	}
	return "Speed in km/h"
}

// entry returns a field with a caption under it, for a value of the answers that holder finds.
func entry[T any](
	p *Page, caption string, f *field.Field[T], holder func(*answers.Answers) *T, isAsked func(answers.Questions) bool,
) fyne.CanvasObject {
	const width = 128
	network := p.sheet.Network
	typed := look.NewField(f.Placeholder, func(text string) error {
		next := p.given
		if err := edit.Enter(network, f, holder(&next), text); err != nil {
			return err
		}
		if err := checkDays(next.Settings.Days); err != nil {
			return err
		}
		p.change(func(a *answers.Answers) { *a = next })
		return nil
	})
	p.fields = append(p.fields, typed)

	block := look.Sized(width+12, 0, look.Explained(look.Inset(0, 6, typed), look.Caption(caption)))
	p.updates = append(p.updates, func(asked answers.Questions) {
		typed.SetValue(edit.Entry(network, f, holder(&p.given)))
		look.SetVisible(block, isAsked(asked))
		if !isAsked(asked) {
			typed.Revert()
		}
	})
	return block
}

func checkDays(days job.Workdays) error {
	if days.Weekdays == 0 {
		return errors.New("Type the days of the week, such as Mon-Fri.")
	}
	return nil
}

func (p *Page) vehiclesRow() fyne.CanvasObject {
	const width = 140
	set := func(count int64) error {
		if count < 1 || count > solver.MaxVehicles {
			return fmt.Errorf("Choose from 1 to %s vehicles.", english.Count(solver.MaxVehicles))
		}
		p.change(func(a *answers.Answers) { a.Vehicles = int(count) })
		return nil
	}
	typed := look.NewField("…", func(text string) error {
		if strings.TrimSpace(text) == "" {
			p.change(func(a *answers.Answers) { a.Vehicles = 0 })
			return nil
		}
		count, err := edit.ParseCount(text)
		if err != nil {
			return err
		}
		return set(count)
	})
	p.fields = append(p.fields, typed)
	step := func(icon fyne.Resource, by int) *look.Button {
		return look.NewButton("", icon, func() { _ = set(int64(p.vehicles() + by)) }) // it stops at the ends
	}
	stepper := look.Row(step(theme.ContentRemoveIcon(), -1), typed, step(theme.ContentAddIcon(), +1))
	count := container.NewHBox(look.Inset(0, 6, look.Sized(width, 0, stepper)))

	verdict := look.Caption("")
	p.updates = append(p.updates, func(asked answers.Questions) {
		shown := ""
		if p.vehicles() > 0 {
			shown = strconv.Itoa(p.vehicles())
		}
		typed.SetValue(shown)
		look.SetVisible(count, asked.Vehicles)
		p.explainFleet(verdict, asked)
	})
	controls := look.Explained(count, verdict, typed.Complaint)
	return p.row(look.Strong(field.VehicleCount.Question), controls, func(answers.Questions) bool { return true })
}

// vehicles returns the number that was given or else proposed, or 0 while there is neither.
func (p *Page) vehicles() int {
	if p.fit != nil {
		return p.fit.Vehicles
	}
	return p.given.Vehicles
}

func (p *Page) explainFleet(verdict *widget.Label, asked answers.Questions) {
	text := ""
	if !asked.Vehicles {
		text = "Those that your sheet lists. "
	} else if p.sheet.CountsPerDepot(p.given) {
		text = "At each depot. "
	}
	verdict.Importance = widget.LowImportance
	switch {
	case p.given.Plain:
		text += "One of them may get nearly all the work."
	case !p.sheet.IsTried(p.given):
		text += "If there are several, the longest route is kept short."
	case p.sheet.LacksStart(p.given):
		text += "Rounds cannot propose a number, because the depot was not found on the map. You can place it next."
	case p.fit == nil:
		text += "Trying how the visits fit…"
	case p.fit.Missed == 0:
		text += "That is enough for every visit."
	default:
		verdict.Importance = widget.WarningImportance
		text += "A quick try left out " + english.Counted(p.fit.Missed, "visit") + ". "
		if asked.Vehicles && p.given.Vehicles == 0 {
			text += "More vehicles did not help, but longer hours may. "
		}
		text += "The plan will list any that do not fit."
	}
	verdict.SetText(text)
}
