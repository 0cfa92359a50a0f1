package solver

import (
	"context"
	"fmt"
	"math"
	"os"
	"runtime/debug"
	"strings"
	"testing"
	"time"
)

// The benchmarks report what a user waits for, so they need a quiet machine. Each solves generated
// problems once or a few times; run them with -benchtime 1x.

// A timing is how one run went.
type timing struct {
	*Result
	firstPlan, reached time.Duration
}

func gapWithin(gap float64) func(*Result) bool {
	return func(r *Result) bool { return r.Gap() <= gap }
}

// timed solves a problem and notes when a result was first good. With stop set, it ends there.
func timed(b *testing.B, p *Problem, options Options, good func(*Result) bool, stop bool) timing {
	b.Helper()
	ctx, cancel := context.WithCancel(b.Context())
	defer cancel()
	var t timing
	start := time.Now()
	options.Progress = func(r *Result) {
		if t.firstPlan == 0 {
			t.firstPlan = time.Since(start)
		}
		if t.reached == 0 && good(r) {
			t.reached = time.Since(start)
			if stop {
				cancel()
			}
		}
	}

	result, err := Solve(ctx, p, options)
	if err != nil {
		b.Fatal(err)
	}
	options.Progress(result)
	t.Result = result
	return t
}

// peakMemory returns the process's peak resident megabytes since the last call, on Linux, or NaN.
// Go's own statistics would miss Clp.
func peakMemory() float64 {
	status, _ := os.ReadFile("/proc/self/status")
	_, line, _ := strings.Cut(string(status), "VmHWM:")
	var kilobytes float64
	_, err := fmt.Sscan(line, &kilobytes)
	debug.FreeOSMemory()
	if err != nil || os.WriteFile("/proc/self/clear_refs", []byte("5"), 0) != nil {
		return math.NaN()
	}
	return kilobytes / 1024
}

func BenchmarkGap(b *testing.B) {
	for _, c := range []struct {
		name                   string
		sites, depots, drivers int
		visits                 int64
		time                   time.Duration
		target                 float64
	}{
		{"1000-sites", 1000, 1, 10, 5, 2 * time.Second, 0.01},
		{"5000-sites", 5000, 1, 10, 5, time.Minute, 0.02},
		{"200-sites-no-depot", 200, 0, 5, 5, 5 * time.Second, 0.05},
		{"200-single-visits-no-depot", 200, 0, 5, 1, 5 * time.Second, 0.05},
	} {
		for method, options := range []Options{{Method: Paper}, {Time: c.time}} {
			b.Run(c.name+[]string{"/paper", "/best"}[method], func(b *testing.B) {
				peakMemory()
				p := withFleet(scattered(1, c.sites, c.visits), c.depots, c.drivers)
				var t timing
				for b.Loop() {
					t = timed(b, p, options, gapWithin(c.target), false)
				}
				b.ReportMetric(t.firstPlan.Seconds(), "s-to-first-plan")
				if t.reached > 0 && options.Method == Best {
					b.ReportMetric(t.reached.Seconds(), fmt.Sprintf("s-to-%v%%-gap", 100*c.target))
				}
				b.ReportMetric(100*t.Gap(), "%gap")
				b.ReportMetric(peakMemory(), "peak-MB")
			})
		}
	}
}

func BenchmarkVisitCounts(b *testing.B) {
	const problems = 5
	for _, visits := range []int64{10, MaxSiteVisits} {
		b.Run(fmt.Sprintf("up-to-%.0e", float64(visits)), func(b *testing.B) {
			var total time.Duration
			for b.Loop() {
				for seed := range uint64(problems) {
					p := withFleet(scattered(seed, 1000, visits), 1, 10)
					total += timed(b, p, Options{}, gapWithin(0.01), true).reached
				}
			}
			b.ReportMetric(total.Seconds()/problems/float64(b.N), "s-to-1%-gap")
		})
	}
}

func BenchmarkRules(b *testing.B) {
	for _, name := range []string{"spread-longest", "route-limit"} {
		b.Run(name, func(b *testing.B) {
			p := withFleet(scattered(1, 301, 1), 1, 10)
			for v := 1; v < len(p.Places); v++ {
				p.Places[v].Visits = int64(1 + v%5)
			}
			if name == "route-limit" {
				withLimits(p, Limits{Visits: 100})
			} else {
				p.Sharing = Spread
				p.Objective = Longest
			}
			var short, long *Result
			for b.Loop() {
				short = mustSolve(b, p, Options{Time: 5 * time.Second})
				long = mustSolve(b, p, Options{Time: time.Minute})
			}
			b.ReportMetric(100*(short.Objective/long.Objective-1), "%above-60s")
			b.ReportMetric(100*short.Gap(), "%gap")
		})
	}
}

// BenchmarkWhatIf changes one visit count at a time. It reports the longest wait, starting from the
// earlier result, for a plan within 0.3% of a cold solve's, with a bound within 1% of it.
func BenchmarkWhatIf(b *testing.B) {
	for _, sites := range []int{200, 1000} {
		b.Run(fmt.Sprintf("%d-sites", sites), func(b *testing.B) {
			p := withFleet(scattered(2, sites, 5), 1, 5)
			before := mustSolve(b, p, Options{})
			var slowest time.Duration
			for b.Loop() {
				for _, site := range []int{10, 20, 30} {
					edited := withVisits(p, site, (p.Places[site].Visits+1)%5+1)
					cold := mustSolve(b, edited, Options{})
					good := func(r *Result) bool { return r.Objective <= 1.003*cold.Objective && r.Gap() <= 0.01 }
					warm := timed(b, edited, Options{Previous: before}, good, true)
					if warm.reached == 0 {
						b.Fatalf("the plan of %v stayed far from %v", warm.Objective, cold.Objective)
					}
					slowest = max(slowest, warm.reached)
				}
			}
			b.ReportMetric(slowest.Seconds(), "s-at-most")
		})
	}
}

// BenchmarkStop reports the longest time that Solve takes to return once its context has ended.
func BenchmarkStop(b *testing.B) {
	p := withFleet(scattered(1, 5000, 5), 1, 10)
	var slowest time.Duration
	for b.Loop() {
		for _, after := range []time.Duration{
			time.Second / 20,
			time.Second / 5,
			time.Second / 2,
			time.Second,
			4 * time.Second,
		} {
			ctx, cancel := context.WithTimeout(b.Context(), after)
			start := time.Now()
			if _, err := Solve(ctx, p, Options{Time: time.Minute}); err != nil && ctx.Err() == nil {
				b.Fatal(err)
			}
			slowest = max(slowest, time.Since(start)-after)
			cancel()
		}
	}
	b.ReportMetric(slowest.Seconds(), "s-at-most")
}
