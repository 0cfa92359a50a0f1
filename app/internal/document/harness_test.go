package document

import (
	"context"
	"math"
	"testing"
	"testing/synctest"

	"rounds/app/internal/edit"
	"rounds/internal/job"
	"rounds/solver"
)

// A call is one run of a solver that does only what the test tells it to.
type call struct {
	ctx     context.Context
	problem *solver.Problem
	options solver.Options
	answer  chan answer
}

type answer struct {
	result *solver.Result
	err    error
}

// A bench holds a document in a synctest bubble, where time is virtual and nothing races the test.
type bench struct {
	*Document
	t      *testing.T
	posted chan func()
	begun  chan *call
	calls  []*call
}

func lineBook(places int) *job.Book {
	network := &job.Network{}
	setup := job.Setup{Sites: make([]job.Site, places)}
	for u := range places {
		network.Places = append(network.Places, job.Place{Name: string(rune('A' + u))})
		network.Costs = append(network.Costs, make([]float64, places))
		for v := range places {
			network.Costs[u][v] = math.Abs(float64(u - v))
		}
		setup.Sites[u].Visits = 3
	}
	return &job.Book{Network: network, Current: job.Scenario{Setup: setup}}
}

func withBench(t *testing.T, book *job.Book, test func(*bench)) {
	synctest.Test(t, func(t *testing.T) {
		b := &bench{t: t, posted: make(chan func(), 1000), begun: make(chan *call, 1000)}
		over := make(chan struct{})
		b.Document = New(book, Host{
			Post: func(f func()) { b.posted <- f },
			Solve: func(ctx context.Context, p *solver.Problem, o solver.Options) (*solver.Result, error) {
				c := &call{ctx, p, o, make(chan answer)}
				b.begun <- c
				select {
				case a := <-c.answer:
					return a.result, a.err
				case <-over:
					return nil, context.Canceled
				}
			},
		})
		defer close(over)
		defer b.Close()
		b.pump()
		test(b)
	})
}

// pump runs what has been posted until every goroutine is blocked.
func (b *bench) pump() {
	for {
		synctest.Wait()
		select {
		case f := <-b.posted:
			f()
		case c := <-b.begun:
			b.calls = append(b.calls, c)
		default:
			return
		}
	}
}

func (b *bench) last() *call {
	b.pump()
	return b.calls[len(b.calls)-1]
}

func (b *bench) reply(c *call, result *solver.Result, err error) {
	c.answer <- answer{result, err}
	b.pump()
}

// solved ends the newest run with a plan of this cost.
func (b *bench) solved(cost float64) *solver.Result {
	result := &solver.Result{TotalCost: cost, Objective: cost, Stop: solver.OutOfTime}
	b.reply(b.last(), result, nil)
	return result
}

func (b *bench) setVisits(place int, visits int64) {
	b.t.Helper()
	b.must(b.Edit(func(s *job.Setup) error { return edit.SetVisits(s, place, visits) }))
	b.pump()
}

func (b *bench) must(err error) {
	b.t.Helper()
	if err != nil {
		b.t.Fatal(err)
	}
}

func expect[T comparable](b *bench, what string, got, want T) {
	b.t.Helper()
	if got != want {
		b.t.Fatalf("%s: got %v, want %v", what, got, want)
	}
}

// settle has the real solver answer each run until nothing is left to plan.
func (b *bench) settle() *solver.Result {
	for b.pump(); b.Activity() != Idle; {
		c := b.last()
		options := solver.Options{Iterations: 20, Previous: c.options.Previous, KeepRoutes: c.options.KeepRoutes}
		result, err := solver.Solve(context.Background(), c.problem, options)
		b.reply(c, result, err)
	}
	return b.Result()
}

func (b *bench) change(change func(*job.Setup)) {
	b.t.Helper()
	b.must(b.Edit(func(s *job.Setup) error {
		change(s)
		return nil
	}))
}
