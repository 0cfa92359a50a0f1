package model

// AnyDriver is the Driver of a Lock that leaves the vehicle free.
const AnyDriver = -1

// A Lock says which shifts may make one visit.
type Lock struct {
	// Driver is AnyDriver, and Day 0, where they are free.
	Driver, Day int
	// Rank is the visit's place, from 1, in a frozen shift. It is 0 for all other visits.
	Rank int
}

// NoLock is the lock of a free visit.
var NoLock = Lock{Driver: AnyDriver}

// Allows reports whether a shift may make the visit. A frozen one makes only those ranked in it.
func (l Lock) Allows(shift *Shift) bool {
	return (l.Driver == AnyDriver || l.Driver == shift.Driver) &&
		(l.Day == 0 || l.Day == shift.Day) &&
		shift.Frozen == (l.Rank > 0)
}

// SiteLocks divide a site's visits into those with Locks and Free ones. Together they may be more than
// the instance has, if some cannot be made.
type SiteLocks struct {
	Locks []Lock
	Free  int64
}
