package job

// An Origin is the user's own files that a book was read from. It never changes.
type Origin struct {
	Files []SourceFile
	// Choices are the importer's, in a form of its own.
	Choices string
	// Listing is what the files said. It tells a change in them from one made in Rounds.
	Listing Listing
}

// A SourceFile is one of those files.
type SourceFile struct {
	// Path is absolute. Relative leads there from the saved workbook's folder, with slashes, or is empty.
	Path, Relative string
	// Checksum is that of its bytes when they were read.
	Checksum string
}

// A Listing is a book's input as text. Its JSON is part of the saved format.
type Listing struct {
	Places   []Entry           `json:"places"`
	Vehicles []Entry           `json:"vehicles,omitempty"`
	Settings map[string]string `json:"settings,omitempty"`
	// Scenarios names those that have a column of visits.
	Scenarios []string `json:"scenarios,omitempty"`
	// Travel is a checksum of the given tables.
	Travel string `json:"travel,omitempty"`
}

// An Entry is a place or a vehicle, with those of its values that are not empty.
type Entry struct {
	Name   string            `json:"name"`
	Values map[string]string `json:"values,omitempty"`
}
