package job_test

import (
	"reflect"
	"slices"
	"testing"

	"rounds/internal/job"
	"rounds/solver"
)

const mon, tue = 1, 2

type (
	locks        = []solver.Lock
	lockedRoutes = []solver.LockedRoute
)

// twoVans works Monday to Friday. Mill takes two visits and Dock one.
func twoVans() (*job.Network, job.Setup) {
	network, setup := triangle("km")
	setup.Sites[mill].Visits = 2
	setup.Fleet = []solver.Vehicle{{Name: "Ann", Depot: yard}, {Name: "Bob", Depot: yard}}
	setup.Settings = job.Settings{Use: solver.UseAny, Days: mondayToFriday, DaysApart: job.AtLeast(0)}
	return network, setup
}

// annsWeek has Ann visit Mill and Dock on Monday, and Mill on Tuesday.
var annsWeek = solver.Plan{Routes: []solver.Route{
	{Day: mon, Steps: once(yard, mill, dock)}, {Day: tue, Steps: once(yard, mill)},
}}

func expectLocks(t *testing.T, setup job.Setup, want locks, wantRoutes lockedRoutes) {
	t.Helper()
	got, gotRoutes := setup.LocksInForce()
	if !reflect.DeepEqual(got, want) || !reflect.DeepEqual(gotRoutes, wantRoutes) {
		t.Errorf("the locks are %v and %v, want %v and %v", got, gotRoutes, want, wantRoutes)
	}
}

func TestLocksThatNoLongerApplyStayOutOfTheProblem(t *testing.T) {
	bobTue := locks{{Place: mill, Vehicle: 1, Day: tue}}
	bobAnyDay := locks{{Place: mill, Vehicle: 1}}
	annMon := func(sites ...int) lockedRoutes { return lockedRoutes{{Day: mon, Sites: sites}} }
	for name, c := range map[string]struct {
		change func(*job.Setup)
		locks  locks
		routes lockedRoutes
	}{
		"no change":    {func(*job.Setup) {}, bobTue, annMon(mill, dock)},
		"fewer visits": {func(s *job.Setup) { s.Sites[mill].Visits = 1 }, nil, annMon(mill, dock)},
		"site off":     {func(s *job.Setup) { s.Sites[mill].Off = true }, nil, annMon(dock)},
		"now a depot":  {func(s *job.Setup) { s.Fleet[1].Depot = dock }, bobTue, annMon(mill)},
		"vehicle gone": {func(s *job.Setup) { s.Fleet = s.Fleet[:1] }, nil, annMon(mill, dock)},
		"day off":      {func(s *job.Setup) { s.Fleet[0].Days = solver.NewDaySet(tue) }, bobTue, nil},
		"day gone":     {func(s *job.Setup) { s.Settings.Days = job.Workdays{Count: 1} }, nil, annMon(mill, dock)},
		"no calendar":  {func(s *job.Setup) { s.Settings.Days = job.Workdays{} }, bobAnyDay, nil},
		"huge counts":  {func(s *job.Setup) { s.Sites[dock].Visits = 1e12 }, nil, nil},
	} {
		t.Run(name, func(t *testing.T) {
			network, setup := twoVans()
			setup.Locks = bobTue
			setup.LockedRoutes = annMon(mill, dock)
			c.change(&setup)

			expectLocks(t, setup, c.locks, c.routes)
			problem := setup.Problem(network)
			if !reflect.DeepEqual(problem.Locks, c.locks) || !reflect.DeepEqual(problem.LockedRoutes, c.routes) {
				t.Errorf("the problem has %v and %v", problem.Locks, problem.LockedRoutes)
			}
			isIdle := func(note job.Note) bool { return note.Kind == job.IdleLocks }
			noted := slices.ContainsFunc(setup.Notes(network), isIdle)
			if noted != (c.locks == nil || c.routes == nil) {
				t.Errorf("the notes are %v", setup.Notes(network))
			}
		})
	}
}

func TestLocksFollowTheirVehicle(t *testing.T) {
	_, setup := twoVans()
	setup.Locks = locks{{Place: mill, Vehicle: 0}, {Place: mill, Vehicle: solver.AnyVehicle, Day: tue}}
	setup.LockedRoutes = lockedRoutes{{Vehicle: 1, Day: mon, Sites: []int{dock}}}
	former := setup.Vehicles()

	setup.Fleet = former[1:]
	expectLocks(t, setup.LocksFollowing(former), setup.Locks[1:], lockedRoutes{{Day: mon, Sites: []int{dock}}})

	setup.Fleet = []solver.Vehicle{{Name: "Anna", Depot: yard}, former[1]}
	expectLocks(t, setup.LocksFollowing(former), setup.Locks, setup.LockedRoutes)
}

