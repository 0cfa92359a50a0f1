package picker

import (
	"path"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// A place is a button beside the list that leads to a folder.
type place struct {
	label, folder string
	icon          fyne.Resource
	// optional places are offered only if their folder exists.
	optional bool
}

// A userFolder is one that the system keeps for the user, such as Documents.
type userFolder struct{ label, folder string }

// userPlaces returns the home folder and the user's folders, leaving out those that are not set.
func userPlaces(home string, folders []userFolder) []place {
	var places []place
	if home != "" {
		places = append(places, place{label: "Home", folder: home, icon: theme.HomeIcon(), optional: true})
	}
	for _, f := range folders {
		if f.folder != "" && f.folder != home {
			places = append(places, place{label: f.label, folder: f.folder, icon: theme.FolderIcon(), optional: true})
		}
	}
	return places
}

// drivePlaces returns a place for each bit that is set, with the lowest for A:. No drive is
// optional, since asking whether it is ready would wake every disc and wait for every server.
func drivePlaces(drives uint32) []place {
	var places []place
	for letter := 'A'; letter <= 'Z'; letter++ {
		if drives&(1<<(letter-'A')) != 0 {
			drive := string(letter) + ":"
			places = append(places, place{label: drive, folder: drive + `\`, icon: theme.StorageIcon()})
		}
	}
	return places
}

// xdgFolders returns the user's folders according to the text of user-dirs.dirs. One that is not
// in it has its English name. A folder that is switched off is set to the home folder.
func xdgFolders(home, config string) []userFolder {
	configured := parseUserDirs(home, config)
	folder := func(label, variable string) userFolder {
		if folder, ok := configured[variable]; ok {
			return userFolder{label: label, folder: folder}
		}
		return userFolder{label: label, folder: path.Join(home, label)}
	}
	return []userFolder{
		folder("Desktop", "XDG_DESKTOP_DIR"),
		folder("Documents", "XDG_DOCUMENTS_DIR"),
		folder("Downloads", "XDG_DOWNLOAD_DIR"),
		{label: "OneDrive", folder: path.Join(home, "OneDrive")},
	}
}

// parseUserDirs reads the two forms of line that user-dirs.dirs(5) allows: NAME="$HOME/path" and
// NAME="/path", with the shell's escapes.
func parseUserDirs(home, config string) map[string]string {
	unescape := strings.NewReplacer(`\\`, `\`, `\"`, `"`, `\$`, `$`, "\\`", "`")
	folders := map[string]string{}
	for line := range strings.Lines(config) {
		variable, value, _ := strings.Cut(strings.TrimSpace(line), `="`)
		value = strings.TrimSuffix(value, `"`)
		if value == "$HOME" || strings.HasPrefix(value, "$HOME/") {
			folders[variable] = path.Join(home, unescape.Replace(strings.TrimPrefix(value, "$HOME")))
		} else if path.IsAbs(value) {
			folders[variable] = path.Clean(unescape.Replace(value))
		}
	}
	return folders
}
