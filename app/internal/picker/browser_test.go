//go:build !windows

package picker

import (
	"slices"
	"strings"
	"testing"
	"testing/synctest"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"rounds/app/internal/look"
)

// A user works a dialog on a fakeDisk. The test's goroutine plays the window's, so a dialog that
// waited there for /dead would fail the test as a deadlock.
type user struct {
	*browser
	t      *testing.T
	drive  *fakeDisk
	posted chan func()
	chosen []string
}

func withUser(t *testing.T, story func(*user, fyne.Canvas)) {
	t.Setenv("HOME", "/home")
	t.Setenv("XDG_CONFIG_HOME", t.TempDir())
	test.NewTempApp(t)
	window := test.NewTempWindow(t, look.Paragraph(""))
	window.Resize(fyne.NewSize(900, 700))

	synctest.Test(t, func(t *testing.T) {
		drive := newFakeDisk("home/own.csv", "work/a.csv", "work/week/b.csv", "dead/far.csv")
		story(&user{t: t, drive: drive, posted: make(chan func(), 100)}, window.Canvas())
	})
}

func (u *user) enqueue(f func()) { u.posted <- f }

func (u *user) showOpen(c fyne.Canvas, folder string) {
	u.browser = Open{
		Folder:     folder,
		Extensions: []string{".csv"},
		OnChosen:   func(paths []string) { u.chosen = paths },
		Post:       u.enqueue,
	}.show(c, u.drive)
	u.settle()
}

func (u *user) showSave(c fyne.Canvas, folder string) {
	u.browser = Save{
		Folder:  folder,
		Name:    "plan",
		Formats: []Format{{Label: "Table", Extension: ".csv"}},
		Check: func(path string) (string, error) {
			if strings.Contains(path, "slow") {
				<-u.drive.revive
			}
			return "", nil
		},
		OnChosen: func(path string) { u.chosen = []string{path} },
		Post:     u.enqueue,
	}.show(c, u.drive)
	u.settle()
}

// settle applies all answers that come without /dead coming back.
func (u *user) settle() {
	synctest.Wait()
	for len(u.posted) > 0 {
		apply := <-u.posted
		apply()
		synctest.Wait()
	}
}

func (u *user) revive() {
	close(u.drive.revive)
	u.settle()
}

func (u *user) submit(entry *look.Entry, text string) {
	entry.SetText(text)
	entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	u.settle()
}

func (u *user) sees(folder, status string, names ...string) {
	u.t.Helper()
	var listed []string
	for _, it := range u.items {
		listed = append(listed, it.name)
	}
	if u.path.Text != folder || u.status.Text != status || !slices.Equal(listed, names) {
		u.t.Errorf("got %s %q %q, want %s %q %q", u.path.Text, u.status.Text, listed, folder, status, names)
	}
}

func (u *user) hasChosen(paths ...string) {
	u.t.Helper()
	if !slices.Equal(u.chosen, paths) {
		u.t.Errorf("chosen are %q, want %q", u.chosen, paths)
	}
}

func TestADeadDriveCanBeLeftAndItsLateAnswerIsIgnored(t *testing.T) {
	withUser(t, func(u *user, c fyne.Canvas) {
		u.showOpen(c, "/dead")
		u.sees("/dead", Waiting)
		u.submit(u.path, "/work")
		u.sees("/work", "", "week", "a.csv")
		u.revive()
		u.sees("/work", "", "week", "a.csv")

		u.submit(u.name, "week")
		u.submit(u.name, "b.csv")
		u.hasChosen("/work/week/b.csv")
	})
}

func TestASlowDriveIsListedWhenItAnswers(t *testing.T) {
	withUser(t, func(u *user, c fyne.Canvas) {
		u.showOpen(c, "/work")
		u.submit(u.path, "/dead")
		u.list.TypedKey(&fyne.KeyEvent{Name: fyne.KeySpace}) // there is no row to pick yet
		u.sees("/dead", Waiting)
		u.revive()
		u.sees("/dead", "", "far.csv")
	})
}

func TestAnUnreadableFolderLeadsBack(t *testing.T) {
	withUser(t, func(u *user, c fyne.Canvas) {
		u.showOpen(c, "/gone")
		u.sees("/home", "", "own.csv")
		u.submit(u.path, "/work")
		u.submit(u.path, "/missing")
		u.sees("/work", "", "week", "a.csv")
		if !strings.Contains(u.complaint.Text, "/missing cannot be opened") {
			u.t.Errorf("the complaint is %q", u.complaint.Text)
		}
	})
}

func TestNothingIsChosenOnceTheUserHasMovedOn(t *testing.T) {
	for name, moveOn := range map[string]func(*user){
		"cancel":         func(u *user) { look.Escape(u.canvas) },
		"another name":   func(u *user) { u.name.SetText("other") },
		"another folder": func(u *user) { u.submit(u.path, "/home") },
	} {
		for _, typed := range []string{"/dead/new", "slow"} {
			t.Run(name+" after "+typed, func(t *testing.T) {
				withUser(t, func(u *user, c fyne.Canvas) {
					u.showSave(c, "/work")
					u.submit(u.name, typed)
					u.sees("/work", Waiting, "week", "a.csv")
					moveOn(u)
					u.revive()
					u.hasChosen()
				})
			})
		}
	}
}

func TestSaveWaitsForASlowDriveAndAsksBeforeReplacing(t *testing.T) {
	withUser(t, func(u *user, c fyne.Canvas) {
		u.showSave(c, "/dead")
		u.submit(u.name, "far")
		u.revive()
		u.hasChosen()
		if dialogs := len(c.Overlays().List()); dialogs != 2 {
			u.t.Fatalf("%d dialogs are open, want the picker and the question", dialogs)
		}

		look.Escape(c)
		u.submit(u.name, "new")
		u.hasChosen("/dead/new.csv")
	})
}

func TestAPlaceOnADeadDriveHoldsUpNoOther(t *testing.T) {
	withUser(t, func(u *user, c fyne.Canvas) {
		u.showOpen(c, "/work")
		u.places.RemoveAll()
		u.addPlaces(userPlaces("/home", []userFolder{
			{label: "Documents", folder: "/dead"},
			{label: "Desktop", folder: "/work"},
			{label: "Downloads", folder: "/missing"},
		}))
		offers := func(want ...string) {
			var got []string
			for _, object := range u.places.Objects {
				if button, ok := object.(*look.Button); ok && button.Visible() {
					got = append(got, button.Text)
				}
			}
			if !slices.Equal(got, want) {
				u.t.Errorf("the places are %q, want %q", got, want)
			}
		}

		u.settle()
		offers("Home", "Desktop")
		u.revive()
		offers("Home", "Documents", "Desktop")
	})
}
