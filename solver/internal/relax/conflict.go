package relax

import (
	"math"
	"slices"

	"rounds/solver/internal/graph"
	"rounds/solver/internal/model"
)

// A cluster is a connected set of sites in a whole solution, with its legs to and from depots.
type cluster struct {
	flows []model.Flow // those at depots first
	// leaving and entering count the drives from and to each depot. With symmetric costs, all leave.
	leaving, entering map[int]int64
	depotDrives       int64
}

// conflict returns legs of a whole solution that no plan drives all as often, or nil if it sees no
// reason why the solution should not be a plan. The relaxation does not know that a route must end
// where it began, which routes share sites, or how many roaming routes there must be.
//
// Driving all of a cluster's legs as often leaves its sites no others, so it stays the same cluster.
func (t *tree) conflict(flows []model.Flow) []model.Flow {
	clusters := t.clusters(flows)
	oneRouteEach := t.in.Exclusive || t.in.SingleVisits()
	if t.in.Depots == 0 {
		if t.in.UseAll && oneRouteEach && len(clusters) < len(t.in.Vehicles) {
			return flows
		}
		return nil
	}
	var smallest []model.Flow
	for _, c := range clusters {
		faulty := oneRouteEach && c.depotDrives > 2
		for depot := range t.in.Depots {
			faulty = faulty || t.in.Symmetric && c.leaving[depot]%2 == 1 || !t.in.Symmetric && c.leaving[depot] != c.entering[depot]
		}
		if faulty && (smallest == nil || len(c.flows) < len(smallest)) {
			smallest = c.flows
		}
	}
	return smallest
}

func (t *tree) clusters(flows []model.Flow) []*cluster {
	depots, joined := t.in.Depots, graph.NewDisjointSets[int32](t.in.N)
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
			clusterOf[group], clusters = c, append(clusters, c)
		}
		if min(f.From, f.To) >= depots {
			c.flows = append(c.flows, f)
			continue
		}
		c.flows, c.depotDrives = slices.Insert(c.flows, 0, f), c.depotDrives+f.Whole
		if f.From < depots {
			c.leaving[f.From] += f.Whole
		} else {
			c.entering[f.To] += f.Whole
		}
	}
	return clusters
}

// branchOnConflict splits a node by which leg of the conflict is the first to be driven less often.
func (t *tree) branchOnConflict(n *node, conflict []model.Flow) []*node {
	var children []*node
	for _, f := range conflict {
		l := leg{int32(f.From), int32(f.To)}
		if t.columns[t.columnOf[l]].lower < f.Whole {
			children = append(children, t.child(n, branch{l, 0, f.Whole - 1}))
			n = t.child(n, branch{l, f.Whole, math.MaxInt64})
		}
	}
	return children
}
