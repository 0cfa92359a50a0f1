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
