package cli

import (
	"cmp"
	"fmt"
	"strings"
	"sync/atomic"
	"time"

	"rounds/app/cli/internal/text"
	"rounds/app/internal/fault"
)

// redrawEvery is also how long a task may take without a progress line flickering up.
const redrawEvery = 150 * time.Millisecond

// A progressLine is one line on the terminal that is rewritten while a task runs, and then wiped.
// A nil one, which stands in where there is no terminal, does nothing.
type progressLine struct {
	status        atomic.Value // string
	ending, ended chan struct{}
}

func (c *console) startProgress() *progressLine {
	if c.errorsWidth == 0 {
		return nil
	}
	_ = c.out.Flush() // the error is kept, and Run reports it
	p := &progressLine{ending: make(chan struct{}), ended: make(chan struct{})}
	p.show("")
	go func() {
		defer close(p.ended)
		err := fault.Catch(func() error {
			p.draw(c)
			return nil
		})
		c.progressFault = cmp.Or(c.progressFault, err)
	}()
	return p
}

// show sets what the line says. It never blocks, and may be called from any goroutine.
func (p *progressLine) show(status string) {
	if p != nil {
		p.status.Store(status)
	}
}

// end returns once the line is wiped.
func (p *progressLine) end() {
	if p != nil {
		close(p.ending)
		<-p.ended
	}
}

// draw uses carriage returns and spaces alone, which every console understands.
func (p *progressLine) draw(c *console) {
	ticker := time.NewTicker(redrawEvery)
	defer ticker.Stop()
	start := time.Now()
	drawn := 0
	for {
		select {
		case <-ticker.C:
			line := fmt.Sprintf("%4.1f s  %s", time.Since(start).Seconds(), p.status.Load())
			if hinted := line + "  (Ctrl-C stops)"; text.Width(hinted) <= c.errorsWidth {
				line = hinted
			}
			line = text.Cut(line, c.errorsWidth)
			width := text.Width(line)
			fmt.Fprint(c.errors, "\r", line, strings.Repeat(" ", max(drawn-width, 0)))
			drawn = width
		case <-p.ending:
			if drawn > 0 {
				fmt.Fprint(c.errors, "\r", strings.Repeat(" ", c.errorsWidth), "\r")
			}
			return
		}
	}
}
