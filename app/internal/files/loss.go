package files

import (
	"context"
	"fmt"
	"os"
	"strings"

	"rounds/internal/safefile"
	"rounds/io/workbook"
)

// A Loss is what would go with a file if it were replaced. As an error, it refuses that.
type Loss struct {
	Path string
	// FreeName is a path beside it that no file has.
	FreeName string
	// Changed says that the file is not the one that was there at Target.LastSeen.
	Changed bool
	// Foreign says that it is a workbook that another program made or has edited. Seen names what
	// was noticed in it, such as "formulas on the sheet Sites", which need not be all.
	Foreign bool
	Seen    []string
}

func (l *Loss) Error() string {
	return fmt.Sprintf("%s was made or changed in another program, and replacing it would lose %s. "+
		"Choose another name, such as %q.", l.Path, l.What(), l.FreeName)
}

// What names the loss within a sentence.
func (l *Loss) What() string {
	if len(l.Seen) == 0 {
		return "whatever was done to it there"
	}
	// With semicolons, as a phrase may be a list itself.
	return strings.Join(l.Seen, "; ") + "; and whatever else was done to it there"
}

// CheckLoss tells before any work is done whether a write would be refused with a [*Loss].
// It reads the file, which for a large one takes a moment.
func (t Target) CheckLoss(ctx context.Context) error {
	if t.AcceptLoss {
		return nil
	}
	loss, err := t.loss(ctx)
	if loss != nil {
		return loss
	}
	return err
}

// loss returns what would go with the file at the target, or nil. Only a workbook can tell who wrote it.
func (t Target) loss(ctx context.Context) (*Loss, error) {
	info, err := os.Stat(t.Path)
	if err != nil || !info.Mode().IsRegular() || info.Size() == 0 {
		return nil, nil // Nothing is there to lose, or writing will say what is wrong.
	}
	loss := &Loss{Path: t.Path, Changed: !t.LastSeen.IsZero() && !info.ModTime().Equal(t.LastSeen)}
	if extension(t.Path) == dotXLSX {
		untouched, seen, err := examine(ctx, t.Path, info.Size())
		if err != nil {
			return nil, &safefile.Error{Path: t.Path, Err: err}
		}
		loss.Foreign = !untouched
		loss.Seen = seen
	}
	if !loss.Changed && !loss.Foreign {
		return nil, nil
	}
	loss.FreeName = safefile.FreeName(t.Path)
	return loss, nil
}

func examine(ctx context.Context, path string, size int64) (untouched bool, seen []string, err error) {
	file, err := os.Open(path)
	if err != nil {
		return false, nil, err
	}
	defer func() { _ = file.Close() }() // It was only read.
	return workbook.Examine(ctx, file, size)
}
