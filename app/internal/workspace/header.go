package workspace

import (
	"errors"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/document"
	"rounds/app/internal/look"
	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/solver"
)

// A header states the result and holds the main buttons.
type header struct {
	*Workspace
	content fyne.CanvasObject

	headline               *fyne.Container
	value, quality, status *widget.Label
	meter                  *look.Meter

	undo, redo, solve, export *look.Button
}

func newHeader(w *Workspace) *header {
	h := &header{
		Workspace: w,
		value:     look.Heading(""),
		quality:   widget.NewLabel(""),
		status:    look.OneLine(look.Caption("")),
		meter:     look.NewMeter(),
		undo:      look.NewButton("Undo", theme.ContentUndoIcon(), w.Undo).Quiet(),
		redo:      look.NewButton("Redo", theme.ContentRedoIcon(), w.Redo).Quiet(),
		export:    look.NewButton("Export…", theme.DownloadIcon(), w.actions.Export).Primary(),
	}
	h.solve = look.NewButton("Solve", theme.MediaPlayIcon(), h.onSolve)
	w.doc.OnProgress = h.meter.Set

	save := look.NewButton("Save", theme.DocumentSaveIcon(), w.actions.Save)
	buttons := container.NewHBox(
		h.undo, h.redo, look.Sized(80, 0, h.solve), look.Sized(80, 0, save), look.Sized(100, 0, h.export))
	h.headline = container.New(headlineLayout{h, buttons}, h.value, h.quality, h.status, buttons)
	h.content = container.NewStack(look.Inset(-3, 0, h.headline), h.meter.View)
	return h
}

// headlineLayout has the value and the buttons on its first line, and the status on its second. The quality
// follows the value or else leads the second line. It is never cut short, since half a claim could mislead.
type headlineLayout struct {
	*header
	buttons fyne.CanvasObject
}

func (l headlineLayout) MinSize([]fyne.CanvasObject) fyne.Size {
	const besideButtons, underButtons = 46, 58
	if l.runsUnderButtons(l.headline.Size().Width) {
		return fyne.NewSize(0, underButtons)
	}
	return fyne.NewSize(0, besideButtons)
}

// runsUnderButtons reports whether the second line needs the whole width. The status has no say, or the map
// would jump at each search.
func (l headlineLayout) runsUnderButtons(width float32) bool {
	const usualLine = 760
	return max(usualLine, look.TextWidth(l.quality)) > width-l.buttons.MinSize().Width
}

func (l headlineLayout) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	put := func(object fyne.CanvasObject, left, middle, width float32) {
		height := object.MinSize().Height
		object.Move(fyne.NewPos(left, float32(int(middle-height/2))))
		object.Resize(fyne.NewSize(width, height))
	}
	room := size.Width - l.buttons.MinSize().Width
	var firstLine, secondLine, buttonLine float32 = 15, 37, 24 // their middles
	secondWidth := room
	if l.runsUnderButtons(size.Width) {
		firstLine, secondLine, buttonLine = 19, 44, 19
		secondWidth = size.Width
	}
	put(l.buttons, room, buttonLine, l.buttons.MinSize().Width)

	textSize := theme.SizeNameHeadingText
	if look.TextWidth(look.Heading(l.value.Text)) > room {
		textSize = theme.SizeNameSubHeadingText
	}
	if l.value.SizeName != textSize {
		l.value.SizeName = textSize
		l.value.Refresh()
	}
	value, quality := look.TextWidth(l.value), look.TextWidth(l.quality)
	put(l.value, 0, firstLine, value)
	if value+quality <= room {
		put(l.quality, value, firstLine+3, quality)
		put(l.status, 0, secondLine, secondWidth)
	} else {
		put(l.quality, 0, secondLine, quality)
		put(l.status, quality, secondLine+1, max(secondWidth-quality, 0))
	}
}

func (h *header) onSolve() {
	if h.doc.Activity() == document.Idle {
		h.Solve()
	} else {
		h.doc.Stop()
	}
}

// Solve searches again, or says why there is no need to.
func (w *Workspace) Solve() {
	w.doc.Solve()
	if w.doc.Activity() == document.Idle {
		w.Say("This plan is proven optimal, so there is no better one to look for.")
	}
}

// Undo takes back the last action, and says which that was.
func (w *Workspace) Undo() {
	w.doc.Undo()
	w.Say("Undone: " + w.doc.RedoLabel())
}

