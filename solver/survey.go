package solver

import (
	"cmp"
	"math"

	"rounds/solver/internal/model"
)

// A survey finds out what each vehicle could do at each site, on its own.
type survey struct {
	*Problem
	rules  []model.SiteRules // by place
	shifts []Window          // by vehicle
	timed  bool
	// kinds has one vehicle of each kind, and fleet, by vehicle, how many there are of its kind.
	kinds []int
	fleet []int64
	// shortest is slow at first, and so is asked only where direct trips fall short.
	shortest tripFinder
}

func (p *Problem) newSurvey(rules []model.SiteRules, kindOf []int) *survey {
	s := &survey{
		Problem:  p,
		rules:    rules,
		shifts:   p.Shifts(),
		timed:    p.HasClock(),
		fleet:    make([]int64, len(p.Vehicles)),
		shortest: p.shortestTrips(),
	}
	for vehicle, kind := range kindOf {
		s.fleet[kind]++
		if kind == vehicle {
			s.kinds = append(s.kinds, kind)
		}
	}
	return s
}

// A bar is what keeps a vehicle from a site. The later ones are met only once the earlier are passed.
type bar int

const (
	barSkills bar = iota
	barDays
	barLoad
	barRoad
	barCost
	barDuration
	barHours
	noBar
)

// An access is what one vehicle could do at one site.
type access struct {
	vehicle int
	bar     bar
	trip    trip
	// days are those on which it could visit, and starts the times.
	days   model.Days
	starts []model.Window
}

func (s *survey) access(vehicle, site int, find tripFinder) access {
	v := s.Vehicles[vehicle]
	rules := &s.rules[site]
	a := access{vehicle: vehicle, bar: barSkills}
	if !rules.Admits(vehicle) {
		return a
	}

	a.bar = barDays
	for day := range s.routeDays(v) {
		if !rules.Days.Has(day) {
			continue
		}
		a.bar = barLoad
		if s.room(vehicle, site, day) > 0 {
			a.days |= model.Day(day)
		}
	}
	if a.days == 0 {
		return a
	}

	a.trip = find(v, site)
	a.bar = s.tripBar(v, site, a.trip)
	if a.bar == noBar {
		a.starts = s.reachableStarts(vehicle, site, a.trip)
		if len(a.starts) == 0 {
			a.bar = barHours
		}
	}
	return a
}

func (s *survey) tripBar(vehicle Vehicle, site int, t trip) bar {
	busy := t.there + s.rules[site].Duration + t.back
	switch {
	case math.IsInf(t.cost, 1) || s.timed && math.IsInf(busy, 1):
		return barRoad
	case exceeds(t.cost, vehicle.Limits.Cost):
		return barCost
	case vehicle.MaxDuration > 0 && busy > vehicle.MaxDuration+timeTolerance:
		return barDuration
	}
	return noBar
}

// room returns how many visits to a site one route of a vehicle can hold, by their number and loads.
func (s *survey) room(vehicle, site, day int) int64 {
	v := &s.Vehicles[vehicle]
	place := &s.Places[site]
	room := float64(cmp.Or(v.Limits.Visits, place.Visits))
	fit := func(load, capacity float64) {
		if load > 0 && capacity > 0 {
			room = min(room, capacity/load*(1+2*checkTolerance))
		}
	}
	fit(place.LoadOn(day), v.Limits.Load)
	for kind, load := range place.OtherLoads {
		fit(load, v.OtherCapacities[kind])
	}
	if s.Sharing == Spread {
		room = min(room, 1)
	}
	return int64(min(room, float64(place.Visits)))
}

// reachableStarts returns the parts of a site's windows in which a vehicle can start a visit and still
// finish within its shift.
func (s *survey) reachableStarts(vehicle, site int, t trip) []model.Window {
	rules := &s.rules[site]
	if !s.timed {
		return rules.Windows
	}

	var starts []model.Window
	for _, window := range rules.Windows {
		window.Opens = max(window.Opens, s.shifts[vehicle].Opens+t.there)
		window.Closes = min(window.Closes, s.shifts[vehicle].Closes-rules.Duration-t.back)
		if window.Opens <= window.Closes+timeTolerance {
			starts = append(starts, window)
		}
	}
	return starts
}
