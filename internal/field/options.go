package field

import "rounds/solver"

var useOptions = []Option{
	solver.UseAll: {
		Word: "all", Label: "Yes, every vehicle", Summary: "Every vehicle goes out",
		Help: "Every vehicle makes at least one visit.",
	},
	solver.UseAny: {
		Word: "any", Label: "No, only those needed", Summary: "Vehicles may stay at home",
		Help: "Vehicles stay at home where that is cheaper.",
	},
}

var sharingOptions = []Option{
	solver.Shared: {
		Word: "shared", Label: "Yes, any vehicle", Summary: "Vehicles may share a site",
		Help: "Any vehicle may make any of a site's visits.",
	},
	solver.Exclusive: {
		Word: "exclusive", Label: "No, one vehicle per site", Summary: "One vehicle per site",
		Help: "One vehicle makes all of a site's visits.",
	},
	solver.Spread: {
		Word: "spread", Label: "Each visit on another route",
		Help: "No route visits a site twice, so a route can stand for a day.",
	},
}

var backToBackOptions = []Option{
	solver.AllowRepeats: {
		Word: "allow", Label: "Yes", Summary: "Visits may be back to back",
		Help: "A site may be visited twice in a row, at its repeat cost.",
	},
	solver.ForbidRepeats: {
		Word: "forbid", Label: "No, keep them apart", Summary: "Visits kept apart",
		Help: "Another stop comes between two visits to a site.",
	},
}

var objectiveOptions = []Option{
	solver.Total: {
		Word: "total", Label: "Lowest total",
		Help: "All routes together cost as little as possible.",
	},
	solver.Longest: {
		Word: "longest", Label: "Balanced routes",
		Help: "The longest route is as short as possible.",
	},
}

var missedOptions = []Option{
	solver.ForbidMissed: {
		Word: "forbid", Label: "No, make every visit", Summary: "Every visit is made",
		Help: "If they do not all fit, there is no plan, and Rounds says what is in the way.",
	},
	solver.AllowMissed: {
		Word: "allow", Label: "Yes, if they do not fit", Summary: "Visits may be left out",
		Help: "As many visits as fit are planned, by priority, and the rest are listed.",
	},
}

var methodOptions = []Option{
	solver.Best: {
		Word: "best", Label: "Best", Summary: "Method: Best",
		Help: "Improves the plan until it is proven optimal or time is up.",
	},
	solver.Paper: {
		Word: "paper", Label: "Paper's algorithm", Summary: "Method: Paper's algorithm",
		Help: "The approximation algorithm of Pillai and Singh, unimproved.",
	},
	solver.MaxEntropy: {
		Word: "max-entropy", Label: "Maximum entropy", Summary: "Method: Maximum entropy",
		Help: "Rounds by sampled spanning trees, for one vehicle.",
	},
}
