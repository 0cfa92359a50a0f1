package recreate

// These trade speed against plan quality, and were set together on generated problems.
const (
	// nearbyVisits is beside how many visits to nearby sites an insertion looks, for each day.
	nearbyVisits = 40
	// maxEntries is at how many routes' depots it looks.
	maxEntries = 24
	// smallDay is the number of nodes a day up to which looking everywhere is as quick.
	smallDay = 40
	// furtherPositions is about how many positions beyond those nearby are looked at for a visit that
	// would break a rule, on average.
	furtherPositions = 20.0
	// A minute of waiting, or of lateness, between two sites puts them so many minutes of driving
	// further apart.
	waitWeight = 0.2
	lateWeight = 1.0

	// meanRemoved is about how many visits one ruin takes off their routes.
	meanRemoved = 10.0
	// familyShare of the ruins also take all other visits that go with those.
	familyShare = 0.5
	// graftEffort is about how many visits per step are moved by grafts, on average. A graft takes time
	// in proportion to its routes, so on long ones it is rare.
	graftEffort = 1.0
	// redividedPerStep is for how many visits each step pays to have their slots cut anew.
	redividedPerStep = 25

	// The longest runs cool from hottest to coldest, in typical legs.
	hottest = 3.0
	coldest = 0.03
	// A run takes all the time that is left if that would not last for so many runs of its length.
	lastRunFactor = 8
	// feasibleShare of the steps should keep each kind of rule. The penalties see to that.
	feasibleShare = 0.25
)
