package main

import (
	"reflect"
	"testing"

	"rounds/examples"
	"rounds/io/importer"
)

func TestWorkbooksAreUpToDate(t *testing.T) {
	for _, example := range examples.All() {
		sources := []importer.Source{{Name: example.File, Data: example.Data()}}
		input, err := importer.Read(t.Context(), sources, importer.Choices{}, nil)
		if err != nil {
			t.Fatal(err)
		}
		got := input.Book
		want := books[example.File]()
		if !reflect.DeepEqual(got.Network, want.Network) || len(got.Scenarios) != len(want.Scenarios) ||
			!reflect.DeepEqual(got.Current.Setup.Problem(got.Network), want.Current.Setup.Problem(want.Network)) {
			t.Errorf("%s differs from what its generator makes: run go generate ./examples", example.File)
		}
	}
}
