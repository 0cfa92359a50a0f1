package recreate

import (
	"cmp"
	"slices"

	"rounds/solver/internal/model"
)

// families partitions the sites. Under Exclusive, those that share a circuit of the bulk must share
// a driver.
type families struct {
	family  []int32   // by place
	members [][]int32 // by family
}

func newFamilies(places int) families {
	f := families{family: make([]int32, places), members: make([][]int32, places)}
	for place := range int32(places) {
		f.family[place] = place
		f.members[place] = []int32{place}
	}
	return f
}

func (f families) unite(sites []int) {
	for _, site := range sites {
		host := f.family[sites[0]]
		guest := f.family[site]
		if host == guest {
			continue
		}
		for _, member := range f.members[guest] {
			f.family[member] = host
		}
		f.members[host] = append(f.members[host], f.members[guest]...)
		f.members[guest] = nil
	}
}

// An ownership knows which driver has each family of exclusive sites.
type ownership struct {
	families
	claims journaled[claim] // by family
}

// A claim holds for as long as some of the family's visits are on routes.
type claim struct{ driver, visits int32 }

func newOwnership(places int, bulk []model.Circuit) *ownership {
	o := &ownership{families: newFamilies(places), claims: newJournaled(make([]claim, places))}
	for _, circuit := range bulk {
		o.unite(circuit.Sites)
	}
	return o
}

func (o *ownership) claimOn(site int32) claim { return o.claims.at[o.family[site]] }

func (o *ownership) owned(site int32) bool { return o.claimOn(site).visits > 0 }

func (o *ownership) allows(site int32, driver int) bool {
	return !o.owned(site) || o.claimOn(site).driver == int32(driver)
}

// note records that a driver has taken on (+1) or given up (-1) a visit.
func (o *ownership) note(site int32, driver, change int) {
	c := o.claims.edit(o.family[site])
	c.driver = int32(driver)
	c.visits += int32(change)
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

	f := newFamilies(in.N)
	count := in.Sites()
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
