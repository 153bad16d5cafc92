package vocab

import (
	"math/big"
	"strings"
)

// scales returns the units that multiply a plain number.
func scales() map[string]*Unit {
	units := map[string]*Unit{}
	for word, factor := range map[string]int64{"hundred": 1e2, "thousand": 1e3, "million": 1e6, "billion": 1e9, "trillion": 1e12} {
		units[word] = &Unit{Factor: big.NewRat(factor, 1)}
	}
	return units
}

// commonUnits are those that may end a column's name, as in weight_kg. Each
// line has a base, a factor, and the words.
const commonUnits = `
gram 1 g gram
gram 1000 kg kilo kilogram
gram 1000000 tonne
gram 453.59237 lb
metre 0.001 mm millimetre millimeter
metre 0.01 cm centimetre centimeter
metre 1 m metre meter
metre 1000 km kilometre kilometer
metre 0.3048 ft foot
metre 1609.344 mi mile
second 1 sec second
second 60 min minute
second 3600 hr hour
second 86400 day
litre 0.001 ml millilitre milliliter
litre 1 litre liter
dollar 1 usd dollar
euro 1 eur euro
sterling 1 gbp
percent 1 pct percent
km2 1 km2 sqkm square_kilometre square_kilometer`

// cutUnit parts a column's name from the unit that ends it. Every unit of the
// same base then becomes a word.
func (v *Vocabulary) cutUnit(name string) (noun string, unit *Unit) {
	i := strings.LastIndexByte(name, '_')
	if i < 0 {
		return name, nil
	}
	noun, last := strings.TrimSuffix(name[:i], "_in"), singular(name[i+1:])
	if strings.HasSuffix(noun, "_per") || strings.HasSuffix(noun, "_of") {
		return name, nil
	}
	for line := range strings.Lines(commonUnits) {
		if fields := strings.Fields(line); len(fields) > 2 && strings.Contains(" "+strings.Join(fields[2:], " ")+" ", " "+last+" ") {
			v.addUnits(fields[0])
		}
	}
	if unit := v.units[last]; unit != nil {
		return noun, unit
	}
	return name, nil
}

func (v *Vocabulary) addUnits(base string) {
	for line := range strings.Lines(commonUnits) {
		if fields := strings.Fields(line); len(fields) > 2 && fields[0] == base {
			factor, _ := new(big.Rat).SetString(fields[1])
			for _, word := range fields[2:] {
				v.addUnit(word, &Unit{base, factor})
			}
		}
	}
}

func (v *Vocabulary) addUnit(word string, unit *Unit) {
	v.units[word] = unit
	v.notePhrase(word)
}

// Unit returns the unit that a word names, in the singular or plural, or nil.
func (v *Vocabulary) Unit(word string) *Unit {
	if unit := v.units[word]; unit != nil {
		return unit
	}
	return v.units[singular(word)]
}
