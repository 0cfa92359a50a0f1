package safefile

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"
)

var errNotAFile = errors.New("not an ordinary file")

// An Error is a failed write. Its message says what happened and what to do about it.
type Error struct {
	Path string
	Err  error
}

func (e *Error) Unwrap() error { return e.Err }

func (e *Error) Error() string {
	return fmt.Sprintf("%s was not written: %s", e.Path, e.explanation())
}

func (e *Error) explanation() string {
	const kept = " Any earlier file of that name is unchanged."
	switch {
	case isAny(e.Err, diskFull):
		return "the disk is full. Free some space or choose another drive." + kept
	case isAny(e.Err, inUse):
		return "it is open in another program. Close it in Excel, or choose another name." + kept
	case errors.Is(e.Err, fs.ErrPermission) || isAny(e.Err, readOnly):
		return "the file or its folder is read-only. " +
			"Choose another name or folder, or close the file if it is open." + kept
	case errors.Is(e.Err, fs.ErrNotExist):
		return fmt.Sprintf("the folder %s does not exist. Create it, or choose another.", filepath.Dir(e.Path))
	case errors.Is(e.Err, context.Canceled):
		return "writing was stopped." + kept
	case errors.Is(e.Err, errNotAFile):
		return "that is a folder or a device, not a file. Choose another name."
	}

	cause := e.Err
	if pathErr, ok := errors.AsType[*fs.PathError](cause); ok {
		cause = pathErr.Err // the temporary file's name would only confuse
	}
	return strings.TrimSuffix(cause.Error(), ".") + "." + kept
}

func isAny(err error, targets []error) bool {
	for _, target := range targets {
		if errors.Is(err, target) {
			return true
		}
	}
	return false
}
