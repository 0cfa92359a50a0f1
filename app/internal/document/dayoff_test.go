package document

import (
	"maps"
	"strings"
	"testing"

	"rounds/internal/job"
	"rounds/solver"
)

// weekBook has two vans for three days, and so many sites with one visit each. A route takes four.
func weekBook(sites int) *job.Book {
	book := lineBook(sites + 1)
	setup := &book.Current.Setup
	for v := range setup.Sites {
		setup.Sites[v].Visits = 1
	}
	setup.Sites[0].Depot = true
	setup.Settings = job.Settings{Vehicles: 2, Days: job.Workdays{Count: 3}, Limits: solver.Limits{Visits: 4}}
	return book
}

// shifts returns each site's vehicle and day.
func (b *bench) shifts() map[int][2]int {
	shifts := map[int][2]int{}
	for _, route := range b.Result().Plan.Routes {
		for site := range job.RouteVisits(route, 0) {
			shifts[site] = [2]int{route.Vehicle, route.Day}
		}
	}
	return shifts
}

func TestADayOffMovesOnlyItsOwnStops(t *testing.T) {
	withBench(t, weekBook(18), func(b *bench) {
		first := b.settle()
		before := b.shifts()
		b.must(b.TakeDayOff(bob, 2))
		b.settle()
		b.must(solver.Check(b.Problem(), b.Result().Plan))
		expect(b, "missed visits", b.Problem().Missed, solver.ForbidMissed)
		for site, shift := range b.shifts() {
			expect(b, "a site has moved", shift != before[site], before[site] == [2]int{bob, 2})
		}

		b.must(b.EndDayOff(bob, 2))
		expect(b, "plan", b.Result(), first)
	})
}

func TestADayOffListsWhatNoLongerFits(t *testing.T) {
	withBench(t, weekBook(22), func(b *bench) {
		b.settle()
		before := b.shifts()
		b.must(b.TakeDayOff(bob, 2))
		missed := b.settle().Missed
		expect(b, "missed", len(missed), 2)
		lost := b.Network().Label(missed[0].Place) + " and " + b.Network().Label(missed[1].Place)
		expect(b, b.Remark(), strings.Contains(b.Remark(), "there is no room for "+lost), true)

		b.must(b.EndDayOff(bob, 2))
		expect(b, "the same routes", maps.Equal(b.shifts(), before), true)
		expect(b, "missed visits", b.Problem().Missed, solver.ForbidMissed)
	})
}

func TestTheLastWorkingDayCannotBeTakenOff(t *testing.T) {
	withBench(t, weekBook(6), func(b *bench) {
		b.must(b.TakeDayOff(bob, 1))
		b.must(b.TakeDayOff(bob, 2))
		expect(b, "refused", b.TakeDayOff(bob, 3) != nil, true)
	})
}
