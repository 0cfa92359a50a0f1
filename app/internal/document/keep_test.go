package document

import (
	"context"
	"strings"
	"testing"

	"rounds/app/internal/edit"
	"rounds/internal/job"
	"rounds/internal/sitelist"
	"rounds/solver"
)

const ann, bob = 0, 1

// vansBook has a depot A and the sites B to F in a row, with one visit each. Only Ann can serve B.
func vansBook() *job.Book {
	book := lineBook(6)
	setup := &book.Current.Setup
	for v := range setup.Sites {
		setup.Sites[v].Visits = 1
	}
	setup.Sites[0].Depot = true
	setup.Sites[1].Needs = solver.NewSkills("Ann")
	setup.Fleet = []solver.Vehicle{{Name: "Ann"}, {Name: "Bob"}}
	return book
}

// place sets routes by hand, such as "BC" for Ann and "DEF" for Bob.
func (b *bench) place(locks []solver.Lock, routes ...string) {
	setup := b.Setup().Clone()
	setup.Locks = locks
	var plan solver.Plan
	for vehicle, letters := range routes {
		stops := []int{0}
		for _, letter := range letters {
			stops = append(stops, int(letter-'A'))
		}
		steps := []solver.Step{{Stops: stops, Times: 1}}
		plan.Routes = append(plan.Routes, solver.Route{Vehicle: vehicle, Steps: steps})
	}
	result, err := solver.Review(setup.Problem(b.Network()), plan)
	b.must(err)
	b.SetByHand("Move", setup, result)
	b.pump()
}

// routes spells the plan as place takes it, with a space between routes.
func (b *bench) routes() string {
	var routes []string
	for _, route := range b.Result().Plan.Routes {
		var letters string
		for _, step := range route.Steps {
			for _, stop := range step.Stops {
				letters += strings.Repeat(b.Network().Places[stop].Name, int(step.Times))
			}
		}
		routes = append(routes, letters[1:])
	}
	return strings.Join(routes, " ")
}

func TestRenamingAVehicleKeepsPlanAndProof(t *testing.T) {
	withBench(t, vansBook(), func(b *bench) {
		optimal := b.settle().Optimal
		routes, runs := b.routes(), len(b.calls)
		b.change(func(s *job.Setup) { b.must(edit.SetVehicle(s, ann, solver.Vehicle{Name: "Anna"})) })
		b.pump()
		expect(b, "runs", len(b.calls), runs)
		expect(b, "routes", b.routes(), routes)
		expect(b, "proof", b.Result().Optimal, optimal)

		b.change(func(s *job.Setup) { s.Fleet[bob].Skills = solver.NewSkills("Anna") })
		expect(b, "activity once Bob may serve B too", b.Activity(), Planning)
	})
}

func TestPublishingFreezesThePlanAndSearchesOnBesideIt(t *testing.T) {
	withBench(t, lineBook(4), func(b *bench) {
		search := b.last()
		search.options.Progress(&solver.Result{TotalCost: 9})
		b.pump()
		b.Publish()
		expect(b, "search", search.ctx.Err(), context.Canceled)
		expect(b, "activity", b.Activity(), PlanningFresh)
		better := b.solved(7)
		expect(b, "plan", b.Result().TotalCost, 9)
		expect(b, "offer", b.Fresh(), better)
		expect(b, "keep routes", b.KeepRoutes(), true)

		b.SetKeepRoutes(false)
		b.Publish()
		expect(b, "keep routes against the user's wish", b.KeepRoutes(), false)
	})
}

func TestAPlanMadeByHandIsNotPlannedAgain(t *testing.T) {
	withBench(t, vansBook(), func(b *bench) {
		search := b.last()
		b.place(nil, "CE", "BFD")
		expect(b, "search", search.ctx.Err(), context.Canceled)
		expect(b, "activity", b.Activity(), Idle)
		expect(b, "breaches", len(b.Breaches()), 1)
		expect(b, "bound", b.Result().LowerBound, 0)
		expect(b, "undo", b.UndoLabel(), "Move")
	})
}

func TestEditsLeaveABrokenRuleThatWasKept(t *testing.T) {
	withBench(t, vansBook(), func(b *bench) {
		b.place(nil, "CE", "BFD")
		b.change(func(s *job.Setup) { s.Sites[4].Off = true })
		b.pump()
		expect(b, "routes without E", b.routes(), "C BFD")

		b.change(func(s *job.Setup) { s.Sites[4].Off = false })
		b.pump()
		expect(b, "routes with E on Bob's way", b.routes(), "C BEFD")
		expect(b, "breaches", len(b.Breaches()), 1)

		b.must(b.EditList("Delete D", func(book *job.Book) (*job.Book, error) { return sitelist.Delete(book, 3) }))
		b.pump()
		expect(b, "routes without D", b.routes(), "C BEF")

		b.change(func(s *job.Setup) { b.must(edit.RemoveVehicles(s, []int{bob})) })
		b.pump()
		expect(b, "visits left to Ann", len(b.routes()), 4)
		expect(b, "breaches", len(b.Breaches()), 0)
	})
}

func TestMendingReleasesOnlyTheLockInTheWay(t *testing.T) {
	withBench(t, vansBook(), func(b *bench) {
		b.settle()
		other := solver.Lock{Place: 5, Vehicle: bob}
		b.place([]solver.Lock{{Place: 1, Vehicle: bob}, other}, "CE", "BFD")
		b.Mend()
		b.settle()
		b.must(solver.Check(b.Problem(), b.Result().Plan))
		expect(b, "Bob's route", strings.Fields(b.routes())[bob], "FD")
		expect(b, "locks", len(b.Setup().Locks), 1)
		expect(b, "lock", b.Setup().Locks[0], other)
		expect(b, "remark", b.Remark(), "To mend the plan, Rounds released the lock on B.")

		b.Undo()
		expect(b, "routes after one undo", b.routes(), "CE BFD")
	})
}

func TestMendingKeepsALockIfOtherStopsCanMakeRoom(t *testing.T) {
	book := vansBook()
	book.Current.Setup.Settings.Limits.Visits = 3
	withBench(t, book, func(b *bench) {
		b.settle()
		b.place([]solver.Lock{{Place: 2, Vehicle: bob}}, "B", "CDEF")
		b.Mend()
		b.settle()
		b.must(solver.Check(b.Problem(), b.Result().Plan))
		expect(b, "locks", len(b.Setup().Locks), 1)
		expect(b, "remark", b.Remark(), "")
	})
}
