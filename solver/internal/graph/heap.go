package graph

// A heap is a binary min-heap without decrease-key: its users push again and skip stale entries.
// Unlike container/heap it does not allocate for each entry.
type heap[K int64 | float64] []entry[K]

type entry[K int64 | float64] struct {
	key  K
	item int
}

func (h *heap[K]) push(key K, item int) {
	entries := append(*h, entry[K]{})
	i := len(entries) - 1
	for ; i > 0 && key < entries[(i-1)/2].key; i = (i - 1) / 2 {
		entries[i] = entries[(i-1)/2]
	}
	entries[i] = entry[K]{key: key, item: item}
	*h = entries
}

func (h *heap[K]) pop() (key K, item int) {
	entries := *h
	n := len(*h) - 1
	least, moved := entries[0], entries[n]
	i := 0
	for child := 1; child < n; child = 2*i + 1 {
		if child+1 < n && entries[child+1].key < entries[child].key {
			child++
		}
		if moved.key <= entries[child].key {
			break
		}
		entries[i] = entries[child]
		i = child
	}
	entries[i] = moved
	*h = entries[:n]
	return least.key, least.item
}
