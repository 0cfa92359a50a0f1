package safefile

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

var numberSuffix = regexp.MustCompile(` \(\d{1,3}\)$`)

// FreeName returns the path if nothing is there, and else the first like "week (2).xlsx" that is free.
func FreeName(path string) string {
	extension := filepath.Ext(path)
	stem := numberSuffix.ReplaceAllString(strings.TrimSuffix(path, extension), "")
	for n := 2; exists(path); n++ {
		path = fmt.Sprintf("%s (%d)%s", stem, n, extension)
	}
	return path
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
