package document

// Assess has a bound and the estimates worked out for a plan that was set by hand, as for one that was
// read from a file. Its routes stay as they are.
func (d *Document) Assess() {
	if v := d.current(); v.finished && v.result != nil {
		v.fromFile = true
		d.changed()
	}
}
