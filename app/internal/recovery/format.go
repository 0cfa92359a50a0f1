package recovery

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"time"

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

	CostsFile string `json:"costs_file"`
	BookFile  string `json:"work_file"`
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
	restored := Restored{Work: Work{Book: read.Book, Title: x.Title, Inputs: x.Inputs, Path: x.Path}}
	for _, note := range read.Notes {
		if note.Kind == importer.Edited {
			restored.Losses = append(restored.Losses, note.Message)
		}
	}
	return restored, nil
}
