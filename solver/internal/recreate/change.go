package recreate

// link takes a visit from the pool, and puts it on a route after a node, or after none if the route
// has no nodes. Under a clock the visit keeps the slot that it has.
func (s *state) link(node, after, route int32) {
	r := s.editRoute(route, node)
	s.nodes.edit(node).route = route
	if after == none {
		r.entry = node
		s.connect(r, node, node)
	} else {
		s.connect(r, node, s.nodes.at[after].next)
		s.connect(r, after, node)
	}
	s.carry(r, route, node, 1)
}

// unlink moves a visit from its route to the pool.
func (s *state) unlink(node int32) {
	n := s.nodes.edit(node)
	r := s.editRoute(n.route, n.prev)
	before := n.prev
	if before == node {
		before = none
	} else {
		s.connect(r, before, n.next)
	}
	if r.entry == node {
		r.entry = before
	}
	s.setLeg(r, n, 0)
	s.carry(r, n.route, node, -1)
	n.route = none
}

// editRoute returns a route for a change at one of its nodes.
func (s *state) editRoute(index, at int32) *route {
	r := s.routes.edit(index)
	if r.settled {
		s.totals.count(&r.verdict, -1)
		r.settled = false
	}
	if s.timing != nil {
		s.timing.outdate(index, at)
	}
	return r
}

func (s *state) connect(r *route, from, to int32) {
	s.nodes.edit(to).prev = from
	n := s.nodes.edit(from)
	n.next = to
	s.setLeg(r, n, s.legCost(n.site, to))
	if s.timing != nil {
		n.drive = s.driveTime(n.site, to)
	}
}

func (s *state) setLeg(r *route, from *node, cost float64) {
	if from.leg == s.pricing.wall {
		r.walls--
	}
	if cost == s.pricing.wall {
		r.walls++
	}
	r.driven.Add(cost)
	r.driven.Add(-from.leg)
	r.cost = r.driven.Value()
	from.leg = cost
}

// carry notes that a route has taken on (+1) or given up (-1) a visit.
func (s *state) carry(r *route, index, node int32, change int) {
	site := s.siteOf(node)
	s.totals.upheaval += change * s.upheaval(node, index)
	r.cargo.add(s.in, int(site), int(s.dayOf[index]), change)
	s.pool(site, -change)
	if s.ownership != nil {
		s.ownership.note(site, s.in.Shifts[index].Driver, change)
	}
}

func (s *state) pool(site int32, change int) {
	s.totals.pooled += change
	if s.in.MayMiss {
		s.totals.pooledWeight.Add(float64(change) * s.rulesOf(site).Priority)
	}
}

// commit makes all changes final.
func (s *state) commit() {
	s.settleChanged()
	s.nodes.commit()
	s.routes.commit()
	s.otherTotals = s.totals
	if s.ownership != nil {
		s.ownership.claims.commit()
	}
	if s.timing != nil {
		s.timing.slots.commit()
	}
}

// flip undoes all changes since the last commit, or redoes them if they were undone.
func (s *state) flip() {
	s.nodes.flip()
	s.routes.flip()
	s.totals, s.otherTotals = s.otherTotals, s.totals
	if s.ownership != nil {
		s.ownership.claims.flip()
	}
	if s.timing != nil {
		s.timing.slots.flip()
		for i := range s.routes.changes {
			s.timing.outdated[s.routes.changes[i].index] = everywhere
		}
	}
}

// rollBack drops all changes since the last commit.
func (s *state) rollBack() {
	s.flip()
	s.commit()
}
