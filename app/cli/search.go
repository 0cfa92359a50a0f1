package cli

import (
	"context"
	"math"
	"os"
	"os/signal"
	"syscall"

	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/solver"
)

// search is the flags that steer the solver but are no part of a workbook.
type search struct {
	iterations int
	keepRoutes bool
}

func (s *search) define(f *flags, o *overrides, keepUsage string) {
	group := f.group("Search")
	o.defineSettings(group, field.Settings.InGroup(field.SearchGroup))
	group.Func("iterations", "Stop after `N` steps of a millisecond or two, so that a run can be repeated exactly",
		parsed(countFrom(1, math.MaxInt32), func(n int64) { s.iterations = int(n) }))
	group.BoolVar(&s.keepRoutes, "keep-routes", false, keepUsage)
}

// plan solves a scenario under a progress line, from an earlier result if there is one.
func (s search) plan(
	ctx context.Context, c *console, network *job.Network, scenario job.Scenario, previous *solver.Result,
) (*solver.Result, error) {
	line := c.startProgress()
	defer line.end()
	label := ""
	if scenario.Name != "" {
		label = scenario.Name + ": "
	}
	line.show(label + "Looking for a first plan")

	settings := scenario.Setup.Settings
	options := settings.Options()
	options.Iterations = s.iterations
	options.Previous = previous
	options.KeepRoutes = s.keepRoutes && previous != nil
	if line != nil {
		options.Progress = func(r *solver.Result) {
			line.show(label + phrase.Headline(r, settings.Objective, network.Unit))
		}
	}
	problem := scenario.Setup.Problem(network)
	result, err := solver.Solve(ctx, problem, options)
	return result, withRemedy(err, scenario.Setup, problem)
}

// interruptible returns a context that Ctrl-C ends. A second Ctrl-C ends the program as usual.
func interruptible(ctx context.Context) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}
