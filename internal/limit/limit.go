// Package limit states every hard limit in one place, each with its reason.
// docs/limits.md lists them for users.
package limit

import "fmt"

const (
	// RecordBytes bounds one record: a line, paragraph or cell. A long
	// contract clause is a few kilobytes.
	RecordBytes = 1 << 20

	// Words bounds one sentence. Markers grow with its square.
	Words = 1000

	// Planes bounds the simple sentences that one sentence is split into. Ten
	// independent pairs already make 1,024.
	Planes = 1000

	// Readings bounds what --all lists.
	Readings = 100
)

// An Error is a refusal to go past a limit.
type Error struct {
	What string // a plural: "words in a sentence"
	Most int
}

func (e *Error) Error() string {
	return fmt.Sprintf("over the limit of %d %s", e.Most, e.What)
}
