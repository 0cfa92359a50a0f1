package restore

import (
	"slices"
	"strings"

	"rounds/io/importer/internal/report"
	"rounds/io/internal/saved"
)

// RestoreWarnings gives again the warnings about the sheets that the work was first read from.
func (w *Work) RestoreWarnings() {
	s, ok := w.sheet(saved.WarningsSheet,
		saved.WarningHeader, saved.RemedyHeader, saved.FileHeader, saved.SheetHeader, saved.CellHeader)
	if !ok {
		return
	}
	given := w.log.Notes()
	for _, row := range s.Body {
		text := func(header string) string { return strings.Clone(s.Text(row, s.column[header])) }
		note := report.Note{
			Kind:    report.Warning,
			Message: text(saved.WarningHeader),
			Remedy:  text(saved.RemedyHeader),
			Where: report.Location{
				File:  text(saved.FileHeader),
				Sheet: text(saved.SheetHeader),
				Cell:  text(saved.CellHeader),
			},
		}
		if note.Message != "" && !slices.Contains(given, note) {
			w.log.Add(note)
		}
	}
}
