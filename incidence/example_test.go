package incidence_test

import (
	"fmt"

	"github.com/toric/toric/incidence"
)

func ExampleLabelling_Solve() {
	g := incidence.FromPairs([][2]string{{"a", "b"}, {"b", "c"}, {"c", "a"}})
	for _, labels := range [][]int64{{1, 2, 1}, {1, 1, 1}} {
		l, _ := g.Label(labels, 4)
		fmt.Println(l.Solve())
	}
	// Output:
	// 2 solutions modulo 4.
	//   a  b  c
	//   0  1  1
	//   2  3  3
	// No solution modulo 4.
	// The closed walk b – c – a – b breaks the odd-cycle property:
	// 1 − 1 + 1 = 1 is odd, but it would be twice the value at b.
}

func ExampleGraph_KernelMod() {
	g := incidence.FromPairs([][2]string{{"a", "b"}, {"b", "c"}, {"c", "a"}, {"c", "d"}, {"d", "d"}})
	kernel, _ := g.KernelMod(6)
	for generator := range kernel.All() {
		fmt.Println(generator.Order, generator.Vector, generator.Walk)
	}
	// Output:
	// 6 [5 1 1 4 1] d – d – c – a – b – c – d
	// 2 [3 3 3 0 0] b – c – a – b
}
