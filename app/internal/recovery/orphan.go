package recovery

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"

	"rounds/app/internal/fault"
	"rounds/io/importer"
)

// An Orphan is unsaved work that a crash has left behind.
type Orphan struct {
	Folder string
	// Err says why the work cannot be read. Title and Edited are known only without it.
	Err    error
	Title  string
	Edited time.Time
}

// Orphans lists the work under root that no running program has open, the newest first.
func Orphans(root string) ([]Orphan, error) {
	entries, err := os.ReadDir(root)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	var orphans []Orphan
	for _, entry := range entries {
		if !entry.IsDir() {
			continue
		}
		// The work comes before the lock: a folder without any may be just about to be locked by its maker.
		orphan := describe(filepath.Join(root, entry.Name()))
		if !errors.Is(orphan.Err, fs.ErrNotExist) && !inUse(orphan.Folder) {
			orphans = append(orphans, orphan)
		}
	}
	slices.SortFunc(orphans, func(a, b Orphan) int { return b.Edited.Compare(a.Edited) })
	return orphans, err
}

func describe(folder string) Orphan {
	x, err := readIndex(folder)
	if !errors.Is(err, fs.ErrNotExist) {
		return Orphan{Folder: folder, Err: err, Title: x.Title, Edited: x.Edited}
	}
	state, err := readGobState(folder)
	return Orphan{Folder: folder, Err: err, Title: state.Title, Edited: state.Edited}
}

// inUse reports whether a running program holds the folder, or has just removed it.
func inUse(folder string) bool {
	var probe Journal
	err := probe.claim(folder)
	if err == nil {
		err = probe.lock.Unlock()
	}
	return errors.Is(err, errInUse) || errors.Is(err, fs.ErrNotExist)
}

// Restored is work that has been read back.
type Restored struct {
	Work
	// Losses has a sentence for each thing that did not come back, such as a plan that fails its check.
	Losses []string
	// Warnings are about the data, as when it was first read.
	Warnings []importer.Note
}

// Restore reads the work, and returns the journal that goes on guarding it in the same folder.
func (o Orphan) Restore(ctx context.Context, onError func(error)) (Restored, *Journal, error) {
	j := NewJournal(filepath.Dir(o.Folder), onError)
	if err := j.claim(o.Folder); err != nil {
		return Restored{}, nil, err
	}
	var restored Restored
	err := fault.Catch(func() (err error) {
		restored, err = j.read(ctx)
		return err
	})
	if err != nil {
		return Restored{}, nil, errors.Join(err, j.lock.Unlock())
	}
	return restored, j, nil
}

// Discard deletes the work, unless another window has restored it meanwhile.
func (o Orphan) Discard() error {
	var j Journal
	if err := j.claim(o.Folder); err != nil {
		return err
	}
	return j.remove()
}
