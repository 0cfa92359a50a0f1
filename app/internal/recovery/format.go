package recovery

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"time"

	"rounds/internal/job"
	"rounds/internal/safefile"
	"rounds/io/importer"
)

// A folder holds two workbooks in the saved format, one with the costs and one with the rest, and
// an index that names them. Each workbook has two names and is written under the one that the
// index does not give. A crash at any moment thus leaves an index whose files are whole and belong
// together.
const (
	indexFile = "index.json"
	// indexVersion must rise with any change to the index that an earlier release would misread.
	indexVersion = 1
)

var (
	costsFiles = filePair{"costs-a.xlsx", "costs-b.xlsx"}
	bookFiles  = filePair{"work-a.xlsx", "work-b.xlsx"}
)

type filePair [2]string

func (p filePair) otherThan(name string) string {
	if name == p[0] {
		return p[1]
	}
	return p[0]
}

// An index holds what the saved format has no place for.
type index struct {
	Version int       `json:"version"`
	Title   string    `json:"title"`
	Path    string    `json:"path"`
	Inputs  []string  `json:"inputs"`
	Edited  time.Time `json:"edited"`
	Written time.Time `json:"written"`

	KeepRoutes bool `json:"keep_routes"`
	// HasRoutesToKeep says that the book's last scenario is Work.RoutesToKeep.
	HasRoutesToKeep bool `json:"has_routes_to_keep"`

	CostsFile string `json:"costs_file"`
	BookFile  string `json:"work_file"`
}

// stored splits the work into an index, which has yet to name its files, and a book.
func (w Work) stored() (index, *job.Book) {
	book := *w.Book
	if w.RoutesToKeep != nil {
		routes := *w.RoutesToKeep
		routes.Name = "Routes to keep"
		book.Scenarios = append(slices.Clone(book.Scenarios), routes)
	}
	return index{
		Version:         indexVersion,
		Title:           w.Title,
		Path:            w.Path,
		Inputs:          w.Inputs,
		Edited:          time.Now(),
		Written:         w.Written,
		KeepRoutes:      w.KeepRoutes,
		HasRoutesToKeep: w.RoutesToKeep != nil,
	}, &book
}

// work undoes Work.stored.
func (x index) work(book *job.Book) Work {
	w := Work{Book: book, Title: x.Title, Inputs: x.Inputs, Path: x.Path, Written: x.Written, KeepRoutes: x.KeepRoutes}
	if last := len(book.Scenarios) - 1; x.HasRoutesToKeep && last >= 0 {
		w.RoutesToKeep = new(book.Scenarios[last])
		book.Scenarios = book.Scenarios[:last]
	}
	return w
}

func (x index) write(folder string) error {
	return safefile.Write(filepath.Join(folder, indexFile), func(w io.Writer) error {
		return json.NewEncoder(w).Encode(x)
	})
}

func readIndex(folder string) (index, error) {
	text, err := os.ReadFile(filepath.Join(folder, indexFile))
	if err != nil {
		return index{}, err
	}
	var x index
	err = json.Unmarshal(text, &x)
	switch {
	case x.Version > indexVersion:
		return index{}, errors.New("It was left by a newer Rounds. Open that to get it back.")
	case err != nil || x.Version < 1:
		return index{}, damaged(indexFile)
	}
	return x, nil
}

func damaged(file string) error { return fmt.Errorf("The file %s is damaged.", file) }

// readWork reads the workbooks that the index names.
func (x index) readWork(ctx context.Context, folder string) (Restored, error) {
	sources := importer.Files(filepath.Join(folder, x.BookFile), filepath.Join(folder, x.CostsFile))
	read, err := importer.Read(ctx, sources, importer.Choices{}, nil)
	if err != nil {
		return Restored{}, err
	}
	restored := Restored{Work: x.work(read.Book)}
	for _, note := range read.Notes {
		if note.Where.File == x.BookFile || note.Where.File == x.CostsFile {
			note.Where = importer.Location{} // The user knows nothing of these files.
		}
		if note.Kind == importer.Edited {
			restored.Losses = append(restored.Losses, note.Message)
		} else if note.Kind != importer.Remark {
			restored.Warnings = append(restored.Warnings, note)
		}
	}
	return restored, nil
}
