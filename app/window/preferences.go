package window

import (
	"path/filepath"
	"slices"
	"strings"

	"rounds/app/internal/look"
)

const (
	appearanceKey = "appearance"
	folderKey     = "folder"
	recentKey     = "recent"

	maxRecent = 6
	// pathSeparator joins the files that were opened together into one entry.
	pathSeparator = "\n"
)

func (w *window) appearance() look.Appearance {
	return look.Appearance(w.app.Preferences().StringWithFallback(appearanceKey, string(look.System)))
}

func (w *window) setAppearance(appearance look.Appearance) {
	w.app.Preferences().SetString(appearanceKey, string(appearance))
	w.app.Settings().SetTheme(look.Theme(appearance))
	w.menu.refresh()
}

func (w *window) lastFolder() string { return w.app.Preferences().String(folderKey) }

// setLastFolder makes the next file dialog start beside this file.
func (w *window) setLastFolder(file string) {
	w.app.Preferences().SetString(folderKey, filepath.Dir(file))
}

// recent returns the groups of files that were opened or saved, the latest first.
func (w *window) recent() (groups [][]string) {
	for _, entry := range w.app.Preferences().StringList(recentKey) {
		groups = append(groups, strings.Split(entry, pathSeparator))
	}
	return groups
}

func (w *window) addRecent(paths []string) {
	entry := strings.Join(paths, pathSeparator)
	others := slices.Clone(w.app.Preferences().StringList(recentKey))
	others = slices.DeleteFunc(others, func(other string) bool { return other == entry })
	w.app.Preferences().SetStringList(recentKey, append([]string{entry}, others[:min(len(others), maxRecent-1)]...))
}

func recentLabel(paths []string) string {
	names := make([]string, len(paths))
	for i, path := range paths {
		names[i] = filepath.Base(path)
	}
	return strings.Join(names, " + ")
}
