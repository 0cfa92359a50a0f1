package document

import (
	"context"
	"errors"
	"testing"
	"time"

	"rounds/app/internal/edit"
	"rounds/internal/job"
	"rounds/internal/sitelist"
	"rounds/solver"
)

func TestAnEditSupersedesTheRunAndItsLateAnswers(t *testing.T) {
	withBench(t, lineBook(4), func(b *bench) {
		old, streamed := b.last(), &solver.Result{TotalCost: 9}
		old.options.Progress(streamed)
		b.pump()
		expect(b, "streamed plan", b.Result(), streamed)

		b.setVisits(1, 5)
		expect(b, "old run", old.ctx.Err(), context.Canceled)
		expect(b, "visits asked for", b.last().problem.Places[1].Visits, 5)
		expect(b, "warm start", b.last().options.Previous, streamed)
		expect(b, "dimmed plan", b.Outdated(), streamed)

		time.Sleep(reportPace)
		old.options.Progress(&solver.Result{TotalCost: 8})
		b.pump()
		b.reply(old, &solver.Result{TotalCost: 7}, nil)
		expect(b, "plan after late answers", b.Result(), nil)
		expect(b, "plan in the book", b.Book().Current.Result, nil)

		current := b.solved(12)
		expect(b, "plan", b.Result(), current)
		expect(b, "dimmed plan", b.Outdated(), nil)
	})
}

func TestABurstOfEditsStartsFewRuns(t *testing.T) {
	withBench(t, lineBook(4), func(b *bench) {
		for visits := range int64(30) {
			b.setVisits(0, 10+visits)
		}
		expect(b, "runs while none has wound down", len(b.calls), maxSolvers)
		b.reply(b.calls[0], nil, context.Canceled)
		expect(b, "runs", len(b.calls), maxSolvers+1)
		expect(b, "visits asked for", b.last().problem.Places[0].Visits, 39)
	})
}

func TestReportsArePacedAndTheNewestWins(t *testing.T) {
	withBench(t, lineBook(4), func(b *bench) {
		changes := 0
		b.OnChanged = func() { changes++ }
		for cost := 100.0; cost >= 90; cost-- {
			b.last().options.Progress(&solver.Result{TotalCost: cost})
		}
		b.pump()
		expect(b, "first report", b.Result().TotalCost, 100)
		time.Sleep(reportPace)
		b.pump()
		expect(b, "second report", b.Result().TotalCost, 90)
		expect(b, "redraws", changes, 2)
	})
}

func TestUndoBringsBackTheVeryPlan(t *testing.T) {
	withBench(t, lineBook(4), func(b *bench) {
		first := b.solved(10)
		b.setVisits(2, 5)
		second := b.solved(14)
		expect(b, "label", b.UndoLabel(), "C: 3 → 5 visits")
		expect(b, "unsaved", b.Unsaved(), true)
		b.Undo()
		expect(b, "plan", b.Result(), first)
		expect(b, "unsaved", b.Unsaved(), false)
		b.Redo()
		b.pump()
		expect(b, "plan", b.Result(), second)
		expect(b, "runs", len(b.calls), 2)
		b.Undo()
		b.setVisits(0, 1)
		expect(b, "redo after another edit", b.RedoLabel(), "")
	})
}

func TestSolveGoesOnWhileTheTotalMayFall(t *testing.T) {
	for objective, furtherRuns := range map[solver.Objective]int{solver.Total: 0, solver.Longest: 1} {
		book := lineBook(4)
		book.Current.Setup.Settings.Objective = objective
		withBench(t, book, func(b *bench) {
			b.reply(b.last(), &solver.Result{Objective: 8, LowerBound: 8, TotalCost: 14, Optimal: true}, nil)
			b.Solve()
			b.pump()
			expect(b, "runs", len(b.calls), 1+furtherRuns)
		})
	}
}

func TestRefusedAndEmptyEditsLeaveNoTrace(t *testing.T) {
	withBench(t, lineBook(4), func(b *bench) {
		refusal := errors.New("no")
		expect(b, "error", b.Edit(func(s *job.Setup) error {
			s.Sites[0].Visits = 7
			return refusal
		}), refusal)
		b.setVisits(0, 3)
		expect(b, "visits", b.Setup().Sites[0].Visits, 3)
		expect(b, "undo", b.UndoLabel(), "")
		expect(b, "run", b.last().ctx.Err(), nil)
	})
}

