package picker

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"rounds/app/internal/look"
)

// Open asks for one or more files that exist.
type Open struct {
	Title, Help, Folder string
	// Extensions, in lower case and with the dot, are those of the files that are listed.
	Extensions []string
	OnChosen   func(paths []string)
	// Post runs a function on the window's goroutine. If it is nil, fyne.Do does.
	Post func(func())
}

// Show opens the dialog.
func (o Open) Show(c fyne.Canvas) { o.show(c, systemDisk{}) }

func (o Open) show(c fyne.Canvas, d disk) *browser {
	b := newBrowser(c, d, o.Post, o.Extensions)
	b.isChosen = func(name string) bool { return slices.Contains(splitNames(b.name.Text), name) }
	b.onFile = func(name string) {
		// Names that were ticked in another folder mean nothing in this one.
		names := slices.DeleteFunc(splitNames(b.name.Text), func(other string) bool {
			return other == name || !slices.Contains(b.items, item{name: other})
		})
		if !b.isChosen(name) {
			names = append(names, name)
		}
		b.name.SetText(joinNames(names))
		c.Focus(b.name)
	}
	b.onNameChanged = func(string) { b.list.Refresh() }
	b.accept = func() {
		b.checkName(func(folder, text string) (func(), error) {
			paths, err := existingPaths(d, folder, splitNames(text))
			return func() {
				b.close()
				o.OnChosen(paths)
			}, err
		})
	}

	body := container.NewVBox(look.Inset(-6, 0, look.Caption(o.Help)), b.build(nil))
	b.show(o.Title, "Open", o.Folder, body)
	return b
}

func existingPaths(d disk, folder string, names []string) ([]string, error) {
	if len(names) == 0 {
		return nil, errors.New("Tick a file, or type its name.")
	}
	var paths []string
	for _, name := range names {
		path := resolve(folder, name)
		if _, err := d.Stat(path); err != nil {
			return nil, fmt.Errorf("There is no file “%s” here.", name)
		}
		paths = append(paths, path)
	}
	return paths, nil
}

// splitNames reads one bare name, or several in double quotes as on Windows.
func splitNames(text string) []string {
	var names []string
	for name := range strings.SplitSeq(text, `"`) {
		name = strings.TrimSpace(name)
		if name != "" {
			names = append(names, name)
		}
	}
	return names
}

func joinNames(names []string) string {
	if len(names) < 2 {
		return strings.Join(names, "")
	}
	return `"` + strings.Join(names, `" "`) + `"`
}
