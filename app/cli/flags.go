package cli

import (
	"errors"
	"io"
	"strings"

	"github.com/spf13/pflag"
)

// flags are a command's flags, in the groups that its help shows.
type flags struct {
	command string
	groups  []*pflag.FlagSet
}

func newFlags(command string) *flags { return &flags{command: command} }

func (f *flags) group(title string) *pflag.FlagSet {
	group := pflag.NewFlagSet(title, pflag.ContinueOnError)
	group.SortFlags = false
	f.groups = append(f.groups, group)
	return group
}

func (f *flags) all() *pflag.FlagSet {
	all := pflag.NewFlagSet(f.command, pflag.ContinueOnError)
	all.SetOutput(io.Discard)
	for _, group := range f.groups {
		all.AddFlagSet(group)
	}
	return all
}

func flagNames(set *pflag.FlagSet) []string {
	var all []string
	set.VisitAll(func(flag *pflag.Flag) { all = append(all, "--"+flag.Name) })
	return all
}

// parse returns the arguments that are not flags.
func (f *flags) parse(args []string) ([]string, error) {
	all := f.all()
	if err := oneDash(all, args); err != nil {
		return nil, err
	}
	err := all.Parse(args)
	if err == nil || errors.Is(err, pflag.ErrHelp) {
		return all.Args(), err
	}
	if e, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		return nil, badUsage("--%s: %s.", e.GetFlag().Name, strings.TrimSuffix(e.Unwrap().Error(), "."))
	}
	if e, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		operand, _ := pflag.UnquoteUsage(e.GetFlag())
		return nil, badUsage("A value is missing: write --%s %s.", e.GetFlag().Name, operand)
	}
	if e, ok := errors.AsType[*pflag.NotExistError](err); ok && e.GetSpecifiedShortnames() == "" {
		name := "--" + e.GetSpecifiedName()
		return nil, badUsage("rounds %s has no flag %s.%s See rounds %[1]s --help.",
			f.command, name, suggestion(name, flagNames(all)))
	}
	return nil, badUsage("The flags cannot be read (%v). See rounds %s --help.", err, f.command)
}

// oneDash catches a long flag with one dash. Otherwise -objective would be read as -o bjective.
func oneDash(all *pflag.FlagSet, args []string) error {
	for _, arg := range args {
		name, _, _ := strings.Cut(strings.TrimPrefix(arg, "-"), "=")
		if isFlag(arg) && all.Lookup(name) != nil {
			return badUsage("Write --%s, with two dashes.", name)
		}
	}
	return nil
}

// parsed makes a flag's handler out of a parser and what to do with its value.
func parsed[T any](parse func(string) (T, error), use func(T)) func(string) error {
	return func(text string) error {
		value, err := parse(text)
		if err == nil {
			use(value)
		}
		return err
	}
}
