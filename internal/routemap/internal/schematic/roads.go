package schematic

import (
	"cmp"
	"container/heap"
	"math"
	"slices"
)

// neighbourCount is how many of its cheapest roads each place keeps.
const neighbourCount = 10

// A road leads to a place at a cost.
type road struct {
	to   int
	cost float64
}

// between returns how far apart two places are. It takes the cheaper direction, so that a one-way
// street, or a huge number that stands for "closed", does not push neighbours apart.
func between(costs [][]float64, u, v int) float64 { return min(costs[u][v], costs[v][u]) }

// keepCheapest adds r to a short list that is sorted by cost, if it is among the cheapest.
func keepCheapest(list []road, r road) []road {
	if math.IsInf(r.cost, 1) || len(list) == neighbourCount && r.cost >= list[neighbourCount-1].cost {
		return list
	}
	at, _ := slices.BinarySearchFunc(list, r, func(a, b road) int { return cmp.Compare(a.cost, b.cost) })
	return slices.Insert(list[:min(len(list), neighbourCount-1)], at, r)
}

// sparseRoads returns each place's cheapest roads, both ways, together with a cheapest spanning
// forest (Prim), so that whatever the matrix connects stays connected. It takes O(n²).
func sparseRoads(costs [][]float64) [][]road {
	n := len(costs)
	roads := make([][]road, n)
	link := func(u int, r road) {
		if !slices.Contains(roads[u], r) {
			roads[u] = append(roads[u], r)
			roads[r.to] = append(roads[r.to], road{u, r.cost})
		}
	}

	// outside lists the places not yet in the forest, and toForest has each one's cheapest road into it.
	outside := make([]int, n)
	for v := range outside {
		outside[v] = v
	}
	toForest := slices.Repeat([]road{{cost: math.Inf(1)}}, n)
	nearest := make([][]road, n)

	next := 0
	for len(outside) > 0 {
		u := outside[next]
		outside = slices.Delete(outside, next, next+1)
		if !math.IsInf(toForest[u].cost, 1) {
			link(u, toForest[u])
		}

		// Prim's algorithm meets every pair once, so the same loop collects the nearest neighbours.
		next = 0
		for i, v := range outside {
			cost := between(costs, u, v)
			nearest[u] = keepCheapest(nearest[u], road{v, cost})
			nearest[v] = keepCheapest(nearest[v], road{u, cost})
			if cost < toForest[v].cost {
				toForest[v] = road{u, cost}
			}
			if toForest[v].cost < toForest[outside[next]].cost {
				next = i
			}
		}
	}

	for u, list := range nearest {
		for _, r := range list {
			link(u, r)
		}
	}
	return roads
}

// distancesFrom returns the cheapest way to each place by one direct leg and then sparse roads
// (Dijkstra). That fills in missing roads, and leaves metric costs as they are.
func distancesFrom(source int, costs [][]float64, roads [][]road) []float64 {
	distance := make([]float64, len(costs))
	open := make(frontier, len(costs))
	for v := range distance {
		if v != source {
			distance[v] = between(costs, source, v)
		}
		open[v] = road{v, distance[v]}
	}
	heap.Init(&open)

	for len(open) > 0 {
		at, _ := heap.Pop(&open).(road)
		if at.cost > distance[at.to] {
			continue
		}
		for _, r := range roads[at.to] {
			if cost := at.cost + r.cost; cost < distance[r.to] {
				distance[r.to] = cost
				heap.Push(&open, road{r.to, cost})
			}
		}
	}
	return distance
}

// A frontier is a heap of places by their distance so far.
type frontier []road

func (f *frontier) Len() int           { return len(*f) }
func (f *frontier) Less(i, j int) bool { return (*f)[i].cost < (*f)[j].cost }
func (f *frontier) Swap(i, j int)      { (*f)[i], (*f)[j] = (*f)[j], (*f)[i] }

func (f *frontier) Push(x any) {
	r, _ := x.(road)
	*f = append(*f, r)
}

func (f *frontier) Pop() any {
	last := (*f)[len(*f)-1]
	*f = (*f)[:len(*f)-1]
	return last
}