func TestEachLockHoldsAVisitOfItsOwn(t *testing.T) {
	_, setup := twoVans()
	// The lock to Ann could take either visit, and must leave Monday's to the other.
	setup.Locks = locks{{Place: mill}, {Place: mill, Vehicle: solver.AnyVehicle, Day: mon}}
	holds := setup.Holds(annsWeek)
	for at, want := range map[solver.Position]job.Hold{
		{Day: mon}: job.ToDay, {Day: mon, Index: 1}: 0, {Day: tue}: job.ToVehicle,
	} {
		if got := holds.Visit(at); got != want {
			t.Errorf("%v is held by %v, want %v", at, got, want)
		}
	}
}

func TestLockingAndReleasing(t *testing.T) {
	_, free := twoVans()
	atDock := solver.Position{Day: mon, Index: 1}
	setup := free.LockVisit(annsWeek, atDock, job.ToDay).LockVisit(annsWeek, atDock, job.ToVehicle|job.ToDay)
	expectLocks(t, setup, locks{{Place: dock, Day: mon}}, nil)
	expectLocks(t, setup.ReleaseVisit(annsWeek, atDock), nil, nil)

	setup = setup.LockSite(mill, 0).LockRoute(annsWeek, 0, mon)
	monday := lockedRoutes{{Day: mon, Sites: []int{mill, dock}}}
	expectLocks(t, setup, locks{{Place: mill}}, monday)
	expectLocks(t, setup.ReleaseSite(mill), nil, monday)
	expectLocks(t, setup.ReleaseRoute(annsWeek, 0, mon), locks{{Place: mill}}, nil)
	expectLocks(t, setup.ReleaseAll(), nil, nil)

	late := &solver.Result{Plan: annsWeek, Breaches: []solver.Breach{{Route: 0, Visit: 1, Place: dock}}}
	expectLocks(t, setup.ReleaseAtBreaches(late), locks{{Place: mill}}, nil)
}

func TestAHandMoveLocksWhatItMoved(t *testing.T) {
	network, setup := twoVans()
	setup = setup.LockRoute(annsWeek, 0, mon).LockRoute(annsWeek, 0, tue)
	from := solver.Position{Day: mon, Index: 1}
	for to, want := range map[solver.Position]job.Setup{
		{Vehicle: 1, Day: tue}: {
			Locks:        locks{{Place: dock, Vehicle: 1, Day: tue}},
			LockedRoutes: lockedRoutes{{Day: tue, Sites: []int{mill}}, {Day: mon, Sites: []int{mill}}},
		},
		{Day: tue}: {LockedRoutes: lockedRoutes{{Day: mon, Sites: []int{mill}}, {Day: tue, Sites: []int{dock, mill}}}},
	} {
		problem := setup.BeforeMove(annsWeek, from).Problem(network)
		move, err := solver.NewMove(problem, evaluate(t, problem, annsWeek.Routes...), from)
		if err != nil {
			t.Fatal(err)
		}
		outcome, err := move.Try(to)
		if err != nil || len(outcome.Added) > 0 {
			t.Fatal(err, outcome.Added)
		}

		after := setup.AfterMove(annsWeek, from, outcome.Result.Plan, to)
		expectLocks(t, after, want.Locks, want.LockedRoutes)
		evaluate(t, after.Problem(network), outcome.Result.Plan.Routes...)
	}
}

func TestAddingAMissedVisitOverridesItsLock(t *testing.T) {
	_, setup := twoVans()
	mondayOnly := solver.Plan{Routes: annsWeek.Routes[:1]}
	made := solver.Lock{Place: mill, Day: mon}
	setup.Locks = locks{made, {Place: mill, Vehicle: 1}}

	expectLocks(t, setup.BeforeAddition(mondayOnly, mill), locks{made}, nil)
	after := setup.AfterAddition(mondayOnly, annsWeek, solver.Position{Day: tue})
	expectLocks(t, after, locks{made, {Place: mill, Day: tue}}, nil)
}
