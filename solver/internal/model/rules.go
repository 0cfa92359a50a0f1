package model

import (
	"math"
	"slices"
)

// Rules is a set of the kinds of rule that go beyond visit counts, depots and costs.
//
// Every stage but the route engine declares the set that it keeps, and is not asked for a plan under
// any other. So a new kind of rule is safe by default.
type Rules uint

// The kinds of rule.
const (
	RuleLimits Rules = 1 << iota
	RuleLongest
	RuleSpread
	RuleExclusive
	RuleEnds
	RuleOtherLoads
	RuleSkills
	// RuleShifts is the vehicles' hours and longest durations. Every other rule of time brings it along.
	RuleShifts
	RuleHours
	RuleApart
	RuleDays
	RuleMissed
	RuleLocks

	// RouteRules are those under which a route's cost and sums are all that matters about it.
	RouteRules = RuleLimits | RuleLongest | RuleSpread | RuleExclusive
)

// Has reports whether any of these rules is in force.
func (in *Instance) Has(rules Rules) bool { return in.rules&rules != 0 }

// HasOnly reports whether no rules but these are in force.
func (in *Instance) HasOnly(rules Rules) bool { return in.rules&^rules == 0 }

// findRules returns the rules that the instance's data put in force.
func (in *Instance) findRules() Rules {
	anyShift := func(test func(Shift) bool) bool { return slices.ContainsFunc(in.Shifts, test) }
	anySite := func(test func(SiteRules) bool) bool { return slices.ContainsFunc(in.SiteRules, test) }
	timed := in.Times != nil

	var rules Rules
	for rule, inForce := range map[Rules]bool{
		RuleLimits:     in.Limited,
		RuleLongest:    in.Longest,
		RuleSpread:     in.Spread,
		RuleExclusive:  in.Exclusive || in.SameDriver,
		RuleEnds:       anyShift(func(s Shift) bool { return s.End != nil && s.End.Elsewhere }),
		RuleOtherLoads: anyShift(func(s Shift) bool { return !math.IsInf(slices.Min(s.OtherCapacities[:]), 1) }),
		RuleSkills:     anySite(func(s SiteRules) bool { return s.Qualified != nil }),
		RuleShifts:     timed,
		RuleHours:      timed && anySite(func(s SiteRules) bool { return s.HasHours() }),
		RuleApart:      timed && anySite(func(s SiteRules) bool { return s.Apart > 0 }),
		RuleDays:       in.Period > 0,
		RuleLocks:      in.Locks != nil,
		RuleMissed:     in.MayMiss,
	} {
		if inForce {
			rules |= rule
		}
	}
	return rules
}

// WithMissedVisits returns a copy of a prepared instance in which visits may be missed.
func (in *Instance) WithMissedVisits() *Instance {
	lenient := *in
	lenient.MayMiss = true
	lenient.rules |= RuleMissed
	return &lenient
}
