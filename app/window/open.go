package window

import (
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"rounds/app/internal/look"
	"rounds/app/internal/picker"
	"rounds/examples"
	"rounds/internal/osm"
	"rounds/io/importer"
)

// listedExtensions includes .xls, so that such a file gets the importer's advice instead of being invisible.
var listedExtensions = append([]string{".xlsx", ".xlsm", ".ods", ".csv", ".tsv", ".txt", ".xls"}, osm.Extensions...)

func (w *window) chooseFiles() { w.pickFiles("Open", w.openAfresh) }

// openAfresh opens files by themselves, and gives up any preview that they would be added to. An extract
// is never meant to be by itself.
func (w *window) openAfresh(paths []string) {
	if !isLoneExtract(paths) {
		w.showHome()
	}
	w.openPaths(paths)
}

func (w *window) pickFiles(title string, onChosen func([]string)) {
	picker.Open{
		Title: title, Folder: w.lastFolder(), Extensions: listedExtensions, OnChosen: onChosen,
		Help: "Tick a workbook, or several files if costs, sites, vehicles and the map are kept apart.",
		Post: w.host.Post,
	}.Show(w.canvas())
}

func (w *window) onDropped(uris []fyne.URI) {
	var paths []string
	for _, uri := range uris {
		paths = append(paths, filepath.FromSlash(uri.Path()))
	}
	if !w.inDialog() {
		w.openPaths(paths)
	}
}

// openPaths is the one way in for files, be they picked, dropped, recent or given as arguments.
func (w *window) openPaths(paths []string) {
	var sources []importer.Source
	for _, path := range paths {
		if absolute, err := filepath.Abs(path); err == nil {
			path = absolute
		}
		source := importer.Source{Name: path}
		if !isExtract(source) { // which lies among the downloads, and not where the user works
			w.setLastFolder(path)
		}
		sources = append(sources, source)
	}
	w.openSources(sources...)
}

// openSources reads sources as new work or, while a preview is shown, in addition to its own.
func (w *window) openSources(sources ...importer.Source) {
	switch {
	case len(sources) == 0:
	case len(sources) == 1 && isExtract(sources[0]) && !w.reading.hasSheets():
		w.openLoneExtract(sources[0].Name)
	case w.reading == nil:
		w.leave(func() { w.read(reading{sources: sources}) })
	default:
		next := *w.reading
		next.sources = slices.Clone(next.sources)
		if slices.ContainsFunc(sources, isExtract) {
			next.sources = slices.DeleteFunc(next.sources, isExtract)
		}
		for _, source := range sources {
			if source.Data != nil || !slices.Contains(next.paths(), source.Name) {
				next.sources = append(next.sources, source)
			}
		}
		w.read(next)
	}
}

func (w *window) paste() {
	if source, ok := w.copiedRange(); ok {
		w.openSources(source)
	}
}

// copiedRange returns what is on the clipboard, or tells the user that there is nothing.
func (w *window) copiedRange() (source importer.Source, ok bool) {
	text := w.app.Clipboard().Content()
	if strings.TrimSpace(text) == "" {
		look.Tell(w.canvas(), "Nothing has been copied",
			"Select the costs or the sites in your spreadsheet, with their headings, and copy them. Then try again.")
		return importer.Source{}, false
	}
	return importer.Pasted(text), true
}

// pasteAgain returns the action that replaces a reading's last pasted range, or nil if it has none.
// Reading again would not show what has been mended in the spreadsheet since.
func (w *window) pasteAgain(r *reading) func() {
	for i, old := range slices.Backward(r.sources) {
		if old.Data != nil && r.example == "" {
			return func() {
				if source, ok := w.copiedRange(); ok {
					next := *r
					next.sources = slices.Replace(slices.Clone(r.sources), i, i+1, source)
					w.read(next)
				}
			}
		}
	}
	return nil
}

func (w *window) openExample(e examples.Example) {
	w.leave(func() { w.read(reading{sources: []importer.Source{{Name: e.File, Data: e.Data()}}, example: e.Title}) })
}

// reviewImport goes back to the preview of the open document's sources.
func (w *window) reviewImport() {
	w.leave(func() {
		again := *w.work.origin
		again.review = true
		w.read(again)
	})
}
