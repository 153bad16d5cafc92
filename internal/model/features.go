package model

import (
	"bytes"
	"hash/crc32"
	"slices"
	"unicode"
	"unicode/utf8"
)

// What the network reads of a word. tools/train/features.py must compute the same.
const (
	knownWords = 32768
	buckets    = 8192 // rows that affixes and shapes are hashed into
	echoReach  = 16   // how far off a repeated word is noticed
	shapeRunes = 5
)

// A word is a token as the network sees it.
type word struct {
	rows   [6]int // of the embeddings: the word, three suffixes, a prefix, its shape
	digest uint32
	echo   byte // whether it comes again across a conjunction: 1 later, 2 earlier
	role   role
}

type role byte

const (
	plainWord   role = iota // only these begin or end a conjunct
	conjunction             // and, or, but, nor
	comma                   // or semicolon
	punctuation
)

// read sets p.words.
func (p *pass) read(forms []string) {
	p.words = p.words[:0]
	lastConjunction := -1
	for i, form := range forms {
		w := p.spell(form)
		if w.role == conjunction {
			lastConjunction = i
		}
		for j := i - 1; j >= max(0, i-echoReach) && w.role != conjunction; j-- {
			if p.words[j].digest == w.digest {
				if j < lastConjunction {
					p.words[j].echo |= 1
					w.echo = 2
				}
				break
			}
		}
		p.words = append(p.words, w)
	}
}

func (p *pass) spell(form string) word {
	normal, shape := p.normal[:0], p.shape[:0]
	kinds, previous, marks := 0, rune(-1), true
	for _, r := range form {
		marks = marks && isMark(r)
		r = plainRune(r)
		normal = utf8.AppendRune(normal, unicode.ToLower(r))
		if kind := runeKind(r); kind != previous && kinds < shapeRunes {
			shape, previous = utf8.AppendRune(shape, kind), kind
			kinds++
		}
	}
	p.normal, p.shape = normal, shape
	w := word{digest: crc32.ChecksumIEEE(normal)}
	row := p.row(w.digest)
	if hyphen := bytes.LastIndexByte(normal, '-'); row == 0 && 0 <= hyphen && hyphen < len(normal)-1 {
		row = p.row(crc32.ChecksumIEEE(normal[hyphen+1:])) // the last part of "ventral-specific" says what the whole is
	}
	w.rows = [...]int{row, bucket('s', suffix(normal, 2)), bucket('t', suffix(normal, 3)), bucket('u', suffix(normal, 4)),
		bucket('p', prefix(normal, 3)), bucket('h', shape)}
	switch string(normal) {
	case "and", "or", "but", "nor", "and/or":
		w.role = conjunction
	case ",", ";":
		w.role = comma
	default:
		if marks {
			w.role = punctuation
		}
	}
	return w
}

// row finds a word by its digest, or returns 0.
func (w *weights) row(digest uint32) int {
	if at, known := slices.BinarySearch(w.digests, digest); known {
		return at + 1
	}
	return 0
}

// bucket takes the CRC-32 a byte at a time, which for so few is the fastest way.
func bucket(kind byte, text []byte) int {
	crc := crc32.IEEETable[^kind] ^ (1<<24 - 1)
	for _, b := range text {
		crc = crc32.IEEETable[byte(crc)^b] ^ crc>>8
	}
	return knownWords + int(^crc%buckets)
}

func prefix(text []byte, runes int) []byte {
	end := 0
	for range runes {
		_, size := utf8.DecodeRune(text[end:])
		end += size
	}
	return text[:end]
}

func suffix(text []byte, runes int) []byte {
	start := len(text)
	for range runes {
		_, size := utf8.DecodeLastRune(text[:start])
		start -= size
	}
	return text[start:]
}

func isMark(r rune) bool {
	switch r {
	case '%', '#', '@':
		return false
	case '`', '<', '>':
		return true
	}
	return unicode.IsPunct(r)
}

func plainRune(r rune) rune {
	switch r {
	case '‘', '’':
		return '\''
	case '“', '”':
		return '"'
	case '‐', '‑':
		return '-'
	}
	if '1' <= r && r <= '9' {
		return '0'
	}
	return r
}

func runeKind(r rune) rune {
	switch {
	case unicode.IsUpper(r):
		return 'X'
	case unicode.IsLetter(r):
		return 'x'
	}
	return r
}
