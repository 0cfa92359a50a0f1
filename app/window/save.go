package window

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"time"

	"rounds/app/internal/files"
	"rounds/app/internal/launch"
	"rounds/app/internal/look"
	"rounds/app/internal/picker"
	"rounds/app/internal/workspace"
	"rounds/io/export"
	"rounds/io/importer"
)

var (
	workbookFormat = picker.Format{Label: "Excel workbook", Extension: ".xlsx"}
	csvFormat      = picker.Format{Label: "One table", Extension: ".csv"}
	pictureFormat  = picker.Format{Label: "Picture of the map", Extension: ".png"}
)

// save writes the document to its file, and then calls then unless that is nil.
func (w *window) save(then func()) {
	path := w.work.path
	if path == "" {
		w.saveAs(then)
		return
	}

	// Even asking for a file's time can take minutes on a network drive.
	var onDisk time.Time
	w.runTask(task{
		title: "Writing " + filepath.Base(path),
		run: func(ctx context.Context, _ func(importer.Progress)) error {
			onDisk = modified(path)
			return ctx.Err()
		},
		done: func(error) {
			if onDisk.IsZero() || onDisk.Equal(w.work.written) {
				w.saveTo(path, then)
			} else {
				w.askToReplace(path, then)
			}
		},
	})
}

func (w *window) askToReplace(path string, then func()) {
	d := look.NewDialog()
	d.Show(w.canvas(), "Replace "+filepath.Base(path)+"?", look.DialogWidth,
		look.Paragraph("The file may have been changed by another program since it was opened here. "+
			"Replacing it loses those changes."),
		d.Button("Cancel", nil),
		d.Button("Replace", func() { w.saveTo(path, then) }),
		d.Button("Save as…", func() { w.saveAs(then) }).Primary())
}

func (w *window) saveAs(then func()) {
	name := w.work.title
	if w.work.path == "" && len(w.work.inputs) > 0 {
		name += " plan"
	}
	inputs := w.work.inputs
	ownPath := w.work.path
	picker.Save{
		Title: "Save the sites, rules, scenarios and plan", Verb: "Save", Folder: w.lastFolder(), Name: name,
		Post:    w.host.Post,
		Formats: []picker.Format{workbookFormat},
		Check: func(path string) (string, error) {
			isInput := slices.ContainsFunc(inputs, func(input string) bool { return files.Same(path, input) })
			if isInput && !files.Same(path, ownPath) {
				return "It is the file that your data came from. " +
					"Its own layout, its formulas and any other sheets would be lost.", nil
			}
			return "", nil
		},
		OnChosen: func(path string) { w.saveTo(path, then) },
	}.Show(w.canvas())
}

func (w *window) saveTo(path string, then func()) {
	open := w.work
	book := open.doc.Book()
	revision := open.doc.Revision()
	var written time.Time
	w.write(writing{
		path: path, elsewhere: func() { w.saveAs(then) },
		write: func(ctx context.Context) error {
			err := files.Save(ctx, files.Target{Path: path}, book)
			written = modified(path)
			return err
		},
		done: func() {
			open.path = path
			open.title = files.Title([]string{path})
			open.written = written
			w.addRecent([]string{path})
			open.doc.MarkSaved(revision)
			open.space.Say("Saved as "+filepath.Base(path)+".", nil)
			if then != nil {
				then()
			}
		},
	})
}

// target guards the open document's files, which no export may replace.
func (w *window) target(path string) files.Target {
	target := files.Target{Path: path}
	if w.work != nil {
		target.Inputs = slices.Clone(w.work.inputs)
		if w.work.path != "" {
			target.Inputs = append(target.Inputs, w.work.path)
		}
	}
	return target
}

func (w *window) checker(kind files.Kind) func(path string) (string, error) {
	inputs := w.target("").Inputs
	return func(path string) (string, error) { return "", files.Target{Path: path, Inputs: inputs}.Check(kind) }
}

