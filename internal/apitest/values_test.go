package apitest

import (
	"encoding/xml"
	"fmt"
	"io"
	"math/big"
	"reflect"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/toric/toric/incidence"
	"github.com/toric/toric/smith"
	"github.com/toric/toric/smith/intmat"
	"github.com/toric/toric/toric"
	"github.com/toric/toric/toric/verify"
	"github.com/toric/toric/zd"
)

// hostile is a name that would break out of SVG, HTML or LaTeX if it were not escaped.
const hostile = `<i>&$\evil{%`

// results returns a value of every kind of result, for a chain of so many triangles.
func results(t *testing.T, triangles int, label int64) []fmt.Stringer {
	var pairs [][2]string
	for k := range triangles {
		a, b, c := fmt.Sprint(hostile, 2*k), fmt.Sprint(hostile, 2*k+1), fmt.Sprint(hostile, 2*k+2)
		pairs = append(pairs, [2]string{a, b}, [2]string{b, c}, [2]string{c, a})
	}
	g, labels := incidence.FromPairs(pairs), make([]int64, len(pairs))
	labels[len(pairs)-1] = label
	var failures []error
	keep := func(value fmt.Stringer, err error) fmt.Stringer {
		failures = append(failures, err)
		return value
	}
	l := keep(g.Label(labels, 4)).(*incidence.Labelling)
	system, m := keep(toric.FromLabelling(l)).(*toric.System), keep(toric.GraphMap(g, nil)).(*toric.Map)
	claim, _ := verify.NamedClaim("integer-kernel")
	list := []fmt.Stringer{
		g, l, system, m, g.Matrix(), g.Matrix().Row(0), smith.Decompose(g.Matrix()), g.Kernel(), g.OddCycle(), l.Solve(), toric.Integer(-12),
		keep(smith.Hermite(g.Matrix())), keep(smith.Solve(system.Exponents(), intmat.NewVector(labels))), keep(zd.Kernel(g.Matrix(), 4)),
		keep(system.SolveRoots(4)), keep(system.SolveTorus()), keep(system.SolveComplex()), keep(m.ImplicitizeTorus()),
		keep(verify.SweepClaim(verify.Graphs(g), claim, 2)),
	}
	for _, err := range failures {
		if err != nil {
			t.Fatal(err)
		}
	}
	return list
}

func TestDisplaysAreShortAndKeepNamesAsText(t *testing.T) {
	for _, shape := range [][2]int{{1, 0}, {2, 1}, {300, 0}, {300, 1}} {
		for _, value := range results(t, shape[0], int64(shape[1])) {
			displays := 0
			for _, name := range []string{"String", "HTML", "SVG", "Latex"} {
				method := reflect.ValueOf(value).MethodByName(name)
				if !method.IsValid() {
					continue
				}
				text := method.Call(nil)[0].String()
				if displays++; len(text) > 60_000 || name == "String" && len(text) > 8000 || text == "" {
					t.Errorf("%T.%s has %d bytes", value, name, len(text))
				}
				if inner := strings.Trim(text, "$"); name == "Latex" && (strings.Contains(text, `\evil`) || strings.Count(inner, "$") != strings.Count(inner, `\$`)) {
					t.Errorf("%T.Latex lets a name out: %s", value, text)
				}
				for decoder := xml.NewDecoder(strings.NewReader(text)); name == "HTML" || name == "SVG"; {
					if _, err := decoder.Token(); err == io.EOF && !strings.Contains(text, "<i>") {
						break
					} else if err != nil {
						t.Fatalf("%T.%s lets a name out (%v)", value, name, err)
					}
				}
			}
			switch value.(type) {
			case *incidence.Walk, *toric.Map:
			default:
				if displays < 2 {
					t.Errorf("%T has no display for a notebook", value)
				}
			}
		}
	}
}

// spoil overwrites all that a caller can reach in a value.
func spoil(v reflect.Value) {
	if x, ok := v.Interface().(*big.Int); ok && x != nil {
		x.SetInt64(77)
	}
	switch v.Kind() {
	case reflect.Slice:
		for k := range v.Len() {
			spoil(v.Index(k))
			v.Index(k).SetZero()
		}
	case reflect.Struct:
		for k := range v.NumField() {
			if v.Type().Field(k).IsExported() {
				spoil(v.Field(k))
			}
		}
	}
}

// readAll calls every method that takes nothing or a count, spoils what it returns, and gives that as it was.
func readAll(value fmt.Stringer) (texts []string) {
	for method, f := range reflect.ValueOf(value).Methods() {
		var arguments []reflect.Value
		if f.Type().NumIn() == 1 && f.Type().In(0).Kind() == reflect.Int {
			arguments = append(arguments, reflect.ValueOf(1))
		}
		if f.Type().NumIn() != len(arguments) || method.Name == "All" || method.Name == "Gonum" {
			continue
		}
		for _, result := range f.Call(arguments) {
			texts = append(texts, fmt.Sprint(method.Name, result))
			spoil(result)
		}
	}
	return texts
}

// Under the race detector, this also shows that what is computed on demand is safe to share.
func TestResultsAreSharedSafelyAndHandOutOnlyCopies(t *testing.T) {
	for label := range int64(2) {
		untouched := results(t, 2, label)
		for k, value := range results(t, 2, label) {
			want := readAll(untouched[k])
			var group sync.WaitGroup
			for range 3 {
				group.Go(func() {
					if readAll(value); !cmp.Equal(want, readAll(value)) {
						t.Errorf("%T changed:\n%s", value, cmp.Diff(want, readAll(value)))
					}
				})
			}
			group.Wait()
		}
	}
}

func TestArgumentsAreCopied(t *testing.T) {
	huge := func() *big.Int { return new(big.Int).Lsh(big.NewInt(1), 100) }
	rows, d, labels, names := [][]*big.Int{{huge()}}, huge(), []*big.Int{new(big.Int).Rsh(huge(), 1)}, []string{"x"}
	constants := []*toric.Number{toric.Integer(1)}
	a, _ := intmat.FromBigRows(rows)
	kernel, _ := zd.KernelContext(t.Context(), a, d)
	g, _ := incidence.New(names, []incidence.Edge{{}})
	l, _ := g.LabelBig(labels, d)
	system, _ := toric.FromMatrix(a, constants, names)
	before := fmt.Sprint(a, kernel, l, system)
	for _, argument := range []reflect.Value{reflect.ValueOf(rows), reflect.ValueOf(d), reflect.ValueOf(labels), reflect.ValueOf(names), reflect.ValueOf(constants)} {
		spoil(argument)
	}
	if diff := cmp.Diff(before, fmt.Sprint(a, kernel, l, system)); diff != "" {
		t.Error(diff)
	}
}
