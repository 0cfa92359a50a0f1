// Package recovery keeps unsaved work on disk, so that it outlives a crash.
//
// Each open document has a folder of its own, with a lock that the system releases when the
// process ends, however it ends. A folder that holds work and is not locked was therefore left
// by a crash, and never belongs to another running copy of the program.
package recovery

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"time"

	"github.com/gofrs/flock"

	"rounds/app/internal/fault"
	"rounds/internal/job"
	"rounds/internal/safefile"
	"rounds/io/workbook"
)

const lockFile = "lock"

// Work is an open document and where it came from.
type Work struct {
	Book  *job.Book
	Title string
	// Inputs are the files that it was read from, and Path is where Save writes, if that is known.
	Inputs []string
	Path   string
	// Written is the time that the file at Path had when it was last read or saved.
	Written time.Time

	KeepRoutes bool
	// RoutesToKeep, if not nil, is the plan that the repair of the current scenario starts from.
	RoutesToKeep *job.Scenario
}

// A Journal writes one document's unsaved work in the background. The costs, which are nearly all
// of the bytes, are written once; an edit rewrites only the choices and plans.
type Journal struct {
	root    string
	onError func(error)

	mu      sync.Mutex
	pending func(context.Context) error
	// cancel ends the task that is running. It is nil while there is no writing goroutine.
	cancel context.CancelFunc
	idle   sync.WaitGroup

	// These belong to the writing goroutine while there is one.
	folder string
	lock   *flock.Flock
	// written is the index on disk, and network is what its file of costs holds.
	written index
	network *job.Network
}

// NewJournal returns a journal that keeps its folder under root. It touches the disk only once
// there is something to record. onError is called on another goroutine.
func NewJournal(root string, onError func(error)) *Journal {
	return &Journal{root: root, onError: onError}
}

// Record returns at once, and soon has the work on disk. Of several in quick succession only the
// last may be written. The work must not change afterwards.
func (j *Journal) Record(work Work) {
	j.mu.Lock()
	defer j.mu.Unlock()
	j.enqueue(func(ctx context.Context) error { return j.write(ctx, work) })
}

// Clear forgets the recorded work, because it has been saved or given up.
func (j *Journal) Clear() {
	j.mu.Lock()
	defer j.mu.Unlock()
	if j.cancel != nil {
		j.cancel() // writing a large matrix takes seconds, for which closing would have to wait
	}
	j.enqueue(func(context.Context) error { return j.remove() })
}

// Wait returns when the disk is up to date. Call it on the goroutine that calls Record and Clear.
func (j *Journal) Wait() { j.idle.Wait() }

// enqueue puts a task in the place of any that has not begun. The caller holds mu.
func (j *Journal) enqueue(task func(context.Context) error) {
	j.pending = task
	if j.cancel == nil {
		j.cancel = func() {}
		j.idle.Go(j.drain)
	}
}

func (j *Journal) drain() {
	for j.runPending() {
	}
}

// runPending runs the task that is waiting, and reports whether there was one.
func (j *Journal) runPending() bool {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()

	j.mu.Lock()
	task := j.pending
	j.pending = nil
	j.cancel = cancel
	if task == nil {
		j.cancel = nil
	}
	j.mu.Unlock()

	if task == nil {
		return false
	}
	err := fault.Catch(func() error { return task(ctx) })
	if err != nil && !errors.Is(err, context.Canceled) {
		j.onError(err)
	}
	return true
}

func (j *Journal) write(ctx context.Context, work Work) error {
	if j.lock == nil {
		if err := j.create(); err != nil {
			return err
		}
	}
	next, book := work.stored()
	next.CostsFile = j.written.CostsFile
	next.BookFile = bookFiles.otherThan(j.written.BookFile)

	network := book.Network
	if network != j.network {
		next.CostsFile = costsFiles.otherThan(j.written.CostsFile)
		saveCosts := func(w io.Writer) error { return workbook.SaveCosts(ctx, w, network) }
		if err := safefile.Write(filepath.Join(j.folder, next.CostsFile), saveCosts); err != nil {
			return err
		}
	}
	saveBook := func(w io.Writer) error { return workbook.SaveWithoutCosts(ctx, w, book) }
	if err := safefile.Write(filepath.Join(j.folder, next.BookFile), saveBook); err != nil {
		return err
	}
	if err := next.write(j.folder); err != nil {
		return err
	}

	j.written = next
	j.network = network
	return nil
}

// read reads the work in the journal's folder, in whichever format it is.
func (j *Journal) read(ctx context.Context) (Restored, error) {
	x, err := readIndex(j.folder)
	if errors.Is(err, fs.ErrNotExist) {
		return readGobWork(j.folder)
	}
	if err != nil {
		return Restored{}, err
	}
	restored, err := x.readWork(ctx, j.folder)
	if err != nil {
		return Restored{}, err
	}
	j.written = x
	j.network = restored.Book.Network
	return restored, nil
}

func (j *Journal) create() error {
	if err := os.MkdirAll(j.root, 0o700); err != nil {
		return err
	}
	folder, err := os.MkdirTemp(j.root, "work-")
	if err != nil {
		return err
	}
	return j.claim(folder)
}

var errInUse = errors.New("This work is open in another window.")

func (j *Journal) claim(folder string) error {
	lock := flock.New(filepath.Join(folder, lockFile))
	locked, err := lock.TryLock()
	if err != nil {
		return fmt.Errorf("The unsaved work cannot be reached: %w", err)
	}
	if !locked {
		return errInUse
	}
	j.folder = folder
	j.lock = lock
	return nil
}

func (j *Journal) remove() error {
	if j.lock == nil {
		return nil
	}
	// What marks the folder as work goes while the lock is held, so that nobody finds it.
	// Windows lets the rest go only after.
	err := errors.Join(
		os.RemoveAll(filepath.Join(j.folder, gobStateFile)),
		os.RemoveAll(filepath.Join(j.folder, indexFile)),
		j.lock.Unlock(),
		os.RemoveAll(j.folder),
	)
	j.lock = nil
	j.written = index{}
	j.network = nil
	return err
}
