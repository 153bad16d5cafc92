// Package englishtest has no code. Its tests take the english grammar through
// the public API: transcripts of sentences and their forms, and proofs by E and
// Z3 that joining and splitting keep the meaning.
package englishtest
