package window

import (
	"math"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/look"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/solver"
	"rounds/widgets"
)

// vehiclesField is the first in the workspace.
const vehiclesField = 0

var ruleGroups = []string{"Shifts and times", "Days", "Vehicles and visits", "Limits for each route", "Search"}

func (u *user) key(name fyne.KeyName) {
	if focused := u.canvas().Focused(); focused != nil {
		focused.TypedKey(&fyne.KeyEvent{Name: name})
	}
}

func (u *user) shortcut(s fyne.Shortcut) {
	u.canvas().Focused().(fyne.Shortcutable).TypedShortcut(s)
	u.wait()
}

// goToDrivenRoad finds a road of the first route in the matrix.
func (u *user) goToDrivenRoad() solver.Leg {
	legs := job.SortedLegs(u.plan().Plan.Routes[0].Legs())
	road := legs[slices.IndexFunc(legs, func(leg solver.Leg) bool { return leg.From != leg.To })]
	u.choose("Costs")
	for _, entry := range visible[*look.Entry](u.top()) {
		if place, ok := map[string]int{"From (row)": road.From, "To (column)": road.To}[entry.PlaceHolder]; ok {
			entry.SetText(u.work.doc.Network().Places[place].Name)
		}
	}
	return road
}

func TestCostsLineUpButLoseNoDigits(t *testing.T) {
	u := newUser(t)
	u.drop("costs.csv", ",A,B,C\nA,0,3.4,5.25\nB,6,0,0.125\nC,5.25,7.5,0\n")
	u.planAsRead()
	u.choose("Costs")
	u.reads(u.top(), "|3.40|5.25|6.00|0|0.125|")
}

func TestQuestionsDecideTheVariant(t *testing.T) {
	u := newUser(t)
	u.openTown(8)
	u.startAt("Stop 000", 2)
	u.choose("Rules")
	u.press("Vehicles and visits")
	u.press("Search")
	sharing := field.Sharing.Value.Options
	paper := field.Method.Value.Options[solver.Paper].Label
	u.sees(sharing[solver.Shared].Help, "SD-MV-mTSP+")
	u.pick(sharing[solver.Exclusive].Label, 0)
	u.pick(paper, 0)
	expect(u, "sharing", u.work.doc.Problem().Sharing, solver.Exclusive)
	u.sees(sharing[solver.Exclusive].Help, phrase.SmallPrint(u.plan()), "Method: "+paper)
	u.press("Undo")
	u.press("Undo")
	u.sees(sharing[solver.Shared].Help)
}

func TestEverySettingIsAskedFor(t *testing.T) {
	u := newUser(t)
	u.drop("sites.csv", "Site,X (km),Y (km)\nYard,0,0\nMill,3,4\n")
	u.planAsRead()
	u.choose("Rules")
	expect(u, "questions in view at first", len(visible[*look.Choice](u.top())), 1)
	for _, group := range ruleGroups {
		u.press(group)
	}
	u.set(field.PlanDays, "Mon-Fri")
	var asked []string
	for _, check := range visible[*widget.Check](u.top()) {
		asked = append(asked, check.Text)
	}
	asked = append(asked, strings.Split(u.screen(), "\n")...)
	for _, setting := range field.Settings.Except(field.Seed) {
		askedByQuestion := setting.Question != "" && slices.Contains(asked, setting.Question)
		if !askedByQuestion && !slices.Contains(asked, setting.Heading(u.work.doc.Network())) {
			t.Errorf("%s is not among %q", setting.Header, asked)
		}
	}
}

