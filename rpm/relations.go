package rpm

import (
	"iter"
	"strings"

	mapset "github.com/deckarep/golang-set/v2"
)

// The definitions are those of Fong & Berwick's Figures 2 and 4. Throughout,
// phi is a monostring xAz.

// IsA reports whether the words y are a phi, that is, whether xyz is a member:
// "saw Bill" is an Alice.VP.
func (m *Marker) IsA(y, phi String) bool {
	x, _, z, ok := phi.Cut()
	return ok && y.Terminal() && m.Contains(phi) && m.Contains(x+y+z)
}

// instances yields every y that is a phi.
func (m *Marker) instances(phi String) iter.Seq[String] {
	return func(yield func(String) bool) {
		x, _, z, ok := phi.Cut()
		if !ok || !m.Contains(phi) {
			return
		}
		for member := range mapset.Elements(m.set()) {
			if y, ok := member.between(x, z); ok && y != "" && y.Terminal() && !yield(y) {
				return
			}
		}
	}
}

// Dominates reports whether psi spells out the category of phi further:
// Alice.VP dominates Alice.V.Bill.
func (m *Marker) Dominates(phi, psi String) bool {
	x, a, z, ok := phi.Cut()
	if !ok || !m.Contains(phi) || !m.Contains(psi) {
		return false
	}
	chi, ok := psi.between(x, z)
	return ok && chi != "" && chi != a
}

// Precedes reports whether the phrase of phi ends before that of psi starts:
// NP.saw.Bill precedes Alice.VP.
func (m *Marker) Precedes(phi, psi String) bool {
	x, _, z, _ := phi.Cut()
	for y := range m.instances(phi) {
		if chi, ok := psi.between(x+y, ""); ok && chi != z && m.Contains(psi) {
			return true
		}
	}
	return false
}

// Valid reports whether m is the marker of one tree: it holds a sentence and a
// lone category, and of any two members one dominates or precedes the other.
func (m *Marker) Valid() bool {
	return m.ordered(func(phi, psi String) bool { return m.Dominates(phi, psi) || m.Precedes(phi, psi) })
}

// ordered reports whether m has a root and a sentence, and every two members
// are related one way or the other.
func (m *Marker) ordered(related func(phi, psi String) bool) bool {
	var root, sentence bool
	members := m.set().ToSlice()
	for i, phi := range members {
		_, category, _, mono := phi.Cut()
		if !mono && !phi.Terminal() {
			return false
		}
		root = root || mono && category == phi
		sentence = sentence || !mono
		for _, psi := range members[:i] {
			if !related(phi, psi) && !related(psi, phi) {
				return false
			}
		}
	}
	return root && sentence
}

// Equivalent reports whether the words x and y stand in the same context in
// two members: "Alice" ≡ "Mary" in {Alice.saw.Bill, Mary.saw.Bill}.
func (m *Marker) Equivalent(x, y String) bool {
	if x == "" || y == "" || !(x + y).Terminal() {
		return false
	}
	for member := range mapset.Elements(m.set()) {
		for from := 0; ; from++ {
			at := strings.Index(string(member[from:]), string(x))
			if at < 0 {
				break
			}
			from += at
			if m.Contains(member[:from] + y + member[from+len(x):]) {
				return true
			}
		}
	}
	return false
}

// EDominates extends Dominates across planes: phi dominates psi, or a member
// that differs from psi by a pair of equivalent strings.
func (m *Marker) EDominates(phi, psi String) bool {
	if m.Dominates(phi, psi) {
		return true
	}
	if !m.Contains(psi) {
		return false
	}
	for other := range mapset.Elements(m.set()) {
		if !m.Dominates(phi, other) {
			continue
		}
		for parts := range psi.splits() {
			// Both being members, what differs in one context is equivalent.
			if x, ok := other.between(parts[0], parts[2]); ok && x != "" && x.Terminal() {
				return true
			}
		}
	}
	return false
}

// EPrecedes extends Precedes across planes: a phi and a psi are proper parts of
// two equivalent strings.
func (m *Marker) EPrecedes(phi, psi String) bool {
	if m.Precedes(phi, psi) {
		return true
	}
	for left := range m.around(phi) {
		for right := range m.around(psi) {
			if left != right && m.Equivalent(left, right) {
				return true
			}
		}
	}
	return false
}

// around yields each run of words, qyr, that has a phi, y, as a proper part.
func (m *Marker) around(phi String) iter.Seq[String] {
	return func(yield func(String) bool) {
		x, _, z, _ := phi.Cut()
		for y := range m.instances(phi) {
			for parts := range (x + y + z).splits() {
				covers := len(parts[0]) <= len(x) && len(parts[2]) <= len(z)
				if covers && parts[1] != y && !yield(parts[1]) {
					return
				}
			}
		}
	}
}
