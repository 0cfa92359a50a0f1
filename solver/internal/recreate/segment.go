package recreate

// A segment sums up the timing of consecutive stops, so that two segments join in constant time (Vidal,
// Crainic, Gendreau and Prins, "A hybrid genetic algorithm with adaptive diversity management for a
// large class of vehicle routing problems with time-windows").
//
// A vehicle that is late is taken back in time to the close of the window, which is its time warp.
type segment struct {
	// duration is the least time from the first start to the last finish, waiting included.
	duration, timeWarp float64
	// A first start from earliest to latest gives that duration and that time warp.
	earliest, latest float64
}

// stop returns the segment of one stop.
func stop(opens, closes, duration float64) segment {
	return segment{duration: duration, earliest: opens, latest: closes}
}

// then returns the segment followed, after a drive, by another. The built-in min and max are avoided,
// since their care for NaN makes this about twice as slow.
func (a segment) then(drive float64, b segment) segment {
	elapsed := a.duration - a.timeWarp + drive
	joined := segment{
		duration: a.duration + drive + b.duration,
		timeWarp: a.timeWarp + b.timeWarp,
		earliest: b.earliest - elapsed,
		latest:   b.latest - elapsed,
	}
	if joined.earliest > a.latest { // it waits
		joined.duration += joined.earliest - a.latest
		joined.earliest = a.latest
	} else if joined.earliest < a.earliest {
		joined.earliest = a.earliest
	}
	if joined.latest < a.earliest { // it is late
		joined.timeWarp += a.earliest - joined.latest
		joined.latest = a.earliest
	} else if joined.latest > a.latest {
		joined.latest = a.latest
	}
	return joined
}

// finish returns when the segment ends at the earliest.
func (a segment) finish() float64 { return a.earliest + a.duration - a.timeWarp }

// lateness returns by how many minutes a whole route is late, or lasts longer than it may.
func (a segment) lateness(maxDuration float64) float64 {
	if over := a.duration - a.timeWarp - maxDuration; over > 0 {
		return a.timeWarp + over
	}
	return a.timeWarp
}
