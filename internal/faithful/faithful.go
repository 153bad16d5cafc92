// Package faithful decides whether the planes of a coordination may be handed
// out as claims: whether each follows from the sentence it came from.
package faithful
