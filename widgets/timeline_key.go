package widgets

// A keyEntry explains one kind of mark in a timeline.
type keyEntry struct {
	label string
	paint func(p timelinePainter, sample box)
	// sample and text are where the two are drawn.
	sample, text box
}

// keyEntries returns those that apply and have room.
func (t *Timeline) keyEntries() []keyEntry {
	const sampleWidth, gap = 18, 12
	middle := func(b box) box { return b.inset(0, (b.h-trackHeight)/2) }
	entries := []keyEntry{
		{label: "Visit", paint: func(p timelinePainter, b box) { p.fill(b.inset(4, 0), p.faint) }},
		{label: "Driving", paint: func(p timelinePainter, b box) { p.fill(middle(b), p.faint) }},
		{label: "Waiting", paint: func(p timelinePainter, b box) { p.dots(middle(b), p.faint) }},
		{label: "Off shift", paint: timelinePainter.paintOffShift},
	}
	if len(t.scene.Openings(t.site)) > 0 {
		paint := func(p timelinePainter, b box) { p.fill(b, p.openColor()) }
		entries = append(entries, keyEntry{label: t.scene.Network.Label(t.site) + " is open", paint: paint})
	}

	rest := t.frame.key.inset(6, 0)
	for i := range entries {
		entry := &entries[i]
		entry.sample = rest.cutLeft(sampleWidth).inset(0, 4)
		rest.cutLeft(4)
		if rest.w < 2*sampleWidth {
			return entries[:i]
		}
		entry.text = rest.cutLeft(min(font{small: true}.measure(entry.label).Width, rest.w))
		rest.cutLeft(gap)
	}
	return entries
}

func (p timelinePainter) paintKey() {
	for _, entry := range p.keyEntries() {
		entry.paint(p, entry.sample)
	}
}

func (t *Timeline) drawKey(s *sketch) {
	for _, entry := range t.keyEntries() {
		s.text(entry.label, entry.text, font{ink: s.faint, small: true})
	}
}
