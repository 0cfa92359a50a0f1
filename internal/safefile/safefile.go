// Package safefile replaces a file in one step, so that a failed write leaves the old one whole.
package safefile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Write creates or replaces the file at path with what fill writes. The bytes go to a temporary
// sibling, which takes the file's name only once they are all on disk. A replaced file keeps its
// permissions, and a symbolic link is written through. Every error is an [*Error].
func Write(path string, fill func(io.Writer) error) error {
	if err := write(path, fill); err != nil {
		return &Error{Path: path, Err: err}
	}
	return nil
}

// Check returns the [*Error] that [Write] would fail with, as far as that can be told without
// writing: a missing folder, say, or a file that Excel holds open. Call it before long work.
func Check(path string) error {
	_, err := os.Stat(filepath.Dir(path))
	if err == nil {
		_, err = replaceable(path)
	}
	if err != nil {
		return &Error{Path: path, Err: err}
	}
	return nil
}

func write(path string, fill func(io.Writer) error) error {
	path = linkTarget(path)
	old, err := replaceable(path)
	if err != nil {
		return err
	}

	// Unlike os.CreateTemp, this lets the umask decide who may read a new file.
	folder, _ := filepath.Split(path)
	name := folder + ".rounds-" + rand.Text()[:10] + ".tmp"
	temporary, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	// Deferred, so that a panic in fill leaves nothing behind either. After a success both find nothing to do.
	defer func() {
		_ = temporary.Close()
		_ = os.Remove(name)
	}()
	if old != nil {
		_ = temporary.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}

	if err := fillAndClose(temporary, fill); err != nil {
		return err
	}
	return os.Rename(name, path)
}

// linkTarget returns the file that path leads to, if that is a symbolic link, and else path.
// The result is not cleaned, because ".." after a linked folder does not cancel that folder.
//
// filepath.EvalSymlinks would not do: on Windows it fails for any path that passes a junction.
func linkTarget(path string) string {
	const maxLinks = 255 // ends a loop of links, which os.Stat then reports
	for range maxLinks {
		target, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(target) {
			folder, _ := filepath.Split(path)
			target = folder + target
		}
		path = target
	}
	return path
}

// isFile tells files from folders, devices, pipes and sockets. On Windows, Go marks a file as
// irregular if a driver manages its storage, as OneDrive does. Such a file is written like any other.
func isFile(mode fs.FileMode) bool { return mode.Type()&^fs.ModeIrregular == 0 }

// replaceable describes the file at path, if there is one. It refuses a file that could not be
// written in place, because renaming alone would get round a read-only mark.
func replaceable(path string) (fs.FileInfo, error) {
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, nil
	case err != nil:
		return nil, err
	case !isFile(info.Mode()):
		return nil, errNotAFile
	}
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return nil, err
	}
	return info, file.Close()
}

func fillAndClose(file *os.File, fill func(io.Writer) error) error {
	buffer := bufio.NewWriterSize(file, 1<<16)
	err := fill(buffer)
	if err == nil {
		err = buffer.Flush()
	}
	if err == nil {
		err = file.Sync()
	}
	if closeErr := file.Close(); err == nil {
		err = closeErr
	}
	return err
}
