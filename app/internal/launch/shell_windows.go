package launch

import (
	"errors"
	"runtime"
	"syscall"

	"golang.org/x/sys/windows"
)

// shellOpen does what a double click in Explorer does.
func shellOpen(path string) error {
	file, err := windows.UTF16PtrFromString(path)
	if err != nil {
		return err
	}

	// ShellExecute may call shell extensions, which need COM on the calling thread.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	const alreadyInitialised = syscall.Errno(windows.S_FALSE)
	err = windows.CoInitializeEx(0, windows.COINIT_APARTMENTTHREADED|windows.COINIT_DISABLE_OLE1DDE)
	if err == nil || errors.Is(err, alreadyInitialised) {
		defer windows.CoUninitialize()
	}

	return windows.ShellExecute(0, nil, file, nil, nil, windows.SW_SHOWNORMAL)
}
