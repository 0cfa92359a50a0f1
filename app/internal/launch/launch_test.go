package launch

import (
	"net/url"
	"path/filepath"
	"runtime"
	"testing"
)

func TestTheShellGetsThePathAsItIs(t *testing.T) {
	path := filepath.Join(t.TempDir(), "Müller", "Tour #2, 100% 東京.xlsx")
	var got string
	byPath := func(path string) error {
		got = path
		return nil
	}
	if err := open(path, byPath, nil); err != nil || got != path {
		t.Errorf("got %q (%v), want %q", got, err, path)
	}
}

func TestOtherSystemsGetAnAbsoluteEscapedURL(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows gets no URL")
	}
	t.Chdir("/")
	var got string
	byURL := func(address *url.URL) error {
		got = address.String()
		return nil
	}
	const want = "file:///M%C3%BCller/Tour%20%232.xlsx"
	if err := open("Müller/Tour #2.xlsx", nil, byURL); err != nil || got != want {
		t.Errorf("got %q (%v), want %q", got, err, want)
	}
}
