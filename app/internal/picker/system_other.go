//go:build !windows

package picker

import (
	"cmp"
	"io/fs"
	"os"
	"path/filepath"

	"fyne.io/fyne/v2/theme"
)

// systemPlaces returns the user's folders and the root of the file system.
func systemPlaces() []place {
	computer := place{label: "Computer", folder: "/", icon: theme.ComputerIcon()}
	home, err := os.UserHomeDir()
	if err != nil {
		return []place{computer}
	}

	home = filepath.Clean(home)
	configFolder := cmp.Or(os.Getenv("XDG_CONFIG_HOME"), filepath.Join(home, ".config"))
	config, _ := os.ReadFile(filepath.Join(configFolder, "user-dirs.dirs")) // without it, the defaults hold
	return append(userPlaces(home, xdgFolders(home, string(config))), computer)
}

func hasHiddenAttribute(fs.DirEntry) bool { return false }
