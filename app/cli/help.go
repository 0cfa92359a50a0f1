package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/pflag"

	"rounds/app/cli/internal/text"
)

func printHelp(c *console) {
	c.paragraph("Rounds plans routes for vehicles that visit sites many times, " +
		"from a spreadsheet of travel costs and visit counts. It keeps to opening hours and shifts, " +
		"and spreads visits over the day, the week or the month.")
	fmt.Fprintln(c.out, "\nUsage:")
	rows := [][]string{{"rounds [FILE...]", "Open the window"}}
	for _, cmd := range commands {
		rows = append(rows, []string{"rounds " + cmd.name + " " + cmd.operands, cmd.summary})
	}
	rows = append(rows,
		[]string{"rounds COMMAND --help", "List a command's flags"},
		[]string{"rounds --version", "Print the version"})
	c.table(text.Table{Rows: rows})
	fmt.Fprintln(c.out)
	c.paragraph("A FILE is a workbook (.xlsx, .xlsm, .ods) or a CSV file that holds costs, sites or vehicles, " +
		"in any order. Flags may stand before or after the files, and override the workbook.")
	fmt.Fprint(c.out, "\nTo get started:\n"+
		"  rounds template my-rounds.xlsx\n"+
		"  rounds solve my-rounds.xlsx -o plan.xlsx\n\n")
	c.paragraph("Exit status: 0 done, 1 a failed write or a fault in Rounds, 2 bad input or usage, " +
		"3 no plan, or a checked plan that breaks rules.")
}

func (cmd command) printHelp(c *console, f *flags) {
	fmt.Fprintf(c.out, "%s.\n\nUsage:\n  rounds %s %s [flags]\n", cmd.summary, cmd.name, cmd.operands)
	const flagColumn = 24 // the same in every group, so that they line up
	for _, group := range f.groups {
		fmt.Fprintf(c.out, "\n%s:\n", group.Name())
		var rows [][]string
		group.VisitAll(func(flag *pflag.Flag) {
			operand, usage := pflag.UnquoteUsage(flag)
			if strings.HasPrefix(flag.Usage, "`") { // an operand that stands first is no part of the sentence
				usage = usage[len(operand)+1:]
			}
			name := "--" + flag.Name + " " + operand
			if flag.Shorthand != "" {
				name = "-" + flag.Shorthand + ", " + name
			}
			rows = append(rows, []string{fmt.Sprintf("%-*s", flagColumn, name), usage})
		})
		c.table(text.Table{Rows: rows})
	}
	fmt.Fprintln(c.out, "\nExamples:")
	for _, example := range cmd.examples {
		fmt.Fprintf(c.out, "  rounds %s %s\n", cmd.name, example)
	}
}
