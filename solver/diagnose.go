package solver

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"rounds/solver/internal/exact"
	"rounds/solver/internal/pipeline"
)

// A optionalRule is something that a problem demands and could do without.
type optionalRule struct {
	name, remedy string
	applies      func(*compiled) bool
	drop         func(*Problem)
}

func limitRule(name, remedy string, drop func(*Limits)) optionalRule {
	return optionalRule{
		name, remedy,
		func(c *compiled) bool {
			return slices.ContainsFunc(c.Vehicles, func(v Vehicle) bool {
				without := v.Limits
				drop(&without)
				return without != v.Limits
			})
		},
		func(p *Problem) {
			p.Vehicles = slices.Clone(p.Vehicles)
			for v := range p.Vehicles {
				drop(&p.Vehicles[v].Limits)
			}
		},
	}
}

var optionalRules = []optionalRule{
	limitRule("the limit on a route's cost", "raise the limit on cost", func(l *Limits) { l.Cost = 0 }),
	limitRule("the limit on a route's visits", "raise the limit on visits", func(l *Limits) { l.Visits = 0 }),
	limitRule("the vehicles' capacity", "raise the capacity", func(l *Limits) { l.Load = 0 }),
	{
		"the rule on who may visit a site", "let any vehicle visit any site",
		func(c *compiled) bool { return c.in.Spread || c.in.Exclusive }, func(p *Problem) { p.Sharing = Shared },
	},
	{
		"the ban on visits back to back", "allow visits back to back",
		func(c *compiled) bool { return c.BackToBack == ForbidRepeats }, func(p *Problem) { p.BackToBack = AllowRepeats },
	},
	{
		"the need for every vehicle to go out", "let vehicles stay at home",
		func(c *compiled) bool {
			return c.Use == UseAll && len(c.Vehicles) > 1 && (!c.in.Complete || c.in.Limited || c.BackToBack == ForbidRepeats)
		},
		func(p *Problem) { p.Use = UseAny },
	},
	{
		"the missing roads", "add the missing roads or fill them in by the shortest way through other places",
		func(c *compiled) bool { return !c.in.Complete }, nil,
	},
}

// diagnose explains a run that ended without a plan.
func (s *solveRun) diagnose(ctx context.Context, status pipeline.Status) error {
	if status.TotalBound < NoRoad() {
		cause := fmt.Sprintf("The routes cost at least %s in all, more than the limit on a route's cost allows", amount(status.TotalBound))
		if err := s.fleetShortfall(0, status.TotalBound, 0, cause); err != nil {
			err.Proven = true
			return err
		}
	}
	var names, remedies []string
	for _, rule := range s.blockingRules(ctx) {
		names, remedies = append(names, rule.name), append(remedies, rule.remedy)
	}
	if s.in.Limited {
		remedies = append(remedies, "add a vehicle")
	}
	if !status.Infeasible {
		remedies = append(remedies, "allow more time")
	}
	err := &NoPlanError{Proven: status.Infeasible, Remedy: "It may help to " + strings.Join(remedies, ", or ") + "."}
	if err.Cause = "The visits could not be fitted together."; len(names) > 0 {
		err.Cause = "The visits do not fit with " + listNames(names) + "."
	}
	if status.Plan.Routes != nil {
		if _, faults := measure(s.Problem, s.exportPlan(status.Plan)); faults != nil {
			first, _, _ := strings.Cut(faults.Error(), "\n")
			err.Cause += " In the nearest try, " + first + "."
		}
	}
	return err
}

// blockingRules returns the rules in force or, where the problem is small enough to tell, those of them
// that alone stand in the way.
func (s *solveRun) blockingRules(ctx context.Context) []optionalRule {
	var inForce, blocking []optionalRule
	for _, rule := range optionalRules {
		if !rule.applies(s.compiled) {
			continue
		}
		if inForce = append(inForce, rule); rule.drop == nil || !exact.Fits(s.in) {
			continue
		}
		relaxed := *s.Problem
		rule.drop(&relaxed)
		if _, found, _ := exact.Solve(ctx, compile(context.WithoutCancel(ctx), &relaxed).in); found {
			blocking = append(blocking, rule)
		}
	}
	if blocking != nil {
		return blocking
	}
	return inForce
}
