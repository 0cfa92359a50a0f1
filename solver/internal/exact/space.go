package exact

import (
	"iter"

	"rounds/solver/internal/model"
)

// A space numbers the vectors of visit counts in mixed radix, so that numbers add as vectors do.
// Sites count from 0 here, without the depots.
type space struct {
	visits, stride []int // by site
	size           int
}

// maxSites is more than any instance within maxSteps has.
const maxSites = 32

func newSpace(in *model.Instance) space {
	s := space{size: 1}
	for _, visits := range in.Visits[in.Depots:] {
		s.visits = append(s.visits, int(visits))
		s.stride = append(s.stride, s.size)
		s.size *= int(visits) + 1
	}
	return s
}

func (s space) count(vector, site int) int { return vector / s.stride[site] % (s.visits[site] + 1) }

// vectors yields every vector in rising order, with its counts in a slice that it reuses.
func (s space) vectors() iter.Seq2[int, []int] {
	return func(yield func(int, []int) bool) {
		counts := make([]int, len(s.visits))
		for vector := 0; yield(vector, counts) && vector < s.size-1; vector++ {
			site := 0
			for ; counts[site] == s.visits[site]; site++ {
				counts[site] = 0
			}
			counts[site]++
		}
	}
}

// parts yields every vector that is nowhere above the given one.
func (s space) parts(vector int) iter.Seq[int] {
	return func(yield func(int) bool) {
		// An odometer with a wheel for each site that the vector visits.
		var wheels [maxSites]struct{ stride, full, at int }
		used := 0
		for site, stride := range s.stride {
			if count := s.count(vector, site); count > 0 {
				wheels[used].stride = stride
				wheels[used].full = count * stride
				used++
			}
		}
		for part := 0; yield(part) && part < vector; {
			w := 0
			for ; wheels[w].at == wheels[w].full; w++ {
				part -= wheels[w].at
				wheels[w].at = 0
			}
			wheels[w].at += wheels[w].stride
			part += wheels[w].stride
		}
	}
}
