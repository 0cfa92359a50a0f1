package window

import (
	"slices"

	"rounds/app/internal/answers"
	"rounds/app/internal/questions"
	"rounds/io/importer"
)

// hasQuestions reports whether a reading leaves anything to ask before it is planned.
func hasQuestions(r *reading, result *importer.Result) bool {
	if result.Book == nil || result.IsSavedWork() || r.example != "" {
		return false
	}
	sheet := answers.Of(result)
	return sheet.Asks(sheet.Propose()) != answers.Questions{}
}

// ask leads from a reading to its first plan, by way of the questions that it leaves open.
func (w *window) ask(r *reading, o outcome) {
	if o.result.IsSavedWork() || r.example != "" {
		w.accept(r, o)
		return
	}

	sheet := answers.Of(o.result)
	plan := func(given answers.Answers) { w.guard("Opening", func() { w.planAsAnswered(r, o, sheet, given) }) }
	if !hasQuestions(r, o.result) {
		plan(sheet.Propose())
		return
	}
	given := sheet.Propose()
	if r.asked != nil {
		given = sheet.ProposeAfter(r.asked, r.given)
	}
	back := func(given answers.Answers) {
		r.asked = sheet
		r.given = given
		w.showPreview(r, o, nil)
	}
	page := questions.New(w.canvas(), w.host, sheet, given, back, plan)
	w.reading = r
	w.show(page.Content, page.Accept)
	w.asking = page
}

// planAsAnswered reads the sources again if the answers may settle a warning about them.
func (w *window) planAsAnswered(r *reading, o outcome, sheet *answers.Sheet, given answers.Answers) {
	plan := func(o outcome) {
		for _, scenario := range o.result.Book.All() {
			scenario.Setup = sheet.Apply(scenario.Setup, given)
		}
		w.accept(r, o)
	}

	answered := *r
	answered.choices = sheet.Choices(r.choices, given)
	same := answered.choices.Depot == r.choices.Depot && answered.choices.Calendar == r.choices.Calendar
	isWarning := func(note importer.Note) bool { return note.Kind == importer.Warning }
	if same || answered.choices.Calendar.Period == 0 && !slices.ContainsFunc(o.result.Notes, isWarning) {
		plan(o)
		return
	}
	w.readThen(answered, func(again outcome) bool {
		samePlaces := sheet.HasPlacesOf(again.result.Book.Network)
		if samePlaces { // and the files were not changed in the meantime
			plan(again)
		}
		return samePlaces
	})
}