func TestHistoryIsCapped(t *testing.T) {
	withBench(t, lineBook(2), func(b *bench) {
		for visits := range int64(undoDepth + 20) {
			b.setVisits(0, 100+visits)
		}
		for b.UndoLabel() != "" {
			b.Undo()
		}
		expect(b, "oldest count", b.Setup().Sites[0].Visits, 119)
		expect(b, "unsaved", b.Unsaved(), true)
	})
}

func TestEditsDuringSavingStayUnsaved(t *testing.T) {
	withBench(t, lineBook(4), func(b *bench) {
		b.setVisits(0, 4)
		written := b.Revision()
		b.setVisits(0, 5)
		b.MarkSaved(written)
		expect(b, "unsaved", b.Unsaved(), true)
		b.Undo()
		expect(b, "unsaved", b.Unsaved(), false)
	})
}

func TestChangeIsMeasuredFromBeforeTheStepping(t *testing.T) {
	withBench(t, lineBook(4), func(b *bench) {
		before := func() *solver.Result {
			s, _ := b.Before()
			return s.Result
		}
		three := b.solved(10)
		b.setVisits(1, 4)
		b.solved(11)
		b.setVisits(1, 5)
		five := b.solved(12)
		expect(b, "after two steps", before(), three)

		b.setVisits(2, 1)
		expect(b, "after another site", before(), five)
		raw := b.last()
		raw.options.Progress(&solver.Result{TotalCost: 99})
		b.pump()
		b.setVisits(3, 1)
		expect(b, "after a plan that had no time", before(), five)

		b.reply(raw, nil, context.Canceled)
		searched := &solver.Result{TotalCost: 9}
		b.last().options.Progress(searched)
		time.Sleep(referenceAfter)
		b.pump()
		b.setVisits(0, 1)
		expect(b, "after a plan that had time", before(), searched)
	})
}

func TestStopKeepsTheBestSoFar(t *testing.T) {
	withBench(t, lineBook(4), func(b *bench) {
		b.Stop()
		b.reply(b.last(), nil, context.Canceled)
		expect(b, "activity", b.Activity(), Idle)
		expect(b, "error", b.Err(), nil)

		b.Solve()
		run := b.last()
		b.Stop()
		expect(b, "run", run.ctx.Err(), context.Canceled)
		best := b.solved(10)
		expect(b, "plan", b.Result(), best)
		expect(b, "activity", b.Activity(), Idle)

		b.Solve()
		expect(b, "start of the next search", b.last().options.Previous, best)
	})
}

func TestNoPlanShowsNoOldPlan(t *testing.T) {
	withBench(t, lineBook(4), func(b *bench) {
		first := b.solved(10)
		b.setVisits(0, 9)
		var noPlan error = &solver.NoPlanError{Proven: true}
		b.reply(b.last(), nil, noPlan)
		expect(b, "error", b.Err(), noPlan)
		expect(b, "dimmed plan", b.Outdated(), nil)
		b.setVisits(0, 4)
		expect(b, "error", b.Err(), nil)
		expect(b, "warm start", b.last().options.Previous, first)
	})
}

func TestKeepingRoutesOffersTheFullPlan(t *testing.T) {
	withBench(t, lineBook(4), func(b *bench) {
		b.solved(10)
		b.SetKeepRoutes(true)
		b.setVisits(0, 9)
		expect(b, "repair", b.last().options.KeepRoutes, true)
		kept := b.solved(15)
		expect(b, "activity", b.Activity(), PlanningFresh)
		expect(b, "repair", b.last().options.KeepRoutes, false)
		fresh := b.solved(12)
		expect(b, "plan", b.Result(), kept)
		expect(b, "full plan", b.Fresh(), fresh)

		b.UseFresh()
		expect(b, "plan", b.Result(), fresh)
		b.Undo()
		b.setVisits(1, 9)
		expect(b, "plan that is repaired next", b.last().options.Previous, kept)
		b.solved(16)

		b.must(b.Edit(func(s *job.Setup) error {
			s.Settings.Objective = solver.Longest
			return nil
		}))
		expect(b, "repair under a new objective", b.last().options.KeepRoutes, false)
	})
}

