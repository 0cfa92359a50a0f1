package document

import (
	"testing"
	"time"

	"rounds/internal/job"
	"rounds/solver"
)

func depotBook() *job.Book {
	book := lineBook(3)
	book.Current.Setup.Sites[0].Depot = true
	return book
}

func TestAStartDateOrANewLoadKeepsThePlan(t *testing.T) {
	withBench(t, depotBook(), func(b *bench) {
		plan := b.solved(10)
		b.must(b.SaveScenario("Today"))
		b.must(b.Edit(func(s *job.Setup) error {
			s.Settings.StartDate = time.Date(2027, time.January, 4, 0, 0, 0, 0, time.UTC)
			return nil
		}))
		_, err := b.AddLoad("Pallets")
		b.must(err)
		b.pump()
		expect(b, "searches", len(b.calls), 1)
		expect(b, "plan", b.Result(), plan)
		expect(b, "the scenario's plan", b.Book().Scenarios[0].Result, plan)
		expect(b, "load", b.Problem().LoadNames[0], "Pallets")

		_, err = b.AddLoad("pallets")
		expect(b, "a second load of that name is refused", err != nil, true)
		b.Undo()
		expect(b, "load after undo", b.Network().LoadNames[0], "")
	})
}

func TestPlanningTheMostLeavesVehiclesAtHomeOnlyIfItMust(t *testing.T) {
	withBench(t, depotBook(), func(b *bench) {
		noPlan := &solver.NoPlanError{Proven: true}
		b.reply(b.last(), nil, noPlan)
		b.PlanTheMost(func(*job.Setup) {})
		b.solved(10)
		expect(b, "missed", b.Problem().Missed, solver.AllowMissed)
		expect(b, "use", b.Problem().Use, solver.UseAll)

		b.Undo()
		b.PlanTheMost(func(*job.Setup) {})
		b.reply(b.last(), nil, noPlan)
		expect(b, "use after a second failure", b.last().problem.Use, solver.UseAny)
		plan := b.solved(10)
		expect(b, "plan", b.Result(), plan)

		b.Undo()
		expect(b, "missed after one undo", b.Problem().Missed, solver.ForbidMissed)
		expect(b, "use after one undo", b.Problem().Use, solver.UseAll)
	})
}
