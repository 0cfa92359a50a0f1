package cli

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/term"

	"rounds/app/cli/internal/text"
)

const (
	// plainWidth is the length of a line of results that do not go to a terminal.
	plainWidth = 100
	// mostListed is how many names a message lists.
	mostListed = 8
)

// A console is where results and messages go.
type console struct {
	out      *bufio.Writer
	outWidth int
	errors   io.Writer
	// errorsWidth is 0 unless messages go to a terminal. Only there are they wrapped.
	errorsWidth int
	// progressFault is a panic in drawing a progress line, which stops nothing but that line.
	progressFault error
}

func newConsole(stdout, stderr io.Writer) *console {
	c := &console{
		out:         bufio.NewWriterSize(stdout, 1<<16),
		outWidth:    terminalWidth(stdout),
		errors:      stderr,
		errorsWidth: terminalWidth(stderr),
	}
	if c.outWidth == 0 {
		c.outWidth = plainWidth
	}
	return c
}

// terminalWidth returns the columns that can be filled without the cursor wrapping,
// or 0 if w is not a terminal.
func terminalWidth(w io.Writer) int {
	file, ok := w.(*os.File)
	if !ok || !term.IsTerminal(int(file.Fd())) {
		return 0
	}
	const usual, narrowest = 80, 20
	width, _, err := term.GetSize(int(file.Fd()))
	if err != nil || width < narrowest {
		width = usual
	}
	return width - 1
}

func (c *console) paragraph(s string) { c.lines("", text.Wrap(s, c.outWidth)) }

func (c *console) table(t text.Table) {
	const indent = "  "
	c.lines(indent, t.Lines(c.outWidth-len(indent)))
}

func (c *console) lines(indent string, lines []string) {
	for _, line := range lines {
		fmt.Fprintln(c.out, strings.TrimRight(indent+line, " "))
	}
}

// message writes to standard error, after all results so far.
func (c *console) message(label, message string) {
	_ = c.out.Flush() // the error is kept, and Run reports it
	for line := range strings.SplitSeq(message, "\n") {
		line = label + text.Printable(line)
		if c.errorsWidth > 0 && text.Width(line) > c.errorsWidth {
			line = strings.Join(text.Wrap(line, c.errorsWidth-2), "\n  ")
		}
		fmt.Fprintln(c.errors, line)
	}
}

func (c *console) warn(warnings []warning) {
	if len(warnings) > 0 && c.errorsWidth > 0 {
		c.message("", "")
	}
	for _, w := range warnings {
		label := "Warning: "
		if w.minor {
			label = "Note: "
		}
		c.message(label, w.String())
	}
}
