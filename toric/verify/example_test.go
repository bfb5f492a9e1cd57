package verify_test

import (
	"fmt"

	"github.com/toric/toric/toric/verify"
)

func ExampleSweep() {
	graphs, _ := verify.Family("complete:3..6")
	report, _ := verify.Sweep(graphs, 2, 3, 4)
	fmt.Println(report)
	// Output:
	// No counterexample to the theorems for d = 2..4.
	//   graphs  bipartite  checks  enumerated  failures
	//   4       0          12      10          0
}
