//go:build !windows

package launch

// shellOpen is nil, since these systems open URLs.
var shellOpen func(path string) error