// Redo makes the last undone action again, and says which that is.
func (w *Workspace) Redo() {
	w.doc.Redo()
	w.Say("Redone: " + w.doc.UndoLabel())
}

func (h *header) refresh() {
	value, quality := h.verdict()
	result := h.doc.Result()
	if h.value.Text != value || h.quality.Text != quality {
		h.value.Text = value
		h.quality.Text = quality
		h.quality.Importance = widget.LowImportance
		if len(h.doc.Breaches()) > 0 {
			h.quality.Importance = widget.DangerImportance
		} else if result != nil && len(result.Missed) > 0 {
			h.quality.Importance = widget.WarningImportance
		} else if result != nil && result.Optimal {
			h.quality.Importance = widget.SuccessImportance
		}
		h.value.Refresh()
		h.headline.Refresh()
	}
	look.SetText(h.status, strings.Join(slices.Concat(h.change.outOfSight(), h.facts(), h.activity()), " · "))
	look.SetEnabled(h.undo, h.doc.UndoLabel() != "")
	look.SetEnabled(h.redo, h.doc.RedoLabel() != "")
	look.SetEnabled(h.export, result != nil)
	if h.doc.Activity() == document.Idle {
		h.solve.Relabel("Solve", theme.MediaPlayIcon())
	} else {
		h.solve.Relabel("Stop", theme.MediaStopIcon())
	}
	if h.doc.Activity() == document.Idle || result == nil {
		h.meter.Set(0)
	}
}

func (h *header) verdict() (value, quality string) {
	var noPlan *solver.NoPlanError
	switch result, err := h.doc.Result(), h.doc.Err(); {
	case result != nil:
		quality = phrase.Quality(result, h.unit())
		if len(result.Breaches) > 0 {
			quality = phrase.Broken(result)
		}
		if missed := phrase.Missed(result); missed != "" {
			quality = missed + " · " + quality
		}
		return phrase.Value(result, h.doc.Problem().Objective, h.unit()), quality
	case errors.As(err, &noPlan) && noPlan.Proven:
		return "No plan exists", "as things stand"
	case noPlan != nil:
		return "No plan was found", "though one may exist"
	case err != nil:
		return "No plan", ""
	case h.doc.Activity() == document.Planning:
		return "Planning…", ""
	}
	return "Stopped", "press Solve for a plan"
}

func (h *header) facts() []string {
	problem := h.doc.Problem()
	demand := job.DemandOf(problem)
	work := english.Counted(demand.Visits, "visit") + " to " + english.Counted(demand.Sites, "site")
	if problem.Calendar.Period > 0 {
		work += " on " + english.Counted(problem.Calendar.Allowed(0).Len(), "day")
	}
	vehicles := english.Counted(len(problem.Vehicles), "vehicle")
	if result := h.doc.Result(); result != nil && vehiclesOut(result.Plan) < len(problem.Vehicles) {
		vehicles = english.Count(vehiclesOut(result.Plan)) + " of " + vehicles + " used"
	}
	if h.leavesOutWaiting() {
		return []string{work, vehicles, "waiting is not counted"}
	}
	return []string{work, vehicles}
}

// leavesOutWaiting reports whether the costs look like times out, but fall short of the clock's.
func (h *header) leavesOutWaiting() bool {
	result, network := h.doc.Result(), h.doc.Network()
	return result != nil && h.doc.Problem().HasClock() && network.CostsAreTimes() &&
		network.TotalsOf(h.doc.Problem(), result.Plan.Routes...).Waiting >= leastWait
}

// vehiclesOut counts the vehicles that drive a route, on however many days.
func vehiclesOut(plan solver.Plan) int {
	out := map[int]bool{}
	for _, route := range plan.Routes {
		out[route.Vehicle] = true
	}
	return len(out)
}

func (h *header) activity() []string {
	result := h.doc.Result()
	switch h.doc.Activity() {
	case document.Planning:
		if result != nil {
			return []string{"Looking for a better plan… Stop keeps this one."}
		}
	case document.Assessing:
		return []string{"Checking the plan…"}
	case document.PlanningBefore:
		return []string{"Working out the difference…"}
	case document.PlanningFresh:
		return []string{"Checking what a new plan would save…"}
	case document.PlanningScenarios:
		return []string{"Planning the scenarios…"}
	case document.Sweeping:
		return []string{"Trying other numbers of vehicles…"}
	case document.Idle:
		if result != nil && !h.doc.Unbeatable() && result.Stop != solver.Finished {
			return []string{"Solve searches further."}
		}
	}
	return nil
}
