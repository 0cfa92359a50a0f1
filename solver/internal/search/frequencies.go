package search

import "math"

// legFrequencies counts how often a population drives each leg. The entropy of those counts measures
// the population's diversity.
type legFrequencies struct {
	*space
	size   float64
	counts [][]legCount // by place
	// terms caches each count's part of the entropy.
	terms []float64
}

type legCount struct{ to, count int32 }

func (s *space) newLegFrequencies(population []*tour) *legFrequencies {
	q := &legFrequencies{
		space:  s,
		size:   float64(len(population)),
		counts: make([][]legCount, s.in.N),
		terms:  []float64{0},
	}
	for _, t := range population {
		for node := range s.nodes() {
			q.add(leaving(node), t.mate[leaving(node)], 2)
		}
	}
	return q
}

// add changes the count of the leg between two ends' places by so many half drives, and returns the
// change in entropy.
func (q *legFrequencies) add(e, f end, halves int32) float64 {
	from, to := q.placeOf(e), q.placeOf(f)
	if q.in.Symmetric && from > to || !q.in.Symmetric && !e.leaves() {
		from, to = to, from
	}

	list := q.counts[from]
	i := 0
	for i < len(list) && list[i].to != to {
		i++
	}
	if i == len(list) {
		list = append(list, legCount{to: to})
	}

	before := list[i].count
	list[i].count += halves
	if list[i].count == 0 {
		removeAt(&list, i)
	}
	q.counts[from] = list
	return q.term(before+halves) - q.term(before)
}

// term returns a leg's part of the entropy: −p log p, where p is its drives per tour.
func (q *legFrequencies) term(halves int32) float64 {
	for int(halves) >= len(q.terms) {
		share := float64(len(q.terms)) / 2 / q.size
		q.terms = append(q.terms, -share*math.Log(share))
	}
	return q.terms[halves]
}

// record counts an exchange's relinks in, and returns the change in entropy. Each broken link is
// met at both its ends, which is why counts are in halves.
func (q *legFrequencies) record(log []relink) (change float64) {
	for _, r := range log {
		made := q.add(r.ends[0], r.ends[1], 2)
		brokenFirst := q.add(r.ends[0], r.mates[0], -1)
		brokenSecond := q.add(r.ends[1], r.mates[1], -1)
		change += made + brokenFirst + brokenSecond
	}
	q.clock.Spend(80 * len(log))
	return change
}

// retract reverses record.
func (q *legFrequencies) retract(log []relink) {
	for i := len(log) - 1; i >= 0; i-- {
		r := log[i]
		q.add(r.ends[0], r.mates[0], 1)
		q.add(r.ends[1], r.mates[1], 1)
		q.add(r.ends[0], r.ends[1], -2)
	}
}
