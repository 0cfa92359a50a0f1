package answers

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"rounds/internal/job"
	"rounds/internal/when"
	"rounds/io/importer"
	"rounds/solver"
)

const (
	hour        = 60
	day         = 24 * hour
	daysPerWeek = 7

	usualVisitMinutes = 10
	// straightLineSpeed, in km/h, is job.DefaultSpeed on roads that are a third longer than the straight line.
	straightLineSpeed = 30
)

var (
	dayShift   = solver.Window{Opens: 8 * hour, Closes: 17 * hour, Daily: true}
	nightShift = solver.Window{Opens: 22 * hour, Closes: day + 6*hour, Daily: true}

	perShiftHeader = regexp.MustCompile(`(?i)\b(night|nightly|shift|day|daily)\b`)
	nightHeader    = regexp.MustCompile(`(?i)\bnight`)
)

// hints are what the importer has noticed, but has left to the user.
type hints struct {
	// depot is the name of a place that looks like one, or empty.
	depot string
	// calendar is that of counts which are given per week or month, or the zero value.
	calendar solver.Calendar
	// visitsHeader is that of the column of visits, or empty.
	visitsHeader string
}

func hintsOf(read *importer.Result) (h hints) {
	for _, note := range read.Notes {
		switch note.Kind {
		case importer.LikelyDepot:
			h.depot = note.Offer.Change.Depot
		case importer.LikelyCalendar:
			h.calendar = note.Offer.Change.Calendar
		}
	}
	for _, table := range read.Tables {
		for _, column := range table.Columns {
			if table.Role == importer.Sites && column.Role == importer.VisitsColumn {
				h.visitsHeader = column.Header
			}
		}
	}
	return h
}

// Settle reports whether a note is about something that the questions ask, and so need not be shown.
func Settle(note importer.Note) bool {
	return note.Offer != nil && (note.Offer.Change.Depot != "" || note.Offer.Change.Calendar.Period > 0)
}

// Unsettled returns the notes that are worth reading before the questions. It also leaves out the warning that
// the likely depot has no number of visits.
func Unsettled(read *importer.Result) []importer.Note {
	depot := hintsOf(read).depot
	return slices.DeleteFunc(slices.Clone(read.Notes), func(note importer.Note) bool {
		return Settle(note) || depot != "" && strings.HasPrefix(note.Message, "No visits are given for "+depot+", so ")
	})
}

// Demand returns the visits that the sheet asks for, beside any at the depots among the answers.
func (s *Sheet) Demand(a Answers) job.Demand { return job.DemandOf(s.problem(a)) }

// problem returns that of the sheet with the depots among the answers, and no other rule added.
func (s *Sheet) problem(a Answers) *solver.Problem {
	return s.withDepots(s.setup, a).Problem(s.Network)
}

// Stated returns what the sheet says that its counts mean, or false if it leaves that open.
func (s *Sheet) Stated() (Meaning, bool) { return s.stated, s.hasMeaning }

func (s *Sheet) statedMeaning() (meaning Meaning, stated bool) {
	period := max(s.setup.Settings.Calendar().Period, s.calendar.Period)
	timesItsVisits := func(site job.Site) bool { return site.EachWindow || site.Apart != job.Spacing{} }
	switch {
	case s.Demand(Answers{}).Visits > solver.MaxPlacedVisits: // too many for a clock or days
		return Trips, true
	case period > daysPerWeek:
		return PerMonth, true
	case period > 0:
		return PerWeek, true
	case perShiftHeader.MatchString(s.visitsHeader), slices.ContainsFunc(s.setup.Sites, timesItsVisits):
		return PerShift, true
	}
	return Trips, false
}

// Propose returns the likeliest answers, but for the number of vehicles.
func (s *Sheet) Propose() Answers {
	a := Answers{Depots: []int{s.likelyDepot()}, Visit: job.Site{Duration: usualVisitMinutes}}
	if s.setup.HasDepot() || len(s.setup.Sites) < 2 {
		a.Depots = nil
	}
	a.Meaning = s.likelyMeaning(s.problem(a))
	a.Settings.Shift = s.likelyShift(s.problem(a))
	a.Settings.Days = job.OnWeekdays(when.Weekdays(1, 2, 3, 4, 5))
	if s.calendar.Period > 0 {
		a.Settings.Days = job.OnWeekdays(s.calendar.Allowed(0))
	}
	a.Settings.Speed = job.DefaultSpeed
	if s.Network.CostSource == job.StraightLines {
		a.Settings.Speed = straightLineSpeed
	}
	return a
}

// ProposeAfter is Propose for a sheet that was read again. It keeps the answers that the user had changed.
func (s *Sheet) ProposeAfter(earlier *Sheet, given Answers) Answers {
	was := earlier.Propose()
	a := s.Propose()
	a.Plain = given.Plain
	a.Vehicles = given.Vehicles
	keepIfChanged(&a.Meaning, was.Meaning, given.Meaning)
	keepIfChanged(&a.Settings.Days, was.Settings.Days, given.Settings.Days)
	keepIfChanged(&a.Settings.Shift, was.Settings.Shift, given.Settings.Shift)
	keepIfChanged(&a.Settings.Speed, was.Settings.Speed, given.Settings.Speed)
	keepIfChanged(&a.Visit.Duration, was.Visit.Duration, given.Visit.Duration)
	if !slices.Equal(was.Depots, given.Depots) && s.HasPlacesOf(earlier.Network) {
		a.Depots = given.Depots
	}
	return a
}