func TestNoPlanIsExplainedWithItsRemedy(t *testing.T) {
	u := newUser(t)
	u.openTown(9)
	u.startAt("Stop 000", 2)
	u.choose("Rules")
	u.press("Limits for each route")
	mostVisits := field.Settings.ByKey("max_visits")
	u.set(mostVisits, "few")
	u.sees("“few” is not a count")
	u.set(mostVisits, "4")
	u.sees("No plan exists")
	expect(u, "export is off", u.button("Export…").Disabled(), true)
	u.press("Use 5 vehicles")
	expect(u, "routes", len(u.plan().Plan.Routes), 5)
	expect(u, "the vehicles field", visible[*look.Field](u.top())[vehiclesField].Text, "5")
}

func TestVisitsArePastedAndScaled(t *testing.T) {
	u := newUser(t)
	u.openTown(4)
	u.choose("Find a site")
	u.keys("\n")
	u.app.Clipboard().SetContent("10\r\n20\r\nmany\r\n")
	u.shortcut(&fyne.ShortcutPaste{Clipboard: u.app.Clipboard()})
	expect(u, "visits after a refused paste", u.visits(0), 1)
	u.app.Clipboard().SetContent("10\r\n20\r\n30\r\n40\r\n")
	u.shortcut(&fyne.ShortcutPaste{Clipboard: u.app.Clipboard()})
	u.shortcut(&fyne.ShortcutSelectAll{})
	u.sees("4 sites · 100 visits")
	u.press("Visits…")
	u.enter("+50%")
	expect(u, "visits", [4]int64{u.visits(0), u.visits(1), u.visits(2), u.visits(3)}, [4]int64{15, 30, 45, 60})
	u.press("Undo")
	u.sees("4 sites · 100 visits")
}

func TestSelectionIsLinkedAndEditsWorkFromTheMap(t *testing.T) {
	u := newUser(t)
	u.openTown(8)
	u.goToSite("Stop 001")
	sites := u.canvas().Focused().(*widgets.Table)
	view := u.work.space.Map()
	view.OnSiteSelected(5)
	expect(u, "row of a site that the search had hidden", sites.SelectedRows()[0], 5)
	view.OnVisitsStepped(5, +1)
	u.wait()
	u.sees("4 visits by Vehicle 1")
	u.press("Switch off")
	expect(u, "visits", u.visits(5), 0)

	first := u.plan().Plan.Routes[0].Steps[0].Stops[0]
	view.OnStopSelected(0, 0)
	expect(u, "row of the first stop", sites.SelectedRows()[0], first)
	u.press("Make depot")
	expect(u, "depot", u.work.doc.Problem().Vehicles[0].Depot, first)
}

func TestClosingARoad(t *testing.T) {
	u := newUser(t)
	u.openTown(8)
	driven := u.goToDrivenRoad()
	u.enter("x")
	u.sees("no road")
	expect(u, "the way back", u.work.doc.Problem().Costs[driven.To][driven.From], math.Inf(1))
	expect(u, "drives on the closed road", u.plan().Plan.Routes[0].Legs()[driven], 0)
	u.press("Restore all")
	expect(u, "corrections", len(u.work.doc.Setup().CostEdits), 0)
}

func TestVehiclesGetNamesDepotsAndLimits(t *testing.T) {
	u := newUser(t)
	u.openTown(8)
	u.startAt("Stop 000", 2)
	u.choose("Vehicles")
	for column, text := range []string{"Big van", "007", "2"} {
		u.canvas().Focused().(*widgets.Table).SelectCell(1, column)
		u.enter(text)
	}
	want := solver.Vehicle{Name: "Big van", Depot: 7, Limits: solver.Limits{Visits: 2}}
	expect(u, "vehicle", u.work.doc.Problem().Vehicles[1], want)
	expect(u, "within its limit", u.plan().Plan.Routes[1].Visits <= 2, true)
	u.sees("2 depots")
	named := u.work.doc.Problem().Vehicles[1]
	u.fill(0, "1")
	u.fill(0, "3")
	expect(u, "the vehicle that came back", u.work.doc.Problem().Vehicles[1], named)
}

