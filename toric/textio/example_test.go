package textio_test

import (
	"fmt"
	"os"
	"strings"

	"github.com/toric/toric/toric/textio"
)

func ExampleReadSystem() {
	ratings := strings.NewReader("From;To;Rating\nAnn;Bo;-3\nBo;Cy;5\nCy;Ann;2\n")
	system, _ := textio.ReadSystem(ratings, textio.Options{Signs: true})
	set, _ := system.SolveRoots(2)
	fmt.Println(set.Walk())
	// Output: Bo – Cy – Ann – Bo
}

func ExampleWriteMatrix() {
	m, _ := textio.ParseMatrix("{{2,0},{6,9}}")
	textio.WriteMatrix(os.Stdout, m, textio.SMS)
	// Output:
	// 2 2 M
	// 1 1 2
	// 2 1 6
	// 2 2 9
	// 0 0 0
}
