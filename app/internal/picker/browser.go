// Package picker asks for files to open and for a place to save. It stands in for Fyne's dialogs,
// which take one file only and no typed path, and which empty a file before it is saved over.
package picker

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/look"
)

const (
	dialogWidth = 680
	listHeight  = 300
)

type item struct {
	name     string
	isFolder bool
}

// A browser is the part that both dialogs share: a folder, what is in it, and a name.
type browser struct {
	canvas     fyne.Canvas
	folder     string
	extensions []string
	items      []item

	// onFile is called for a file that is clicked, and isChosen says which to tick.
	onFile   func(name string)
	isChosen func(name string) bool
	// accept is what the main button does. A double click on a file does it too.
	accept func()

	path      *look.Entry
	list      *widget.List
	name      *look.Entry
	complaint *widget.Label
}

func newBrowser(c fyne.Canvas, extensions []string) *browser {
	b := &browser{
		canvas:     c,
		extensions: extensions,
		path:       look.NewEntry("Folder"),
		name:       look.NewEntry(""),
		complaint:  look.Complaint(),
	}
	b.path.OnSubmitted = func(text string) { b.enter(b.resolve(text)) }
	b.list = widget.NewList(func() int { return len(b.items) }, newItemRow, b.updateRow)
	b.list.HideSeparators = true
	b.list.OnSelected = b.onSelected
	b.name.OnSubmitted = func(string) { b.accept() }
	b.name.OnDown = func() { c.Focus(b.list) }
	return b
}

// An itemRow is one line of the list. It handles its own clicks, because the list takes a double
// click for two clicks. Those would tick and untick a file, or enter a folder and then one inside it.
type itemRow struct {
	widget.BaseWidget
	icon  *widget.Icon
	label *widget.Label

	onTapped, onDoubleTapped func()
}

func (r *itemRow) Tapped(*fyne.PointEvent)       { r.onTapped() }
func (r *itemRow) DoubleTapped(*fyne.PointEvent) { r.onDoubleTapped() }

func newItemRow() fyne.CanvasObject {
	row := &itemRow{icon: widget.NewIcon(theme.FolderIcon()), label: look.OneLine(widget.NewLabel(""))}
	row.ExtendBaseWidget(row)
	return row
}

func (r *itemRow) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(look.Inset(-2, 4, look.Row(r.icon, r.label, nil)))
}

func (b *browser) updateRow(id widget.ListItemID, object fyne.CanvasObject) {
	row := object.(*itemRow)
	it := b.items[id]
	switch {
	case it.isFolder:
		row.icon.SetResource(theme.FolderIcon())
	case b.isChosen == nil:
		row.icon.SetResource(theme.DocumentIcon())
	case b.isChosen(it.name):
		row.icon.SetResource(theme.NewPrimaryThemedResource(theme.CheckButtonCheckedIcon()))
	default:
		row.icon.SetResource(theme.CheckButtonIcon())
	}
	row.label.SetText(it.name)
	row.onTapped = func() { b.pick(it) }
	row.onDoubleTapped = func() { b.open(it) }
}

func (b *browser) onSelected(id widget.ListItemID) {
	b.list.UnselectAll()
	b.pick(b.items[id])
}

func (b *browser) pick(it item) {
	if it.isFolder {
		b.enter(filepath.Join(b.folder, it.name))
	} else {
		b.onFile(it.name)
	}
}

// open enters a folder, or accepts a file along with any that are ticked.
func (b *browser) open(it item) {
	if it.isFolder || b.isChosen == nil || !b.isChosen(it.name) {
		b.pick(it)
	}
	if !it.isFolder {
		b.accept()
	}
}

func (b *browser) build(besideName fyne.CanvasObject) fyne.CanvasObject {
	up := look.NewButton("Up", theme.MoveUpIcon(), func() { b.enter(filepath.Dir(b.folder)) })
	shortcuts := container.NewVBox()
	for _, p := range places() {
		button := look.NewButton(p.label, p.icon, func() { b.enter(p.folder) }).Quiet()
		button.Alignment = widget.ButtonAlignLeading
		shortcuts.Add(button)
	}
	sidebar := look.Sized(130, listHeight, container.NewVScroll(shortcuts))
	return container.NewVBox(
		look.Row(up, b.path, nil),
		look.Row(sidebar, look.Row(widget.NewSeparator(), b.list, nil), nil),
		widget.NewSeparator(),
		look.Row(widget.NewLabel("File name"), b.name, besideName),
		b.complaint,
	)
}

// start enters the folder or, if that cannot be read, the user's home folder.
func (b *browser) start(folder string) {
	if folder != "" {
		entered := b.enter(folder)
		if entered {
			return
		}
	}
	home, _ := os.UserHomeDir()
	b.enter(cmp.Or(home, "."))
}

// enter shows a folder, and reports whether it could be read.
func (b *browser) enter(folder string) bool {
	entries, err := os.ReadDir(folder)
	if err != nil {
		look.SetError(b.complaint, fmt.Errorf("The folder %s cannot be opened. Choose another.", folder))
		return false
	}

	var folders, files []item
	for _, entry := range entries {
		name := entry.Name()
		switch {
		case strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$"): // Hidden, or Excel's lock file.
		case entry.IsDir() || entry.Type()&os.ModeSymlink != 0 && isFolder(filepath.Join(folder, name)):
			folders = append(folders, item{name: name, isFolder: true})
		case b.hasListedExtension(name):
			files = append(files, item{name: name})
		}
	}
	byName := func(a, b item) int { return strings.Compare(strings.ToLower(a.name), strings.ToLower(b.name)) }
	slices.SortFunc(folders, byName)
	slices.SortFunc(files, byName)

	b.folder = folder
	b.items = append(folders, files...)
	b.path.SetText(folder)
	look.SetError(b.complaint, nil)
	b.list.ScrollTo(0) // ScrollToTop panics before the list is first shown.
	b.list.Refresh()
	return true
}

func (b *browser) hasListedExtension(name string) bool {
	return slices.Contains(b.extensions, strings.ToLower(filepath.Ext(name)))
}

// resolve returns the path that a typed name stands for.
func (b *browser) resolve(name string) string {
	name = strings.Trim(name, `" `)
	if filepath.IsAbs(name) {
		return filepath.Clean(name)
	}
	return filepath.Join(b.folder, name)
}

// enterTyped enters the folder in the name field. It returns false if that names no folder.
func (b *browser) enterTyped() bool {
	path := b.resolve(b.name.Text)
	if strings.TrimSpace(b.name.Text) == "" || !isFolder(path) {
		return false
	}
	b.name.SetText("")
	b.enter(path)
	return true
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

type place struct {
	label, folder string
	icon          fyne.Resource
}

// places lists the usual folders and the drives that exist here.
func places() []place {
	var all []place
	if home, err := os.UserHomeDir(); err == nil {
		all = append(all, place{label: "Home", folder: home, icon: theme.HomeIcon()})
		for _, name := range []string{"Desktop", "Documents", "Downloads", "OneDrive"} {
			all = append(all, place{label: name, folder: filepath.Join(home, name), icon: theme.FolderIcon()})
		}
	}
	if runtime.GOOS == "windows" {
		for letter := 'C'; letter <= 'Z'; letter++ {
			drive := string(letter) + ":"
			all = append(all, place{label: drive, folder: drive + `\`, icon: theme.StorageIcon()})
		}
	} else {
		all = append(all, place{label: "Computer", folder: "/", icon: theme.ComputerIcon()})
	}
	return slices.DeleteFunc(all, func(p place) bool { return !isFolder(p.folder) })
}
