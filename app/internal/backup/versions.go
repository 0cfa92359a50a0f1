package backup

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"time"

	"rounds/internal/safefile"
)

// The limits of a store. Foreign copies have the same again for themselves, so that no run of
// everyday saves pushes out the one with a user's formulas.
const (
	MostPerFile = 10
	mostInAll   = 100
	mostBytes   = 1 << 30
)

// A Version is a copy in a store.
type Version struct {
	// Path is where the copy is, and Origin the file that it was taken of.
	Path, Origin string
	Replaced     time.Time
	Foreign      bool
	size         int64
}

// copyName matches the names that Keep gives, so that nothing else in a store is ever deleted.
var copyName = regexp.MustCompile(` \d{4}-\d\d-\d\d \d\d\.\d\d\.\d\d(` + foreignMark + `)?( \(\d+\))?\.\w+$`)

// Versions lists the copies in some stores, the latest first. It leaves out what it cannot reach.
func Versions(stores ...Store) (versions []Version) {
	for _, s := range stores {
		folders, _ := os.ReadDir(string(s))
		for _, folder := range folders {
			versions = append(versions, versionsIn(filepath.Join(string(s), folder.Name()))...)
		}
	}
	slices.SortFunc(versions, func(a, b Version) int { return b.Replaced.Compare(a.Replaced) })
	return versions
}

func versionsIn(folder string) (versions []Version) {
	origin, err := os.ReadFile(filepath.Join(folder, originFile))
	if err != nil {
		return nil
	}
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		match := copyName.FindStringSubmatch(entry.Name())
		info, err := entry.Info()
		if match == nil || err != nil {
			continue
		}
		versions = append(versions, Version{
			Path:     filepath.Join(folder, entry.Name()),
			Origin:   string(origin),
			Replaced: info.ModTime(),
			Foreign:  match[1] != "",
			size:     info.Size(),
		})
	}
	return versions
}

// prune deletes the oldest copies beyond the limits, but never the latest, however large.
func (s Store) prune() {
	versions := Versions(s)
	for _, foreign := range []bool{false, true} {
		var count int
		var bytes int64
		perFile := map[string]int{}
		for _, v := range versions {
			if v.Foreign != foreign {
				continue
			}
			if count > 0 && (perFile[v.Origin] == MostPerFile || count == mostInAll || bytes+v.size > mostBytes) {
				v.remove()
				continue
			}
			count++
			bytes += v.size
			perFile[v.Origin]++
		}
	}
}

// remove deletes a copy, and its folder with the last one. What fails is tried again at the next pruning.
func (v Version) remove() {
	_ = os.Remove(v.Path)
	if folder := filepath.Dir(v.Path); len(versionsIn(folder)) == 0 {
		_ = os.Remove(filepath.Join(folder, originFile))
		_ = os.Remove(folder)
	}
}

// GetBack puts a copy of the version beside its origin, under a free name, and returns its path.
func (v Version) GetBack() (string, error) {
	name := shortStem(v.Origin) + " until " + v.Replaced.Format("2006-01-02 15.04") + filepath.Ext(v.Origin)
	path := safefile.FreeName(filepath.Join(filepath.Dir(v.Origin), name))
	return path, copyFile(v.Path, path)
}
