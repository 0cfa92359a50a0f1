package picker

import (
	"cmp"
	"io/fs"
	"os"
	"syscall"

	"golang.org/x/sys/windows"
)

// systemPlaces returns the user's folders and the drives. It asks Windows where the folders are,
// since OneDrive and company policies move them out of the home folder.
func systemPlaces() []place {
	home, _ := os.UserHomeDir()
	folders := []userFolder{
		{label: "Desktop", folder: knownFolder(windows.FOLDERID_Desktop)},
		{label: "Documents", folder: knownFolder(windows.FOLDERID_Documents)},
		{label: "Downloads", folder: knownFolder(windows.FOLDERID_Downloads)},
		// The variable is also set for a work account, which has no known folder.
		{label: "OneDrive", folder: cmp.Or(os.Getenv("OneDrive"), knownFolder(windows.FOLDERID_OneDrive))},
	}
	drives, _ := windows.GetLogicalDrives() // 0 after a failure
	return append(userPlaces(home, folders), drivePlaces(drives)...)
}

// knownFolder returns "" for a folder that is not set. It does not touch the folder, which may be on a server.
func knownFolder(id *windows.KNOWNFOLDERID) string {
	folder, _ := windows.KnownFolderPath(id, windows.KF_FLAG_DONT_VERIFY)
	return folder
}

// hasHiddenAttribute reports whether Explorer hides an entry. That includes junctions such as
// "My Documents", which are there for old programs and cannot be listed.
func hasHiddenAttribute(entry fs.DirEntry) bool {
	info, err := entry.Info() // came with the listing
	if err != nil {
		return false
	}
	data, ok := info.Sys().(*syscall.Win32FileAttributeData)
	return ok && data.FileAttributes&syscall.FILE_ATTRIBUTE_HIDDEN != 0
}
