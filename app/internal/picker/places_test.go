package picker

import (
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"testing"
)

func wantPlaces(t *testing.T, places []place, want ...string) {
	t.Helper()
	var got []string
	for _, p := range places {
		got = append(got, p.label+" "+p.folder)
	}
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestUserFoldersComeFromTheDesktopsSettings(t *testing.T) {
	const config = `# XDG_DOCUMENTS_DIR="$HOME/Old"
XDG_DESKTOP_DIR="$HOME/"
XDG_DOCUMENTS_DIR="/srv/Büro \"Nord\""
XDG_DOWNLOAD_DIR="$HOME/Téléchargements"
`
	// The desktop is switched off, by being set to the home folder.
	wantPlaces(t, userPlaces("/home/a", xdgFolders("/home/a", config)),
		"Home /home/a",
		`Documents /srv/Büro "Nord"`,
		"Downloads /home/a/Téléchargements",
		"OneDrive /home/a/OneDrive")
}

func TestSystemPlacesReadTheSettingsOrFallBackOnEnglishNames(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has known folders instead")
	}
	config := t.TempDir()
	t.Setenv("HOME", "/home/a")
	t.Setenv("XDG_CONFIG_HOME", config)
	line := `XDG_DESKTOP_DIR="$HOME/Schreibtisch"`
	if err := os.WriteFile(filepath.Join(config, "user-dirs.dirs"), []byte(line), 0o600); err != nil {
		t.Fatal(err)
	}
	wantPlaces(t, systemPlaces(),
		"Home /home/a",
		"Desktop /home/a/Schreibtisch",
		"Documents /home/a/Documents",
		"Downloads /home/a/Downloads",
		"OneDrive /home/a/OneDrive",
		"Computer /")
}

func TestDrivesAreOfferedWithoutBeingAsked(t *testing.T) {
	places := drivePlaces(1<<0 | 1<<2 | 1<<25)
	wantPlaces(t, places, `A: A:\`, `C: C:\`, `Z: Z:\`)
	if slices.ContainsFunc(places, func(p place) bool { return p.optional }) {
		t.Error("a drive would be probed")
	}
}
