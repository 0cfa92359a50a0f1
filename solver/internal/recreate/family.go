package recreate

import (
	"cmp"
	"slices"

	"rounds/solver/internal/model"
)

// families partitions the sites. Under Exclusive, those that share a circuit of the bulk must share
// a route.
type families struct {
	family  []int32   // by place
	members [][]int32 // by family
}

func newFamilies(places int) families {
	f := families{make([]int32, places), make([][]int32, places)}
	for p := range int32(places) {
		f.family[p], f.members[p] = p, []int32{p}
	}
	return f
}

func (f families) unite(sites []int) {
	for _, site := range sites {
		host, guest := f.family[sites[0]], f.family[site]
		if host == guest {
			continue
		}
		for _, member := range f.members[guest] {
			f.family[member] = host
		}
		f.members[host], f.members[guest] = append(f.members[host], f.members[guest]...), nil
	}
}

// SplitFamilies drops the circuits that save least against repeats, until there is a family of
// sites for every vehicle.
func SplitFamilies(in *model.Instance, bulk []model.Circuit) []model.Circuit {
	saving := func(c model.Circuit) float64 {
		repeats := 0.0
		for _, site := range c.Sites {
			repeats += min(in.Cost(site, site), 1e3*in.MaxLegCost)
		}
		return (repeats - in.RouteCost(-1, c.Sites)) * float64(c.Times)
	}
	bulk = slices.Clone(bulk)
	slices.SortStableFunc(bulk, func(a, b model.Circuit) int { return cmp.Compare(saving(b), saving(a)) })
	f, count := newFamilies(in.N), in.Sites()
	return slices.DeleteFunc(bulk, func(c model.Circuit) bool {
		joined := map[int32]bool{}
		for _, site := range c.Sites {
			joined[f.family[site]] = true
		}
		if count-len(joined)+1 < len(in.Vehicles) {
			return true
		}
		count -= len(joined) - 1
		f.unite(c.Sites)
		return false
	})
}
