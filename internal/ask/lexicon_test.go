package ask

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestLexiconErrors(t *testing.T) {
	for text, want := range map[string]string{
		"nuon team = department":                    `1:1: no line starts with "nuon"; did you mean "noun"?`,
		"# teams\nnoun team department":             `2:21: expected "=", found the end of the line`,
		"noun = department":                         `1:6: expected a word, found "="`,
		"noun team = departmnet":                    `1:13: nothing so far defines "departmnet"; did you mean "department"?`,
		"noun pay = employes.salary":                `1:12: no table is called "employes"; did you mean "employees"?`,
		"noun pay = employees.salry":                `1:22: employees has no column "salry"; did you mean "salary"?`,
		"noun pay = employees(name, salary":         `1:34: expected ")", found the end of the line`,
		"noun job = employees.role in dollars":      `1:27: only a column of numbers has a unit`,
		"verb work on at = employees(name, role)":   `1:6: a verb needs a column for its subject, for its object if it has one, and for each preposition`,
		"verb lead = employees(name, role = chief)": `1:36: no row has "chief" as its role`,
		"adjective rich = employees.salary":         `1:11: an adjective needs one column, a quoted phrase or a scale; put "more" or "less" before what it measures`,
		"adjective rich = more role":                `1:23: a scale needs a column of numbers or dates`,
		`adjective big = "departments in Lisbno"`:   `1:17: unknown word "Lisbno"; did you mean "Lisbon"?`,
		`adjective big = "departments`:              `1:17: the quotation is not closed`,
		"preposition near = employees(name)":        `1:13: a preposition needs two columns`,
		"name Eng = Enginering":                     `1:12: no table holds the name "Enginering"; did you mean "Engineering"?`,
		"unit grand = 0 dollars":                    `1:14: expected a number above zero, found "0"`,
		"numbers = round":                           `1:11: expected "whole" or "exact", found "round"`,
		"numbers = whole please":                    `1:17: expected the end of the line, found "please"`,
	} {
		err := open(t, local("examples/ask")).define(context.Background(), "x", text)
		if err == nil || err.Error() != "x:"+want {
			t.Errorf("%s\n got %v\nwant x:%s", text, err, want)
		}
	}
}

func TestLexiconLines(t *testing.T) {
	for _, c := range [][3]string{
		{"numbers = whole", "What is the average salary in Sales?", "83333"},
		{"noun pay = employees.salary in dollars\nunit grand = 1000 dollars", "Which employees have pay over 120 grand?", "Ada Okafor, Eli Stone"},
		{"verb head = employees(name, department, role = director)", "Who heads Sales?", "Eli Stone"},
		{"verb give to = assignments(employee, hours, project)", "Who gives 20 to Atlas and Comet?", "Chen Wei"},
		{"verb outearn = more salary", "Who outearns Eli Stone?", "Ada Okafor"},
		{"preposition senior to = less hired", "Who is senior to Eli Stone?", "Ada Okafor"},
		{"noun effort = assignments(project, hours)", "What is the total effort of Beacon?", "32.5"},
		{"noun effort = assignments(employee, hours)", "What is the total effort of Dara Novak?", "40"},
		{"noun site = employees.department then departments.city", "What is the site of Jo Banda?", "Nairobi"},
		{`noun veteran = "employees hired before 2017"`, "Which veterans are in Sales?", "Eli Stone"},
		{"\ufeffname Ada, \"A, O\" = Ada Okafor # short\r\n", "What is Ada's role?", "director"},
	} {
		f := open(t, local("examples/ask"))
		if err := f.define(context.Background(), "x", c[0]); err != nil {
			t.Errorf("%s: %v", c[0], err)
		} else if got := say(f, c[1]); got != c[2] {
			t.Errorf("%s\n%s\n got %s\nwant %s", c[0], c[1], got, c[2])
		}
	}
}

// TestTables asks one question of each of some awkward sets of tables, given as
// the name of a file and then its text.
func TestTables(t *testing.T) {
	const flights = "flight,origin,destination\nX1,Oslo,Rome\nX2,Rome,Oslo\nX3,Rome,Lima\n"
	for _, c := range []struct {
		files            []string
		question, answer string
	}{
		{[]string{"flights.csv", flights}, "Which flights are from Rome and to Oslo?", "X2"},
		{[]string{"flights.csv", flights}, "Which flights are in Rome?", "error"},
		{[]string{"towns.csv", "town,state\nGary,IN\nBend,OR\nReno,NV\n"}, "Which towns are in IN or OR?", "Bend, Gary"},
		{[]string{"people.csv", "name,home,office\nAl,Oslo,Rome\nBo,Rome,Oslo\n"}, "Who is in Oslo?", `error: "in" could mean people.home or people.office`},
		{[]string{"people.csv", "name,home,office\nAl,Oslo,Rome\nBo,Rome,Oslo\n"}, "Whose office is Oslo?", "Bo"},
		{[]string{"sales.tsv", "region\tamount\nnorth\t5\nnorth\t5\nsouth\t2\n"}, "What is the total amount in each region?", "north:10, south:2"},
		{[]string{"staff.csv", "name,reports_to\nAl,\nBo,Al\nCy,Al\n"}, "Who reports to Al?", "Bo, Cy"},
		{[]string{"supplies.csv", "firm,part\nAcme,nut\nAcme,bolt\nZed,nut\n"}, "Which firms supply nut and bolt?", "Acme"},
		{[]string{"borders.csv", "country,neighbour\nPeru,Chile\nPeru,Brazil\n"}, "What are the neighbours of Peru?", "Brazil, Chile"},
		{[]string{"items.csv", "item,UnitPrice\npen,2\nink,3 or so\n"}, "Which items have a unit price over 1?", "error"},
		{[]string{"states.csv", "state,area\nGeorgia,59\n", "countries.csv", "country,area\nGeorgia,27\n"}, "What is the area of Georgia?", `error: "georgia" is both a country and a state`},
		{[]string{"states.csv", "state,area\nGeorgia,59\n", "countries.csv", "country,area\nGeorgia,27\n"}, "What is the area of the state of Georgia?", "59"},
		{[]string{"pets.csv", "id,name,age\n1,Rex,3\n2,Tom,9\n", "visits.csv", "pet,fee\nRex,10\nRex,10\nTom,5\n"}, "What is the total fee of the visits of the youngest pet?", "20"},
		{[]string{"pets.csv", "name,age\nRex,3\nTom,9\n", "weights.csv", "pet,kilos\nRex,30\nTom,4\n"}, "How many kilos does the oldest pet have?", "4"},
		{[]string{"pets.csv", "name,age\n"}, "How many pets are there?", "0"},
		{[]string{"pets.csv", "title\nRex\n"}, "What are the pets?", "Rex"},
	} {
		dir := t.TempDir()
		for i := 0; i < len(c.files); i += 2 {
			if err := os.WriteFile(filepath.Join(dir, c.files[i]), []byte(c.files[i+1]), 0o600); err != nil {
				t.Fatal(err)
			}
		}
		if got := say(open(t, dir), c.question); got != c.answer && !(strings.HasPrefix(c.answer, "error") && strings.HasPrefix(got, c.answer)) {
			t.Errorf("%s\n got %s\nwant %s", c.question, got, c.answer)
		}
	}
}
