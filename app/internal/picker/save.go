package picker

import (
	"errors"
	"fmt"
	"os"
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
	Check    func(path string) (warning string, err error)
	OnChosen func(path string)
}

// Show opens the dialog.
func (s Save) Show(c fyne.Canvas) {
	var labels, extensions []string
	for _, format := range s.Formats {
		labels = append(labels, format.Label+" ("+format.Extension+")")
		extensions = append(extensions, format.Extension)
	}

	d := look.NewDialog()
	b := newBrowser(c, extensions)
	formats := look.NewChoice(labels, func(i int) { b.name.SetText(b.stem() + extensions[i]) }).SetIndex(0)
	b.onFile = func(name string) {
		b.name.SetText(name)
		c.Focus(b.name)
	}
	b.name.OnChanged = func(name string) {
		formats.SetIndex(slices.Index(extensions, strings.ToLower(filepath.Ext(name))))
	}
	b.accept = func() {
		entered := b.enterTyped()
		if entered {
			return
		}
		err := s.choose(b, d, extensions[formats.SelectedIndex()])
		look.SetError(b.complaint, err)
	}

	b.start(s.Folder)
	body := b.build(look.Sized(220, 0, formats))
	d.Show(c, s.Title, dialogWidth, body, d.Button("Cancel", nil), look.NewButton(s.Verb, nil, b.accept).Primary())
	c.Focus(b.name)
	b.name.Offer(s.Name + extensions[0])
}

// stem returns the typed name without an extension that is one of ours.
func (b *browser) stem() string {
	name := strings.TrimSpace(b.name.Text)
	if b.hasListedExtension(name) {
		return strings.TrimSuffix(name, filepath.Ext(name))
	}
	return name
}

func (s Save) choose(b *browser, d *look.Dialog, extension string) error {
	if b.stem() == "" {
		return errors.New("Type a name for the file.")
	}
	path := b.resolve(b.name.Text)
	if !b.hasListedExtension(path) {
		path += extension
	}
	if !isFolder(filepath.Dir(path)) {
		return fmt.Errorf("There is no folder %s. Choose another.", filepath.Dir(path))
	}
	warning, err := s.Check(path)
	if err != nil {
		return err
	}
	chosen := func() {
		d.Close()
		s.OnChosen(path)
	}
	if _, err := os.Lstat(path); err == nil {
		message := strings.TrimSpace("A file of this name exists already. " + warning)
		look.Confirm(b.canvas, "Replace "+filepath.Base(path)+"?", message, "Replace", chosen)
	} else {
		chosen()
	}
	return nil
}
