package solver

import (
	"context"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"rounds/solver/internal/model"
	"rounds/solver/internal/pipeline"
)

// panicAfter makes whichever stage asks about a plan panic, once so many have passed Check.
func panicAfter(plans int64) methodWrapper {
	return func(method pipeline.Method) pipeline.Method {
		return func(ctx context.Context, task pipeline.Task, tracker *pipeline.Tracker) {
			var passed atomic.Int64
			evaluate := task.Evaluate
			task.Evaluate = func(plan model.Plan) (model.Score, bool) {
				if passed.Load() >= plans {
					panic("broken stage")
				}
				score, ok := evaluate(plan)
				if ok {
					passed.Add(1)
				}
				return score, ok
			}
			method(ctx, task, tracker)
		}
	}
}

func TestACheckedPlanOutlivesAPanic(t *testing.T) {
	for name, p := range map[string]*Problem{
		"total cost":   scattered(1, 60, 3),
		"under limits": withLimits(withFleet(scattered(2, 40, 2), 1, 4), Limits{Visits: 25}),
	} {
		t.Run(name, func(t *testing.T) {
			result, err := solve(t.Context(), p, Options{Iterations: 50}, panicAfter(1))
			if err != nil {
				t.Fatal(err)
			}
			if err := Check(p, result.Plan); err != nil {
				t.Error(err)
			}
			if result.Fault == nil || !strings.Contains(result.Fault.Error(), "broken stage") {
				t.Errorf("the fault is %v", result.Fault)
			}
			if !slices.ContainsFunc(result.Advice, func(a Advice) bool { return a.Kind == SolverFault }) {
				t.Errorf("the user is told only %v", result.Advice)
			}
			if best := mustSolve(t, p, Options{Iterations: 50}); result.LowerBound > best.Objective {
				t.Errorf("the bound %v is above a plan of %v", result.LowerBound, best.Objective)
			}
		})
	}
}

func TestAPanicBeforeAnyPlanIsAnError(t *testing.T) {
	_, err := solve(t.Context(), scattered(1, 60, 3), Options{Iterations: 50}, panicAfter(0))
	if err == nil || !strings.Contains(err.Error(), "internal fault: broken stage") {
		t.Errorf("got %v", err)
	}
}
