package cli

import (
	"bufio"
	"io"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func TestProgressLineIsRewrittenAndWiped(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var screen strings.Builder
		c := &console{out: bufio.NewWriter(io.Discard), errors: &screen, errorsWidth: 30}
		c.startProgress().end() // too brief to show
		line := c.startProgress()
		for _, status := range []string{"Total 1,234 km · at most 0.8% above", "Done"} {
			line.show(status)
			time.Sleep(redrawEvery + time.Millisecond)
		}
		line.end()
		want := "\r 0.1 s  Total 1,234 km · at m…" +
			"\r 0.3 s  Done  (Ctrl-C stops)  " +
			"\r" + strings.Repeat(" ", 30) + "\r"
		if screen.String() != want {
			t.Errorf("got  %q\nwant %q", screen.String(), want)
		}
	})
}
