package window

import (
	"context"
	"fmt"
	"os"
	"sync/atomic"
	"time"

	"rounds/app/internal/fault"
	"rounds/internal/job"
	"rounds/internal/sitelist"
	"rounds/io/importer"
)

// defaultWatchPace is the time between two looks at the files. Asking for their times works on network
// drives too, where the system's notifications often do not.
const defaultWatchPace = 2 * time.Second

// A watcher notices when other programs change the files of a work. All its questions to the disk are
// asked on its own goroutine.
type watcher struct {
	// work is replaced whole by the window, whenever it changes.
	work atomic.Pointer[watchedWork]
	stop context.CancelFunc
}

type watchedWork struct {
	book *job.Book
	// path and written are as in a work.
	path    string
	written time.Time
}

// A finding is what has changed on disk. The zero value is nothing.
type finding struct {
	// sources are the user's own files that have something new to say. Summary sums that up, and is empty
	// if they cannot be read.
	sources []string
	summary string
	// sourcesChanged is when the first of them was changed.
	sourcesChanged time.Time
	// workbookChanged is when the saved workbook was, or zero.
	workbookChanged time.Time
}

// watch looks at once and then at a pace. It calls found, on its goroutine, whenever a file has changed.
func watch(work watchedWork, pace time.Duration, found func(finding)) *watcher {
	ctx, stop := context.WithCancel(context.Background())
	w := &watcher{stop: stop}
	w.work.Store(&work)
	go func() {
		ticks := time.Tick(pace)
		for seen := ""; ctx.Err() == nil; {
			work := w.work.Load()
			if stamp := work.stamp(); stamp != seen {
				seen = stamp
				// A fault shows again, with its details, when the user asks for the changes.
				_ = fault.Catch(func() error {
					found(work.examine(ctx))
					return nil
				})
			}
			select {
			case <-ticks:
			case <-ctx.Done():
			}
		}
	}()
	return w
}

// stamp differs whenever examine could find something else.
func (w *watchedWork) stamp() string {
	stamp := fmt.Sprintln(w.path, w.written, modified(w.path))
	if origin := w.book.Network.Origin; origin != nil {
		for _, file := range origin.Files {
			if info, err := os.Stat(file.Path); err == nil {
				stamp += fmt.Sprintln(file.Checksum, info.ModTime(), info.Size())
			}
		}
	}
	return stamp
}

func (w *watchedWork) examine(ctx context.Context) (f finding) {
	if changed := modified(w.path); !changed.Equal(w.written) {
		f.workbookChanged = changed
	}
	paths := importer.ChangedFiles(w.book.Network)
	if len(paths) == 0 {
		return f
	}

	// A spreadsheet that is saved again has other bytes, but may say the same.
	_, differences, err := readChanges(ctx, w.book, nil)
	if err == nil && differences.None() {
		return f
	}
	f.sources = paths
	f.sourcesChanged = modified(paths[0])
	if err == nil {
		f.summary = differences.Summary()
	}
	return f
}

// readChanges reads again the files that a book came from, and says what taking them in would change.
func readChanges(
	ctx context.Context, book *job.Book, progress func(importer.Progress),
) (*importer.Result, sitelist.Differences, error) {
	sources, choices := importer.Origin(book.Network)
	fresh, err := importer.Read(ctx, sources, choices, progress)
	if err != nil {
		return nil, sitelist.Differences{}, err
	}
	_, differences, err := sitelist.TakeIn(book, fresh.Book)
	return fresh, differences, err
}
