package solver

import (
	"context"
	"maps"
	"slices"
	"strings"

	"rounds/solver/internal/exact"
	"rounds/solver/internal/model"
	"rounds/solver/internal/pipeline"
	"rounds/solver/internal/recreate"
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

// kindRule makes the rule for a kind that the instance knows to be in force or not.
func kindRule(name, remedy string, kind model.Rules) optionalRule {
	return optionalRule{name: name, remedy: remedy, applies: func(c *compiled) bool { return c.in.Has(kind) }}
}

var optionalRules = []optionalRule{
	kindRule("the locks", "release a lock", model.RuleLocks),
	kindRule("the sites' hours", "widen the hours", model.RuleHours),
	kindRule("the time between visits", "let visits be closer", model.RuleApart),
	{
		name:   "the shifts",
		remedy: "lengthen the shifts",
		applies: func(c *compiled) bool {
			isBounded := func(s model.Shift) bool { return min(s.Closes, s.MaxDuration) < NoRoad() }
			return slices.ContainsFunc(c.in.Shifts, isBounded)
		},
	},
	kindRule("the days", "allow more days", model.RuleDays),
	kindRule("the skills", "give more vehicles the skills", model.RuleSkills),
	kindRule("the other capacities", "raise those capacities", model.RuleOtherLoads),
	limitRule("the limit on a route's cost", "raise the limit on cost", func(l *Limits) { l.Cost = 0 }),
	limitRule("the limit on a route's visits", "raise the limit on visits", func(l *Limits) { l.Visits = 0 }),
	limitRule("the vehicles' capacity", "raise the capacity", func(l *Limits) { l.Load = 0 }),
	{
		name:   "the rule on who may visit a site",
		remedy: "let any vehicle visit any site",
		applies: func(c *compiled) bool {
			return c.Sharing != Shared && c.in.Has(model.RuleSpread|model.RuleExclusive)
		},
		drop: func(p *Problem) { p.Sharing = Shared },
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
			restricted := !c.in.Complete || c.in.Limited || c.BackToBack == ForbidRepeats || c.survey != nil
			return c.Use == UseAll && len(c.in.Vehicles) > 1 && restricted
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
	if status.TotalBound < NoRoad() && !s.in.MayMiss {
		if err := s.costShortfall(status.TotalBound); err != nil {
			err.Proven = true
			return err
		}
	}

	var names, remedies []string
	for _, rule := range s.blockingRules(ctx) {
		names = append(names, rule.name)
		remedies = append(remedies, rule.remedy)
	}
	if s.in.Limited || s.survey != nil {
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
	if status.Plan.Routes != nil && !s.blameSites(ctx, status.Plan, err) {
		if _, faults := Evaluate(s.Problem, s.exportPlan(status.Plan)); faults != nil {
			first, _, _ := strings.Cut(faults.Error(), "\n")
			err.Cause += " In the nearest try, " + first + "."
		}
	}
	return err
}

// blameSites adds to an error the sites that would have to be left out of a failed try, and reports
// whether it found any.
func (s *solveRun) blameSites(ctx context.Context, try model.Plan, err *NoPlanError) bool {
	if s.survey == nil {
		return false
	}

	lenient := s.in.WithMissedVisits()
	plan := recreate.Shed(lenient, &model.Clock{Context: ctx}, lenient.Nearest(20), try)
	hindrances := recreate.Hindrances(lenient, plan)
	sites := slices.Sorted(maps.Keys(hindrances))
	if len(sites) == 0 {
		return false
	}

	about := s.errorAbout(sites, "is a visit short.", "are short of visits.", "")
	cause, _ := s.describe(s.name(sites[0]), hindrances[sites[0]])
	err.Cause += " In the nearest try, " + about.Cause + " " + cause
	err.Places = about.Places
	return true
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
