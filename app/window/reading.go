package window

import (
	"context"
	"os"
	"slices"
	"time"

	"rounds/app/internal/answers"
	"rounds/app/internal/document"
	"rounds/app/internal/files"
	"rounds/app/internal/preview"
	"rounds/app/internal/recovery"
	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/osm"
	"rounds/internal/routemap"
	"rounds/internal/sitelist"
	"rounds/io/importer"
)

// A reading is one import: its sources, and what the user has said about them.
type reading struct {
	sources []importer.Source
	choices importer.Choices
	// unit is what is typed in the preview. It becomes one of the choices at the next reading.
	unit string
	// example is the title of the example that is being read, or empty.
	example string
	// review shows the preview even for a workbook that Rounds wrote.
	review bool
	// noSpareExtract says that the user wants no roads from the extract that was used last.
	noSpareExtract bool
	// asked is the sheet whose questions the user has gone back from, or nil, and given the answers then.
	asked *answers.Sheet
	given answers.Answers
}

// paths returns the sources that are files.
func (r *reading) paths() (paths []string) {
	for _, source := range r.sources {
		if source.Data == nil {
			paths = append(paths, source.Name)
		}
	}
	return paths
}

// hasSheets reports whether a reading, which may be nil, has any source but an extract.
func (r *reading) hasSheets() bool {
	return r != nil && slices.ContainsFunc(r.sources, func(s importer.Source) bool { return !isExtract(s) })
}

// An outcome is what came of a reading.
type outcome struct {
	result *importer.Result
	layout *routemap.Layout
	// written is the time of the first source from just before it was read.
	written time.Time
}

// read goes straight to planning only for an example or a workbook that Rounds wrote.
func (w *window) read(r reading) {
	w.readThen(r, func(o outcome) bool {
		ready := !r.review && (o.result.Saved || r.example != "")
		if ready {
			w.accept(&r, o)
		}
		return ready
	})
}

// readThen reads the sources, and shows the preview unless proceed goes on with the outcome.
func (w *window) readThen(r reading, proceed func(outcome) bool) {
	r.choices.Unit = r.unit
	r.choices.SpareExtract = ""
	if !r.noSpareExtract {
		r.choices.SpareExtract = w.lastExtract()
	}
	var o outcome
	w.runTask(task{
		title: "Opening",
		run: func(ctx context.Context, progress func(importer.Progress)) (err error) {
			o.written = modified(r.sources[0].Name)
			o.result, err = importer.Read(ctx, r.sources, r.choices, progress)
			if err != nil {
				return err
			}
			findExtract(ctx, o.result, r.choices.SpareExtract, progress)
			progress(importer.Progress{Stage: "Laying out the map", Done: 1})
			o.layout = routemap.NewLayout(o.result.Book.Network)
			return ctx.Err()
		},
		done: func(err error) {
			if err != nil || !proceed(o) {
				r.review = true
				w.showPreview(&r, o, err)
			}
		},
	})
}

func modified(path string) time.Time {
	if info, err := os.Stat(path); err == nil {
		return info.ModTime()
	}
	return time.Time{}
}

func (w *window) showPreview(r *reading, o outcome, err error) {
	w.reading = r
	w.show(preview.Preview{
		Result: o.result, Err: err, Choices: r.choices, Unit: r.unit, Asks: hasQuestions(r, o.result),
		OnCorrected: func(choices importer.Choices) {
			next := *r
			next.choices = choices
			w.read(next)
		},
		OnUnit:           func(unit string) { r.unit = unit },
		OnAddFile:        func() { w.pickFiles("Add a file", w.openPaths) },
		OnPaste:          w.paste,
		OnPasteAgain:     w.pasteAgain(r),
		OnChooseExtract:  w.chooseExtract,
		OnWithoutExtract: func() { w.withoutExtract(*r) },
		OnCancel:         w.showHome,
		OnAccept:         func() { w.acceptPreview(r, o) },
	}.Build())
}

// acceptPreview reads again if a unit was typed, since that decides what may be added to the costs.
// The preview comes back only if there is then something new to see.
func (w *window) acceptPreview(r *reading, o outcome) {
	switch {
	case r.unit != r.choices.Unit:
		next := *r
		next.choices.Unit = r.unit
		w.readThen(next, func(again outcome) bool {
			nothingNew := len(again.result.Notes) == len(o.result.Notes)
			if nothingNew {
				w.ask(&next, again)
			}
			return nothingNew
		})
	case o.result.Book != nil:
		w.guard("Opening", func() { w.ask(r, o) })
	}
}

func (w *window) accept(r *reading, o outcome) {
	opened := recovery.Work{Book: o.result.Book, Title: r.example, Inputs: r.paths(), Written: o.written}
	sheets := slices.DeleteFunc(r.paths(), osm.IsExtract)
	opened.KeepRoutes = o.result.Saved && r.example == "" && o.result.Book.Current.Previous() != nil
	switch {
	case len(sheets) > 0:
		opened.Title = files.Title(sheets)
	case r.example == "":
		opened.Title = "Pasted range"
	}
	if o.result.Saved && len(opened.Inputs) == 1 && (files.Target{Path: opened.Inputs[0]}).Check(files.Book) == nil {
		opened.Path = opened.Inputs[0]
	}
	if len(opened.Inputs) == len(r.sources) {
		w.addRecent(opened.Inputs)
	}

	started := w.start(opened, o.layout, o.result.Notes, recovery.NewJournal(w.unsavedRoot, w.onJournalError))
	started.origin = r
	if r.example == "" && len(opened.Inputs) < len(r.sources) {
		// A pasted range is in no file.
		started.doc.MarkSaved(document.Revision{})
	}
	// The warnings that were saved with the work have been seen before, too.
	if r.review || len(opened.Book.Warnings) > 0 {
		started.space.DismissNotes()
	}
	w.refreshFrame()
	for _, notice := range w.orphanNotices() {
		started.space.Post(notice)
	}
	w.rememberExtract(opened.Book.Network.Extract)
	if !o.result.Saved {
		started.space.AskForMissingPositions()
	}
}

func (w *window) fillRoads() {
	doc, space := w.work.doc, w.work.space
	network := doc.Network()
	var filled *job.Network
	var count int
	w.runTask(task{
		title: "Filling missing roads",
		run: func(ctx context.Context, progress func(importer.Progress)) (err error) {
			filled, count, err = importer.FillRoads(ctx, network, progress)
			return err
		},
		done: func(error) {
			if count == 0 {
				space.Say("There is no missing road that a way through other places could fill.")
				return
			}
			_ = doc.EditList("Fill missing roads", func(book *job.Book) (*job.Book, error) {
				return sitelist.Carry(book, filled, sitelist.Without(len(filled.Places))), nil
			})
			space.Say("Filled " + english.Counted(count, "missing road") + " by the shortest way through other places.")
		},
	})
}
