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

	// Tokens bounds what the model reads of one sentence, marks included. Its
	// memory grows by 5 kB with each.
	Tokens = 4 * Words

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

const (
	// TableRows bounds a fact table, a relation that a lexicon derives, and an
	// answer. All are held in memory, at some tens of bytes a cell.
	TableRows = 20_000_000

	// QueryRows bounds the rows read for one question, which stops a product
	// of large tables after about half a minute.
	QueryRows = 2_000_000_000

	// QueryVariables bounds the things and values that one question mentions.
	// It is a multiple of 64, as the planner keeps sets of them in words.
	QueryVariables = 512
)

const (
	// Jobs bounds --jobs. It is above any machine's cores, and each worker
	// holds a few batches of records.
	Jobs = 1024

	// RequestBytes bounds the body of an HTTP request: a batch of a few of the
	// largest records.
	RequestBytes = 4 * RecordBytes

	// RequestRecords bounds a batch, so that one client cannot hold a worker for long.
	RequestRecords = 10_000

	// HeldBytes bounds the bodies of all the requests in hand together.
	HeldBytes = 16 * RequestBytes

	// RequestSeconds bounds the wait for a worker and the work together.
	RequestSeconds = 30

	// Requests bounds those being read, waiting or served. More are refused at
	// once, which keeps the server's memory flat.
	Requests = 256
)

// What generate --group puts into one sentence. Past these a reader loses count,
// so a further sentence begins.
const (
	// GroupPhrases bounds a list of names or other phrases.
	GroupPhrases = 40

	// GroupPredicates bounds a list of things said about one subject.
	GroupPredicates = 5

	// GroupWords bounds a sentence with a list of predicates, or with two lists.
	GroupWords = 60
)

// ShapeBytes bounds the text of the sentence shapes whose analyses generate
// remembers. They take some twenty times as much memory.
const ShapeBytes = 1 << 18
