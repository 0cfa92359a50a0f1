// Package cli is the command line, which docs/command-line.md describes. It needs no display.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"rounds/app/internal/fault"
)

// A command is one verb of the command line.
type command struct {
	name, operands, summary string
	// define declares the command's flags and returns what to run once they are parsed.
	define   func(*flags) action
	examples []string
}

type action func(ctx context.Context, c *console, paths []string) error

var commands = []command{
	{
		name: "solve", operands: "FILE...", define: defineSolve,
		summary: "Plan the routes, and print or export them",
		examples: []string{
			"week.xlsx -o plan.xlsx",
			"costs.csv sites.csv --depot Yard --vehicles 4 --objective longest",
			`week.xlsx --set "City Hospital=5" --json`,
			"patrols.xlsx --shift 22:00-06:00 --apart even",
			"shops.xlsx --vehicles 2 --days Mon-Fri --max-duration 8h --missed allow -o plan.xlsx",
		},
	},
	{
		name: "compare", operands: "FILE...", define: defineCompare,
		summary:  "Plan each scenario and show them side by side",
		examples: []string{"week.xlsx -o comparison.xlsx", `week.xlsx --set "City Hospital=5"`},
	},
	{
		name: "check", operands: "FILE", define: defineCheck,
		summary:  "List the rules that a saved plan breaks",
		examples: []string{"plan.xlsx", "plan.xlsx --scenario Summer --json"},
	},
	{
		name: "inspect", operands: "FILE...", define: defineInspect,
		summary:  "Show how the files are understood",
		examples: []string{"costs.csv sites.csv"},
	},
	{
		name: "template", operands: "FILE.xlsx", define: defineTemplate,
		summary:  "Write a starter workbook that explains itself",
		examples: []string{"my-rounds.xlsx"},
	},
}

// Handles reports whether the arguments, without the program's name, are for [Run]: a command,
// a flag, or a word that can only be a mistyped command. Otherwise they are files for the window.
func Handles(args []string) bool {
	if len(args) == 0 {
		return false
	}
	first := args[0]
	return slices.Contains(commandNames(), first) || slices.ContainsFunc(args, isFlag) || !looksLikeFile(first)
}

func isFlag(arg string) bool { return strings.HasPrefix(arg, "-") }

func looksLikeFile(arg string) bool {
	if filepath.Ext(arg) != "" || filepath.Base(arg) != arg {
		return true
	}
	_, err := os.Stat(arg)
	return err == nil
}

func commandNames() []string {
	var all []string
	for _, cmd := range commands {
		all = append(all, cmd.name)
	}
	return append(all, "help", "version")
}

// Run carries out the command in args and returns the exit status. Results go to stdout and
// messages to stderr, with a progress line if that is a terminal. Ctrl-C, like the end of the
// context, stops a search, and the best plan so far is still printed and written.
func Run(ctx context.Context, args []string, stdout, stderr io.Writer, version string) (status int) {
	c := newConsole(stdout, stderr)
	// Left alone, a panic would exit with 2, which blames the input.
	err := fault.Catch(func() error { return dispatch(ctx, c, args, version) })
	if c.progressFault != nil {
		err = errors.Join(err, c.progressFault)
	}
	listed := errors.Is(err, errBreaches) && c.progressFault == nil
	if flushErr := c.out.Flush(); flushErr != nil && (err == nil || listed) {
		listed = false
		err = fmt.Errorf("The output was not written: %w.", flushErr)
	}
	if err != nil && !listed {
		c.message("", explain(err))
	}
	return exitStatus(err)
}

func dispatch(ctx context.Context, c *console, args []string, version string) error {
	if len(args) == 0 {
		args = []string{"help"}
	}
	switch args[0] {
	case "version", "--version", "-version", "-v", "-V":
		fmt.Fprintln(c.out, "Rounds", version)
		return nil
	case "help", "--help", "-help", "-h":
		if len(args) > 1 && !isFlag(args[1]) && args[1] != "help" {
			return dispatch(ctx, c, []string{args[1], "--help"}, version)
		}
		printHelp(c)
		return nil
	}
	i := slices.IndexFunc(commands, func(cmd command) bool { return cmd.name == args[0] })
	if i < 0 {
		return unknownCommand(args[0])
	}
	return commands[i].run(ctx, c, args[1:])
}

func unknownCommand(word string) error {
	if isFlag(word) || looksLikeFile(word) {
		return badUsage("Flags need a command, which comes first: rounds solve FILE... [flags]. See rounds --help.")
	}
	return badUsage("There is no command or file called %q.%s See rounds --help.",
		word, suggestion(word, commandNames()))
}

func (cmd command) run(ctx context.Context, c *console, args []string) error {
	f := newFlags(cmd.name)
	act := cmd.define(f)
	paths, err := f.parse(args)
	switch {
	case errors.Is(err, pflag.ErrHelp):
		cmd.printHelp(c, f)
		return nil
	case err != nil:
		return err
	case len(paths) == 0:
		return badUsage("Name a file, as in: rounds %s %s", cmd.name, cmd.examples[0])
	}
	return act(ctx, c, paths)
}
