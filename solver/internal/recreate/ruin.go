package recreate

import "slices"

const (
	// meanRemoved is about how many visits one ruin takes off their routes.
	meanRemoved = 10
	// largestFamily is the most visits that are moved to another route together under Exclusive.
	largestFamily = 200
)

// longestStrings are the caps on a string's length that a ruin draws from. Many short strings
// shuffle visits among routes, and a few long ones reshape them.
var longestStrings = [...]int{3, 10, 10, 10, 30}

// ruin takes strings of consecutive visits off the routes near a random visit, and returns them.
func (s *state) ruin(removed []int32) []int32 {
	longest := min(longestStrings[s.random.IntN(len(longestStrings))], s.visits())
	strings := 1 + int(s.random.Float64()*max(4*meanRemoved/float64(1+longest)-1, 2))
	oncePerRoute := s.random.IntN(4) > 0
	var store [4 * meanRemoved]int32
	ruined := store[:0]
	seed := s.firstVisit() + s.random.Int32N(int32(s.visits()))
	site, near := s.place[seed], s.near.Out[s.place[seed]]
	for i := 0; len(ruined) < strings; i++ {
		first, count := s.first[site], s.first[site+1]-s.first[site]
		for j := range min(count, mostCopies) {
			node := first + (seed+j)%count
			if route := s.route[node]; route != none && len(ruined) < strings &&
				(!oncePerRoute || !slices.Contains(ruined, route)) {
				ruined, removed = append(ruined, route), s.removeString(node, longest, removed)
			}
		}
		if i == len(near) {
			break
		}
		site = near[i].Node
	}
	if s.in.Exclusive && s.random.IntN(2) == 0 {
		removed = s.removeFamilies(removed)
	}
	s.clock.Spend(300 + 100*len(removed))
	return removed
}

// removeString removes a string through a node, at times sparing a run in its middle.
func (s *state) removeString(node int32, longest int, removed []int32) []int32 {
	visits := s.usage[s.route[node]].visits
	length, spared := 1+s.random.IntN(min(longest, visits)), 0
	if length > 1 && length < visits && s.random.IntN(2) == 0 {
		spared = 1 + s.random.IntN(min(visits-length, 2*longest))
	}
	for range s.random.IntN(length + spared) {
		if node = s.prev[node]; node < s.firstVisit() {
			node = s.prev[node]
		}
	}
	spareFrom := 1 + s.random.IntN(max(length-1, 1))
	for i := range length + spared {
		if node < s.firstVisit() {
			node = s.next[node]
		}
		current := node
		if node = s.next[node]; i < spareFrom || i >= spareFrom+spared {
			s.remove(current)
			removed = append(removed, current)
		}
	}
	return removed
}

// removeFamilies adds all other visits of the removed ones' families, which frees them to change route.
func (s *state) removeFamilies(removed []int32) []int32 {
	for _, node := range removed {
		family := s.rules.family[s.place[node]]
		if placed := int(s.rules.placed[family]); placed > 0 && len(removed)+placed <= largestFamily {
			removed = s.removeFamily(family, removed)
		}
	}
	return removed
}

func (s *state) removeFamily(family int32, removed []int32) []int32 {
	for _, site := range s.rules.members[family] {
		for node := s.first[site]; node < s.first[site+1]; node++ {
			if s.route[node] != none {
				s.remove(node)
				removed = append(removed, node)
			}
		}
	}
	return removed
}
