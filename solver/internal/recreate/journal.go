package recreate

// A journaled is a slice whose changes since the last commit can be undone.
type journaled[T any] struct {
	// at may be read freely. All writes go through edit.
	at      []T
	changes []change[T]
	changed []bool
}

// A change holds an item's value on the other side of the journal.
type change[T any] struct {
	index int32
	other T
}

func newJournaled[T any](items []T) journaled[T] {
	return journaled[T]{at: items, changed: make([]bool, len(items))}
}

// edit returns an item for writing.
func (j *journaled[T]) edit(i int32) *T {
	if !j.changed[i] {
		j.changed[i] = true
		j.changes = append(j.changes, change[T]{index: i, other: j.at[i]})
	}
	return &j.at[i]
}

// flip undoes the changes, or redoes them if they were undone.
func (j *journaled[T]) flip() {
	for i := range j.changes {
		c := &j.changes[i]
		j.at[c.index], c.other = c.other, j.at[c.index]
	}
}

// commit makes the present values final.
func (j *journaled[T]) commit() {
	for i := range j.changes {
		j.changed[j.changes[i].index] = false
	}
	j.changes = j.changes[:0]
}
