package solver

import (
	"errors"
	"fmt"
	"testing"
	"time"
)

func anyPlan(*Result) bool { return true }

var timedProblems = []struct {
	name string
	make func(seed uint64, visits int) *Problem
}{{"patrols", patrols}, {"deliveries", deliveries}}

// BenchmarkClockFirstPlan reports the longest wait for a plan that keeps all rules, of a few problems.
func BenchmarkClockFirstPlan(b *testing.B) {
	for _, kind := range timedProblems {
		for _, visits := range []int{300, 2000} {
			b.Run(fmt.Sprintf("%s-%d-visits", kind.name, visits), func(b *testing.B) {
				var slowest time.Duration
				for b.Loop() {
					for seed := range uint64(3) {
						slowest = max(slowest, timed(b, kind.make(seed, visits), Options{}, anyPlan, true).firstPlan)
					}
				}
				b.ReportMetric(slowest.Seconds(), "s-at-most")
			})
		}
	}
}

// BenchmarkClockRepair reports the longest wait for a plan after one site gets a further visit, or
// other hours.
func BenchmarkClockRepair(b *testing.B) {
	for _, kind := range timedProblems {
		b.Run(kind.name, func(b *testing.B) {
			before := mustSolve(b, kind.make(1, 300), Options{Time: 2 * time.Second})
			var slowest time.Duration
			for b.Loop() {
				for site := 1; site <= 20; site++ {
					p := kind.make(1, 300)
					place := &p.Places[site]
					if site%2 == 0 {
						place.Apart *= float64(place.Visits+1) / float64(place.Visits+2)
						place.Visits++
					} else {
						opens := p.Vehicles[0].Shift.Opens + 60
						closes := opens + 30 + place.Apart*float64(place.Visits-1)
						place.Hours = NewHours(Window{Opens: opens, Closes: closes})
					}
					options := Options{Previous: before, KeepRoutes: true}
					slowest = max(slowest, timed(b, p, options, anyPlan, true).firstPlan)
				}
			}
			b.ReportMetric(slowest.Seconds(), "s-at-most")
		})
	}
}

// BenchmarkClockMemory reports the peak of a default run at 5,000 visits, the problem itself included.
// The patrols have 2,000 sites, and the deliveries one for each visit.
func BenchmarkClockMemory(b *testing.B) {
	for _, kind := range timedProblems {
		b.Run(kind.name, func(b *testing.B) {
			peakMemory()
			peakMemory() // the first call only frees what earlier benchmarks left
			p := kind.make(1, MaxPlaces-1)
			var t timing
			for b.Loop() {
				t = timed(b, p, Options{}, anyPlan, false)
			}
			b.ReportMetric(t.firstPlan.Seconds(), "s-to-first-plan")
			b.ReportMetric(peakMemory(), "peak-MB")
		})
	}
}

// BenchmarkFourWeeks plans 2,000 visits to 500 sites for five vans.
func BenchmarkFourWeeks(b *testing.B) {
	p := serviceWeeks(1, 500, 4, 5)
	var short, long timing
	for b.Loop() {
		short = timed(b, p, Options{Time: 10 * time.Second}, anyPlan, false)
		long = timed(b, p, Options{Time: 2 * time.Minute}, anyPlan, false)
	}
	b.ReportMetric(short.firstPlan.Seconds(), "s-to-first-plan")
	b.ReportMetric(100*(short.Objective/long.Objective-1), "%above-120s")
}

// BenchmarkMove reports the longest wait, at 1,000 visits, to learn what a position or a vehicle would
// mean for a visit that is being dragged.
func BenchmarkMove(b *testing.B) {
	for _, kind := range timedProblems {
		b.Run(kind.name, func(b *testing.B) {
			p := kind.make(1, 1000)
			before := mustSolve(b, p, Options{Time: time.Second})
			move := mustLift(b, p, before, Position{Vehicle: before.Plan.Routes[0].Vehicle})
			var position, vehicle time.Duration
			for b.Loop() {
				for _, route := range before.Plan.Routes {
					start := time.Now()
					_, tryErr := move.Try(Position{Vehicle: route.Vehicle, Index: int(route.Visits / 2)})
					position = max(position, time.Since(start))
					start = time.Now()
					_, _, bestErr := move.Best(route.Vehicle, 0)
					vehicle = max(vehicle, time.Since(start))
					if err := errors.Join(tryErr, bestErr); err != nil {
						b.Fatal(err)
					}
				}
			}
			b.ReportMetric(1000*position.Seconds(), "ms-a-position")
			b.ReportMetric(1000*vehicle.Seconds(), "ms-a-vehicle")
		})
	}
}
