package backup

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func keep(t *testing.T, s Store, path, text string, foreign bool) string {
	t.Helper()
	must(t, os.WriteFile(path, []byte(text), 0o600))
	kept, err := s.Keep(path, foreign)
	must(t, err)
	return kept
}

func textOf(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return string(data)
}

func TestEverydaySavesPushOutOnlyTheirLike(t *testing.T) {
	s := Store(t.TempDir())
	path := filepath.Join(t.TempDir(), "week.xlsx")
	kept := keep(t, s, path, "formulas", true)
	stranger := filepath.Join(filepath.Dir(kept), "my notes.txt")
	must(t, os.WriteFile(stranger, []byte("mine"), 0o600))
	for n := range MostPerFile + 2 {
		keep(t, s, path, fmt.Sprint(n), false)
	}

	var texts []string
	for _, v := range Versions(s) {
		texts = append(texts, textOf(t, v.Path))
	}
	want := []string{"11", "10", "9", "8", "7", "6", "5", "4", "3", "2", "formulas"}
	if !slices.Equal(texts, want) || textOf(t, stranger) != "mine" {
		t.Errorf("got %q, want %q", texts, want)
	}
}

func TestAStoreIsBoundedHoweverManyFilesThereAre(t *testing.T) {
	s := Store(t.TempDir())
	folder := t.TempDir()
	for n := range mostInAll + 3 {
		keep(t, s, filepath.Join(folder, fmt.Sprint(n, ".csv")), "text", false)
	}
	versions := Versions(s)
	folders, _ := os.ReadDir(string(s))
	if len(versions) != mostInAll || len(folders) != mostInAll {
		t.Fatalf("%d copies in %d folders", len(versions), len(folders))
	}
	if oldest := versions[mostInAll-1].Origin; oldest != filepath.Join(folder, "3.csv") {
		t.Errorf("the oldest is of %s", oldest)
	}
}

func TestGettingBackReplacesNothing(t *testing.T) {
	s := Store(t.TempDir())
	path := filepath.Join(t.TempDir(), "week.xlsx")
	keep(t, s, path, "old", false)
	must(t, os.WriteFile(path, []byte("new"), 0o600))

	first, err := Versions(s)[0].GetBack()
	must(t, err)
	second, err := Versions(s)[0].GetBack()
	must(t, err)
	if first == second || filepath.Dir(first) != filepath.Dir(path) {
		t.Errorf("it came back as %s and %s", first, second)
	}
	if textOf(t, first) != "old" || textOf(t, path) != "new" {
		t.Errorf("got %q beside %q", textOf(t, first), textOf(t, path))
	}
}

func TestWithoutAStoreTheCopyStaysBesideTheFile(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "week.xlsx")
	for i, unusable := range []Store{"", Store(path)} {
		kept := keep(t, unusable, path, "old", false)
		if versions := Versions(StoreIn(folder)); len(versions) != i+1 || versions[0].Path != kept {
			t.Errorf("%s is not the latest of %v", kept, versions)
		}
	}
}
