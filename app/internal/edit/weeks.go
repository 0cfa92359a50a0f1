package edit

import (
	"rounds/internal/job"
	"rounds/solver"
)

// SetWeekdays plans the days of a weekly calendar. The visits stay as they are.
func SetWeekdays(s *job.Setup, calendar solver.Calendar) {
	const daysPerWeek = 7
	s.Settings.Days = job.OnWeekdays(calendar.Allowed(0))
	s.Settings.Weeks = 0
	if calendar.Period > daysPerWeek {
		s.Settings.Weeks = calendar.Period / daysPerWeek
	}
}

// SetWeeks changes the length of the period, and the visits with it, so that each site is visited as
// often per week as before. It returns for how many sites that had to be rounded up.
func SetWeeks(s *job.Setup, weeks int) (rounded int) {
	from := int64(max(s.Settings.Weeks, 1))
	to := int64(max(weeks, 1))
	s.Settings.Weeks = weeks
	for i := range s.Sites {
		site := &s.Sites[i]
		if site.Visits*to%from != 0 {
			rounded++
		}
		site.Visits = min((site.Visits*to+from-1)/from, solver.MaxSiteVisits)
	}
	return rounded
}
