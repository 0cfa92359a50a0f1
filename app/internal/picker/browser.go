// Package picker asks for files to open and for a place to save. It stands in for Fyne's dialogs,
// which take one file only and no typed path, and which empty a file before it is saved over.
//
// It reads the disk only in the background, so a drive that does not answer never freezes the window.
package picker

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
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

// Waiting is what a dialog shows while it waits for the disk.
const Waiting = "Reading…"

// A listing is a folder and what is in it.
type listing struct {
	folder string
	items  []item
}

// A browser is the part that both dialogs share: a folder, what is in it, and a name.
type browser struct {
	canvas     fyne.Canvas
	dialog     *look.Dialog
	disk       disk
	post       func(func())
	extensions []string

	// listing is what is shown. It has no items while its folder is being read.
	listing
	// lastRead is what to go back to if that folder cannot be read.
	lastRead listing
	// reading lists a folder, and checking looks at the name that the user has accepted.
	reading, checking request

	// onFile is called for a file that is clicked, and isChosen says which to tick.
	onFile   func(name string)
	isChosen func(name string) bool
	// onNameChanged is called when the text of the name field changes.
	onNameChanged func(text string)
	// accept is what the main button does. A double click on a file does it too.
	accept func()

	path      *look.Entry
	status    *widget.Label
	places    *fyne.Container
	list      *widget.List
	name      *look.Entry
	complaint *widget.Label
}

// newBrowser returns a browser that gets back to the window's goroutine by post, or by fyne.Do if that is nil.
func newBrowser(c fyne.Canvas, d disk, post func(func()), extensions []string) *browser {
	if post == nil {
		post = fyne.Do
	}
	b := &browser{
		canvas:     c,
		dialog:     look.NewDialog(),
		disk:       d,
		post:       post,
		extensions: extensions,
		path:       look.NewEntry("Folder"),
		status:     look.OneLine(look.Caption("")),
		places:     container.NewVBox(),
		name:       look.NewEntry(""),
		complaint:  look.Complaint(),
	}
	b.reading = request{post: post, onChanged: b.updateStatus}
	b.checking = request{post: post, onChanged: b.updateStatus}

	b.path.OnSubmitted = func(text string) { b.enter(resolve(b.folder, text)) }
	b.list = widget.NewList(func() int { return len(b.items) }, newItemRow, b.updateRow)
	b.list.HideSeparators = true
	b.list.OnSelected = b.onSelected
	b.name.OnSubmitted = func(string) { b.accept() }
	b.name.OnDown = func() { c.Focus(b.list) }
	b.name.OnChanged = func(text string) {
		b.checking.drop()
		b.onNameChanged(text)
	}
	return b
}

func (b *browser) updateStatus() {
	if b.reading.pending || b.checking.pending {
		look.SetText(b.status, Waiting)
	} else {
		look.SetText(b.status, "")
	}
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
	sidebar := look.Sized(130, listHeight, container.NewVScroll(b.places))
	return container.NewVBox(
		look.Row(up, b.path, look.Sized(72, 0, b.status)),
		look.Row(sidebar, look.Row(widget.NewSeparator(), b.list, nil), nil),
		widget.NewSeparator(),
		look.Row(widget.NewLabel("File name"), b.name, besideName),
		b.complaint,
	)
}

// show opens the dialog in a folder or, if that cannot be read, in the user's home folder.
func (b *browser) show(title, verb, folder string, body fyne.CanvasObject) {
	cancel := b.dialog.Button("Cancel", b.dropRequests)
	b.dialog.Show(b.canvas, title, dialogWidth, body, cancel, look.NewButton(verb, nil, b.accept).Primary())
	b.canvas.Focus(b.name)

	go func() {
		places := systemPlaces()
		b.post(func() { b.addPlaces(places) })
	}()
	b.enter(cmp.Or(folder, homeFolder()))
}

func (b *browser) close() {
	b.dropRequests()
	b.dialog.Close()
}

func (b *browser) dropRequests() {
	b.reading.drop()
	b.checking.drop()
}

func homeFolder() string {
	home, _ := os.UserHomeDir()
	return cmp.Or(home, ".")
}

// addPlaces adds a button for each place. The optional ones are looked for one by one, so that a
// folder on a server that does not answer keeps no other from appearing.
func (b *browser) addPlaces(places []place) {
	for _, p := range places {
		button := look.NewButton(p.label, p.icon, func() { b.enter(p.folder) }).Quiet()
		button.Alignment = widget.ButtonAlignLeading
		button.Hidden = p.optional
		b.places.Add(button)
		if !p.optional {
			continue
		}
		go func() {
			exists := isFolder(b.disk, p.folder)
			b.post(func() {
				look.SetVisible(button, exists)
				b.places.Refresh()
			})
		}()
	}
}

// enter goes to a folder at once, and lists it when the disk has answered.
func (b *browser) enter(folder string) {
	b.checking.drop()
	b.setListing(listing{folder: folder})
	look.SetError(b.complaint, nil)

	b.reading.start(func() func() {
		items, err := listFolder(b.disk, folder, b.extensions)
		if err != nil {
			return b.leaveUnreadable
		}
		return func() {
			b.lastRead = listing{folder: folder, items: items}
			b.items = items
			b.refreshList()
		}
	})
}

// leaveUnreadable goes back from a folder that could not be read. If the dialog opened in that
// folder, it goes to the home folder instead.
func (b *browser) leaveUnreadable() {
	unreadable := b.folder
	switch {
	case b.lastRead.folder != "":
		b.checking.drop()
		b.setListing(b.lastRead)
	case unreadable != homeFolder():
		b.enter(homeFolder())
	}
	look.SetError(b.complaint, fmt.Errorf("The folder %s cannot be opened. Choose another.", unreadable))
}

func (b *browser) setListing(l listing) {
	b.listing = l
	b.path.SetText(l.folder)
	b.refreshList()
}

func (b *browser) refreshList() {
	b.list.ScrollTo(0) // ScrollToTop panics before the list is first shown.
	b.list.Refresh()
}

// checkName enters the folder that is typed in the name field. For any other text it calls check on
// another goroutine, and then shows check's error or runs the function that it returned.
func (b *browser) checkName(check func(folder, text string) (accept func(), err error)) {
	folder := b.folder
	text := b.name.Text
	b.checking.start(func() func() {
		if path := resolve(folder, text); strings.TrimSpace(text) != "" && isFolder(b.disk, path) {
			return func() {
				b.name.SetText("")
				b.enter(path)
			}
		}

		accept, err := check(folder, text)
		return func() {
			look.SetError(b.complaint, err)
			if err == nil {
				accept()
			}
		}
	})
}
