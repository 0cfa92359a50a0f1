// Package backup keeps a copy of each file that is about to be replaced.
//
// A store is a folder with a subfolder for each replaced file. That holds the copies, under the
// file's name and the time, and a note of where the file is.
package backup

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"rounds/internal/safefile"
)

// FolderVariable names the environment variable that moves the user's store.
const FolderVariable = "ROUNDS_PREVIOUS_VERSIONS"

const (
	originFile = "where it was.txt"
	timeLayout = "2006-01-02 15.04.05"
	// foreignMark follows the time in the name of a copy with content that Rounds did not write.
	foreignMark = " edited elsewhere"
)

// A Store is a folder of copies. The empty one cannot take any.
type Store string

// UserStore returns the store that the window and the command line share.
func UserStore() Store {
	if folder := os.Getenv(FolderVariable); folder != "" {
		return Store(folder)
	}
	root := os.UserConfigDir
	if runtime.GOOS == "windows" {
		root = os.UserCacheDir // Local, so that large files do not travel with a roaming profile
	}
	folder, err := root()
	if err != nil {
		return ""
	}
	return Store(filepath.Join(folder, "Rounds", "Previous versions"))
}

// StoreIn returns the store for the files of a folder while the user's cannot be written.
func StoreIn(folder string) Store { return Store(filepath.Join(folder, "Rounds previous versions")) }

// Keep copies a file into the store or, failing that, into the one in its own folder, and returns
// the copy's path. That is empty if there is no file or nothing in it. Foreign says that the file
// holds what Rounds did not write.
func (s Store) Keep(path string, foreign bool) (string, error) {
	info, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) || err == nil && info.Size() == 0 {
		return "", nil
	}
	path, err = filepath.Abs(path)
	if err != nil {
		return "", err
	}
	if s != "" {
		if kept, err := s.add(path, foreign); err == nil {
			return kept, nil
		}
	}
	return StoreIn(filepath.Dir(path)).add(path, foreign)
}

func (s Store) add(path string, foreign bool) (string, error) {
	// The hash keeps apart files of one name in different folders.
	hash := sha256.Sum256([]byte(path))
	folder := filepath.Join(string(s), fmt.Sprintf("%s %x", shortStem(path), hash[:4]))
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return "", err
	}
	if err := os.WriteFile(filepath.Join(folder, originFile), []byte(path), 0o600); err != nil {
		return "", err
	}

	now := time.Now()
	name := shortStem(path) + " " + now.Format(timeLayout)
	if foreign {
		name += foreignMark
	}
	kept := safefile.FreeName(filepath.Join(folder, name+filepath.Ext(path)))
	if err := copyFile(path, kept); err != nil {
		return "", err
	}
	_ = os.Chtimes(kept, now, now) // only finer than the time that the system gave it
	s.prune()
	return kept, nil
}

// shortStem returns a file's name without its extension, cut so that there is room to add to it.
func shortStem(path string) string {
	const mostLetters = 40
	stem := []rune(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
	return string(stem[:min(len(stem), mostLetters)])
}

func copyFile(from, to string) error {
	source, err := os.Open(from)
	if err != nil {
		return err
	}
	defer func() { _ = source.Close() }() // It was only read.
	return safefile.Write(to, func(w io.Writer) error {
		_, err := io.Copy(w, source)
		return err
	})
}
