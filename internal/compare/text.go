package compare

import (
	"fmt"
	"slices"
	"strings"

	"rounds/internal/english"
	"rounds/internal/phrase"
	"rounds/solver"
)

// mostNamed is how many vehicles or moves one sentence lists.
const mostNamed = 4

const notVisited = "not visited"

// Summary answers "what does it cost, and whose route changes?" in one line:
// "+12 km in total · the routes of Van 1 and Van 3 change". Where both plans have the same period,
// it is [Difference.InDays].
func (d Difference) Summary(unit string) string {
	if inDays := d.InDays(unit); inDays != "" {
		return inDays
	}
	total := "Same total"
	if d.Total != 0 {
		total = phrase.Change(d.Total, unit) + " in total"
	}
	return joinParts(" · ", d.Caveat(), total, d.routeChanges())
}

// joinParts joins those that are not empty.
func joinParts(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}

func (d Difference) routeChanges() string {
	var names []string
	for _, vehicle := range d.Vehicles {
		if vehicle.Rerouted {
			names = append(names, vehicle.Name)
		}
	}
	switch len(names) {
	case 0:
		return "no route changes"
	case 1:
		return "only the route of " + names[0] + " changes"
	}
	return "the routes of " + english.List(names, "and", mostNamed) + " change"
}

// String describes the move without its site: "2 from Van 1 to Van 2", "1 more for Van 3".
func (m Move) String() string {
	visits := english.Count(m.Visits)
	switch {
	case m.From == "":
		return visits + " more for " + m.To
	case m.To == "":
		return visits + " fewer for " + m.From
	}
	return fmt.Sprintf("%s from %s to %s", visits, m.From, m.To)
}

func movesText(moves []Move) string {
	texts := make([]string, len(moves))
	for i, move := range moves {
		texts[i] = move.String()
	}
	return brief(texts)
}

func sharesText(shares []share) string {
	if len(shares) == 0 {
		return notVisited
	}
	texts := make([]string, len(shares))
	for i, s := range shares {
		texts[i] = s.vehicle
		if s.visits > 1 {
			texts[i] += " ×" + english.Count(s.visits)
		}
	}
	return brief(texts)
}

// brief joins with commas alone, because "Red and Blue ×2" could be read as two visits each.
func brief(texts []string) string {
	if len(texts) > mostNamed {
		return english.List(texts, "and", mostNamed)
	}
	return strings.Join(texts, ", ")
}

func (b builder) legText(leg solver.Leg) string {
	from := b.network.Label(leg.From)
	to := b.network.Label(leg.To)
	switch {
	case leg.From == leg.To:
		return from + " again"
	case twoWay(b.sides, leg):
		return from + " – " + to
	}
	return from + " → " + to
}
