// Package document is the work that is open in the window: a book with undo and redo, its
// scenarios, and the planning that follows each edit by itself. It knows no Fyne.
//
// A Document has no locks. Use it on one goroutine, the one on which Host.Post runs functions.
package document

import (
	"context"
	"slices"

	"rounds/app/internal/edit"
	"rounds/app/internal/fault"
	"rounds/internal/job"
	"rounds/solver"
)

// undoDepth caps the history, since each step holds a setup and a plan.
const undoDepth = 200

// A Host is what a Document needs from the program around it.
type Host struct {
	// Post queues a function for the document's goroutine. It must not block.
	Post func(func())
	// Solve is solver.Solve, or a wrapper around it.
	Solve func(context.Context, *solver.Problem, solver.Options) (*solver.Result, error)
}

// A Document is a book that is being worked on.
type Document struct {
	// OnChanged is called whenever anything that a method reports may have changed.
	OnChanged func()
	// OnProgress is told now and then what share of its time the running search has used.
	OnProgress func(share float64)
	// OnFault is told when a search has panicked. Its best plan until then is kept.
	OnFault func(*fault.Error)

	history []*state
	at      int
	saved   *state

	host    Host
	running *run
	solvers chan struct{}
	paused  bool
	sweep   sweep

	keepRoutes bool
	// keepDeclined says that the user has turned keepRoutes off, which saving then leaves so.
	keepDeclined bool
}

// A state is one step of the history. It never changes, though its versions gain plans.
type state struct {
	// label names the action that led here.
	label     string
	current   *version
	scenarios []scenario
	baseline  string
	warnings  []job.Warning
}

// New opens a book, and starts planning whatever in it has no plan.
func New(book *job.Book, host Host) *Document {
	first := &state{current: loadVersion(book.Network, book.Current), baseline: book.Baseline, warnings: book.Warnings}
	for _, s := range book.Scenarios {
		first.scenarios = append(first.scenarios, scenario{name: s.Name, version: loadVersion(book.Network, s)})
	}
	d := &Document{
		OnChanged:  func() {},
		OnProgress: func(float64) {},
		OnFault:    func(*fault.Error) {},
		history:    []*state{first},
		saved:      first,
		host:       host,
		solvers:    make(chan struct{}, maxSolvers),
	}
	d.changed()
	return d
}

// Close ends all planning. OnChanged is not called again.
func (d *Document) Close() {
	d.OnChanged = func() {}
	d.paused = true
	d.abandon()
}

func (d *Document) state() *state     { return d.history[d.at] }
func (d *Document) current() *version { return d.state().current }

// Network returns the places and their costs before any edit.
func (d *Document) Network() *job.Network { return d.current().network }

// Setup returns the current choices. Change them only through Edit.
func (d *Document) Setup() job.Setup { return d.current().setup }

// Problem returns what the solver is asked now. It is the same pointer until the next edit.
func (d *Document) Problem() *solver.Problem { return d.current().problem() }

// Result returns the best plan so far for exactly the current choices, or nil.
func (d *Document) Result() *solver.Result { return d.current().result }

// Err returns why planning ended without a plan, or nil.
func (d *Document) Err() error { return d.current().err }

// Outdated returns the plan from before the edit while the first for the current choices is
// awaited, and otherwise nil. It is for showing dimmed, so that the map does not blink.
func (d *Document) Outdated() *solver.Result {
	if d.Result() != nil || d.Activity() != Planning || d.current().previous == nil {
		return nil
	}
	return d.current().previous.Result
}

// Book returns everything as it stands. Later edits do not touch it, so any goroutine may read it.
func (d *Document) Book() *job.Book {
	book := &job.Book{
		Network:  d.Network(),
		Current:  d.current().named(""),
		Baseline: d.state().baseline,
		Warnings: d.state().warnings,
	}
	for _, s := range d.state().scenarios {
		book.Scenarios = append(book.Scenarios, s.version.named(s.name))
	}
	return book
}

// Edit makes one undoable change to the choices, and plans again if that changes the problem. If change
// returns an error, or leaves all as it was, nothing happens.
func (d *Document) Edit(change func(*job.Setup) error) error {
	setup := d.Setup().Clone()
	if err := change(&setup); err != nil {
		return err
	}
	if edit.Equal(setup, d.Setup()) {
		return nil
	}

	setup = setup.ColoursFollowing(d.Setup())
	next, same := d.current().relabelled(d.Network(), setup)
	if !same {
		next = d.follow(setup)
	}
	d.pushVersion(edit.Describe(d.Network(), d.Setup(), setup), next)
	return nil
}

func (d *Document) pushVersion(label string, v *version) {
	next := *d.state()
	next.current = v
	d.push(label, next)
}

func (d *Document) push(label string, next state) {
	next.label = label
	d.history = append(slices.Delete(d.history, d.at+1, len(d.history)), &next)
	d.history = slices.Delete(d.history, 0, max(0, len(d.history)-d.stepsThatFit()))
	d.moveTo(len(d.history) - 1)
}

func (d *Document) moveTo(at int) {
	d.at = at
	d.paused = false
	d.changed()
}

// UndoLabel names the action that Undo takes back. It is empty if there is none.
func (d *Document) UndoLabel() string {
	if d.at == 0 {
		return ""
	}
	return d.state().label
}

// RedoLabel names the action that Redo makes again. It is empty if there is none.
func (d *Document) RedoLabel() string {
	if d.at+1 == len(d.history) {
		return ""
	}
	return d.history[d.at+1].label
}

// Undo takes back the last action, and brings back the very plan from before it.
func (d *Document) Undo() {
	if d.at > 0 {
		d.moveTo(d.at - 1)
	}
}

// Redo makes the last undone action again.
func (d *Document) Redo() {
	if d.at+1 < len(d.history) {
		d.moveTo(d.at + 1)
	}
}

// FormerFleet returns the list of vehicles from before any were taken off its end.
func (d *Document) FormerFleet() []solver.Vehicle {
	fleet := d.Setup().Fleet
	for _, earlier := range slices.Backward(d.history[:d.at]) {
		former := earlier.current.setup.Fleet
		common := min(len(former), len(fleet))
		// Depots go by their places' numbers.
		samePlaces := len(earlier.current.network.Places) == len(d.Network().Places)
		if common == 0 || !samePlaces || !edit.SameFleet(former[:common], fleet[:common]) {
			break
		}
		if len(former) > len(fleet) {
			fleet = former
		}
	}
	return fleet
}

// A Revision identifies a point in the history. The zero value is none that ever was.
type Revision struct{ state *state }

// Revision returns the present point in the history.
func (d *Document) Revision() Revision { return Revision{d.state()} }

// MarkSaved notes which revision is on disk. Edits made during the saving thus stay unsaved.
func (d *Document) MarkSaved(r Revision) {
	d.saved = r.state
	d.OnChanged()
}

// Unsaved reports whether closing would lose an edit.
func (d *Document) Unsaved() bool { return d.saved != d.state() }
