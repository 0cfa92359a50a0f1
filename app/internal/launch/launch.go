// Package launch opens a file in the program that the system has for it.
package launch

import (
	"net/url"
	"path/filepath"

	"fyne.io/fyne/v2"
)

// Open opens the file at path. It may wait for the file's drive, so do not call it on the window's goroutine.
func Open(app fyne.App, path string) error { return open(path, shellOpen, app.OpenURL) }

// open hands the system the path itself if byPath is set, and else a file URL.
//
// Windows needs the path. Fyne gives a URL to url.dll there, with "Müller" written as "M%C3%BCller"
// and no report of a failure.
func open(path string, byPath func(string) error, byURL func(*url.URL) error) error {
	path, err := filepath.Abs(path)
	if err != nil {
		return err
	}
	if byPath != nil {
		return byPath(path)
	}
	return byURL(&url.URL{Scheme: "file", Path: path})
}
