package solver

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"rounds/solver/internal/exact"
	"rounds/solver/internal/pipeline"
)

// An optionalRule is a rule that a problem could do without, and so may be why it has no plan.
type optionalRule struct {
	name, remedy string
	applies      func(*compiled) bool
	// drop removes the rule from a shallow copy of the problem. It is nil if that cannot be done.
	drop func(*Problem)
}

// limitRule makes the rule for one kind of limit, which drop clears.
func limitRule(name, remedy string, drop func(*Limits)) optionalRule {
	return optionalRule{
		name:   name,
		remedy: remedy,
		applies: func(c *compiled) bool {
			return slices.ContainsFunc(c.Vehicles, func(v Vehicle) bool {
				without := v.Limits
				drop(&without)
				return without != v.Limits
			})
		},
		drop: func(p *Problem) {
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
		name:    "the rule on who may visit a site",
		remedy:  "let any vehicle visit any site",
		applies: func(c *compiled) bool { return c.in.Spread || c.in.Exclusive },
		drop:    func(p *Problem) { p.Sharing = Shared },
	},
	{
		name:    "the ban on visits back to back",
		remedy:  "allow visits back to back",
		applies: func(c *compiled) bool { return c.BackToBack == ForbidRepeats },
		drop:    func(p *Problem) { p.BackToBack = AllowRepeats },
	},
	{
		name:   "the need for every vehicle to go out",
		remedy: "let vehicles stay at home",
		applies: func(c *compiled) bool {
			restricted := !c.in.Complete || c.in.Limited || c.BackToBack == ForbidRepeats
			return c.Use == UseAll && len(c.Vehicles) > 1 && restricted
		},
		drop: func(p *Problem) { p.Use = UseAny },
	},
	{
		name:    "the missing roads",
		remedy:  "add the missing roads or fill them in by the shortest way through other places",
		applies: func(c *compiled) bool { return !c.in.Complete },
	},
}

// diagnose explains a run that ended without a plan.
func (s *solveRun) diagnose(ctx context.Context, status pipeline.Status) error {
	if status.TotalBound < NoRoad() {
		cause := fmt.Sprintf("The routes cost at least %s in all, more than the limit on a route's cost allows",
			amount(status.TotalBound))
		if err := s.fleetShortfall(workload{cost: status.TotalBound}, cause); err != nil {
			err.Proven = true
			return err
		}
	}

	var names, remedies []string
	for _, rule := range s.blockingRules(ctx) {
		names = append(names, rule.name)
		remedies = append(remedies, rule.remedy)
	}
	if s.in.Limited {
		remedies = append(remedies, "add a vehicle")
	}
	if !status.Infeasible {
		remedies = append(remedies, "allow more time")
	}

	err := &NoPlanError{
		Proven: status.Infeasible,
		Cause:  "The visits could not be fitted together.",
		Remedy: "It may help to " + strings.Join(remedies, ", or ") + ".",
	}
	if len(names) > 0 {
		err.Cause = "The visits do not fit with " + listNames(names) + "."
	}
	if status.Plan.Routes != nil {
		if _, _, faults := measure(s.Problem, s.exportPlan(status.Plan)); faults != nil {
			first, _, _ := strings.Cut(faults.Error(), "\n")
			err.Cause += " In the nearest try, " + first + "."
		}
	}
	return err
}

// blockingRules returns the rules that can be why there is no plan. If the exact solver can tell,
// those are the rules whose removal alone gives a plan. Otherwise they are all the rules in force.
func (s *solveRun) blockingRules(ctx context.Context) []optionalRule {
	var inForce, blocking []optionalRule
	for _, rule := range optionalRules {
		if !rule.applies(s.compiled) {
			continue
		}
		inForce = append(inForce, rule)
		if rule.drop == nil || !exact.Fits(s.in) {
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
