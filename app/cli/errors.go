package cli

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"rounds/app/internal/fault"
	"rounds/app/internal/files"
	"rounds/internal/job"
	"rounds/internal/safefile"
	"rounds/io/importer"
	"rounds/solver"
)

const (
	exitDone     = 0
	exitFailed   = 1 // a failed write, or our own fault
	exitBadInput = 2
	exitNoPlan   = 3 // or none that keeps the rules
)

// A usageError is a fault in the arguments.
type usageError string

func (e usageError) Error() string { return string(e) }

func badUsage(format string, args ...any) error { return usageError(fmt.Sprintf(format, args...)) }

func is[E error](err error) bool {
	var target E
	return errors.As(err, &target)
}

// faultsIn returns the first panic that the solver survived in planning these scenarios, or nil.
func faultsIn(scenarios ...job.Scenario) error {
	for _, s := range scenarios {
		if s.Result != nil && s.Result.Fault != nil {
			return &fault.Error{Details: s.Result.Fault.Error()}
		}
	}
	return nil
}

func stopped(err error) bool {
	return errors.Is(err, context.Canceled) || errors.Is(err, context.DeadlineExceeded)
}

func exitStatus(err error) int {
	switch {
	case err == nil:
		return exitDone
	case is[*safefile.Error](err), is[*fault.Error](err):
		return exitFailed
	case is[*solver.NoPlanError](err), stopped(err), errors.Is(err, errBreaches):
		return exitNoPlan
	case is[usageError](err), is[*solver.InputError](err), is[*importer.InputError](err),
		is[*importer.ChoiceError](err), is[*files.FormatError](err), is[*files.InputError](err),
		is[*files.Loss](err):
		return exitBadInput
	}
	return exitFailed
}

// explain returns an error's message, with the flag that is its remedy where the error cannot know it.
func explain(err error) string {
	if choice, ok := errors.AsType[*importer.ChoiceError](err); ok {
		return explainChoice(choice)
	}
	if input, ok := errors.AsType[*importer.InputError](err); ok {
		return explainFaults(input)
	}
	if f, ok := errors.AsType[*fault.Error](err); ok {
		return err.Error() + " Please report it with these lines.\n" + f.Details
	}
	switch {
	case is[*files.InputError](err), is[*files.Loss](err):
		return err.Error() + " To replace it all the same, add --overwrite."
	case is[*safefile.Error](err):
		return err.Error()
	case err == context.Canceled, err == context.DeadlineExceeded: //nolint:errorlint // a wrapped one has its own words
		return "Stopped before a plan was found, though one may exist."
	}
	return err.Error()
}

func explainFaults(input *importer.InputError) string {
	flagged := importer.InputError{More: input.More}
	for _, note := range input.Faults {
		flagged.Faults = append(flagged.Faults, importer.Note{Message: noteWarning(note).String()})
	}
	return flagged.Error()
}

var choiceFlags = map[importer.Question]string{
	importer.WhichCosts: "--costs", importer.WhichTimes: "--times", importer.WhichDecimal: "--decimal",
}

func explainChoice(choice *importer.ChoiceError) string {
	flag := choiceFlags[choice.Question]
	lines := []string{importer.Note{Where: choice.Where, Message: choice.Message, Remedy: "Add one of these:"}.String()}
	for i, option := range choice.Options {
		line := fmt.Sprintf(`  %s "%s"`, flag, option)
		if i < len(choice.Labels) && choice.Labels[i] != option {
			line += "  (" + choice.Labels[i] + ")"
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n")
}
