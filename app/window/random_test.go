package window

import (
	"math/rand/v2"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/look"
	"rounds/widgets"
)

// FuzzUser works the controls at random, mostly without waiting for plans. Nothing may panic, and
// whatever is shown as the plan must be one for the choices as they are.
func FuzzUser(f *testing.F) {
	f.Add(uint64(1))
	if !testing.Short() {
		f.Add(uint64(2))
	}
	f.Fuzz(func(t *testing.T, seed uint64) {
		u, random := newUser(t), rand.New(rand.NewPCG(seed, 0))
		u.openTown(2 + random.IntN(6))
		for range 150 {
			u.actAtRandom(random)
			for len(u.posted) > 0 {
				(<-u.posted)()
			}
			if random.IntN(4) == 0 || len(visible[*widget.ProgressBar](u.top())) > 0 {
				u.wait()
			}
			if u.work.doc.Result() != nil {
				u.plan()
			}
			expect(u, "export is off", u.exportButton().Disabled(), u.work.doc.Result() == nil)
		}
	})
}

func (u *user) exportButton() *look.Button {
	buttons := visible[*look.Button](u.canvas().Content())
	return buttons[slices.IndexFunc(buttons, func(b *look.Button) bool { return b.Text == "Export…" })]
}

func withOne[T any](random *rand.Rand, all []T, act func(T)) {
	if len(all) > 0 {
		act(all[random.IntN(len(all))])
	}
}

func (u *user) actAtRandom(random *rand.Rand) {
	texts := []string{
		"0\n", "1\n", "3\n", "x\n", "+", "-", " ", "Stop 001\n", "2000000000000\n", "8-17\n", "Mon-Fri\n",
	}
	keys := []fyne.KeyName{fyne.KeyDown, fyne.KeyRight, fyne.KeyEnd, fyne.KeyDelete, fyne.KeyEscape, fyne.KeySpace}
	switch random.IntN(7) {
	case 0, 1:
		// Those that write files would lead out of the test's folder.
		buttons := slices.DeleteFunc(visible[*look.Button](u.top()), func(b *look.Button) bool {
			return slices.Contains([]string{"Save", "Export…", "Export table…"}, b.Text)
		})
		withOne(random, buttons, func(b *look.Button) { test.Tap(b) })
	case 2:
		withOne(random, []string{
			"Sites", "Rules", "Vehicles", "Map", "Scenarios", "Fleet size", "Costs", "Workload", "Pin as baseline",
		}, u.choose)
	case 3:
		withOne(random, visible[*look.Choice](u.top()), func(c *look.Choice) {
			withOne(random, c.Options, c.SetSelected)
		})
	case 4:
		withOne(random, visible[*widget.Check](u.top()), func(c *widget.Check) { c.SetChecked(!c.Checked) })
	case 5:
		withOne(random, visible[*look.Field](u.top()), func(f *look.Field) {
			f.SetText("")
			u.canvas().Focus(f)
			withOne(random, texts, u.keys)
		})
	default:
		withOne(random, visible[*widgets.Table](u.top()), func(table *widgets.Table) {
			u.canvas().Focus(table)
			for range 3 {
				withOne(random, keys, u.key)
			}
			withOne(random, texts, u.keys)
		})
	}
	if _, ours := u.top().(*widget.PopUp); u.inDialog() && !ours {
		u.top().Hide()
		u.canvas().Overlays().Remove(u.top())
	}
}