func TestKeepingRoutesShowsWhatAFullPlanWouldSave(t *testing.T) {
	u := newUser(t)
	u.openTown(10)
	for _, check := range visible[*widget.Check](u.top()) {
		if check.Text == "Keep routes" {
			check.SetChecked(true)
		}
	}
	// A road that the route drives becomes dear, which no rule obliges it to leave.
	u.goToDrivenRoad()
	u.enter("90000")
	kept, fresh := u.plan(), u.work.doc.Fresh()
	u.sees("A new plan would save " + phrase.Cost(kept.TotalCost-fresh.TotalCost, ""))
	u.press("Use it")
	expect(u, "plan", u.plan(), fresh)
}

func TestTheFleetChartChangesTheFleet(t *testing.T) {
	u := newUser(t)
	u.openTown(8)
	u.startAt("Stop 000", 2)
	u.choose("Fleet size")
	u.wait()
	points, of := u.work.doc.Sweep()
	expect(u, "points", len(points), of)
	visible[*widgets.FleetChart](u.top())[0].OnPicked(5)
	u.wait()
	u.sees("2 → 5 vehicles")
	expect(u, "routes", len(u.plan().Plan.Routes), 5)
}

func TestShortcutsDoNotReachPastADialog(t *testing.T) {
	u := newUser(t)
	u.openTown(5)
	u.fill(0, "2")
	u.choose("Save as scenario…")
	u.choose("Undo")
	u.key(fyne.KeyEscape)
	u.sees("2 vehicles")
}

func TestACutOffSiteIsSwitchedOffOrGivenRoads(t *testing.T) {
	u := newUser(t)
	u.drop("costs.csv", ",Yard,Mill,Dock,Isle\nYard,0,4,3,x\nMill,4,0,5,x\nDock,3,5,0,x\nIsle,x,x,x,0\n")
	u.planAsRead()
	u.sees("No plan exists", "Isle is cut off")
	u.press("Switch off Isle")
	u.sees("Total 12")
	u.press("Undo")
	u.press("Type the costs")
	u.enter("7")
	expect(u, "Yard to Isle", u.work.doc.Problem().Costs[0][3], 7)
	u.seesNo("Isle is cut off")
}

func TestDoubtsAboutTheDataStayInViewBesideThePlan(t *testing.T) {
	u := newUser(t)
	u.drop("costs.csv", ",Yard,Mill,Dock,Farm\nYard,0,40,30,45\nMill,40,0,150,35\nDock,30,50,0,25\nFarm,45,35,25,0\n")
	u.planAsRead()
	u.sees("Total ", "Mill → Dock is 150")
	u.press("Show where")
	u.sees("cell D3")
}

func TestStopsAreNumberedAsOnTheDriversSheets(t *testing.T) {
	u := newUser(t)
	u.drop("sites.csv", "Site,X,Y,Visits,Depot\nYard,0,0,0,yes\nMill,9,0,3,\nDock,9,9,40,\nFarm,0,9,2,\n")
	u.planAsRead()
	u.choose("Export routes…")
	u.enter("routes.csv")
	sheet := u.readFile("routes.csv")
	u.choose("Routes")
	tables := visible[*widgets.Table](u.top())
	u.canvas().Focus(tables[len(tables)-1])
	u.shortcut(&fyne.ShortcutSelectAll{})
	u.shortcut(&fyne.ShortcutCopy{Clipboard: u.app.Clipboard()})
	numbered := 0
	for line := range strings.Lines(u.app.Clipboard().Content()) {
		if cells := strings.Split(line, "\t"); cells[0] != "" {
			numbered++
			want := "," + cells[0] + "," + strings.TrimPrefix(cells[1], "(×40) ") + ",Visit,"
			if !strings.Contains(sheet, want) {
				t.Errorf("%q is not in\n%s", want, sheet)
			}
		}
	}
	expect(u, "numbered stops", numbered, 3+1+2)
	u.sees("(×40) means: drive to that stop")
}
