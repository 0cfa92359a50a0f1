package recreate

import (
	"math/bits"

	"rounds/solver/internal/model"
)

// dayPrices holds a price for each day.
type dayPrices [model.MaxDays + 1]float64

// cheapestSpaced returns as many of the candidates as it can, up to count, that are at least gap days
// from each other in a period that repeats. Of such sets it returns the cheapest, with its price.
func (p *dayPrices) cheapestSpaced(candidates model.Days, count, gap, period int) (model.Days, float64) {
	if gap <= 1 || count == 1 {
		return p.cheapest(candidates, count)
	}

	// A set whose first day is at least gap cannot come too close to the next period. Any other must end
	// in time for its first day to come round.
	late := candidates &^ (model.Day(min(gap, period+1)) - 1)
	best, least := p.cheapestInLine(late, count, gap)
	for first := range (candidates &^ late).All() {
		rest := candidates &^ (model.Day(min(first+gap, period+1)) - 1) & (model.Day(max(first+period-gap+1, 0)) - 1)
		days, price := p.cheapestInLine(rest, count-1, gap)
		if isBetterChoice(days|model.Day(first), price+p[first], best, least) {
			best = days | model.Day(first)
			least = price + p[first]
		}
	}
	return best, least
}

// cheapest returns the count cheapest candidates, or all if there are no more.
func (p *dayPrices) cheapest(candidates model.Days, count int) (chosen model.Days, price float64) {
	if candidates.Len() <= count {
		chosen = candidates
	}
	for chosen != candidates && chosen.Len() < count {
		next := none
		for day := range (candidates &^ chosen).All() {
			if next == none || p[day] < p[next] {
				next = day
			}
		}
		chosen |= model.Day(next)
	}
	for day := range chosen.All() {
		price += p[day]
	}
	return chosen, price
}

// cheapestInLine is cheapestSpaced for days that do not repeat. It is a dynamic program over the number
// of days chosen and the last day that they may use.
func (p *dayPrices) cheapestInLine(candidates model.Days, count, gap int) (best model.Days, least float64) {
	type choice struct {
		days  model.Days
		price float64
	}
	// upTo[d] is the cheapest choice of the present size that ends by day d. An empty one is none.
	var upTo [model.MaxDays + 1]choice
	first := bits.TrailingZeros64(uint64(candidates))
	last := bits.Len64(uint64(candidates)) - 1
	for size := 1; size <= count && first <= last; size++ {
		// Going backwards reads only choices of the size before.
		for day := last; day >= first; day-- {
			var before choice
			if day-gap >= first {
				before = upTo[day-gap]
			}
			upTo[day] = choice{}
			if candidates.Has(day) && (size == 1 || before.days != 0) {
				upTo[day] = choice{days: before.days | model.Day(day), price: before.price + p[day]}
			}
		}
		for day := first + 1; day <= last; day++ {
			if sooner := upTo[day-1]; sooner.days != 0 && (upTo[day].days == 0 || sooner.price <= upTo[day].price) {
				upTo[day] = sooner
			}
		}
		if upTo[last].days == 0 {
			break
		}
		best = upTo[last].days
		least = upTo[last].price
	}
	return best, least
}
