package spell

// Distance returns how many edits make one word into the other.
func Distance(a, b string) int { return distance([]rune(a), []rune(b)) }
