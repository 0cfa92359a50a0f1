package solver

import (
	"cmp"
	"math"
	"slices"
)

const (
	minutesPerDay = 24 * 60
	// maxMinutes is the latest time and the longest duration, apart from an open end.
	maxMinutes = 1e8
)

// A Window is a range of time, in minutes after the midnight that begins a route's day. One that
// runs past the next midnight closes after 1440, and one with no end closes at +Inf.
type Window struct {
	Opens, Closes float64
	// Daily says that these are times of day, which recur. Plain minutes do not.
	Daily bool
}

// Hours are the windows in which a place is open. The zero value is always open.
type Hours struct{ packed string }

// NewHours returns the hours made of these windows.
func NewHours(windows ...Window) Hours { return Hours{pack(windows)} }

// Windows returns the windows as they were given.
func (h Hours) Windows() []Window { return unpack[Window](h.packed) }

// HasClock reports whether a rule of time applies, so that routes have timetables.
func (p *Problem) HasClock() bool {
	timedPlace := func(place Place) bool { return place.Hours != Hours{} || place.Apart > 0 }
	timedVehicle := func(vehicle Vehicle) bool { return vehicle.Shift != Window{} || vehicle.MaxDuration > 0 }
	return slices.ContainsFunc(p.Places, timedPlace) || slices.ContainsFunc(p.Vehicles, timedVehicle)
}

// LegTime returns the minutes that driving a leg takes, or NoRoad.
func (p *Problem) LegTime(leg Leg) float64 {
	if p.Times != nil {
		return p.Times[leg.From][leg.To] * p.pace()
	}
	return p.LegCost(leg) * p.pace()
}

func (p *Problem) pace() float64 { return cmp.Or(p.Pace, 1) }

// Shifts returns, by vehicle, the window within which it leaves and returns: its Shift, cut to the
// hours of its depot and to the closing time of its end. If those leave no time, the window closes
// before it opens.
func (p *Problem) Shifts() []Window {
	shifts := make([]Window, len(p.Vehicles))
	for v, vehicle := range p.Vehicles {
		shift := cmp.Or(vehicle.Shift, Window{Closes: math.Inf(1)})
		if vehicle.Depot != NoDepot {
			open := p.Places[vehicle.Depot].Hours.spanDuring(shift)
			shift.Opens = max(shift.Opens, open.Opens)
			shift.Closes = min(shift.Closes, open.Closes)
		}
		if end, ok := vehicle.End.Place(); ok {
			shift.Closes = min(shift.Closes, p.Places[end].Hours.spanDuring(shift).Closes)
		}
		shifts[v] = shift
	}
	return shifts
}

// spanDuring returns the time from first opening to last closing. Of the days on which that recurs,
// it takes the one that shares most time with a shift.
func (h Hours) spanDuring(shift Window) Window {
	span := h.span()
	if !span.Daily {
		return span
	}

	shared := func(w Window) float64 { return min(w.Closes, shift.Closes) - max(w.Opens, shift.Opens) }
	best := span
	for _, days := range []int{-1, 1} {
		other := span.daysLater(days)
		// An endless shift shares all of tomorrow's hours, which is no reason to wait for them.
		if shared(other) > shared(best) && (shared(best) <= 0 || !math.IsInf(shift.Closes, 1)) {
			best = other
		}
	}
	return best
}

// span returns the time from first opening to last closing. For times of day that is all but the
// longest break, which need not be the one at midnight.
func (h Hours) span() Window {
	windows := h.Windows()
	always := Window{Closes: math.Inf(1)}
	if len(windows) == 0 {
		return always
	}

	slices.SortFunc(windows, func(a, b Window) int { return cmp.Compare(a.Opens, b.Opens) })
	best := hull(windows)
	if !best.Daily {
		return best
	}
	for i := range len(windows) - 1 {
		windows = append(windows, windows[i].daysLater(1))
		if other := hull(windows[i+1:]); other.Closes-other.Opens < best.Closes-best.Opens {
			best = other
		}
	}
	if best.Closes-best.Opens >= minutesPerDay {
		return always
	}
	return best
}

// hull returns the shortest window that holds all of some, which are in order of opening.
func hull(windows []Window) Window {
	all := windows[0]
	for _, window := range windows[1:] {
		all.Closes = max(all.Closes, window.Closes)
		all.Daily = all.Daily && window.Daily
	}
	return all
}

func (w Window) daysLater(days int) Window {
	w.Opens += float64(days * minutesPerDay)
	w.Closes += float64(days * minutesPerDay)
	return w
}

// Openings returns, by place and then by window of its Hours, the ranges of minutes that the window
// stands for. A daily one recurs for as long as some shift lasts. A shift with no end counts as 24
// hours here, so that no route waits overnight merely to save distance.
func (p *Problem) Openings() [][][]Window {
	horizon := 0.0
	for _, shift := range p.Shifts() {
		if math.IsInf(shift.Closes, 1) {
			shift.Closes = shift.Opens + minutesPerDay
		}
		horizon = max(horizon, shift.Closes)
	}

	openings := make([][][]Window, len(p.Places))
	for v, place := range p.Places {
		for _, window := range place.Hours.Windows() {
			openings[v] = append(openings[v], window.recurrences(horizon))
		}
	}
	return openings
}

// recurrences returns the window and, if it is daily, its part from the day before and its
// recurrences up to a horizon.
func (w Window) recurrences(horizon float64) []Window {
	if !w.Daily {
		return []Window{w}
	}

	var all []Window
	if w.Closes > minutesPerDay {
		all = append(all, Window{Closes: w.Closes - minutesPerDay, Daily: true})
	}
	all = append(all, w)
	for days := 1; days <= MaxDays && w.daysLater(days).Opens < horizon; days++ {
		all = append(all, w.daysLater(days))
	}
	return all
}
