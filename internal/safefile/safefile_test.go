package safefile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

func writing(text string, failure error) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return errors.Join(err, failure)
	}
}

func existing(t *testing.T, mode fs.FileMode) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "plan.xlsx")
	if err := os.WriteFile(path, []byte("old"), mode); err != nil {
		t.Fatal(err)
	}
	return path
}

// holdsOnly checks the file's text, and that no temporary file is left beside it.
func holdsOnly(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); string(got) != want {
		t.Errorf("the file holds %.20q (%v), want %q", got, err, want)
	}
	if entries, _ := os.ReadDir(filepath.Dir(path)); len(entries) != 1 {
		t.Errorf("the folder holds %v", entries)
	}
}

func TestReplacesAndKeepsPermissions(t *testing.T) {
	path := existing(t, 0o600)
	if err := Write(path, writing("new", nil)); err != nil {
		t.Fatal(err)
	}
	holdsOnly(t, path, "new")
	if info, _ := os.Stat(path); info.Mode().Perm() != 0o600 && runtime.GOOS != "windows" {
		t.Errorf("the mode is now %v", info.Mode())
	}
}

func TestFailureLeavesTheOldFileAndSaysWhatToDo(t *testing.T) {
	for remedy, cause := range map[string]error{
		"Free some space":   diskFull[0],
		"Close it in Excel": inUse[0],
		"read-only":         fs.ErrPermission,
		"cable is loose":    errors.New("the cable is loose"),
	} {
		path := existing(t, 0o644)
		err := Write(path, writing(strings.Repeat("half", 1<<16), fmt.Errorf("zip: %w", cause)))
		if !errors.Is(err, cause) || !strings.Contains(err.Error(), remedy) || !strings.Contains(err.Error(), path) {
			t.Errorf("%v gives %q", cause, err)
		}
		holdsOnly(t, path, "old")
	}
}

func TestRefusesWhatCannotBeReplaced(t *testing.T) {
	folder := t.TempDir()
	cases := map[string]string{filepath.Join(folder, "gone", "plan.csv"): "does not exist", folder: "a folder"}
	if os.Geteuid() != 0 { // root may write anything
		cases[existing(t, 0o444)] = "read-only"
	}
	for path, want := range cases {
		for _, err := range []error{Check(path), Write(path, writing("new", nil))} {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s gives %v, want %q", path, err, want)
			}
		}
	}
}

func TestWritesThroughALink(t *testing.T) {
	path := existing(t, 0o644)
	link := filepath.Join(t.TempDir(), "link.xlsx")
	if err := os.Symlink(path, link); err != nil {
		t.Skip("no symbolic links here:", err)
	}
	if err := Write(link, writing("new", nil)); err != nil {
		t.Fatal(err)
	}
	holdsOnly(t, path, "new")
}

// "shortcut/link.xlsx" leads to "../plan.xlsx", which is beside the folder that shortcut stands for.
func TestWritesThroughARelativeLinkInALinkedFolder(t *testing.T) {
	path := existing(t, 0o644)
	inner := filepath.Join(filepath.Dir(path), "inner")
	shortcut := filepath.Join(t.TempDir(), "shortcut")
	err := errors.Join(
		os.Mkdir(inner, 0o700),
		os.Symlink(inner, shortcut),
		os.Symlink(filepath.Join("..", "plan.xlsx"), filepath.Join(inner, "link.xlsx")))
	if err != nil {
		t.Skip("no symbolic links here:", err)
	}

	if err := Write(filepath.Join(shortcut, "link.xlsx"), writing("new", nil)); err != nil {
		t.Fatal(err)
	}
	if got, err := os.ReadFile(path); string(got) != "new" {
		t.Errorf("the file holds %q (%v)", got, err)
	}
}

func TestRefusesALoopOfLinks(t *testing.T) {
	link := filepath.Join(t.TempDir(), "plan.xlsx")
	if err := os.Symlink("plan.xlsx", link); err != nil {
		t.Skip("no symbolic links here:", err)
	}
	if err := Write(link, writing("new", nil)); err == nil {
		t.Error("a link to itself was written")
	}
}

// The modes are those that os.Stat gives on Windows (os/types_windows.go).
func TestFilesThatWindowsManagesAreFiles(t *testing.T) {
	for name, test := range map[string]struct {
		mode fs.FileMode
		want bool
	}{
		"plain or deduplicated file": {0o666, true},
		"OneDrive file":              {0o666 | fs.ModeIrregular, true},
		"OneDrive folder":            {0o777 | fs.ModeIrregular | fs.ModeDir, false},
		"folder":                     {0o777 | fs.ModeDir, false},
		"NUL":                        {0o666 | fs.ModeDevice | fs.ModeCharDevice, false},
		"pipe":                       {0o666 | fs.ModeNamedPipe, false},
		"socket":                     {0o666 | fs.ModeSocket, false},
	} {
		if got := isFile(test.mode); got != test.want {
			t.Errorf("%s: got %v, want %v", name, got, test.want)
		}
	}
}
