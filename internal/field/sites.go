package field

import (
	"fmt"
	"slices"
	"strings"

	"rounds/internal/job"
	"rounds/solver"
)

// Sites is every field of job.Site. A place's name, position and details belong to the network.
var Sites = slices.Concat(
	List[job.Site]{SiteVisits, SiteDepot, SiteOff, SiteRepeatCost, SiteService, SiteDuration, SiteLoad},
	SiteOtherLoads,
	List[job.Site]{SiteHours, SiteEachWindow, SiteApart, SiteDays, SitePatterns, SiteDaysApart},
	SiteWeekdayLoads,
	List[job.Site]{SiteNeeds, SitePriority},
)

// The fields of a site.
var (
	SiteVisits = &Site{
		Key: "visits", Header: "Visits", Since: 1,
		Value: count(solver.MaxSiteVisits, func(s *job.Site) *int64 { return &s.Visits }),
		Noun:  "number of visits",
		Help:  "How often it must be visited. 0 leaves it out.",
	}
	SiteDepot = &Site{
		Key: "depot", Header: "Depot", Since: 1, Effect: ThroughOthers,
		Value: yesNo(func(s *job.Site) *bool { return &s.Depot }),
		Help:  "Write yes if vehicles start and end here.",
	}
	SiteOff = &Site{
		Key: "off", Header: "Off", Since: 1, Effect: ThroughOthers,
		Value: yesNo(func(s *job.Site) *bool { return &s.Off }),
		Help:  "Write yes to leave the site out for now, and keep its visits.",
	}
	SiteRepeatCost = &Site{
		Key: "repeat", Header: "Repeat cost", Since: 1,
		Value: optionalAmount(CostUnit, func(s *job.Site) **float64 { return &s.RepeatCost }),
		Help: "What it costs to visit twice in a row, such as the wait in between. " +
			"If that is free, all visits land back to back.",
	}
	SiteService = &Site{
		Key: "service", Header: "Service", Since: 1,
		Value: amount(CostUnit, func(s *job.Site) *float64 { return &s.Service }),
		Help: "How long each visit takes, such as 10 min. A bare number is in the same unit as the travel, " +
			"and is added to its cost.",
	}
	SiteDuration = &Site{
		Key: "duration", Header: "Visit minutes", Since: 2, Effect: OnClock,
		Value: ofKind(Duration, func(s *job.Site) *float64 { return &s.Duration }),
		Noun:  "time that a visit takes",
		Label: "Visit takes",
		Help:  "How long each visit takes. It is never added to a distance.",
	}
	SiteLoad = &Site{
		Key: "load", Header: "Load", Since: 1,
		Value: amount(LoadUnit, func(s *job.Site) *float64 { return &s.Load }),
		Help:  "How much of a vehicle's capacity each visit takes.",
	}
	// SiteOtherLoads is parallel to job.Network.LoadNames.
	SiteOtherLoads = otherLoads(SiteLoad, "A further kind of load, with a capacity of its own on the vehicles.",
		func(s *job.Site) *[solver.OtherLoads]float64 { return &s.OtherLoads })

	SiteHours = &Site{
		Key: "hours", Header: "Hours", Since: 2,
		Value: ofKind(Hours, func(s *job.Site) *solver.Hours { return &s.Hours }),
		Noun:  "time for visits",
		Help:  "When a visit may start, such as 08:00-12:00, 14:00-17:00. A depot's hours bound its shifts.",
	}
	SiteEachWindow = &Site{
		Key: "each_window", Header: "Visit each window", Since: 2,
		Value: yesNo(func(s *job.Site) *bool { return &s.EachWindow }),
		Noun:  "choice to visit each window",
		Help:  "Write yes for one visit in each range of its hours.",
	}
	SiteApart = &Site{
		Key: "apart", Header: "Apart", Since: 2,
		Value: ofKind(Spacing, func(s *job.Site) *job.Spacing { return &s.Apart }),
		Noun:  "time between visits",
		Help: "The least time between two of its visits on one day, by any vehicles, such as 90 min. " +
			"Write even to spread them over the day.",
	}

	SiteDays = &Site{
		Key: "days", Header: "Days", Since: 2,
		Value: ofKind(Days, func(s *job.Site) *solver.DaySet { return &s.Days }),
		Noun:  "choice of days",
		Help:  "The days on which it may be visited, such as Mon, Wed, Fri or Mon-Thu.",
	}
	SitePatterns = &Site{
		Key: "day_patterns", Header: "Day patterns", Since: 2,
		Value: ofKind(Patterns, func(s *job.Site) *solver.DayPatterns { return &s.Patterns }),
		Noun:  "choice of day patterns",
		Help:  "The only sets of days that will do, such as Mon+Thu | Tue+Fri.",
	}
	SiteDaysApart = &Site{
		Key: "days_apart", Header: "Days apart", Since: 2,
		Value: daysApart(func(s *job.Site) *job.Spacing { return &s.DaysApart }),
		Noun:  "number of days between visits",
		Help:  "The least number of days from one visit to the next. Write even to spread them over the period.",
	}
	// SiteWeekdayLoads begins with Monday.
	SiteWeekdayLoads = weekdayLoads()

	SiteNeeds = &Site{
		Key: "needs", Header: "Needs", Since: 2,
		Value: ofKind(Skills, func(s *job.Site) *solver.Skills { return &s.Needs }),
		Noun:  "list of needs",
		Help:  "The skills that a vehicle must have, with commas between them. A vehicle's name counts as one.",
	}
	SitePriority = &Site{
		Key: "priority", Header: "Priority", Since: 2,
		Value: orElse(1, amount(NoUnit, func(s *job.Site) *float64 { return &s.Priority })),
		Help:  "What missing one visit weighs, where visits may be left out. Higher goes first; empty means 1.",
	}
)

func weekdayLoads() (fields List[job.Site]) {
	week := solver.Calendar{Period: len(job.Site{}.WeekdayLoads), Weekly: true}
	for i := range week.Period {
		day := week.DayName(i + 1)
		fields = append(fields, &Site{
			Key: "load_" + strings.ToLower(day), Header: "Load on " + day, Since: 2,
			Value: amount(LoadUnit, func(s *job.Site) *float64 { return &s.WeekdayLoads[i] }),
			Noun:  "load on " + day,
			Help:  "The load of a visit on that weekday, where it is not the usual one.",
		})
	}
	return fields
}

// otherLoads returns the counterparts of a load or a capacity for the further kinds of load. They
// go by numbers from 2, until a network names them: see Field.HeaderIn.
func otherLoads[T any](first *Field[T], help string, at func(*T) *[solver.OtherLoads]float64) (fields List[T]) {
	for i := range solver.OtherLoads {
		value := amount(NoUnit, func(holder *T) *float64 { return &at(holder)[i] })
		if first.Value.Limit {
			value = limit(value)
		}
		fields = append(fields, &Field[T]{
			Key: fmt.Sprintf("%s_%d", first.Key, i+2), Header: fmt.Sprintf("%s %d", first.Header, i+2), Since: 2,
			Value:     value,
			Help:      help,
			otherLoad: i + 1,
		})
	}
	return fields
}
