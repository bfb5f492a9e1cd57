package answer_test

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/toric/toric/smith"
	"github.com/toric/toric/toric/answer"
	"github.com/toric/toric/toric/textio"
)

func Example() {
	const input = "[2,4;6,9]"
	a, _ := textio.ParseMatrix(input)
	var file bytes.Buffer
	answer.WriteSmith(&file, smith.Decompose(a), answer.Options{Parts: smith.WithU | smith.WithV})

	saved, _ := answer.Read(&file, textio.Options{})
	verdict, _ := saved.Check(strings.NewReader(input), textio.Options{})
	fmt.Println(verdict.Valid, verdict.Proved[len(verdict.Proved)-1])
	// Output: true so S is the Smith form of the matrix
}
