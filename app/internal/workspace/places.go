package workspace

func (w *Workspace) placeLabel(place int) string { return w.doc.Network().Label(place) }

// shortLabel returns a place's label in at most so many letters, for a button.
func (w *Workspace) shortLabel(place, most int) string {
	label := []rune(w.placeLabel(place))
	if len(label) > most {
		label = append(label[:most-1], '…')
	}
	return string(label)
}
