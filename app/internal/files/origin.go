package files

import (
	"path/filepath"
	"slices"

	"rounds/internal/job"
)

// seenFrom returns the book with the ways from a workbook to the files that it came from. A workbook
// that replaces one of them has no origin.
func seenFrom(workbook string, book *job.Book) *job.Book {
	folder, err := filepath.Abs(filepath.Dir(workbook))
	if book.Network.Origin == nil || err != nil {
		return book
	}
	origin := new(*book.Network.Origin)
	origin.Files = slices.Clone(origin.Files)
	for i, file := range origin.Files {
		relative, _ := filepath.Rel(folder, file.Path) // which is empty from another drive
		origin.Files[i].Relative = filepath.ToSlash(relative)
	}
	if slices.ContainsFunc(origin.Files, func(file job.SourceFile) bool { return Same(file.Path, workbook) }) {
		origin = nil
	}

	book = new(*book)
	book.Network = new(*book.Network)
	book.Network.Origin = origin
	return book
}
