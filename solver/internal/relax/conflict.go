package relax

import (
	"math"
	"slices"

	"rounds/solver/internal/graph"
	"rounds/solver/internal/model"
)

// A cluster is a connected set of sites in an integer solution, with its legs to and from depots.
type cluster struct {
	flows []model.Flow // those at depots first
	// leaving and entering count the drives from and to each depot. With symmetric costs, all leave.
	leaving, entering map[int]int64
	depotDrives       int64
}

// conflict returns legs of an integer solution that no plan can all drive at least as often, or nil
// if it finds none. It catches what the relaxation does not know: that a route ends at the depot
// where it began, which routes may share sites, and how many routes a depotless fleet must have.
//
// A cluster's legs fill the degrees of its sites. So any solution that drives them all has the same
// cluster, with the same fault.
func (t *tree) conflict(flows []model.Flow) []model.Flow {
	clusters := t.clusters(flows)
	oneRouteEach := t.in.Exclusive || t.in.SingleVisits() // no cluster can hold two routes
	if t.in.Depots == 0 {
		if t.in.UseAll && oneRouteEach && len(clusters) < len(t.in.Vehicles) {
			return flows
		}
		return nil
	}

	var smallest []model.Flow
	for _, c := range clusters {
		faulty := oneRouteEach && c.depotDrives > 2 || !c.balanced(t.in)
		if faulty && (smallest == nil || len(c.flows) < len(smallest)) {
			smallest = c.flows
		}
	}
	return smallest
}

// balanced reports whether every drive from a depot into the cluster has one back to that depot.
func (c *cluster) balanced(in *model.Instance) bool {
	for depot := range in.Depots {
		if in.Symmetric && c.leaving[depot]%2 == 1 || !in.Symmetric && c.leaving[depot] != c.entering[depot] {
			return false
		}
	}
	return true
}

func (t *tree) clusters(flows []model.Flow) []*cluster {
	depots := t.in.Depots
	joined := graph.NewDisjointSets[int32](t.in.N)
	for _, f := range flows {
		if min(f.From, f.To) >= depots {
			joined.Union(int32(f.From), int32(f.To))
		}
	}

	var clusters []*cluster
	clusterOf := map[int32]*cluster{}
	for _, f := range flows {
		group := joined.Find(int32(max(f.From, f.To)))
		c := clusterOf[group]
		if c == nil {
			c = &cluster{leaving: map[int]int64{}, entering: map[int]int64{}}
			clusterOf[group] = c
			clusters = append(clusters, c)
		}
		if min(f.From, f.To) >= depots {
			c.flows = append(c.flows, f)
			continue
		}

		c.flows = slices.Insert(c.flows, 0, f)
		c.depotDrives += f.Whole
		if f.From < depots {
			c.leaving[f.From] += f.Whole
		} else {
			c.entering[f.To] += f.Whole
		}
	}
	return clusters
}

// branchOnConflict makes a child for each leg of the conflict. In it, that leg is driven less often
// than now, and the legs before it at least as often.
func (t *tree) branchOnConflict(n *node, conflict []model.Flow) []*node {
	var children []*node
	for _, f := range conflict {
		l := leg{int32(f.From), int32(f.To)}
		if t.columns[t.columnOf[l]].lower < f.Whole {
			children = append(children, t.child(n, branch{leg: l, lower: 0, upper: f.Whole - 1}))
			n = t.child(n, branch{leg: l, lower: f.Whole, upper: math.MaxInt64})
		}
	}
	return children
}
