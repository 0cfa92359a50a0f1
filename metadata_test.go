package main

import (
	"os/exec"
	"regexp"
	"strings"
	"testing"
)

func TestMetadataIsComplete(t *testing.T) {
	meta := metadata()
	if meta.Name != "Rounds" || meta.ID == "" || len(meta.Icon.Content()) == 0 {
		t.Errorf("got name %q, ID %q and an icon of %d bytes", meta.Name, meta.ID, len(meta.Icon.Content()))
	}
	if !meta.Migrations["fyneDo"] {
		t.Error("the fyneDo migration is off")
	}
	if !regexp.MustCompile(`^\d+\.\d+\.\d+$`).MatchString(meta.Version) {
		t.Errorf("version %q is not three numbers, which Windows needs", meta.Version)
	}
}

func TestPackagesGetTheProgramsVersion(t *testing.T) {
	output, err := exec.Command("sh", "scripts/version.sh").Output()
	if err != nil {
		t.Fatal(err)
	}
	want := metadata().Version
	if got := strings.TrimSpace(string(output)); got != want {
		t.Errorf("scripts/version.sh prints %q, want %q", got, want)
	}
}
