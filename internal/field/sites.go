package field

import (
	"rounds/internal/job"
	"rounds/solver"
)

// Sites is every field of job.Site. A place's name, position and details belong to the network.
var Sites = List[job.Site]{
	SiteVisits,
	SiteDepot,
	SiteOff,
	SiteRepeatCost,
	{
		Key: "service", Header: "Service", Since: 1,
		Value: amount(CostUnit, func(s *job.Site) *float64 { return &s.Service }),
		Help:  "What each visit itself costs, in the same unit as the travel.",
	},
	{
		Key: "load", Header: "Load", Since: 1,
		Value: amount(LoadUnit, func(s *job.Site) *float64 { return &s.Load }),
		Help:  "How much of a vehicle's capacity each visit takes.",
	},
}

// The fields of a site that some code treats in a way of their own.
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
)
