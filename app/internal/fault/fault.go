// Package fault turns a panic into an error, so that a mistake in Rounds costs one action and not
// the user's work. Each goroutine that the application starts runs under [Catch].
package fault

import (
	"fmt"
	"runtime/debug"
)

// An Error is a panic that was caught.
type Error struct {
	// Details has the panic's value and stack, for a report.
	Details string
}

func (e *Error) Error() string { return "Rounds has a fault." }

// Catch returns the error of run, or an [*Error] if it panics.
func Catch(run func() error) (err error) {
	defer func() {
		if value := recover(); value != nil {
			err = &Error{Details: fmt.Sprintf("%v\n%s", value, debug.Stack())}
		}
	}()
	return run()
}
