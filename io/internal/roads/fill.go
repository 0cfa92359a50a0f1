package roads

import (
	"container/heap"
	"math"
	"slices"
)

// Fill returns a matrix in which each pair without a road costs as much as the shortest way
// through other places, and the number of pairs so filled. Rows that do not change are shared.
// It calls step with the share done after each row, and stops if that returns an error.
func Fill(costs [][]float64, step func(done float64) error) ([][]float64, int, error) {
	s := newDijkstra(costs)
	filled := slices.Clone(costs)
	count := 0
	for u := range costs {
		if err := step(float64(u) / float64(len(costs))); err != nil {
			return nil, 0, err
		}
		missing := len(costs) - 1 - len(s.neighbours[u])
		if missing == 0 {
			continue
		}

		s.run(u, missing)
		filled[u] = slices.Clone(costs[u])
		for v, cost := range costs[u] {
			if !isRoad(cost) && isRoad(s.distance[v]) && u != v {
				filled[u][v] = s.distance[v]
				count++
			}
		}
	}
	keepSymmetry(costs, filled)
	return filled, count, nil
}

// keepSymmetry removes the rounding error by which a way differs from its own reverse, since
// two-way costs get stronger guarantees than one-way costs.
func keepSymmetry(costs, filled [][]float64) {
	const rounding = 1e-12
	eachPair(len(costs), func(u, v int) {
		there, back := filled[u][v], filled[v][u]
		bothFilled := !isRoad(costs[u][v]) && !isRoad(costs[v][u])
		if bothFilled && math.Abs(there-back) <= rounding*min(there, back) {
			filled[v][u] = there
		}
	})
}

// A dijkstra finds the shortest ways from one place at a time.
type dijkstra struct {
	costs      [][]float64
	neighbours [][]int32 // the places to which each has a road
	distance   []float64
	queue      queue
}

func newDijkstra(costs [][]float64) *dijkstra {
	neighbours := make([][]int32, len(costs))
	for u, row := range costs {
		for v, cost := range row {
			if isRoad(cost) && u != v {
				neighbours[u] = append(neighbours[u], int32(v))
			}
		}
	}
	return &dijkstra{costs: costs, neighbours: neighbours, distance: make([]float64, len(costs))}
}

// run sets the distances from source. It stops once it has settled all the places that source has
// no road to, of which there are missing.
func (s *dijkstra) run(source, missing int) {
	for v := range s.distance {
		s.distance[v] = math.Inf(1)
	}
	s.distance[source] = 0
	s.queue = append(s.queue[:0], arrival{place: source})

	for len(s.queue) > 0 && missing > 0 {
		at := heap.Pop(&s.queue).(arrival)
		if at.distance > s.distance[at.place] {
			continue
		}
		if at.place != source && !isRoad(s.costs[source][at.place]) {
			missing--
		}
		row := s.costs[at.place]
		for _, v := range s.neighbours[at.place] {
			if d := at.distance + row[v]; d < s.distance[v] {
				s.distance[v] = d
				heap.Push(&s.queue, arrival{place: int(v), distance: d})
			}
		}
	}
}

type arrival struct {
	place    int
	distance float64
}

// A queue is a heap with the nearest arrival on top.
type queue []arrival

func (q queue) Len() int           { return len(q) }
func (q queue) Less(i, j int) bool { return q[i].distance < q[j].distance }
func (q queue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(x any)        { *q = append(*q, x.(arrival)) }

func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
