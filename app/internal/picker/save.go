package picker

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"rounds/app/internal/look"
)

// A Format is a kind of file that can be written.
type Format struct {
	Label string
	// Extension is in lower case and has the dot.
	Extension string
}

// Save asks where to write a file, and before one is replaced. It writes nothing itself.
type Save struct {
	Title, Verb, Folder string
	// Name is the suggested name, without an extension.
	Name string
	// Formats starts with the suggested one. A typed extension overrides the list.
	Formats []Format
	// Check refuses a path with an error, or returns what to add to the question about replacing it.
	// It runs on another goroutine, so it may read the disk but not the window's state.
	Check    func(path string) (warning string, err error)
	OnChosen func(path string)
	// Post runs a function on the window's goroutine. If it is nil, fyne.Do does.
	Post func(func())
}

// Show opens the dialog.
func (s Save) Show(c fyne.Canvas) { s.show(c, systemDisk{}) }

func (s Save) show(c fyne.Canvas, d disk) *browser {
	var labels, extensions []string
	for _, format := range s.Formats {
		labels = append(labels, format.Label+" ("+format.Extension+")")
		extensions = append(extensions, format.Extension)
	}

	b := newBrowser(c, d, s.Post, extensions)
	formats := look.NewChoice(labels, func(i int) { b.name.SetText(stem(b.name.Text, extensions) + extensions[i]) })
	formats.SetIndex(0)
	b.onFile = func(name string) {
		b.name.SetText(name)
		c.Focus(b.name)
	}
	b.onNameChanged = func(name string) {
		formats.SetIndex(slices.Index(extensions, strings.ToLower(filepath.Ext(name))))
	}
	b.accept = func() {
		extension := extensions[formats.SelectedIndex()]
		b.checkName(func(folder, text string) (func(), error) {
			if stem(text, extensions) == "" {
				return nil, errors.New("Type a name for the file.")
			}
			path := resolve(folder, text)
			if !hasExtension(path, extensions) {
				path += extension
			}
			return s.checkPath(b, path)
		})
	}

	b.show(s.Title, s.Verb, s.Folder, b.build(look.Sized(220, 0, formats)))
	b.name.Offer(s.Name + extensions[0])
	return b
}

// stem returns a typed name without its extension, if that is one of those given.
func stem(name string, extensions []string) string {
	name = strings.TrimSpace(name)
	if hasExtension(name, extensions) {
		return strings.TrimSuffix(name, filepath.Ext(name))
	}
	return name
}

// checkPath runs in the background. The function that it returns chooses the path, after asking
// if that would replace a file.
func (s Save) checkPath(b *browser, path string) (accept func(), err error) {
	if !isFolder(b.disk, filepath.Dir(path)) {
		return nil, fmt.Errorf("There is no folder %s. Choose another.", filepath.Dir(path))
	}
	warning, err := s.Check(path)
	if err != nil {
		return nil, err
	}

	choose := func() {
		b.close()
		s.OnChosen(path)
	}
	if _, err := b.disk.Lstat(path); err != nil {
		return choose, nil
	}
	message := strings.TrimSpace("A file of this name exists already. " + warning)
	return func() { look.Confirm(b.canvas, "Replace "+filepath.Base(path)+"?", message, "Replace", choose) }, nil
}
