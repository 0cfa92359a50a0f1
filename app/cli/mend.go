package cli

import (
	"context"

	"rounds/app/internal/edit"
	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/solver"
)

// mend plans a scenario whose saved plan breaks rules, and says what became of that plan. As in the
// window, keeping the routes releases the locks that are in the way: first those on the offending visits,
// and then those on their routes.
func (s *solveCommand) mend(
	ctx context.Context, c *console, network *job.Network, saved job.Scenario, scenario *job.Scenario,
) ([]warning, error) {
	broken := saved.Result
	breaks := "The saved plan breaks " + english.Counted(len(broken.Breaches), "rule")
	var err error
	scenario.Result, err = s.search.plan(ctx, c, network, *scenario, broken)
	if !s.search.keepRoutes {
		message := breaks + ", and was set aside. It can be mended instead."
		return []warning{{message: message, flags: "--keep-routes"}}, err
	}

	locked := scenario.Setup
	missedBefore := job.MissedWeight(saved.Setup.Problem(network), broken)
	for _, release := range []func(job.Setup, *solver.Result) job.Setup{
		edit.ReleaseOffenders, job.Setup.ReleaseAtBreaches,
	} {
		missesMore := err == nil && job.MissedWeight(scenario.Setup.Problem(network), scenario.Result) > missedBefore
		if !is[*solver.NoPlanError](err) && !missesMore {
			break
		}
		saved.Setup = release(saved.Setup, broken)
		freer, flagErr := s.overrides.apply(network, saved.Setup)
		if flagErr != nil {
			return nil, flagErr
		}
		if !job.SameLocks(freer, scenario.Setup) {
			scenario.Setup = freer
			scenario.Result, err = s.search.plan(ctx, c, network, *scenario, broken)
		}
	}

	switch {
	case err != nil:
		return []warning{{message: breaks + ", and could not be mended."}}, err
	case job.SameLocks(locked, scenario.Setup):
		return []warning{{message: breaks + ", and was mended.", minor: true}}, nil
	}
	released := edit.Released(network, locked, scenario.Setup)
	return []warning{{message: breaks + ". To mend it, Rounds released " + released + "."}}, nil
}
