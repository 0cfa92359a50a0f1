package window

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"rounds/app/internal/document"
	"rounds/app/internal/fault"
	"rounds/app/internal/look"
	"rounds/app/internal/recovery"
	"rounds/internal/routemap"
	"rounds/io/importer"
)

// A journalMark tells whether the journal is behind. It leaves out the plans that stream in
// during a search, so that each edit is written when it is made and when its planning moves on.
type journalMark struct {
	revision   document.Revision
	activity   document.Activity
	unsaved    bool
	keepRoutes bool
}

// record keeps the journal in step with the document.
func (open *work) record() {
	mark := journalMark{
		revision:   open.doc.Revision(),
		activity:   open.doc.Activity(),
		unsaved:    open.doc.Unsaved(),
		keepRoutes: open.doc.KeepRoutes(),
	}
	if mark == open.recorded {
		return
	}
	open.recorded = mark
	if !mark.unsaved {
		open.journal.Clear()
		return
	}
	open.journal.Record(recovery.Work{
		Book:         open.doc.Book(),
		Title:        open.title,
		Inputs:       open.inputs,
		Path:         open.path,
		Written:      open.written,
		KeepRoutes:   open.doc.KeepRoutes(),
		RoutesToKeep: open.doc.RoutesToKeep(),
	})
}

func (w *window) onJournalError(err error) {
	w.host.Post(func() {
		switch f, panicked := errors.AsType[*fault.Error](err); {
		case w.work == nil:
		case panicked:
			w.postFault("Your edits would not survive a crash, so save your work often.", f)
		default:
			w.work.space.Post(look.Notice{
				Severity: look.Warning,
				Text: "Your edits would not survive a crash, because " + w.unsavedRoot + " cannot be written. " +
					"Save your work often.",
			})
		}
	})
}

// orphanNotices offers all work that crashes have left behind.
func (w *window) orphanNotices() (notices []look.Notice) {
	orphans, err := recovery.Orphans(w.unsavedRoot)
	for _, orphan := range orphans {
		notices = append(notices, w.orphanNotice(orphan))
	}
	if err != nil {
		text := "Rounds cannot look for unsaved work from before a crash: " + err.Error() + "."
		notices = append(notices, look.Notice{Severity: look.Warning, Text: text})
	}
	return notices
}

func (w *window) orphanNotice(orphan recovery.Orphan) look.Notice {
	discard := look.Remedy{Label: "Discard it", Apply: func() { w.discard(orphan) }}
	if orphan.Err != nil {
		return look.Notice{
			Severity: look.Warning,
			Text: fmt.Sprintf("Rounds did not close properly, and the unsaved work in %s cannot be read. %v",
				orphan.Folder, orphan.Err),
			Remedies: []look.Remedy{discard},
		}
	}
	restore := look.Remedy{Label: "Get it back", Apply: func() { w.leave(func() { w.restore(orphan) }) }}
	return look.Notice{
		Severity: look.Warning,
		Text: fmt.Sprintf("Rounds did not close properly. Your unsaved work on %s from %s is still here.",
			orphan.Title, orphan.Edited.Format(timeLayout)),
		Remedies: []look.Remedy{restore, discard},
	}
}

func (w *window) restore(orphan recovery.Orphan) {
	var restored recovery.Restored
	var journal *recovery.Journal
	var layout *routemap.Layout
	w.runTask(task{
		title: "Getting back " + orphan.Title,
		run: func(ctx context.Context, _ func(importer.Progress)) (err error) {
			restored, journal, err = orphan.Restore(ctx, w.onJournalError)
			if err == nil {
				layout = routemap.NewLayout(restored.Book.Network)
			}
			return err
		},
		done: func(err error) {
			if err != nil {
				message := err.Error() + "\n\nIt is still in " + orphan.Folder + "."
				look.Tell(w.canvas(), "The work cannot be restored", message)
				return
			}
			started := w.start(restored.Work, layout, restored.Warnings, journal)
			started.doc.MarkSaved(document.Revision{})
			started.space.Say("Your unsaved work is back. Save it to keep it.")
			if len(restored.Losses) > 0 {
				text := "Not everything came back. " + strings.Join(restored.Losses, " ")
				started.space.Post(look.Notice{Severity: look.Warning, Text: text})
			}
		},
	})
}

func (w *window) discard(orphan recovery.Orphan) {
	question := "Discard the unsaved work?"
	if orphan.Err == nil {
		question = "Discard the unsaved work on " + orphan.Title + "?"
	}
	look.Confirm(w.canvas(), question, "It cannot be got back afterwards.", "Discard", func() {
		if err := orphan.Discard(); err != nil {
			look.Tell(w.canvas(), "The work was not discarded", err.Error())
		}
		if w.work != nil {
			w.work.space.Withdraw(w.orphanNotice(orphan))
		}
		w.showHome()
	})
}
