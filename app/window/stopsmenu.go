package window

import (
	"fyne.io/fyne/v2"

	"rounds/app/internal/document"
	"rounds/app/internal/workspace"
)

// stopsMenu acts on the stop or the route that is picked, in whichever view.
func (m *menu) stopsMenu() *fyne.Menu {
	locked := m.when(func(d *document.Document) bool { return d.Setup().HasLocks() })
	return fyne.NewMenu("Stops",
		m.spaceItem("Move to…", ctrlShift(fyne.KeyM), (*workspace.Workspace).MoveTo),
		m.spaceItem("Move earlier", ctrl(fyne.KeyUp), (*workspace.Workspace).MoveEarlier),
		m.spaceItem("Move later", ctrl(fyne.KeyDown), (*workspace.Workspace).MoveLater),
		fyne.NewMenuItemSeparator(),
		m.spaceItem("Lock or release the stop", ctrlShift(fyne.KeyL), (*workspace.Workspace).LockStop),
		m.spaceItem("Lock or release the route", ctrlShift(fyne.KeyK), (*workspace.Workspace).LockRoute),
		m.item("Release all locks", nil, locked, func() { m.work.space.ReleaseAll() }),
		fyne.NewMenuItemSeparator(),
		m.spaceItem("More for the stop or route…", ctrl(fyne.KeyJ), (*workspace.Workspace).ShowStopMenu),
	)
}
