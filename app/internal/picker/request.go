package picker

import (
	"errors"

	"fyne.io/fyne/v2"

	"rounds/app/internal/fault"
)

// A request is a question to the disk that is answered in the background. A call to the disk cannot
// be interrupted, so a request that is replaced or dropped runs on, and its answer is ignored.
// Use it on the window's goroutine only.
type request struct {
	post func(func())
	// onChanged is called when pending has changed.
	onChanged func()

	pending bool
	// serial numbers the requests, to tell the latest from earlier ones.
	serial int
}

// start replaces any pending request. ask runs on its own goroutine and must not touch the dialog.
// The function that it returns then runs on the window's goroutine.
func (r *request) start(ask func() (apply func())) {
	r.serial++
	serial := r.serial
	r.pending = true
	r.onChanged()

	go func() {
		apply := func() {}
		err := fault.Catch(func() error {
			apply = ask()
			return nil
		})
		if caught, ok := errors.AsType[*fault.Error](err); ok {
			fyne.LogError(caught.Details, err)
		}
		r.post(func() {
			if serial == r.serial {
				r.drop()
				apply()
			}
		})
	}()
}

// drop stops waiting for the answer.
func (r *request) drop() {
	r.serial++
	r.pending = false
	r.onChanged()
}
