package field

import (
	"strconv"
	"time"

	"rounds/internal/job"
	"rounds/solver"
)

// The settings of the mixed fleet, the clock and the calendar.
var (
	EndAt = &Setting{
		Key: "end", Header: "End at", Since: 2, Effect: ThroughOthers, Group: FleetGroup, NeedsDepot: true,
		Value:       ofKind(End, func(s *job.Settings) *solver.End { return &s.End }),
		Label:       "Routes end at",
		Help:        "Another place, or anywhere to end at the last visit.",
		Question:    "Where do routes end?",
		Placeholder: "Their depot",
		Flag:        "end",
		FlagHelp:    "Routes end at the place `NAME`, or anywhere: at their last visit; none returns to the depot",

		Summary:      "Routes end at",
		EmptySummary: "Routes end at their depot",
	}
	Missed = &Setting{
		Key: "missed", Header: "Missed visits", Since: 2, NeedsDepot: true,
		Value:    choice(func(s *job.Settings) *solver.Missed { return &s.Missed }, missedOptions),
		Question: "May visits be left out?",
		Flag:     "missed",
	}

	Shift = &Setting{
		Key: "shift", Header: "Shift", Since: 2, Effect: ThroughOthers, Group: TimeGroup, NeedsDepot: true,
		Value:       ofKind(Window, func(s *job.Settings) *solver.Window { return &s.Shift }),
		Help:        "Vehicles leave and return within it, such as 08:00-17:00 or 22:00-06:00.",
		Question:    "When is the shift?",
		Placeholder: "Any time",
		Flag:        "shift",
		FlagHelp:    "Vehicles leave and return within `HOURS`, such as 08:00-17:00; none lifts it",

		Summary:      "Shift",
		EmptySummary: "No shift",
	}
	MaxDuration = &Setting{
		Key: "max_duration", Header: "Max duration", Since: 2, Effect: ThroughOthers, Group: TimeGroup,
		NeedsDepot:  true,
		Value:       limit(ofKind(Duration, func(s *job.Settings) *float64 { return &s.MaxDuration })),
		Label:       "Longest time out",
		Help:        "From leaving to returning, waiting included, such as 8 h.",
		Question:    "How long may a route last?",
		Placeholder: "No limit",
		Flag:        "max-duration",
		FlagHelp:    "A route lasts at most `TIME`, such as 8h, waiting included; none lifts the limit",

		Summary:      "A route lasts at most",
		EmptySummary: "Routes may last any time",
	}
	Apart = &Setting{
		Key: "apart", Header: "Apart", Since: 2, Effect: ThroughOthers, Group: TimeGroup, NeedsDepot: true,
		Value:       ofKind(Spacing, func(s *job.Settings) *job.Spacing { return &s.Apart }),
		Label:       "Time between visits",
		Help:        "The least time between a site's visits on one day, such as 90 min. “even” spreads them out.",
		Question:    "How far apart are a site's visits?",
		Placeholder: "Any",
		Flag:        "apart",
		FlagHelp:    "A site's visits on one day start at least `TIME` apart, such as 90m; or even, or none",
	}
	Speed = &Setting{
		Key: "speed", Header: "Speed", Since: 2, Effect: OnClock, Group: TimeGroup, NeedsDepot: true,
		Value:       orElse(job.DefaultSpeed, amount(KmPerHour, func(s *job.Settings) *float64 { return &s.Speed })),
		Help:        "Turns distances into driving times, where there is no table of times.",
		Question:    "How fast do vehicles drive?",
		Placeholder: strconv.Itoa(job.DefaultSpeed),
		Flag:        "speed",
		FlagHelp: "Without a table of times, vehicles drive at `KMH` km/h (default " +
			strconv.Itoa(job.DefaultSpeed) + ")",

		Summary:      "Vehicles drive at",
		EmptySummary: "Vehicles drive at " + strconv.Itoa(job.DefaultSpeed) + " km/h",
	}

	PlanDays = &Setting{
		Key: "workdays", Header: "Days", Since: 2, Group: DaysGroup, NeedsDepot: true,
		Value:       ofKind(Workdays, func(s *job.Settings) *job.Workdays { return &s.Days }),
		Label:       "Days to plan",
		Help:        "Weekdays such as Mon-Fri, or a number of days. Visits then count for the whole period.",
		Question:    "Which days are planned?",
		Placeholder: "One day",
		Flag:        "days",
		FlagHelp:    "Plan these `DAYS`: weekdays such as Mon-Fri, or a number of days; none plans a single day",
	}
	Weeks = &Setting{
		Key: "weeks", Header: "Weeks", Since: 2, Group: DaysGroup, NeedsDepot: true,
		Value:       orElse(1, count(job.MaxWeeks, func(s *job.Settings) *int { return &s.Weeks })),
		Help:        "The plan starts again after this many weeks, up to " + strconv.Itoa(job.MaxWeeks) + ".",
		Question:    "How many weeks?",
		Placeholder: "1",
		Flag:        "weeks",
		FlagHelp:    "Plan the weekdays of `N` weeks, up to " + strconv.Itoa(job.MaxWeeks) + " (default 1)",
	}
	DaysApart = &Setting{
		Key: "days_apart", Header: "Days apart", Since: 2, Effect: ThroughOthers, Group: DaysGroup, NeedsDepot: true,
		Value:       daysApart(func(s *job.Settings) *job.Spacing { return &s.DaysApart }),
		Label:       "Days between visits",
		Help:        "The least number of days from one visit to a site to the next. “even” spreads them out.",
		Question:    "How many days apart are a site's visits?",
		Placeholder: Even,
		Flag:        "days-apart",
		FlagHelp:    "A site's visit days are at least `N` days apart; or even (the default), or none",
	}
	StartDate = &Setting{
		Key: "start_date", Header: "Start date", Since: 2, Effect: OnLabels, Group: DaysGroup, NeedsDepot: true,
		Value:       ofKind(Date, func(s *job.Settings) *time.Time { return &s.StartDate }),
		Help:        "Turns the days into dates, such as 2027-01-04. The plan stays as it is.",
		Question:    "When does the plan start?",
		Placeholder: "No dates",
		Flag:        "start-date",
		FlagHelp:    "Give the days dates, from `DATE` on, such as 2027-01-04",
	}
)
