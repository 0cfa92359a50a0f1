// Package when turns times, durations and days into text and back: for sheets, flags and the window.
//
// It reads them as people write them, in the languages under words/. It writes them in English and
// exactly, so that what is written reads back as the same value. Empty text is the zero value.
// Errors are sentences that say what would be understood.
package when
