package window

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/edit"
	"rounds/app/internal/look"
	"rounds/solver"
)

// Out and back takes two hours, and from one farm to the next too.
const farApart = "Minutes,Yard,Mill,Dock,Farm\nYard,0,60,60,60\n" +
	"Mill,60,0,120,120\nDock,60,120,0,120\nFarm,60,120,120,0\n"

func (u *user) askAbout(sites string) {
	u.openPaths([]string{u.writeFile("costs.csv", farApart), u.writeFile("sites.csv", sites)})
	u.wait()
	u.press("Next")
}

func (u *user) answer(meaning int) {
	group := visible[*widget.RadioGroup](u.top())[0]
	group.SetSelected(group.Options[meaning])
	u.wait()
}

func TestTheAnswersMakeTheFirstPlan(t *testing.T) {
	u := newUser(t)
	u.askAbout("Site,Visits\nYard,0\nMill,3\nDock,1\nFarm,1\n")
	u.sees("What do the visit counts mean?", "Where do vehicles start?", "enough for every visit")
	u.fill(0, "nights")
	u.press("Plan routes")
	u.sees("“nights”", "Before planning")
	u.fill(0, "22:00-06:00")
	u.press("Plan routes")

	starts := u.starts(1)
	expect(u, "two hours apart", starts[1]-starts[0] >= 120 && starts[2]-starts[1] >= 120, true)
	expect(u, "depot", edit.DepotNames(u.work.doc.Network(), u.work.doc.Setup()), "Yard")
	expect(u, "warnings", len(u.work.space.Warnings()), 0)
	expect(u, "steps to undo", u.work.doc.UndoLabel(), "")
}

func TestAnotherMeaningAsksOtherQuestions(t *testing.T) {
	u := newUser(t)
	u.askAbout("Site,Visits\nYard,0\nMill,3\nDock,1\nFarm,1\n")
	u.answer(3)
	u.seesNo("When do they work?")
	u.answer(1)
	u.fill(0, "Mon-Wed")
	u.pick("Mill", 0)
	u.sees("this leaves out 3 visits")
	u.pick("Yard", 0)
	u.press("Plan routes")
	u.sees("5 visits to 3 sites on 3 days")
}

func TestTooFewVehiclesStillGiveAPlan(t *testing.T) {
	u := newUser(t)
	u.askAbout("Site,Visits,Service minutes\nYard,0,\nMill,1,200\nDock,1,200\nFarm,1,200\n")
	u.fill(1, "2")
	u.sees("A quick try left out 1 visit")
	u.press("Back")
	u.sees("Check what was read")
	u.press("Next")
	u.sees("A quick try left out 1 visit")
	u.fill(1, "")
	u.press("Back")

	// The page is accepted before it has its proposal.
	test.Tap(u.button("Next"))
	u.press("Plan routes")
	expect(u, "routes", len(u.plan().Plan.Routes), 3)
	expect(u, "visits may be missed", u.work.doc.Problem().Missed, solver.ForbidMissed)
}

func TestAnswersThatCannotQuiteHoldSaySo(t *testing.T) {
	u := newUser(t)
	u.askAbout("Site,Visits,Hours\nYard,0,\nMill,3,9-17\nDock,1,9-9:30\nFarm,1,9-9:30\n")
	u.answer(1)
	u.seesNo("more visits than days")
	u.fill(0, "Mon, Wed")
	u.sees("more visits than days at 1 site")
	u.pick("Anywhere: there is no depot", 0)
	u.sees("Times and days need a depot")

	u.pick("Yard", 0)
	u.answer(3)
	u.sees("hours or days in your sheet still apply")
	u.press("Plan routes")
	expect(u, "visits missed", len(u.plan().Missed), 0)
}

func TestAFleetThatTheUserHasNotSeenIsNotPlanned(t *testing.T) {
	u := newUser(t)
	u.askAbout("Site,Visits,Service minutes\nYard,0,\nMill,1,10\nDock,1,10\nFarm,1,10\n")
	shift := visible[*look.Field](u.top())[0]
	u.canvas().Focus(shift)
	shift.SetText("8-11")
	u.press("Plan routes")
	u.sees("Before planning")
	u.press("Plan routes")
	expect(u, "routes", len(u.plan().Plan.Routes), 3)
}

func TestADepotNeedsNoRowInTheList(t *testing.T) {
	u := newUser(t)
	u.askAbout("Site,Visits\nMill,1\nDock,1\nFarm,1\n")
	u.press("Plan routes")
	expect(u, "warnings", len(u.work.space.Warnings()), 0)
}

func TestCostsWithoutAUnitAreSaidToBeMinutes(t *testing.T) {
	u := newUser(t)
	u.drop("costs.csv", strings.TrimPrefix(farApart, "Minutes"))
	u.press("Next")
	u.seesNo("taken as minutes")
	u.answer(0)
	u.sees("taken as minutes")
}