// export asks where to write the routes, and suggests a format.
func (w *window) export(suggested picker.Format) {
	formats := []picker.Format{workbookFormat, csvFormat, pictureFormat}
	others := slices.DeleteFunc(formats, func(f picker.Format) bool { return f == suggested })
	picker.Save{
		Title: "Export the routes", Verb: "Export", Folder: w.lastFolder(), Name: w.work.title + " routes",
		Post:    w.host.Post,
		Formats: append([]picker.Format{suggested}, others...), Check: w.checker(files.Plan),
		OnChosen: func(path string) {
			// Taken now and not when the dialog opened, since the search may have gone on.
			book := w.work.doc.Book()
			plan := export.Plan{
				Network:  book.Network,
				Scenario: book.Current,
				Title:    w.work.title,
				Warnings: w.work.space.Warnings(),
				Layout:   w.work.layout,
			}
			target := w.target(path)
			w.write(writing{
				path: path, elsewhere: func() { w.export(suggested) }, done: func() { w.sayExported(path) },
				write: func(ctx context.Context) error {
					if plan.Scenario.Result == nil {
						return errors.New("There is no plan for the current choices.")
					}
					return files.Export(ctx, target, plan)
				},
			})
		},
	}.Show(w.canvas())
}

func (w *window) exportComparison() {
	picker.Save{
		Title: "Export the comparison", Verb: "Export", Folder: w.lastFolder(), Name: w.work.title + " comparison",
		Post:    w.host.Post,
		Formats: []picker.Format{workbookFormat, csvFormat}, Check: w.checker(files.Comparison),
		OnChosen: func(path string) {
			book := w.work.doc.Book()
			target := w.target(path)
			w.write(writing{
				path: path, elsewhere: w.exportComparison, done: func() { w.sayExported(path) },
				write: func(ctx context.Context) error {
					return files.ExportComparison(ctx, target, workspace.Comparison(book))
				},
			})
		},
	}.Show(w.canvas())
}

func (w *window) sayExported(path string) {
	link := &look.Remedy{Label: "Open it", Apply: func() { w.launch(path) }}
	w.work.space.Say("Exported to "+filepath.Base(path)+".", link)
}

func (w *window) saveTemplate() {
	picker.Save{
		Title: "Save a template to fill in", Verb: "Save", Folder: w.lastFolder(), Name: "Rounds template",
		Post:    w.host.Post,
		Formats: []picker.Format{workbookFormat}, Check: w.checker(files.Book),
		OnChosen: func(path string) {
			target := w.target(path)
			w.write(writing{
				path: path, elsewhere: w.saveTemplate,
				write: func(ctx context.Context) error { return files.Template(ctx, target) },
				done:  func() { w.offerTemplate(path) },
			})
		},
	}.Show(w.canvas())
}

func (w *window) offerTemplate(path string) {
	d := look.NewDialog()
	d.Show(w.canvas(), filepath.Base(path)+" is ready", look.DialogWidth,
		look.Paragraph("Put your own sites and costs in the place of its examples, save it, and open it here."),
		d.Button("Close", nil),
		d.Button("Open in my spreadsheet program", func() { w.launch(path) }).Primary())
}

// launch opens a file in the program that the system has for it.
func (w *window) launch(path string) {
	go func() {
		if err := launch.Open(w.app, path); err != nil {
			w.host.Post(func() { look.Tell(w.canvas(), "No program could open the file", "It is at "+path+".") })
		}
	}()
}

// A writing is one file on its way to the disk.
type writing struct {
	path  string
	write func(context.Context) error
	// done follows a success, and elsewhere asks for another place after a failure.
	done, elsewhere func()
}

func (w *window) write(file writing) {
	w.runTask(task{
		title: "Writing " + filepath.Base(file.path),
		run:   func(ctx context.Context, _ func(importer.Progress)) error { return file.write(ctx) },
		done: func(err error) {
			if err == nil {
				w.setLastFolder(file.path)
				file.done()
				return
			}
			d := look.NewDialog()
			d.Show(w.canvas(), filepath.Base(file.path)+" was not written", look.DialogWidth,
				look.Paragraph(err.Error()),
				d.Button("Cancel", nil),
				d.Button("Choose another place…", file.elsewhere),
				d.Button("Try again", func() { w.write(file) }).Primary())
		},
	})
}