func keepIfChanged[T comparable](answer *T, proposed, given T) {
	if given != proposed {
		*answer = given
	}
}

// HasPlacesOf reports whether a network has the sheet's places, in the same order.
func (s *Sheet) HasPlacesOf(network *job.Network) bool {
	return slices.EqualFunc(s.Network.Places, network.Places, func(a, b job.Place) bool { return a.Name == b.Name })
}

// likelyDepot returns the place that looks like one, or else the first without visits, or else the first.
func (s *Sheet) likelyDepot() int {
	if named := slices.IndexFunc(s.Network.Places, func(p job.Place) bool { return p.Name == s.depot }); named >= 0 {
		return named
	}
	return max(slices.IndexFunc(s.setup.Sites, func(site job.Site) bool { return site.Visits == 0 && !site.Off }), 0)
}

// VisitsLost returns the visits that the sheet asks for at the depots among the answers, which get none.
// A place that looks like a depot is taken to have a single visit only for want of a number.
func (s *Sheet) VisitsLost(a Answers) (lost int64) {
	for _, depot := range a.Depots {
		visits := s.setup.Sites[depot].Visits
		if s.visitsHeader != "" && (s.Network.Places[depot].Name != s.depot || visits > 1) {
			lost += visits
		}
	}
	return lost
}

func (s *Sheet) likelyMeaning(problem *solver.Problem) Meaning {
	const (
		fewestSitesForAWeek = 11
		mostPerShift        = 12
	)
	demand := job.DemandOf(problem)
	speaksOfTime := slices.ContainsFunc(problem.Places, func(site solver.Place) bool {
		return site.Duration > 0 || site.Hours != solver.Hours{}
	})
	source := s.Network.TimeSource()
	knowsDriving := source == job.GivenTimes || source == job.DistancesAtSpeed
	// In a week's list many a site has one visit, whereas a patrol calls everywhere more than once.
	someOnce := slices.ContainsFunc(problem.Places, func(site solver.Place) bool { return site.Visits == 1 })
	worksNights := slices.ContainsFunc(problem.Vehicles, func(v solver.Vehicle) bool { return v.Shift.Closes > day })
	switch {
	case demand.Most > mostPerShift, !speaksOfTime && (!knowsDriving || demand.Most <= 1):
		return Trips
	case worksNights, opensAtNight(problem):
		return PerShift
	case 1 < demand.Most && demand.Most <= daysPerWeek && demand.Sites >= fewestSitesForAWeek && someOnce:
		return PerWeek
	}
	return PerShift
}

// likelyShift returns the day or the night shift, stretched by whole hours until a vehicle can reach every
// site while it is open.
func (s *Sheet) likelyShift(problem *solver.Problem) solver.Window {
	shift := dayShift
	if nightHeader.MatchString(s.visitsHeader) || opensAtNight(problem) {
		shift = nightShift
	}
	depot := problem.Vehicles[0].Depot
	for v, place := range problem.Places {
		windows := place.Hours.Windows()
		if place.Visits == 0 || len(windows) == 0 {
			continue
		}
		if !place.EachWindow {
			windows = []solver.Window{nearest(windows, shift)}
		}
		there, back := problem.LegTime(solver.Leg{From: depot, To: v}), problem.LegTime(solver.Leg{From: v, To: depot})
		for _, window := range windows {
			if window = during(window, shift); !math.IsInf(there+back, 1) {
				shift.Opens = max(0, min(shift.Opens, hour*math.Floor((window.Closes-there)/hour)-hour))
				shift.Closes = max(shift.Closes, hour*math.Ceil((window.Opens+place.Duration+back)/hour)+hour)
			}
		}
	}
	shift.Daily = shift.Closes-shift.Opens <= day
	return shift
}

// opensAtNight reports whether most of the sites that have hours are open for longer by night than by day.
func opensAtNight(problem *solver.Problem) bool {
	lead := 0
	for _, place := range problem.Places {
		if windows := place.Hours.Windows(); len(windows) > 0 {
			openIn := func(shift solver.Window) float64 { return max(overlap(nearest(windows, shift), shift), 0) }
			if openIn(nightShift) > openIn(dayShift) {
				lead++
			} else {
				lead--
			}
		}
	}
	return lead > 0
}

// nearest returns the window that shares most time with a shift, or misses it by least.
func nearest(windows []solver.Window, shift solver.Window) solver.Window {
	best := during(windows[0], shift)
	for _, window := range windows[1:] {
		if window = during(window, shift); overlap(window, shift) > overlap(best, shift) {
			best = window
		}
	}
	return best
}

// during returns a daily window on the next day if it is then nearer to a shift.
func during(window, shift solver.Window) solver.Window {
	next := solver.Window{Opens: window.Opens + day, Closes: window.Closes + day}
	if window.Daily && overlap(next, shift) > overlap(window, shift) {
		return next
	}
	return window
}

// overlap is negative for windows that lie apart.
func overlap(a, b solver.Window) float64 { return min(a.Closes, b.Closes) - max(a.Opens, b.Opens) }
