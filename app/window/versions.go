package window

import (
	"context"
	"fmt"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"rounds/app/internal/backup"
	"rounds/app/internal/look"
	"rounds/io/importer"
)

// showVersions lists the copies of the files that Rounds has replaced.
func (w *window) showVersions() {
	nearby := backup.StoreIn(w.lastFolder())
	var versions []backup.Version
	w.runTask(task{
		title: "Looking for previous versions",
		run: func(ctx context.Context, _ func(importer.Progress)) error {
			versions = backup.Versions(w.store, nearby)
			return ctx.Err()
		},
		done: func(error) { w.listVersions(versions) },
	})
}

func (w *window) listVersions(versions []backup.Version) {
	d := look.NewDialog()
	list := container.NewVBox()
	for _, version := range versions {
		list.Add(versionRow(version, d.Button("Get it back", func() { w.getBack(version) })))
	}
	if len(list.Objects) == 0 {
		list.Add(look.Paragraph("No file has been replaced yet."))
	}

	const width, rowHeight, mostHeight = 640, 58, 300
	help := look.Paragraph(fmt.Sprintf("Rounds keeps a copy of each file that it replaces, up to %d of one file. "+
		"“Get it back” puts that copy beside the file, under a name of its own.", backup.MostPerFile))
	scroll := look.Sized(1, float32(min(rowHeight*len(list.Objects), mostHeight)), container.NewVScroll(list))
	body := look.Column(help, scroll, look.Caption("The copies are in "+string(w.store)))
	d.Show(w.canvas(), "Previous versions", width, body, d.Button("Close", nil).Primary())
}

func versionRow(version backup.Version, button *look.Button) fyne.CanvasObject {
	detail := "As it was until " + version.Replaced.Format(timeLayout)
	if version.Foreign {
		detail += ", with edits from another program"
	}
	lines := look.Lines(
		look.OneLine(look.Strong(filepath.Base(version.Origin))),
		look.OneLine(look.Caption(detail+" · "+filepath.Dir(version.Origin))))
	return look.Row(nil, lines, container.NewCenter(look.Inset(0, 10, button)))
}

func (w *window) getBack(version backup.Version) {
	var path string
	w.runTask(task{
		title: "Getting back " + filepath.Base(version.Origin),
		run: func(context.Context, func(importer.Progress)) (err error) {
			path, err = version.GetBack()
			return err
		},
		done: func(err error) {
			if err != nil {
				look.Tell(w.canvas(), "It was not got back", err.Error()+"\n\nThe copy is "+version.Path+".")
				return
			}
			w.setLastFolder(path)
			d := look.NewDialog()
			d.Show(w.canvas(), "The previous version is back", look.DialogWidth,
				look.Paragraph("It is called “"+filepath.Base(path)+"”, and is in "+filepath.Dir(path)+"."),
				d.Button("Close", nil),
				d.Button("Open it", func() { w.launch(path) }).Primary())
		},
	})
}