func TestScenariosWithoutPlansArePlannedAfterTheCurrent(t *testing.T) {
	book := lineBook(4)
	summer := book.Current.Setup.Clone()
	summer.Sites[0].Visits = 8
	book.Scenarios = []job.Scenario{{Name: "Summer", Setup: summer}}
	withBench(t, book, func(b *bench) {
		b.solved(10)
		expect(b, "comparable", b.Comparable(), false)
		expect(b, "visits asked for", b.last().problem.Places[0].Visits, 8)
		planned := b.solved(20)
		expect(b, "comparable", b.Comparable(), true)
		expect(b, "unsaved", b.Unsaved(), false)
		b.OpenScenario("Summer")
		expect(b, "plan", b.Result(), planned)
		expect(b, "activity", b.Activity(), Idle)

		b.must(b.EditList("Other costs", func(book *job.Book) (*job.Book, error) {
			network := lineBook(4).Network
			network.Costs[0][1] = 5
			return sitelist.Carry(book, network, sitelist.Without(4)), nil
		}))
		expect(b, "scenario's plan under other costs", b.Book().Scenarios[0].Result, nil)
	})
}

func TestScenarioNamesAndBaseline(t *testing.T) {
	withBench(t, lineBook(4), func(b *bench) {
		b.must(b.SaveScenario(" Today "))
		today := b.solved(10)
		expect(b, "plan that came after saving", b.Book().Scenarios[0].Result, today)
		for _, name := range []string{"", "today", "Current"} {
			expect(b, "refusal of "+name, b.SaveScenario(name) != nil, true)
		}
		b.PinCurrent()
		b.must(b.RenameScenario("Today", "Monday"))
		b.Solve()
		b.solved(9)
		baseline, _ := b.Baseline()
		expect(b, "baseline", baseline.Name, "Monday")
		expect(b, "its plan after solving again", baseline.Result, today)
		b.DeleteScenario("Monday")
		expect(b, "baseline", b.Book().Baseline, "")
		b.Undo()
		expect(b, "baseline", b.Book().Baseline, "Monday")
	})
}

func TestSweepKeepsItsPlansWhileOnlyTheFleetChanges(t *testing.T) {
	withBench(t, lineBook(4), func(b *bench) {
		b.solved(1)
		b.SetSweeping(true)
		for b.Activity() == Sweeping {
			b.solved(float64(len(b.last().problem.Vehicles)))
		}
		points, of := b.Sweep()
		expect(b, "points", len(points), of)
		for i, point := range points {
			expect(b, "vehicles", point.Vehicles, i+1)
			expect(b, "cost", point.Result.TotalCost, float64(i+1))
		}
		b.UseSweepPoint(3)
		expect(b, "vehicles", edit.Vehicles(b.Setup()), 3)
		b.solved(3)
		expect(b, "activity", b.Activity(), Idle)

		b.setVisits(0, 1)
		points, _ = b.Sweep()
		expect(b, "points after an edit", len(points), 0)
	})
}

func TestAStoredPlanGainsFiguresButKeepsItsRoutes(t *testing.T) {
	book := lineBook(4)
	plan := solver.Plan{Routes: []solver.Route{{Cost: 10}}}
	book.Current.Result = &solver.Result{Plan: plan, Objective: 10, Stop: solver.Finished}
	withBench(t, book, func(b *bench) {
		expect(b, "activity", b.Activity(), Assessing)
		found := &solver.Result{Objective: 8, LowerBound: 8, Optimal: true, ExtraVisit: []float64{1, 2, 3, 4}}
		b.reply(b.last(), found, nil)
		expect(b, "route", b.Result().Plan.Routes[0].Cost, 10)
		expect(b, "gap", b.Result().Gap(), 0.25)
		expect(b, "estimate", b.Result().ExtraVisit[2], 3)
		expect(b, "activity", b.Activity(), Idle)
		expect(b, "unsaved", b.Unsaved(), false)
	})
}

func TestAnUnfinishedPlanIsFinishedToMeasureTheChange(t *testing.T) {
	withBench(t, lineBook(4), func(b *bench) {
		cut := b.last()
		cut.options.Progress(&solver.Result{TotalCost: 99})
		b.pump()
		b.setVisits(0, 4)
		b.reply(cut, nil, context.Canceled)
		current := b.solved(12)
		expect(b, "activity", b.Activity(), PlanningBefore)
		expect(b, "visits asked for", b.last().problem.Places[0].Visits, 3)
		expect(b, "warm start", b.last().options.Previous, current)
		finished := b.solved(10)
		before, _ := b.Before()
		expect(b, "plan before", before.Result, finished)
		expect(b, "plan", b.Result(), current)
	})
}
