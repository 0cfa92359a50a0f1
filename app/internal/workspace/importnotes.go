package workspace

import (
	"math"
	"slices"
	"strings"

	"rounds/app/internal/edit"
	"rounds/app/internal/look"
	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/io/importer"
)

// More differences than editedLines in one notice would crowd out the map.
const editedLines = 4

// DismissNotes moves the importer's notes out of the way, as the user has just seen them. An offer
// that was passed over stays, since the plan makes little sense without it.
func (w *Workspace) DismissNotes() {
	w.notices.previewed = true
	for _, note := range w.notices.notes {
		w.notices.dismissed[note.String()] = !offersSetup(note)
	}
	w.notices.refresh()
}

// A reading is the importer's notes, with the network that they speak of.
type reading struct {
	notes   []importer.Note
	network *job.Network
}

// ExpectNotes has the notes on a fresh reading of the user's files shown while the document holds that
// reading. The user has seen them.
func (w *Workspace) ExpectNotes(fresh *job.Network, notes []importer.Note) {
	w.notices.readings[fresh.Origin] = reading{notes, fresh}
	for _, note := range notes {
		w.notices.dismissed[note.String()] = true
	}
	w.notices.previewed = true
}

func (b *noticeBoard) followReading() {
	if r, known := b.readings[b.doc.Network().Origin]; known && r.network != b.notesFor {
		b.notes = r.notes
		b.notesFor = r.network
		b.countedFor = nil
	}
}

// currentNotes returns those of the importer's notes that no edit has settled.
func (b *noticeBoard) currentNotes() []importer.Note {
	return slices.DeleteFunc(slices.Clone(b.notes), func(note importer.Note) bool {
		roadsFilled := note.Kind == importer.MissingRoads && b.roadsWereFilled()
		depotChosen := note.Kind == importer.LikelyDepot &&
			(len(edit.Depots(b.doc.Setup())) > 0 || b.offeredDepot(note) < 0)
		daysChosen := note.Kind == importer.LikelyCalendar && b.doc.Setup().Settings.Days != job.Workdays{}
		return roadsFilled || depotChosen || daysChosen
	})
}

// roadsWereFilled reports whether fewer roads are missing than when the notes were made.
func (b *noticeBoard) roadsWereFilled() bool {
	if network := b.doc.Network(); network != b.countedFor {
		b.countedFor = network
		b.roadsFilled = missingRoads(network) < missingRoads(b.notesFor)
	}
	return b.roadsFilled
}

func missingRoads(network *job.Network) (count int) {
	for _, row := range network.Costs {
		for _, cost := range row {
			if math.IsInf(cost, 1) {
				count++
			}
		}
	}
	return count
}

// offeredDepot returns the place that a note offers, or -1 if that has been renamed or deleted.
func (b *noticeBoard) offeredDepot(note importer.Note) int {
	return slices.IndexFunc(b.doc.Network().Places, func(p job.Place) bool { return p.Name == note.Offer.Change.Depot })
}

func offersSetup(note importer.Note) bool {
	return note.Kind == importer.LikelyDepot || note.Kind == importer.LikelyCalendar
}

// offerRemedies returns the button for a note that offers a depot or days, and none for any other.
func (b *noticeBoard) offerRemedies(note importer.Note) []look.Remedy {
	var accept func(*job.Setup)
	switch note.Kind {
	case importer.LikelyDepot:
		accept = func(s *job.Setup) { edit.SetDepot(s, b.offeredDepot(note), true) }
	case importer.LikelyCalendar:
		accept = func(s *job.Setup) { edit.SetWeekdays(s, note.Offer.Change.Calendar) }
	default:
		return nil
	}
	return []look.Remedy{{Label: note.Offer.Label, Apply: func() {
		// Reading again is better than an edit: it also settles the other notes that the offer bears on.
		if !b.actions.ReadWith(note.Offer) {
			b.edit(accept)
		}
	}}}
}

// reminder keeps the first of the importer's warnings in view once they have been left behind
// in the preview. A plan that rests on a typo must not look as sound as any other.
func (b *noticeBoard) reminder() (notice look.Notice, some bool) {
	warnings := slices.DeleteFunc(b.currentNotes(), func(note importer.Note) bool {
		return note.Kind != importer.Warning
	})
	if len(warnings) == 0 || !b.previewed || b.doc.Err() != nil {
		return look.Notice{}, false
	}
	first := warnings[0]
	label := "Details"
	if len(warnings) > 1 {
		label = "All " + english.Counted(len(warnings), "warning")
	}
	return look.Notice{
		Severity: look.Warning, Text: "About your data: " + first.Message,
		Remedies: []look.Remedy{{Label: label, Apply: b.ShowNotes}},
	}, true
}

// editedNotice sums up how a saved workbook was changed in a spreadsheet program. It leaves out the
// notes' advice to plan again, which the window does by itself.
func (b *noticeBoard) editedNotice() (notice look.Notice, edited bool) {
	var lines []string
	for _, note := range b.notes {
		if note.Kind == importer.Edited {
			lines = append(lines, note.Message)
		}
	}
	if rest := len(lines) - editedLines; rest > 0 {
		lines = append(lines[:editedLines], "The notes, at the bottom right, list "+english.Count(rest)+" more.")
	}
	text := "The workbook was changed after it was saved.\n" + strings.Join(lines, "\n")
	return look.Notice{Severity: look.Warning, Text: text}, len(lines) > 0
}
