package workspace

import (
	"math"

	"rounds/app/internal/handmove"
	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/solver"
	"rounds/widgets"
)

// quotedVisits limits the work for the prices of one drag: so many visits are checked, in whole plans, to
// tell which targets break rules. The other prices give the cost alone, until the pointer is over them.
const quotedVisits = 3000

// A cargo is a visit that is being dragged.
type cargo struct {
	*mover
	move *handmove.Move
	// source says which of its site's visits it is.
	source string
	// spent is the part of quotedVisits that is used up.
	spent int64
}

func (c *cargo) Origin() widgets.Spot {
	from, _ := c.move.From()
	return widgets.Spot{Position: from, Place: c.move.Place()}
}

func (c *cargo) Describe() widgets.Landing {
	return widgets.Landing{
		Title:   c.placeLabel(c.move.Place()),
		Details: []string{c.source, "Drop it on a route or a vehicle. Esc cancels."},
	}
}

// visitName tells a visit from the others to its site: "Van 1 on Tue at 10:40" or "Van 1, stop 3".
func (w *Workspace) visitName(visit widgets.Spot) string {
	name := w.handPlan().RouteName(visit.Vehicle, visit.Day)
	stops := w.itinerary(visit.Vehicle, visit.Day)
	if stop := job.StopOf(stops, visit.Index); stop >= 0 && w.doc.Problem().HasClock() {
		return name + " at " + english.TimeOfDay(stops[stop].Starts)
	}
	return name + ", stop " + english.Count(visit.Index+1)
}

func (c *cargo) Price(target solver.Position) widgets.Price {
	const fewestQuotes = 10 // or it would seem that some targets break rules and the rest do not
	if c.move.Stays(target) {
		return widgets.Price{}
	}
	if !c.move.Quoted(target) {
		if c.spent >= quotedVisits || fewestQuotes*c.move.Size() > quotedVisits {
			return c.estimate(c.move, target)
		}
		c.spent += c.move.Size()
	}
	return c.priceOf(c.move.Quote(target))
}

// estimate prices a target without a look at the rules, which may make its best position a dearer one.
func (w *Workspace) estimate(move *handmove.Move, target solver.Position) widgets.Price {
	cost := move.LeastCost(target)
	if math.IsInf(cost, 1) {
		return widgets.Price{}
	}
	price := w.priceOf(handmove.Quote{Cost: cost})
	if target.Index == handmove.Any {
		price.Text = "from " + price.Text
	}
	return price
}

func (w *Workspace) priceOf(quote handmove.Quote) widgets.Price {
	if !quote.Possible() {
		return widgets.Price{}
	}
	price := widgets.Price{Text: phrase.Change(quote.Cost, w.unit()), Breaks: len(quote.Breaches) > 0}
	if phrase.Number(quote.Cost) == "0" {
		price.Text = "+" + phrase.Cost(0, w.unit())
	} else {
		price.Saves = quote.Cost < 0
	}
	return price
}

func (c *cargo) Landing(target solver.Position) widgets.Landing {
	landing := widgets.Landing{Title: c.placeLabel(c.move.Place())}
	quote := c.move.Quote(target)
	switch {
	case quote.Refusal != "":
		landing.Details = []string{quote.Refusal}
		return landing
	case quote.Stays && target.Index == handmove.Any:
		landing.Details = []string{"It has its best place there already."}
		return landing
	case quote.Stays:
		landing.Details = []string{"It stays where it is."}
		return landing
	}

	landing.Lands = true
	landing.At = quote.At
	landing.Before, landing.After = c.move.Neighbours(quote)
	landing.Price = c.priceOf(quote)
	route := c.move.RouteName(quote.At.Vehicle, quote.At.Day)
	landing.Details = []string{"To " + route, capitalised(c.move.Where(quote))}
	landing.Breaches = c.move.Briefs(quote)
	return landing
}

func (c *cargo) Drop(target solver.Position) {
	c.endCarrying()
	c.drop(c.move, c.move.Quote(target))
}

func (c *cargo) Cancel() { c.endCarrying() }

// stuck stands in for a cargo that cannot be moved, and says why.
type stuck struct {
	*mover
	place  int
	reason string
}

func (s stuck) Origin() widgets.Spot                    { return widgets.SiteSpot(s.place) }
func (s stuck) Price(solver.Position) widgets.Price     { return widgets.Price{} }
func (s stuck) Landing(solver.Position) widgets.Landing { return s.Describe() }
func (s stuck) Drop(solver.Position)                    { s.endCarrying() }
func (s stuck) Cancel()                                 { s.endCarrying() }

func (s stuck) Describe() widgets.Landing {
	return widgets.Landing{Title: s.placeLabel(s.place) + " cannot be moved", Details: []string{s.reason}}
}
